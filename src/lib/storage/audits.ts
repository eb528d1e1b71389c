import type { Audit } from '../engine/audit/audit.js';
import { applyChanges, type Change } from '../engine/audit/changes.js';
import { refuseNewerAudit } from '../engine/audit/format-version.js';
import { hashesIn } from '../formats/images.js';
import { stationIdentity } from '../sync/station-names.js';
import type { AuditSummary, Database, Station, StoredAudit } from './database.js';
import { newId } from './ids.js';
import { awaitedStation, summaryOf } from './summary.js';
import { contentOf, newLink } from './sync-records.js';

/** Call inside `writingAudits`, so that a document and its summary never disagree. */
export async function putAudit(
  db: Database,
  audit: StoredAudit,
  updatedAt = Date.now()
): Promise<StoredAudit> {
  const stored = { ...audit, imageHashes: [...new Set([...audit.imageHashes, ...hashesIn(audit.document)])] };
  await Promise.all([db.audits.put(stored), db.summaries.put(summaryOf(stored, updatedAt))]);
  return stored;
}

async function putInOutbox(db: Database, id: string): Promise<void> {
  const [unsent, session] = await Promise.all([db.outbox.get(id), db.session.get('current')]);
  const authorId = unsent?.authorId ?? (session?.state === 'signedOut' ? undefined : session?.account.userId);
  // Written even if it is unchanged, since the next sync is timed from the last write to the outbox.
  await db.outbox.put({ id, authorId });
}

/** Stores what was done on this device, with its entry in the outbox. Rejects for an audit in a newer format. */
export async function saveAudit(db: Database, audit: StoredAudit, updatedAt?: number): Promise<StoredAudit> {
  refuseNewerAudit(audit.document);
  const [stored] = await Promise.all([putAudit(db, audit, updatedAt), putInOutbox(db, audit.id)]);
  return stored;
}

/** An audit to work on. Rejects for one in a newer format. */
export async function openAudit(db: Database, id: string): Promise<StoredAudit | undefined> {
  const stored = await db.audits.get(id);
  if (stored) refuseNewerAudit(stored.document);
  return stored;
}

/** The station with this key, or else the same weather under another name. */
export async function stationCalled(db: Database, key: string): Promise<Station | undefined> {
  const keys = await db.stations.toCollection().primaryKeys();
  const found = keys.includes(key)
    ? key
    : keys.find((each) => stationIdentity(each) === stationIdentity(key));
  return found === undefined ? undefined : db.stations.get(found);
}

type Arrival = Pick<StoredAudit, 'id' | 'document' | 'importWarnings' | 'binned'> & {
  readonly updatedAt?: number;
  readonly conflicts?: StoredAudit['conflicts'];
  /** Whose it is. One without is sent nowhere until someone says so. */
  readonly agencyId?: string;
};

/** Stores an audit under the id given. Rejects if that id is taken. */
export function insertAudit(db: Database, arrival: Arrival): Promise<StoredAudit> {
  const { id, importWarnings, binned, updatedAt, conflicts = [], agencyId } = arrival;
  return db.writingAudits(async () => {
    if (await db.summaries.get(id)) throw new Error('An audit with the same id is on this device.');
    const key = awaitedStation(arrival.document);
    const station = key === undefined ? undefined : await stationCalled(db, key);
    const document = {
      ...arrival.document,
      id,
      ...(station && { weather: { ...arrival.document.weather, climate: station.climate } })
    };
    await db.exchanged.delete(id);
    await (agencyId ? db.links.put(newLink(id, agencyId)) : db.links.delete(id));
    return saveAudit(
      db,
      { id, document, importWarnings, binned, conflicts, revision: 1, imageHashes: [] },
      updatedAt
    );
  });
}

/**
 * Stores an audit under a fresh id, with the climate of the station that it names if that is on the device. It
 * belongs to the agency that was last signed in to, whether or not that session still holds.
 */
export const createAudit = (
  db: Database,
  document: Audit,
  importWarnings: readonly string[] = []
): Promise<StoredAudit> =>
  db.writingAudits(async () => {
    const agencyId = (await db.session.get('current'))?.account.agencyId;
    return insertAudit(db, { id: newId(), document, importWarnings, binned: false, agencyId });
  });

/** A copy is a draft: nobody has finalized or signed it. It belongs to whom the original does. */
export function duplicateAudit(db: Database, original: StoredAudit, name: string): Promise<StoredAudit> {
  const { final, signature, ...draft } = original.document;
  return db.writingAudits(async () =>
    insertAudit(db, {
      id: newId(),
      document: { ...draft, name },
      importWarnings: original.importWarnings,
      binned: false,
      agencyId: (await db.links.get(original.id))?.agencyId
    })
  );
}

/** Applies changes to the audit as it is stored now, whoever saved it last. Undefined if it has been deleted. */
export function changeAudit(
  db: Database,
  id: string,
  changes: readonly Change[]
): Promise<StoredAudit | undefined> {
  return db.writingAudits(async () => {
    const stored = await db.audits.get(id);
    if (!stored) return undefined;
    return saveAudit(db, {
      ...stored,
      revision: stored.revision + 1,
      document: applyChanges(stored.document, changes)
    });
  });
}

/** Moves an audit into the bin or out of it. That is not an edit, so it keeps its place in the list. */
export function setBinned(db: Database, id: string, binned: boolean): Promise<void> {
  return db.writingAudits(async () => {
    const [stored, summary] = await Promise.all([db.audits.get(id), db.summaries.get(id)]);
    if (stored) await saveAudit(db, { ...stored, revision: stored.revision + 1, binned }, summary?.updatedAt);
  });
}

/** A server that may have the audit must still be told of its last edits and its deletion. */
async function unlink(db: Database, stored: StoredAudit): Promise<void> {
  const { id } = stored;
  const exchanged = await db.exchanged.get(id);
  const isOwed = exchanged && ((await db.outbox.get(id)) || (await db.links.get(id))?.isUnconfirmed);
  if (isOwed)
    await db.exchanged.put({
      ...exchanged,
      erased: { revision: stored.revision, content: contentOf(stored) }
    });
  else await forgetLink(db, id);
}

export const forgetLink = (db: Database, id: string): Promise<unknown> =>
  Promise.all([db.outbox, db.links, db.exchanged].map((table) => table.delete(id)));

/** Erases audits, and the images that no other audit uses. Call inside `writingAudits`. */
export async function erase(db: Database, audits: readonly StoredAudit[]): Promise<void> {
  const ids = audits.map(({ id }) => id);
  await Promise.all([db.audits, db.summaries, db.standings].map((table) => table.bulkDelete(ids)));
  for (const stored of audits) await unlink(db, stored);
  for (const hash of new Set(audits.flatMap(({ imageHashes }) => imageHashes))) {
    if ((await db.audits.where('imageHashes').equals(hash).count()) === 0) await db.photos.delete(hash);
  }
}

/** Erases those of these audits that are still in the bin. */
export function eraseBinned(db: Database, ids: readonly string[]): Promise<void> {
  return db.writingAudits(async () => {
    const found = await db.audits.bulkGet([...ids]);
    await erase(
      db,
      found.flatMap((stored) => (stored?.binned ? [stored] : []))
    );
  });
}

/** Those in the bin too, in no particular order. */
export const listAudits = (db: Database): Promise<AuditSummary[]> => db.summaries.toArray();

/** Those last edited, the latest first. Some may be in the bin. */
export const latestAudits = (db: Database, most: number): Promise<AuditSummary[]> =>
  db.summaries.orderBy('updatedAt').reverse().limit(most).toArray();
