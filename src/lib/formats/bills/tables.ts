// Finds the tables of bills in a sheet, whatever lies above and between them and whichever way they run.
import { InputError } from '../../engine/input-error.js';
import { checkCount, MOST_TABLES } from '../../engine/limits.js';
import type { Cell, Sheet } from '../spreadsheet/sheet.js';
import type { Warn } from '../text.js';
import { amountIn } from './amounts.js';
import { isMonthName, isWrittenDate } from '../spreadsheet/dates.js';
import { isHeading, LONGEST_HEADING } from './headings.js';
import { fuelIn, unitIn } from './units.js';

type Cells = readonly Cell[];

export interface Row {
  /** Such as "Row 7". */
  readonly place: string;
  readonly cells: Cells;
}

export interface Table {
  readonly sheet: string | undefined;
  /** The lines above the headings. */
  readonly preamble: readonly string[];
  readonly headings: readonly string[];
  readonly rows: readonly Row[];
}

/** No table that runs across the sheet has more rows than this. */
const MOST_ROWS_ACROSS = 60;

/** A title further above its table than this says nothing of it. */
const MOST_PREAMBLE_LINES = 50;

const filled = (cells: Cells) => cells.filter((cell) => cell !== undefined);
const hasNoDigit = (cells: Cells) =>
  !cells.some((cell) => /\d/.test(String(cell ?? '').replace(/(ft|m)3/i, '')));
const isYear = (cell: Cell) => /^(19|20)\d\d\b/.test(String(cell)) && !isWrittenDate(cell);
const isYearsHeading = (cells: Cells) => {
  const [first, ...others] = filled(cells);
  return /^month$/i.test(String(first)) && others.length > 0 && others.every(isYear);
};
const isBareBill = (cells: Cells) =>
  cells.some(isWrittenDate) && cells.some((cell) => !isWrittenDate(cell) && amountIn(cell));

/** Whether a row is split into cells as a table of bills would be. */
export const isHeadingRow = (cells: Cells): boolean => isHeading(cells) || isYearsHeading(cells);
export const isDataRow = (cells: Cells): boolean =>
  isBareBill(cells) || cells.filter(isWrittenDate).length > 1 || cells.filter(isMonthName).length > 1;

/** Headings, with the fuels that a row above groups them under and the units that a row below gives. */
function headingsOf(cells: Cells, above: Cells = [], below: Cells = []): string[] {
  const isGrouped = above.filter((cell) => fuelIn(String(cell))).length > 1;
  const hasUnits = hasNoDigit(below) && below.some((cell) => unitIn(String(cell)));
  let group: Cell;
  return Array.from({ length: Math.max(cells.length, hasUnits ? below.length : 0) }, (_, index) => {
    group = isGrouped ? (above[index] ?? group) : undefined;
    return filled([group, cells[index], hasUnits ? below[index] : undefined])
      .map((part) => String(part).slice(0, 2 * LONGEST_HEADING))
      .join(' ');
  });
}

/** Months down the side and years across the top, as one row for each month. */
function unpivoted(table: Table): Table {
  const monthAt = table.headings.findIndex(Boolean);
  const months = table.rows.filter(({ cells }) => isMonthName(cells[monthAt]));
  const rows = table.headings.flatMap((year, index) =>
    (isYear(year) ? months : [])
      .filter(({ cells }) => cells[index] !== undefined)
      .map(({ place, cells }) => ({ place, cells: [`${cells[monthAt]} ${year.slice(0, 4)}`, cells[index]] }))
  );
  return { ...table, headings: ['Month', `Use ${unitIn(table.headings.join(' ')) ?? ''}`], rows };
}

function headedTables(rows: readonly Row[], sheet: string | undefined): Table[] {
  const starts = rows.flatMap(({ cells }, index) => (isHeadingRow(cells) ? index : []));
  checkCount(starts.length, MOST_TABLES, 'rows of headings');
  const isText = ({ cells }: Row) => !isBareBill(cells) && !/total/i.test(cells.join());
  let preamble: string[] = [];
  return starts.map((start, index) => {
    const above = rows.slice((starts[index - 1] ?? -1) + 1, start);
    const lines = index === 0 ? above : above.slice(above.findLastIndex((row) => !isText(row)) + 1);
    // Headings that are repeated on each page have nothing new above them.
    if (lines.length > 0)
      preamble = lines.slice(-MOST_PREAMBLE_LINES).map(({ cells }) => filled(cells).join(' '));
    const cells = rows[start]?.cells ?? [];
    const body = rows.slice(start + 1, starts[index + 1]);
    const table = {
      sheet,
      preamble,
      headings: headingsOf(cells, above.at(-1)?.cells, body[0]?.cells),
      rows: body
    };
    return isYearsHeading(cells) ? unpivoted(table) : table;
  });
}

/** Rows that were copied without their headings: one or two dates, the use, and perhaps a cost. */
function bareTable(rows: readonly Row[], sheet: string | undefined, warn: Warn): Table[] {
  const start = rows.findIndex(({ cells }) => isBareBill(cells));
  const first = rows[start];
  if (!first || rows.filter(({ cells }) => isBareBill(cells)).length < rows.length / 2) return [];
  const dates = first.cells.filter(isWrittenDate).length > 1 ? ['Start', 'End'] : ['Read date'];
  const headings = first.cells.map((cell): string => {
    if (isWrittenDate(cell)) return dates.shift() ?? '';
    return amountIn(cell) ? (String(cell).includes('$') ? 'Cost' : 'Use') : '';
  });
  if (headings.filter((heading) => heading === 'Use').length !== 1)
    throw new InputError(
      `${first.place}: No heading says which column is the use. Put headings above the rows, such as Read date, Use and Cost.`
    );
  warn(`No headings were recognized, so the columns are read as: ${headings.filter(Boolean).join(', ')}.`);
  const preamble = rows.slice(0, start).map(({ cells }) => filled(cells).join(' '));
  return [{ sheet, preamble, headings, rows: rows.slice(start) }];
}

export function tablesIn({ name, rows }: Sheet, warn: Warn): Table[] {
  const placed = (lines: readonly Cells[], word: string) =>
    lines
      .map((cells, index) => ({
        place: `${name ? `Sheet "${name}", ${word.toLowerCase()}` : word} ${index + 1}`,
        cells
      }))
      .filter(({ cells }) => filled(cells).length > 0);
  const down = placed(rows, 'Row');
  const headed = headedTables(down, name);
  if (headed.length > 0) return headed;
  const isAcross =
    rows.length <= MOST_ROWS_ACROSS && rows.some((cells) => cells.filter(isWrittenDate).length > 2);
  if (!isAcross) return bareTable(down, name, warn);
  const width = Math.max(...rows.map((cells) => cells.length));
  const lines = rows.map((cells) => (filled(cells).length > 1 ? cells : []));
  const columns = Array.from({ length: width }, (_, index) => lines.map((cells) => cells[index]));
  const [labels = [], ...rest] = columns;
  const dateAt = rest[0]?.findIndex(isWrittenDate) ?? -1;
  const titles = rows.filter((cells) => filled(cells).length === 1).map((cells) => filled(cells).join());
  return headedTables(
    placed(
      [labels.map((label, index) => label ?? (index === dateAt ? 'Date' : undefined)), ...rest],
      'Column'
    ),
    name
  ).map((table) => ({ ...table, preamble: titles }));
}
