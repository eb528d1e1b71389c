// Actual weather for an audit's bills, through the server. It is asked for the station's position, never the home's.
import type { NormalizedFuel } from '$lib/engine/bills/normalize.js';
import { isoDateOf } from '$lib/engine/calendar.js';
import { MOST_ACTUAL_DAYS } from '$lib/engine/limits.js';
import type { ActualRecord } from '$lib/engine/weather/actual.js';
import type { Climate } from '$lib/engine/weather/climate.js';
import type { Spot } from '$lib/engine/weather/distance.js';
import { yearOf } from '$lib/engine/weather/year-of.js';
import { zipCodeOfCity } from '$lib/formats/weather/wx-cities.js';
import { Unreachable } from '$lib/sync/api/client.js';
import { placeOfZip } from '$lib/sync/zip-codes.js';
import { call } from '../../agency/call.js';

/** A monthly climate has no longitude, and is placed by its city. */
async function spotOf(climate: Climate): Promise<Spot> {
  if (climate.year) return yearOf(climate);
  const zipCode = zipCodeOfCity(climate.name);
  const spot = zipCode && (await placeOfZip(zipCode)).spot;
  if (spot) return spot;
  throw new Error(
    `Sillbox does not know where ${climate.name} is. Choose an hourly station for the audit, or add an actual-year EPW file.`
  );
}

export async function downloadActualWeather(
  climate: Climate,
  fuels: readonly NormalizedFuel[]
): Promise<ActualRecord> {
  const { latitudeDeg, longitudeDeg } = await spotOf(climate);
  const periods = fuels.flatMap((fuel) => fuel.periods);
  const last = Math.max(...periods.map(({ endDay }) => endDay));
  const first = Math.max(last - MOST_ACTUAL_DAYS, Math.min(...periods.map(({ startDay }) => startDay))) + 1;
  const query = {
    latitude: latitudeDeg,
    longitude: longitudeDeg,
    start: isoDateOf(first),
    end: isoDateOf(last)
  };
  try {
    return { ...(await call('actualWeather', { query })), place: climate.name };
  } catch (error) {
    if (!(error instanceof Unreachable)) throw error;
    const cause = navigator.onLine ? 'The Sillbox server cannot be reached' : 'This device is offline';
    throw new Error(`${cause}. Download it later: until then, typical weather stands in.`, { cause: error });
  }
}
