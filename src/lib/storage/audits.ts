import type { Audit } from '../engine/audit/audit.js';
import { applyChanges, type Change } from './changes.js';
import { stationKey, type AuditSummary, type Database, type StoredAudit } from './database.js';
import { newId } from './ids.js';

const awaitedStation = ({ weather }: Audit) =>
  weather?.station && !weather.climate ? stationKey(weather.station) : undefined;

/** Call inside a transaction, so that a document and its summary never disagree. */
async function write(db: Database, stored: StoredAudit): Promise<StoredAudit> {
  const { id, revision, document } = stored;
  await Promise.all([
    db.audits.put(stored),
    db.summaries.put({
      id,
      revision,
      name: document.name,
      place: document.weather?.climate?.name ?? document.weather?.place,
      updatedAt: Date.now(),
      awaitedStation: awaitedStation(document)
    })
  ]);
  return stored;
}

/** Stores an audit under a fresh id, with the climate of the station that it names if that is on the device. */
export function createAudit(
  db: Database,
  audit: Audit,
  importWarnings: readonly string[] = []
): Promise<StoredAudit> {
  return db.transaction('rw', db.audits, db.summaries, db.stations, async () => {
    const id = newId();
    const key = awaitedStation(audit);
    const station = key === undefined ? undefined : await db.stations.get(key);
    const document = {
      ...audit,
      id,
      ...(station && { weather: { ...audit.weather, climate: station.climate } })
    };
    return write(db, { id, revision: 1, document, importWarnings });
  });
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

export function deleteAudit(db: Database, id: string): Promise<void> {
  return db.transaction('rw', db.audits, db.summaries, async () => {
    await Promise.all([db.audits.delete(id), db.summaries.delete(id)]);
  });
}

/** The last edited comes first. */
export const listAudits = async (db: Database): Promise<AuditSummary[]> =>
  (await db.summaries.orderBy('updatedAt').toArray()).reverse();

/** Does nothing if the audit has changed since that revision. */
export async function cacheStanding(
  db: Database,
  { id, revision }: StoredAudit,
  cached: AuditSummary['cached']
): Promise<void> {
  await db.summaries
    .where({ id })
    .and((summary) => summary.revision === revision)
    .modify({ cached });
}
