import { InputError } from '../../engine/input-error.js';
import { checkCount, MOST_CELLS, MOST_COLUMNS } from '../../engine/limits.js';

/** A blank is `undefined`. */
export type Cell = string | number | boolean | undefined;

export interface Sheet {
  /** Undefined for a CSV file, which has one. */
  readonly name: string | undefined;
  readonly rows: readonly (readonly Cell[])[];
}

/** A sheet to be written. Its first row is its heading. */
export type NamedSheet = Sheet & { readonly name: string };

/** Throws an `InputError` if a table of this size is more than is read. */
export function checkTableSize(rows: number, columns: number, mostRows: number): void {
  checkCount(rows, mostRows, 'rows');
  checkCount(columns, MOST_COLUMNS, 'columns');
  checkCount(rows * columns, MOST_CELLS, 'cells');
}

/** No number or date is written at such length. Patterns that would crawl over a long text are kept from it. */
export const LONGEST_VALUE = 100;

/** A, B, … Z, AA, from an index that starts at 0. */
export const columnLetters = (index: number): string =>
  (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

/** The column of a place such as B7, from 0. It is -1 if the place names none. */
export function columnIndex(place: string): number {
  let number = 0;
  for (const letter of /^[A-Z]*/.exec(place)?.[0] ?? '') number = 26 * number + letter.charCodeAt(0) - 64;
  return number - 1;
}

export const trimmedCell = (text: string): Cell => text.replace(/^[\s\u200b]+/, '').trimEnd() || undefined;

/** What is left of a name whatever its case, spacing and punctuation. */
export const plain = (cell: Cell): string =>
  String(cell ?? '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** How old .xls files begin, and so do workbooks with a password. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

export function refuseOldWorkbook(bytes: Uint8Array): void {
  if (COMPOUND_FILE.every((byte, index) => bytes[index] === byte))
    throw new InputError(
      'The file is an old .xls workbook, or has a password. Save it as .xlsx or .csv, with no password.'
    );
}
