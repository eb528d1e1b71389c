// The rows of a table that are bills, with their dates.
import { isoDateOf } from '../../engine/calendar.js';
import { InputError, inputErrorFrom } from '../../engine/input-error.js';
import { countText, MOST_BILL_DAYS } from '../../engine/limits.js';
import { quoted } from '../../engine/spec/shape-errors.js';
import type { Cell } from '../spreadsheet/sheet.js';
import type { Warn } from '../text.js';
import { amountIn, isBlank } from './amounts.js';
import { dateColumnsOf, type Column } from './columns.js';
import { dateOrderOf } from './date-order.js';
import {
  DATE_ORDERS,
  dateText,
  isDate,
  isMonthName,
  looksLikeDate,
  monthAround,
  whenOf,
  type When
} from '../spreadsheet/dates.js';
import { type BillOptions, type Entry } from './reading.js';
import type { Row, Table } from './tables.js';

export type DatedRow = Row & Pick<Entry, 'from' | 'to' | 'days'>;

const SUMMARY =
  /^\W*((grand|annual|yearly|\d+(.month)?) )?((sub.?)?totals?|sum|average|avg|mean|min(imum)?|max(imum)?)\b/i;

/** A note such as "Minimum charge" comes after its bill's date. */
const isSummary = ({ cells }: Row): boolean => {
  const label = cells.findIndex((cell) => typeof cell === 'string' && SUMMARY.test(cell));
  return label >= 0 && !cells.slice(0, label).some(isDate);
};

/** Undefined if the table has no column of dates. `isBill` says whether a row without a date should have had one. */
export function datedRows(
  table: Table,
  columns: readonly Column[],
  isBill: (row: Row) => boolean,
  options: BillOptions,
  warn: Warn
): { rows: DatedRow[]; undated: Row[]; areMonths: boolean } | undefined {
  const { start, end, year, day } = dateColumnsOf(columns, table);
  const main = end ?? start;
  if (!main) {
    const month = columns.find(({ index }) => isMonthName(table.rows[0]?.cells[index]));
    if (month)
      throw new InputError(
        `The months under ${quoted(month.heading)} have no year. Write them as Jan 2025, or add a Year column.`
      );
    return undefined;
  }
  if (/\b(bill(ing)?|statement|invoice) date$/.test(main.words))
    warn(`The file gives no read dates, so ${quoted(main.heading)} stands in for them.`);
  const daysAt = columns.find(({ role }) => role === 'days')?.index ?? -1;
  const cellOf = (cells: readonly Cell[], column: Column | undefined): Cell => {
    const cell = column && cells[column.index];
    if (isBlank(cell)) return undefined;
    return year ? [cells[year.index], cell, ...(day ? [cells[day.index]] : [])].join(' ') : cell;
  };
  const undated: Row[] = [];
  const written = table.rows.flatMap((row) => {
    const cells = [cellOf(row.cells, start), cellOf(row.cells, end)];
    if (isSummary(row)) return [];
    if (
      !cells.some(looksLikeDate) &&
      !cells.some(isDate) &&
      !(isBill(row) && cells.some((cell) => /\d/.test(String(cell))))
    ) {
      if (isBill(row)) undated.push(row);
      return [];
    }
    const texts = cells.map(dateText);
    const count = amountIn(String(row.cells[daysAt]).replace(/days?$/i, ''));
    const days = Math.round(count?.point ?? count?.comma ?? 0) || undefined;
    if (days !== undefined && (days < 0 || days > MOST_BILL_DAYS))
      throw new InputError(
        `${row.place}: The day count is ${days}, but must be from 1 to ${countText(MOST_BILL_DAYS)}.`
      );
    return { row, cells, texts, dates: texts.filter(Boolean), days };
  });

  const mayBeDaily =
    /^(usage )?(date|day)$/.test(main.words) || columns.some(({ words }) => /time|hour|interval/.test(words));
  const order = options.dateOrder ?? dateOrderOf(written, mayBeDaily, warn);
  const known = new Map(
    [...new Set(written.flatMap(({ dates }) => dates))].map((text) => [text, whenOf(text, order)])
  );
  const faults = written.flatMap(({ row, cells, texts }) =>
    texts.flatMap((text, index) =>
      text && !known.get(text)
        ? `${row.place}: ${quoted(cells[index])} is not a date${isDate(text) ? ` written as ${DATE_ORDERS[order]}` : ''}.`
        : []
    )
  );
  if (faults.length > 0) throw inputErrorFrom(faults);

  // A spreadsheet turns "Jan 2025" into the first of that month.
  const areFirsts =
    !start &&
    /\bmonth\b/.test(main.words) &&
    !day &&
    [...known.values()].every((when) => when && isoDateOf(when.first).endsWith('-01'));
  const spanOf = (from: When | undefined, to: When | undefined) => {
    const whole = to && areFirsts ? monthAround(to.first) : (to ?? from);
    if (whole?.last === undefined) return { from: from?.first, to: to?.first };
    return { from: from?.first ?? whole.first, to: whole.last + Number(whole.isMonth ?? 0) };
  };
  const rows = written.map(({ row, texts: [from = '', to = ''], days }) => ({
    ...row,
    ...spanOf(known.get(from), known.get(to)),
    days
  }));
  const areMonths = areFirsts || [...known.values()].every((when) => when?.isMonth);
  return { rows: areMonths ? rows.map((row) => ({ ...row, days: undefined })) : rows, undated, areMonths };
}
