// Weather is public, so a device's stations go to whichever agency it syncs with.
import { dequal } from 'dequal/lite';
import { climateSchema } from '../../engine/weather/climate.js';
import { addStation } from '../../storage/stations.js';
import { isRefusal, type Conversation } from './conversation.js';

/** A file that was brought in here, and has not gone up yet, is kept. */
export async function receiveStation(
  { db, account }: Conversation,
  station: { key: string; fileName: string; climate: unknown }
): Promise<void> {
  const { data: climate } = climateSchema.safeParse(station.climate);
  const own = await db.stations.get(station.key);
  if (climate && (!own || own.sharedWith || dequal(own.climate, climate)))
    await addStation(db, station.fileName, climate, account.agencyId);
}

export async function shareStations(conversation: Conversation): Promise<void> {
  const { db, call, account } = conversation;
  const shared = new Set(await db.stations.where({ sharedWith: account.agencyId }).primaryKeys());
  for (const key of await db.stations.toCollection().primaryKeys()) {
    const station = shared.has(key) ? undefined : await db.stations.get(key);
    if (!station) continue;
    try {
      const { fileName, climate } = station;
      await conversation.ask((query) => call('putStation', { query, body: { key, fileName, climate } }));
      await db.stations
        .where({ key })
        .and((now) => dequal(now.climate, climate))
        .modify({ sharedWith: account.agencyId });
    } catch (error) {
      if (!isRefusal(error)) throw error;
    }
  }
}
