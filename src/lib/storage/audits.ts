import type { Audit } from '../engine/audit/audit.js';
import { hashesIn } from '../formats/images.js';
import { applyChanges, type Change } from './changes.js';
import type { AuditSummary, Database, StoredAudit } from './database.js';
import { newId } from './ids.js';
import { awaitedStation, summaryOf } from './summary.js';

/** Call inside a transaction, so that a document and its summary never disagree. */
async function write(db: Database, audit: StoredAudit, updatedAt = Date.now()): Promise<StoredAudit> {
  const stored = { ...audit, imageHashes: [...new Set([...audit.imageHashes, ...hashesIn(audit.document)])] };
  await Promise.all([db.audits.put(stored), db.summaries.put(summaryOf(stored, updatedAt))]);
  return stored;
}

type Arrival = Pick<StoredAudit, 'id' | 'document' | 'importWarnings' | 'binned'> & {
  readonly updatedAt?: number;
};

/** Stores an audit under the id given. Rejects if that id is taken. */
export function insertAudit(db: Database, { updatedAt, ...audit }: Arrival): Promise<StoredAudit> {
  return db.transaction('rw', db.audits, db.summaries, db.stations, async () => {
    if (await db.summaries.get(audit.id)) throw new Error('An audit with the same id is on this device.');
    const key = awaitedStation(audit.document);
    const station = key === undefined ? undefined : await db.stations.get(key);
    const document = {
      ...audit.document,
      id: audit.id,
      ...(station && { weather: { ...audit.document.weather, climate: station.climate } })
    };
    return write(db, { ...audit, document, revision: 1, imageHashes: [] }, updatedAt);
  });
}

/** Stores an audit under a fresh id, with the climate of the station that it names if that is on the device. */
export const createAudit = (
  db: Database,
  document: Audit,
  importWarnings: readonly string[] = []
): Promise<StoredAudit> => insertAudit(db, { id: newId(), document, importWarnings, binned: false });

/** A copy is a draft: nobody has finalized or signed it. */
export function duplicateAudit(db: Database, original: StoredAudit, name: string): Promise<StoredAudit> {
  const { final, signature, ...draft } = original.document;
  return createAudit(db, { ...draft, name }, original.importWarnings);
}

/** Applies changes to the audit as it is stored now, whoever saved it last. Undefined if it has been deleted. */
export function changeAudit(
  db: Database,
  id: string,
  changes: readonly Change[]
): Promise<StoredAudit | undefined> {
  return db.transaction('rw', db.audits, db.summaries, async () => {
    const stored = await db.audits.get(id);
    if (!stored) return undefined;
    return write(db, {
      ...stored,
      revision: stored.revision + 1,
      document: applyChanges(stored.document, changes)
    });
  });
}

/** Moves an audit into the bin or out of it. That is not an edit, so it keeps its place in the list. */
export function setBinned(db: Database, id: string, binned: boolean): Promise<void> {
  return db.transaction('rw', db.audits, db.summaries, async () => {
    const [stored, summary] = await Promise.all([db.audits.get(id), db.summaries.get(id)]);
    if (stored) await write(db, { ...stored, revision: stored.revision + 1, binned }, summary?.updatedAt);
  });
}

/** Erases those of these audits that are still in the bin, and the images that no other audit uses. */
export function eraseBinned(db: Database, ids: readonly string[]): Promise<void> {
  return db.transaction('rw', db.audits, db.summaries, db.standings, db.photos, async () => {
    const binned = (await db.audits.bulkGet([...ids])).flatMap((stored) => (stored?.binned ? [stored] : []));
    const erased = binned.map(({ id }) => id);
    await Promise.all([db.audits, db.summaries, db.standings].map((table) => table.bulkDelete(erased)));
    for (const hash of new Set(binned.flatMap(({ imageHashes }) => imageHashes))) {
      if ((await db.audits.where('imageHashes').equals(hash).count()) === 0) await db.photos.delete(hash);
    }
  });
}

/** Those in the bin too, in no particular order. */
export const listAudits = (db: Database): Promise<AuditSummary[]> => db.summaries.toArray();
