// One row of a table in a spreadsheet, read cell by cell. A fault is noted with its place, and reading goes on.
import { MOST_TEXT_CHARACTERS } from '../../engine/limits.js';
import { append } from '../../engine/lists.js';
import { quoted } from '../../engine/spec/shape-errors.js';
import type { FieldSpec, Range, Value } from '../../engine/spec/spec.js';
import type { WrittenNumber } from '../spreadsheet/numbers.js';
import { columnLetters, plain, type Cell } from '../spreadsheet/sheet.js';
import type { Table } from './tables.js';

const YES = ['yes', 'y', 'true', 'on', '1', 'x'];
const NO = ['no', 'n', 'false', 'off', '0'];
const UNIT_SPELLINGS = new Map(
  Object.entries({
    sqft: 'ft2',
    sf: 'ft2',
    ea: 'each',
    gal: 'gallon',
    percent: ''
  })
);

/** Options by each of their `plain` names. */
type Named<Option> = ReadonlyMap<string, readonly Option[]>;

export function named<Option>(
  options: readonly Option[],
  namesOf: (option: Option) => readonly Cell[]
): Named<Option> {
  const byName = new Map<string, Option[]>();
  for (const option of options) {
    const names = namesOf(option).filter((name) => name !== undefined);
    for (const name of new Set(names.map(plain))) append(byName, name, option);
  }
  return byName;
}

export interface Reading {
  readonly faults: string[];
  /** What was passed over. */
  readonly notes: string[];
  readNumber(text: string): WrittenNumber | string;
}

export interface Heading {
  readonly table: Table;
  /** The index of each column that the file has. */
  readonly columns: ReadonlyMap<string, number>;
}

export class Row {
  constructor(
    private readonly heading: Heading,
    private readonly cells: readonly Cell[],
    /** Its sheet and number. */
    private readonly place: string,
    private readonly reading: Reading
  ) {}

  /** Whether the file has the column at all. */
  has(key: string): boolean {
    return this.heading.columns.has(key);
  }

  fail(key: string, cause: string): undefined {
    const index = this.heading.columns.get(key);
    const title = this.heading.table.columns[key];
    const column =
      index === undefined ? `in a column headed ${title}` : `column ${columnLetters(index)}, ${title}`;
    this.reading.faults.push(`${this.place}, ${column}: ${cause}.`);
    return undefined;
  }

  private cell(key: string): Cell {
    return this.cells[this.heading.columns.get(key) ?? -1];
  }

  text(key: string, mostCharacters = MOST_TEXT_CHARACTERS): string | undefined {
    const text = this.cell(key)?.toString();
    return text && text.length > mostCharacters
      ? this.fail(key, `it has more than ${mostCharacters} characters`)
      : text;
  }

  /** Notes a fault if the cell is blank. */
  needs(key: string): void {
    if (this.cell(key) === undefined) this.fail(key, 'a value is needed');
  }

  number(key: string, { unit, limits: [min, max] }: { unit?: string; limits: Range }): number | undefined {
    const cell = this.cell(key);
    if (cell === undefined) return undefined;
    const read =
      typeof cell === 'number' ? { value: cell, sign: undefined } : this.reading.readNumber(String(cell));
    if (typeof read === 'string') return this.fail(key, read);
    const isRatio = read.sign === '%' && !unit;
    if (read.sign && !isRatio && !unit?.startsWith(read.sign))
      return this.fail(
        key,
        `it is not in ${read.sign === '$' ? 'dollars' : 'percent'}, but has a ${read.sign} sign`
      );
    const value = isRatio ? Number((read.value / 100).toPrecision(15)) : read.value;
    return value >= min && value <= max
      ? value
      : this.fail(key, `it is ${value}, but must be from ${min} to ${max}`);
  }

  flag(key: string): boolean | undefined {
    const cell = this.cell(key);
    if (cell === undefined) return undefined;
    const word = String(cell).toLowerCase();
    if (YES.includes(word) || NO.includes(word)) return YES.includes(word);
    return this.fail(key, `${quoted(cell)} is neither Yes nor No`);
  }

  /** The one option that the cell names. */
  oneOf<Option>(key: string, options: Named<Option>, what: string): Option | undefined {
    const cell = this.cell(key);
    if (cell === undefined) return undefined;
    const [only, other] = options.get(plain(cell)) ?? [];
    if (only !== undefined && other === undefined) return only;
    return this.fail(
      key,
      other === undefined
        ? `${quoted(cell)} is not ${what}`
        : `${quoted(cell)} fits more than one; give its ID`
    );
  }

  /** A value of any kind but a reference. */
  value(key: string, spec: FieldSpec): Value | undefined {
    if (spec.kind === 'number') return this.number(key, spec);
    if (spec.kind === 'flag') return this.flag(key);
    if (spec.kind !== 'choice') return this.text(key);
    const what = `one of: ${Object.values(spec.options).join('; ')}`;
    return this.oneOf(
      key,
      named(Object.entries(spec.options), (names) => names),
      what
    )?.[0];
  }

  /** Units are fixed, so a figure that is given in another must not be taken for one in ours. */
  checkUnit(expected = ''): void {
    const written = plain(this.cell('unit')).replace(/^per(?!cent)/, '');
    const unit = UNIT_SPELLINGS.get(written) ?? written;
    if (unit !== '' && unit !== plain(expected) && unit !== `${plain(expected)}s`)
      this.fail(
        'unit',
        `it is ${quoted(this.cell('unit'))}, but the figure must be ${expected ? `given in ${expected}` : 'a plain number'}`
      );
  }
}
