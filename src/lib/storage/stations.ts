import type { Climate } from '../engine/weather/climate.js';
import { changeAudit } from './audits.js';
import { stationKey, type Database, type Station } from './database.js';

/** Keeps a station, and gives its climate to the audits that wait for it. Audits that have a climate keep theirs. */
export function addStation(
  db: Database,
  fileName: string,
  climate: Climate,
  sharedWith?: string
): Promise<void> {
  return db.writingAudits(async () => {
    const key = stationKey(fileName);
    await db.stations.put({ key, fileName, climate, sharedWith });
    for (const id of await db.summaries.where({ awaitedStation: key }).primaryKeys()) {
      await changeAudit(db, id, [{ op: 'set', path: ['weather', 'climate'], value: climate }]);
    }
  });
}

export const listStations = async (db: Database): Promise<Station[]> =>
  (await db.stations.toArray()).sort((a, b) => a.climate.name.localeCompare(b.climate.name));
