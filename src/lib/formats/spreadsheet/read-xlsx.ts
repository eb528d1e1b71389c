// A workbook's sheets, with each cell as it shows, within the limits on a table's size.
import { isoDateOf } from '../../engine/calendar.js';
import {
  checkCount,
  MOST_CELLS,
  MOST_LINE_CHARACTERS,
  MOST_READINGS,
  MOST_TEXT_BYTES
} from '../../engine/limits.js';
import { bounded, decimalOf } from '../decimal.js';
import { unescaped } from '../xml/entities.js';
import { SERIAL_OF_1970 } from './dates.js';
import { checkTableSize, columnIndex, trimmedCell, type Cell, type Sheet } from './sheet.js';
import {
  attributeNamed,
  damaged,
  elementsNamed,
  openWorkbook,
  stringIn,
  type Entries,
  type Workbook
} from './workbook.js';

const [rowsIn, cellsIn] = [elementsNamed('row'), elementsNamed('c')];
const [placeOf, typeOf, styleOf] = [attributeNamed('r'), attributeNamed('t'), attributeNamed('s')];

const DAYS_FROM_1900_TO_1904 = 1462;
/** The number of the last day of 9999. */
const LAST_SERIAL = 2_958_465;
/** A time just short of midnight is midnight, as a spreadsheet shows it. */
const HALF_A_SECOND_IN_DAYS = 0.5 / 86_400;

function numberCell(text: string, style: number, { styles, isFrom1904 }: Workbook): Cell {
  const read = bounded(decimalOf(text) ?? NaN);
  if (read === undefined) return text;
  // Excel writes 6.1 as 6.0999999999999996.
  const value = text.length > 15 ? Number(read.toPrecision(15)) : read;
  // With an exponent, which no way of grouping thousands has.
  if (styles[style] === 'percent') return `${(100 * value).toExponential(12)}%`;
  const serial = value + (isFrom1904 ? DAYS_FROM_1900_TO_1904 : 0);
  if (styles[style] !== 'date' || value < 0 || serial > LAST_SERIAL) return value;
  return `the date ${isoDateOf(Math.floor(serial + HALF_A_SECOND_IN_DAYS) - SERIAL_OF_1970)}`;
}

function cellOf(attributes: string, inner: string, workbook: Workbook): Cell {
  const type = typeOf(attributes) ?? 'n';
  if (type === 'inlineStr') return trimmedCell(stringIn(inner));
  checkCount(inner.length, MOST_LINE_CHARACTERS, 'characters', 'A cell');
  const value = /<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*)/.exec(inner)?.[1]?.trim();
  if (type === 'e') return value || '#ERROR';
  if (!value) return type === 'n' && /<(?:\w+:)?f\b/.test(inner) ? 'a formula with no result' : undefined;
  if (type === 'n') return numberCell(value, Number(styleOf(attributes) ?? 0), workbook);
  if (type === 'b') return value === '1' || value === 'true';
  if (type === 'd') return `the date ${value.slice(0, 10)}`;
  const text = type === 's' ? workbook.strings[Number(value)] : unescaped(value);
  if (text === undefined) throw damaged('a cell refers to a text that it does not hold');
  return trimmedCell(text);
}

/** Rows and cells that are empty take no room, however far out they lie. */
class SheetReader {
  private cells = 0;
  private rows = 0;
  private characters = 0;

  constructor(
    private readonly workbook: Workbook,
    private readonly mostRows: number
  ) {}

  read(xml: string): Cell[][] {
    const rows: Cell[][] = [];
    let [row, width] = [-1, 0];
    for (const [rowAttributes, rowXml] of rowsIn(xml)) {
      row = Number(placeOf(rowAttributes) ?? row + 2) - 1;
      let column = -1;
      for (const [attributes, inner] of cellsIn(rowXml)) {
        const place = placeOf(attributes);
        column = place === undefined ? column + 1 : columnIndex(place);
        const cell = cellOf(attributes, inner, this.workbook);
        if (cell === undefined) continue;
        if (!Number.isInteger(row) || row < 0 || column < 0) throw damaged('a cell has no proper place');
        width = Math.max(width, column + 1);
        checkTableSize(Math.max(rows.length, row + 1), width, this.mostRows);
        // One long text can be shared among any number of cells.
        if (typeof cell === 'string')
          checkCount((this.characters += cell.length), MOST_TEXT_BYTES, 'characters');
        while (rows.length <= row) rows.push([]);
        const cells = rows[row] as Cell[];
        while (cells.length < column) cells.push(undefined);
        cells[column] = cell;
      }
    }
    checkCount((this.cells += rows.length * width), MOST_CELLS, 'cells');
    checkCount((this.rows += rows.length), MOST_READINGS, 'rows');
    return rows;
  }
}

export function readXlsx(entries: Entries, mostRows: number): Sheet[] {
  const workbook = openWorkbook(entries);
  const reader = new SheetReader(workbook, mostRows);
  return workbook.sheets.map(({ name, xml }) => ({ name, rows: reader.read(xml()) }));
}

/** The largest sheet alone, with dates, times and percentages left as the numbers that they are kept as. */
export function readLargestSheet(entries: Entries, mostRows: number): Sheet['rows'] {
  const workbook = openWorkbook(entries);
  const largest = workbook.sheets.reduce((most, next) => (next.bytes > most.bytes ? next : most));
  return new SheetReader({ ...workbook, styles: [] }, mostRows).read(largest.xml());
}
