import { isNewerFormat } from '../engine/audit/format-version.js';
import type { Climate } from '../engine/weather/climate.js';
import { stationIdentity } from '../sync/station-names.js';
import { changeAudit } from './audits.js';
import { stationKey, type Database } from './database.js';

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
    const awaited = (await db.summaries.orderBy('awaitedStation').keys()) as string[];
    const names = awaited.filter((name) => stationIdentity(name) === stationIdentity(key));
    for (const id of await db.summaries.where('awaitedStation').anyOf(names).primaryKeys()) {
      const stored = await db.audits.get(id);
      if (stored && !isNewerFormat(stored.document))
        await changeAudit(db, id, [{ op: 'set', path: ['weather', 'climate'], value: climate }]);
    }
  });
}

/** Reads names only, since a climate with its year is large. */
export async function listStations(db: Database): Promise<{ name: string; fileName: string }[]> {
  const keys = (await db.stations.orderBy('[climate.name+fileName]').keys()) as unknown as [string, string][];
  return keys.map(([name, fileName]) => ({ name, fileName })).sort((a, b) => a.name.localeCompare(b.name));
}
