// NREL's TMY3 file: a line on the station, a line of column names, then a row for each hour.
import { InputError } from '../../engine/input-error.js';
import { HOURS_PER_YEAR } from '../../engine/units.js';
import type { HourlyFile } from './hourly-climate.js';
import { readingsIn } from './readings.js';
import { rowsOf, type Row } from './rows.js';
import { stationIn, type Station } from './station.js';
import { timeReader } from './tmy3-time.js';

const SITE = { number: 0, city: 1, state: 2, timeZone: 3, latitude: 4, longitude: 5, elevation: 6 };

const DATE = 'Date (MM/DD/YYYY)';

const isHeading = (row: Row) => row.columnOf(DATE) >= 0;

/** Undefined unless the text begins as a TMY3 file does. */
export function tmy3Station(start: string): Station | undefined {
  const rows = [...rowsOf(start)];
  // Titles may have been put around the station's line.
  const above = rows.slice(0, Math.max(0, rows.findIndex(isHeading)));
  const site = above.find((row) => !Number.isNaN(row.numberOrNaN(SITE.latitude))) ?? above[0];
  return site && stationIn(site, SITE);
}

export function readTmy3(text: string, station: Station): HourlyFile {
  const rows = rowsOf(text);
  let names = rows.next().value;
  while (names && !isHeading(names)) names = rows.next().value;
  if (!names) throw new InputError('The weather file is damaged: its columns cannot be told apart.');
  const needed = (name: string) => {
    const column = names.columnOf(name);
    if (column < 0) throw names.fault(`lacks the column "${name}"`);
    return column;
  };
  const [date, time] = [needed(DATE), needed('Time (HH:MM)')];
  const hours: Row[] = [];
  for (const row of rows) {
    // So many must repeat an hour, which is reported below.
    if (/\d/.test(row.text(date) + row.text(time)) && hours.push(row) > 2 * HOURS_PER_YEAR) break;
  }
  const readings = readingsIn(hours, {
    columns: {
      dryBulbC: needed('Dry-bulb (C)'),
      dewPointC: needed('Dew-point (C)'),
      windMPerS: needed('Wspd (m/s)'),
      globalWPerM2: needed('GHI (W/m^2)'),
      directWPerM2: names.columnOf('DNI (W/m^2)'),
      diffuseWPerM2: names.columnOf('DHI (W/m^2)'),
      humidityPercent: names.columnOf('RHum (%)'),
      cloudTenths: names.columnOf('TotCld (tenths)'),
      opaqueTenths: names.columnOf('OpqCld (tenths)')
    },
    rowsPerHour: 1,
    timeOf: timeReader(hours, date, time)
  });
  return { format: 'TMY3', station, readings };
}
