// Restoring only adds. What the device already has is never overwritten, and a second restore adds nothing.
import { strToU8 } from 'fflate';
import { canonical } from '../engine/canonical.js';
import { InputError } from '../engine/input-error.js';
import { openBackup, type BackedUp, type Backup } from '../formats/backup.js';
import { hashesIn, hashOf } from '../formats/images.js';
import { insertAudit } from './audits.js';
import type { Progress } from './back-up.js';
import { stationKey, type Database } from './database.js';
import { createLibrary, defaultLibraryId, setDefaultLibrary, STARTER_ID } from './libraries.js';
import { putImages } from './photos.js';
import { addStation } from './stations.js';
import { contentOf } from './sync-records.js';

export interface Restored {
  readonly kind: 'audit' | 'library' | 'station';
  readonly name: string;
  /** `differs`: the device has another version, which was kept. `copied`: the backup's was added beside it. */
  readonly outcome: 'added' | 'same' | 'differs' | 'copied';
  readonly binned?: boolean;
}

export interface RestoreReport {
  readonly items: Restored[];
  imagesAdded: number;
  /** The name of the library that became the default, if one did. */
  newDefault?: string;
  /** What could not be read. */
  readonly problems: string[];
  /** A failure of the device, such as a full disk, that ended it early. */
  readonly stoppedBy?: unknown;
}

/** A UUID that is the same each time, so that one version is copied only once. */
const copyId = (id: string, document: unknown) =>
  hashOf(strToU8(id + canonical(document))).replace(
    /^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/,
    '$1-$2-8$3-8$4-$5'
  );

const copyName = (name: string) => `${name} (from backup)`;

const starterIsUntouched = async (db: Database) =>
  ((await db.libraries.get(STARTER_ID))?.revision ?? 1) === 1;

/** Whether anyone has chosen or edited the library that new audits get. */
const hasOwnDefault = async (db: Database) =>
  (await defaultLibraryId(db)) !== STARTER_ID || !(await starterIsUntouched(db));

/** It takes up its sync where the backup left it, so that it merges with later work and does not contradict it. */
const reinstate = (db: Database, { base, ...record }: BackedUp<'audits'>) =>
  db.writingAudits(async () => {
    const stored = await insertAudit(db, record);
    if (!base || !record.agencyId) return;
    const { revisionId, ancestors, isEdited } = base;
    const content = isEdited ? undefined : contentOf(stored);
    await db.exchanged.put({ id: record.id, base: { revisionId, ancestors, content } });
    await db.links.update(record.id, { isUnconfirmed: true });
    if (!isEdited) await db.outbox.delete(record.id);
  });

class Restorer {
  readonly report: RestoreReport;

  constructor(
    private readonly db: Database,
    private readonly backup: Backup,
    private readonly options: { addsCopies: boolean; takesDefault: boolean }
  ) {
    this.report = { items: [], imagesAdded: 0, problems: [...backup.warnings] };
  }

  /** What is to be done with a document, and under which id. */
  private async plan(
    find: (id: string) => Promise<{ document: unknown } | undefined>,
    { id, document }: { id: string; document: unknown }
  ): Promise<[Restored['outcome'], string]> {
    const own = await find(id);
    if (!own) return ['added', id];
    if (canonical(own.document) === canonical(document)) return ['same', id];
    const copy = copyId(id, document);
    if (await find(copy)) return ['same', copy];
    return [this.options.addsCopies ? 'copied' : 'differs', copy];
  }

  async audit(record: BackedUp<'audits'>): Promise<Restored> {
    const { document, binned } = record;
    const name = document.name?.trim() || 'Untitled audit';
    const [outcome, id] = await this.plan((id) => this.db.audits.get(id), record);
    // Images come first, so that an interrupted restore leaves no audit without them.
    if (outcome !== 'differs') await this.images(hashesIn(document), name);
    if (outcome === 'added') await reinstate(this.db, record);
    if (outcome === 'copied')
      await insertAudit(this.db, { ...record, id, document: { ...document, name: copyName(name) } });
    const inBin = outcome === 'same' ? (await this.db.summaries.get(id))?.binned : binned;
    return { kind: 'audit', name, outcome, binned: inBin };
  }

  private async images(hashes: readonly string[], owner: string): Promise<void> {
    let lost = 0;
    for (const hash of hashes) {
      if ((await this.db.photos.where('sha256').equals(hash).count()) > 0) continue;
      const jpeg = await this.backup.image(hash);
      if (jpeg) {
        await putImages(this.db, new Map([[hash, jpeg]]));
        this.report.imagesAdded++;
      } else lost++;
    }
    if (lost > 0)
      this.report.problems.push(
        `${owner}: ${lost} of its photos ${lost === 1 ? 'is' : 'are'} damaged or missing.`
      );
  }

  async library(record: BackedUp<'libraries'>): Promise<Restored> {
    const { db } = this;
    const { document } = record;
    const name = document.name?.trim() || 'Untitled library';
    const [planned, id] = await this.plan((id) => db.libraries.get(id), record);
    // The starter library as the app made it holds nobody's work, so the backup's takes its place.
    const outcome =
      record.id === STARTER_ID && planned !== 'same' && (await starterIsUntouched(db)) ? 'added' : planned;
    if (outcome === 'copied') await createLibrary(db, { ...document, name: copyName(name) }, id);
    if (outcome === 'added') {
      // Past revision 1, so that it counts as edited.
      await db.libraries.put({ id: record.id, revision: 2, document });
      if (record.isDefault && this.options.takesDefault) {
        await setDefaultLibrary(db, record.id);
        this.report.newDefault = name;
      }
    }
    return { kind: 'library', name, outcome };
  }

  async station({ fileName, climate }: BackedUp<'stations'>): Promise<Restored> {
    const own = await this.db.stations.get(stationKey(fileName));
    if (!own) await addStation(this.db, fileName, climate);
    const outcome = !own ? 'added' : canonical(own.climate) === canonical(climate) ? 'same' : 'differs';
    return { kind: 'station', name: climate.name, outcome };
  }
}

/**
 * Adds what a backup has and the device lacks. With `addsCopies`, it also adds the backup's version of each audit
 * and library that differs, under a new name. A damaged entry is reported, and the rest is restored.
 */
export async function restore(
  db: Database,
  file: Blob,
  addsCopies: boolean,
  progress: Progress
): Promise<RestoreReport> {
  const backup = await openBackup(file);
  const restorer = new Restorer(db, backup, { addsCopies, takesDefault: !(await hasOwnDefault(db)) });
  const { report } = restorer;
  const stepsOf = <T>(
    records: { path: string; read(): Promise<T> }[],
    add: (record: T) => Promise<Restored>
  ) => records.map(({ path, read }) => ({ path, run: async () => add(await read()) }));
  // Stations come last, since adding one changes the audits that wait for it.
  const steps = [
    ...stepsOf(backup.records('libraries'), (record) => restorer.library(record)),
    ...stepsOf(backup.records('audits'), (record) => restorer.audit(record)),
    ...stepsOf(backup.records('stations'), (record) => restorer.station(record))
  ];
  for (const [index, { path, run }] of steps.entries()) {
    try {
      report.items.push(await run());
    } catch (error) {
      if (!(error instanceof InputError)) return { ...report, stoppedBy: error };
      report.problems.push(error.message.includes(path) ? error.message : `${path}: ${error.message}`);
    }
    progress(index + 1, steps.length);
  }
  return report;
}
