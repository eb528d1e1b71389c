import Papa from 'papaparse';
import { InputError } from '../../engine/input-error.js';
import { checkCount, MOST_CELLS } from '../../engine/limits.js';
import { countOf, tableText } from '../text.js';
import { checkTableSize, trimmedCell, type Cell, type Sheet } from './sheet.js';
import { FORMULA } from './write-csv.js';

function cellOf(field: string): Cell {
  const text = field.trim();
  return trimmedCell(text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text);
}

const DELIMITERS = [',', ';', '\t', '|'];

function rowsIn(text: string, delimiter: string, mostRows: number) {
  checkCount(countOf(text, delimiter, MOST_CELLS), MOST_CELLS, 'cells');
  // A space after the delimiter would hide the quote that follows it.
  const tight = text.includes(' "')
    ? text.replace(new RegExp(`("[^"]*")|(?<=[${delimiter}]) +(?=")`, 'g'), '$1')
    : text;
  const { data, errors } = Papa.parse<string[]>(tight, {
    delimiter,
    newline: '\n',
    preview: mostRows + 1
  });
  const rows = data.map((fields) => {
    const cells = fields.map(cellOf);
    return cells.slice(0, cells.findLastIndex((cell) => cell !== undefined) + 1);
  });
  checkTableSize(
    rows.length,
    rows.reduce((most, { length }) => Math.max(most, length), 0),
    mostRows
  );
  return { rows, fault: errors[0] };
}

/** The delimiter is the one that yields a heading, since counting is misled by decimal commas. Undefined if none does. */
export function readCsv(
  contents: string,
  isHeading: (row: readonly Cell[]) => boolean,
  mostRows: number
): { sheet: Sheet; delimiter: string } | undefined {
  const text = tableText(contents);
  checkCount(countOf(text, '"', 2 * MOST_CELLS) / 2, MOST_CELLS, 'cells');
  for (const delimiter of DELIMITERS.filter((each) => text.includes(each))) {
    const { rows, fault } = rowsIn(text, delimiter, mostRows);
    if (!rows.some(isHeading)) continue;
    if (fault) throw new InputError(`Row ${(fault.row ?? 0) + 1} has a quotation mark that is not closed.`);
    return { sheet: { name: undefined, rows }, delimiter };
  }
  return undefined;
}
