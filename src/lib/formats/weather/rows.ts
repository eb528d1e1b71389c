// The lines of an hourly weather file, which may have been through a spreadsheet.
import { InputError } from '../../engine/input-error.js';
import { quoted } from '../../engine/spec/shape-errors.js';
import { decimalOf } from '../decimal.js';
import { plain } from '../spreadsheet/sheet.js';
import { tableText } from '../text.js';

const WHOLE = /^\d+$/;

const decimalIn = (text: string) => decimalOf(text.replace(',', '.')) ?? NaN;

/** Thousands set apart, in a file whose decimals follow a point and in one whose decimals follow a comma. */
const GROUPED = {
  '.': /^[+-]?[1-9]\d{0,2}([,\s'’]\d{3})+(\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}([.\s'’]\d{3})+(,\d*)?$/
};

type Mark = keyof typeof GROUPED;

export class Row {
  constructor(
    readonly line: number,
    private readonly cells: readonly string[],
    private readonly decimalMark: Mark
  ) {}

  get length(): number {
    return this.cells.length;
  }

  text(column: number): string {
    const cell = this.cells[column]?.trim() ?? '';
    return cell.startsWith('"') ? cell.replace(/^"|"$/g, '').replaceAll('""', '"').trim() : cell;
  }

  /** The first column with this text, in any case and punctuation; −1 if there is none. */
  columnOf(text: string): number {
    const name = plain(text);
    return this.cells.findIndex((_, column) => plain(this.text(column)) === name);
  }

  /** NaN unless the cell holds a number. What would be more than `most` as grouped thousands is a decimal. */
  numberOrNaN(column: number, most = Infinity): number {
    const written = this.text(column);
    if (WHOLE.test(written)) return Number(written);
    const text = written.replace('−', '-').replace(/^\((.+)\)$|^(.+)-$/, '-$1$2');
    const grouped = GROUPED[this.decimalMark].test(text)
      ? decimalIn(text.replace(this.decimalMark === '.' ? /[,\s'’]/g : /[.\s'’]/g, ''))
      : NaN;
    return Math.abs(grouped) <= most ? grouped : decimalIn(text);
  }

  /** NaN if the cell is blank. */
  number(column: number, what: string, most?: number): number {
    const value = this.numberOrNaN(column, most);
    if (Number.isNaN(value) && !/^(nan?|#?n\/a)?$/i.test(this.text(column)))
      throw this.fault(`has ${quoted(this.text(column))} for the ${what}, which is not a number`);
    return value;
  }

  within(column: number, what: string, least: number, most: number): number {
    const value = this.number(column, what, most);
    if (value >= least && value <= most) return value;
    throw this.fault(
      Number.isNaN(value)
        ? `lacks the ${what}`
        : `has ${Number.isFinite(value) ? value : quoted(this.text(column))} for the ${what}, which must be from ${least} to ${most}`
    );
  }

  fault(cause: string): InputError {
    return new InputError(`Line ${this.line} ${cause}.`);
  }
}

function cellsOf(line: string, delimiter: string): string[] {
  if (!line.includes('"')) return line.split(delimiter);
  const cell = new RegExp(
    `(?<=^|[${delimiter}])(?: *"(?:[^"]|"")*" *(?=[${delimiter}]|$)|[^${delimiter}]*)`,
    'g'
  );
  return line.match(cell) ?? [];
}

/** A tie goes to the first, since commas may be decimal marks. */
const DELIMITERS = [';', '\t', '|', ','];

/** Enough lines to get past an EPW file's heading. */
const OPENING_LINES = 12;

/** By the numbers with one or two decimals, which no grouping of thousands has. */
function decimalMarkOf(cells: readonly string[], delimiter: string): Mark {
  const count = (pattern: RegExp) => cells.filter((cell) => pattern.test(cell)).length;
  const [commas, points] = [count(/\d,\d\d?"?\s*$/), count(/\d\.\d\d?"?\s*$/)];
  return commas > points || (commas === points && delimiter === ';') ? ',' : '.';
}

const NOT_A_ROW = /^([\s,;|"]*$|#|"?sep=|"?(total|sum|average|mean)s?\b)/i;

/** Split at whichever delimiter the first lines have most of, without blank lines and totals, one at a time. */
export function* rowsOf(text: string): Generator<Row, undefined> {
  const lines = tableText(text).split('\n');
  const opening = lines
    .slice(0, 2 * OPENING_LINES)
    .filter((line) => !NOT_A_ROW.test(line))
    .slice(0, OPENING_LINES);
  const { delimiter, cells } = DELIMITERS.map((delimiter) => ({
    delimiter,
    cells: opening.flatMap((line) => cellsOf(line, delimiter))
  })).reduce((most, next) => (next.cells.length > most.cells.length ? next : most));
  const mark = decimalMarkOf(cells, delimiter);
  for (const [index, line] of lines.entries())
    if (!NOT_A_ROW.test(line)) yield new Row(index + 1, cellsOf(line, delimiter), mark);
}
