// The dates and times of a TMY3 file, which a spreadsheet writes again in its own region's style.
import { isoDateOf } from '../../engine/calendar.js';
import { quoted } from '../../engine/spec/shape-errors.js';
import { dateText, whenOf, type DateOrder } from '../spreadsheet/dates.js';
import type { Layout } from './readings.js';
import type { Row } from './rows.js';

/** 24:00 may have become 0:00, 12:00 AM, or the first day of a workbook's calendar. Undefined if it is no hour. */
function hourIn(row: Row, column: number): number | undefined {
  const days = row.numberOrNaN(column);
  if (days >= 0 && days <= 1 && Math.abs(24 * days - Math.round(24 * days)) < 0.01)
    return Math.round(24 * days) || 24;
  const [, hour, half] =
    /^(?:\S+ )?(\d\d?)[:.]00(?:[:.]00)?\s*(?:([ap])\.?\s?m\.?)?$/i.exec(row.text(column)) ?? [];
  if (hour === undefined) return undefined;
  return (half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour)) || 24;
}

/** A year has days past the twelfth, so its dates can be read in only one order. */
export function timeReader(rows: readonly Row[], dateColumn: number, timeColumn: number): Layout['timeOf'] {
  const texts = [...new Set(rows.map((row) => row.text(dateColumn)))];
  const datesIn = (order: DateOrder) =>
    new Map(
      texts.flatMap((text) => {
        const when = whenOf(dateText(text), order);
        return when && !when.isMonth ? [[text, isoDateOf(when.first)] as const] : [];
      })
    );
  const dates = (['mdy', 'dmy', 'ymd'] as const)
    .map(datesIn)
    .reduce((most, next) => (next.size > most.size ? next : most));
  return (row) => {
    const [date, hour] = [dates.get(row.text(dateColumn)), hourIn(row, timeColumn)];
    if (!date)
      throw row.fault(`has ${quoted(row.text(dateColumn))} for the date, which should be like 01/31/1988`);
    if (hour === undefined)
      throw row.fault(`has ${quoted(row.text(timeColumn))} for the time, which should be like 13:00`);
    return [Number(date.slice(5, 7)), Number(date.slice(8)), hour];
  };
}
