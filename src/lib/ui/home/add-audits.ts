// The ways that an audit comes onto the device.
import type { Audit, BuildingType } from '$lib/engine/audit/audit.js';
import { InputError } from '$lib/engine/input-error.js';
import type { AuditFile } from '$lib/formats/read-file.js';
import { createAudit } from '$lib/storage/audits.js';
import type { StoredAudit } from '$lib/storage/database.js';
import { defaultLibrary } from '$lib/storage/libraries.js';
import { putImages } from '$lib/storage/photos.js';
import { addStation } from '$lib/storage/stations.js';
import { db } from '../device.svelte.js';
import { withEngine } from '../workers/engine.js';
import { messageOf } from '../error-message.js';
import { bytesOf } from '../files.js';

const starter = () => withEngine((engine) => engine.starterLibrary());

/** Stores an audit with its own copy of its library and climate, so that no later change to either alters it. */
async function keep({ audit, images, warnings }: AuditFile): Promise<StoredAudit> {
  const library = audit.library ?? (await starter());
  const climate = await withEngine((engine) => engine.climateOf(audit));
  const whole: Audit = { ...audit, library, ...(climate && { weather: { ...audit.weather, climate } }) };
  return db.writingAudits(async () => {
    await putImages(db, images);
    return createAudit(db, whole, warnings);
  });
}

/** A new audit names whoever is at work on this device, and their agency. */
async function whoIsAuditing(): Promise<Pick<Audit, 'job'>> {
  const session = await db.session.get('current');
  if (!session || session.state === 'signedOut') return {};
  return { job: { agencyName: session.account.agencyName, auditorName: session.account.name } };
}

export async function addBlankAudit(type: BuildingType): Promise<StoredAudit> {
  const blank = await withEngine((engine) => engine.emptyAudit());
  const library = (await defaultLibrary(db))?.document;
  const building = type === 'house' ? { building: {} } : { buildingType: type, multifamily: {} };
  return keep({
    audit: { ...blank, ...(await whoIsAuditing()), library, ...building },
    images: new Map(),
    warnings: []
  });
}

const SAMPLES = {
  house: () => import('$examples/buffalo-house.json?raw'),
  multifamily: () => import('$examples/garden-apartments.json?raw')
};

export async function addSample(type: BuildingType): Promise<StoredAudit> {
  const { default: text } = await SAMPLES[type]();
  return keep(await withEngine((engine) => engine.readAudit(text)));
}

/** Edits find a component by its id, so two with one id could not be told apart. */
async function refuseRepeatedIds(audit: Audit): Promise<void> {
  const { findings } = await withEngine((engine) => engine.reviewAudit(audit));
  const repeated = findings.find(({ path }) => path.at(-1) === 'id');
  if (repeated) throw new InputError(repeated.message);
}

export type Imported = { readonly fileName: string } & (
  | {
      readonly kind: 'audit';
      readonly id: string;
      readonly lacksWeather: boolean;
      readonly notes: readonly string[];
    }
  | { readonly kind: 'climate'; readonly place: string; readonly notes: readonly string[] }
  | { readonly kind: 'refused'; readonly cause: string }
);

/** Takes in an audit or a weather station. It never rejects, so one bad file does not hold up the others. */
export async function importFile(file: File): Promise<Imported> {
  const fileName = file.name;
  try {
    const bytes = await bytesOf(file);
    const read = await withEngine((engine) => engine.readFile(bytes, fileName));
    if (read.kind === 'climate') {
      await addStation(db, fileName, read.climate);
      return { fileName, kind: 'climate', place: read.climate.name, notes: read.climate.notes };
    }
    await refuseRepeatedIds(read.audit);
    const { id, document } = await keep(read);
    return {
      fileName,
      kind: 'audit',
      id,
      lacksWeather: !document.weather?.climate,
      notes: [...read.warnings, ...(read.audit.weather?.climate?.notes ?? [])]
    };
  } catch (error) {
    return { fileName, kind: 'refused', cause: messageOf(error) };
  }
}
