// An actual-year EPW file, read for its daily mean temperatures. It may hold part of a year, or several years.
import { dayNumber } from '../../engine/calendar.js';
import { InputError } from '../../engine/input-error.js';
import { MOST_ACTUAL_DAYS } from '../../engine/limits.js';
import { append } from '../../engine/lists.js';
import { mean } from '../../engine/numbers.js';
import { fahrenheit } from '../../engine/units.js';
import { runOf, type ActualRecord } from '../../engine/weather/actual.js';
import { textOf, type Contents } from '../text.js';
import { isWx } from './wx.js';
import { COLUMNS, epwStation, locationIn, rowsPerHourIn } from './epw.js';
import { QUANTITIES } from './readings.js';
import { rowsOf } from './rows.js';
import { tmy3Station } from './tmy3.js';
import { START_CHARACTERS, weatherTextsIn } from './unpack.js';

/** A day with fewer readings has no mean. */
const LEAST_HOURS = 20;
const SOURCE_COLUMN = 4;
const TYPICAL_KIND = /(?<![a-z])(TMY|TGY|TDY|TRY|IWEC|CWEC|WYEC|CTZ|CZ20|CSWD|SWERA)/i;
const ACTUAL_KIND = /(?<![a-z])(AMY|actual)/i;

const typical = (sign: string) =>
  new InputError(
    `The file is a typical year, not actual weather: ${sign}. Use an actual-year (AMY) EPW file for the dates of the bills.`
  );

function readingsByDay(text: string): { byDay: Map<number, number[]>; rowsPerHour: number } {
  const byDay = new Map<number, number[]>();
  const { label, least, most } = QUANTITIES.dryBulbC;
  let [rowsPerHour, isHeading, leaps] = [1, true, 0];
  let last: { year: number; month: number } | undefined;
  for (const row of rowsOf(text)) {
    // Files may have been joined, headings and all.
    const keyword = row.text(0).toUpperCase();
    isHeading ||= keyword === 'LOCATION';
    if (isHeading) {
      isHeading = keyword !== 'DATA PERIODS';
      if (!isHeading) rowsPerHour = rowsPerHourIn(row);
      continue;
    }
    const year = row.within(0, 'year', 1900, 2200);
    const [month, date] = [row.within(1, 'month', 1, 12), row.within(2, 'day', 1, 31)];
    // One leap is where the last twelve months have been put in calendar order.
    if (last && month === last.month + 1 && year !== last.year && ++leaps > 1)
      throw typical('its months come from different years');
    last = { year, month };
    const day = dayNumber([year, month, date].map((part) => String(part).padStart(2, '0')).join('-'));
    if (day === undefined)
      throw row.fault(`has month ${month} and day ${date} of ${year}, which is not a date`);
    const readC = row.number(COLUMNS.dryBulbC, label);
    if (readC >= least && readC <= most) append(byDay, day, readC);
  }
  if (!last) throw new InputError('The weather file is cut short or damaged: it has no hours.');
  return { byDay, rowsPerHour };
}

function recordIn(text: string, fileName: string): ActualRecord {
  const start = text.slice(0, START_CHARACTERS);
  if (isWx(start)) throw typical("it is one of NEAT's monthly summaries");
  if (tmy3Station(start)) throw typical('it is a TMY3 file');
  const station = epwStation(start);
  if (!station) throw new InputError('The file is not an EPW file: it does not begin with a LOCATION line.');
  const source = locationIn(start)?.text(SOURCE_COLUMN) ?? '';
  // Some makers of actual years keep the heading of the typical file that they started from.
  if (TYPICAL_KIND.test(source) && !ACTUAL_KIND.test(`${source} ${fileName}`))
    throw typical(`its first line calls it ${source.slice(0, 40)}`);
  const { byDay, rowsPerHour } = readingsByDay(text);
  const whole = [...byDay].filter(([, readings]) => readings.length >= LEAST_HOURS * rowsPerHour);
  if (whole.length === 0) throw new InputError('The weather file has no day with its temperatures.');
  const lastDay = Math.max(...whole.map(([day]) => day));
  const days = whole
    .filter(([day]) => lastDay - day < MOST_ACTUAL_DAYS)
    .map(([day, readings]) => [day, fahrenheit(mean(readings))] as const);
  const { name, latitudeDeg, longitudeDeg } = station;
  return {
    source: 'epw',
    place: name || fileName.slice(0, 200),
    latitudeDeg,
    longitudeDeg,
    ...runOf(new Map(days))
  };
}

/** One for the file, or for each in a zip. Throws an `InputError` for a typical year, or anything else. */
export function readActualWeather(contents: Contents, fileName = ''): ActualRecord[] {
  const files = weatherTextsIn(contents);
  if (files.length === 0) return [recordIn(textOf(contents), fileName)];
  return files.map(({ name, text }) => {
    try {
      return recordIn(text(), name ?? fileName);
    } catch (error) {
      throw error instanceof InputError && name ? new InputError(`${name}: ${error.message}`) : error;
    }
  });
}
