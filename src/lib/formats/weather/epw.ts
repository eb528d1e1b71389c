// EnergyPlus's weather file: eight lines of heading, then a row for each hour. Source: its Auxiliary Programs guide.
import { InputError } from '../../engine/input-error.js';
import { rounded } from '../../engine/numbers.js';
import { fahrenheit } from '../../engine/units.js';
import type { Climate } from '../../engine/weather/climate.js';
import type { HourlyFile } from './hourly-climate.js';
import { QUANTITIES, readingsIn } from './readings.js';
import { rowsOf, type Row } from './rows.js';
import { stationIn, type Station } from './station.js';

const LOCATION = { city: 1, state: 2, number: 5, latitude: 6, longitude: 7, timeZone: 8, elevation: 9 };

export const COLUMNS = {
  dryBulbC: 6,
  dewPointC: 7,
  humidityPercent: 8,
  infraredWPerM2: 12,
  globalWPerM2: 13,
  directWPerM2: 14,
  diffuseWPerM2: 15,
  windMPerS: 21,
  cloudTenths: 22,
  opaqueTenths: 23
};

/** A title may have been put above it. */
export const locationIn = (start: string): Row | undefined =>
  [...rowsOf(start)].find((row) => row.columnOf('LOCATION') === 0 && row.length > LOCATION.elevation);

/** Undefined unless the text begins as an EPW file does. */
export function epwStation(start: string): Station | undefined {
  const row = locationIn(start);
  return row && stationIn(row, LOCATION);
}

/** ASHRAE's 99.6% and 99% heating and 0.4% and 1% cooling conditions, if the line has them in their usual places. */
function designIn(row: Row): Climate['design'] | undefined {
  const [heating, cooling] = [row.columnOf('Heating'), row.columnOf('Cooling')];
  if (heating < 0 || cooling < 0) return undefined;
  const inF = (column: number) => rounded(fahrenheit(row.numberOrNaN(column)));
  const [heatingF, ratingWinterF] = [inF(heating + 2), inF(heating + 3)];
  const [coolingF, coolingWetBulbF, ratingSummerF] = [inF(cooling + 3), inF(cooling + 4), inF(cooling + 5)];
  const { least, most } = QUANTITIES.dryBulbC;
  const rising = [fahrenheit(least), heatingF, ratingWinterF, ratingSummerF, coolingF, fahrenheit(most)];
  const isSound =
    rising.slice(1).every((value, index) => value >= (rising[index] as number)) &&
    heatingF < coolingWetBulbF &&
    coolingWetBulbF <= coolingF;
  return isSound ? { heatingF, coolingF, coolingWetBulbF, ratingWinterF, ratingSummerF } : undefined;
}

export const rowsPerHourIn = (dataPeriods: Row): number =>
  Math.round(dataPeriods.within(2, 'number of records in an hour', 1, 60));

export function readEpw(text: string, station: Station): HourlyFile {
  const rows = rowsOf(text);
  let design: HourlyFile['design'];
  for (let row = rows.next().value; row; row = rows.next().value) {
    const keyword = row.text(0).toUpperCase();
    if (keyword === 'DESIGN CONDITIONS') design = designIn(row);
    if (keyword !== 'DATA PERIODS') continue;
    const readings = readingsIn(rows, {
      columns: COLUMNS,
      rowsPerHour: rowsPerHourIn(row),
      timeOf: (hour) => [
        hour.within(1, 'month', 1, 12),
        hour.within(2, 'day', 1, 31),
        hour.within(3, 'hour', 1, 24)
      ]
    });
    return { format: 'EPW', station, readings, design };
  }
  throw new InputError('The weather file is cut short or damaged: it has no DATA PERIODS line.');
}
