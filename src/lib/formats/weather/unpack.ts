// Weather that comes inside something else: a zip, or a workbook that a spreadsheet saved it as.
import { MOST_SHEET_ROWS } from '../../engine/limits.js';
import { sum } from '../../engine/numbers.js';
import { readLargestSheet } from '../spreadsheet/read-xlsx.js';
import { isWorkbook, type Entries } from '../spreadsheet/workbook.js';
import { textOf, type Contents } from '../text.js';
import { checkUnpacked, startsAsZip, zipEntriesIn } from '../zip.js';

/** Enough for the lines that tell a file's kind. */
export const START_CHARACTERS = 4000;

interface WeatherText {
  /** In a zip. Undefined for a workbook's sheet, which may hold anything. */
  readonly name?: string;
  text(): string;
}

/** With tabs between the cells. */
const workbookText = (entries: Entries) =>
  readLargestSheet(entries, MOST_SHEET_ROWS)
    .map((cells) =>
      cells.map((cell) => (typeof cell === 'string' ? cell.replace(/[\t\r\n]/g, ' ') : cell)).join('\t')
    )
    .join('\n');

/** The weather files in a zip, without the design days and statistics that come with them. */
export function weatherTextsIn(contents: Contents): WeatherText[] {
  if (typeof contents === 'string' || !startsAsZip(contents)) return [];
  const entries = zipEntriesIn(contents);
  if (isWorkbook(entries)) return [{ text: () => workbookText(entries) }];
  const found =
    [/\.epw$/i, /\d{6}TYA?\.csv$/i, /\.wx$/i]
      .map((ending) => entries.filter(({ name }) => ending.test(name)))
      .find((some) => some.length > 0) ?? [];
  return found.map((entry) => ({
    name: entry.name.replace(/^.*[/\\]/, ''),
    text() {
      checkUnpacked(sum(found, ({ size }) => size));
      return textOf(entry.read());
    }
  }));
}
