// Reads bills from any file that people bring, told apart by content.
import { InputError } from '../../engine/input-error.js';
import {
  checkCount,
  checkFileSize,
  MOST_READINGS,
  MOST_SHEET_ROWS,
  MOST_TEXT_BYTES
} from '../../engine/limits.js';
import { once } from '../../engine/memo.js';
import { sum } from '../../engine/numbers.js';
import { readCsv } from '../spreadsheet/read-csv.js';
import { readXlsx } from '../spreadsheet/read-xlsx.js';
import { refuseOldWorkbook, type Sheet } from '../spreadsheet/sheet.js';
import { isWorkbook, unpackedBytes, type Entries } from '../spreadsheet/workbook.js';
import { textOf, type Contents, type Warn } from '../text.js';
import { parseXml } from '../xml/read.js';
import { checkUnpacked, startsAsZip, zipEntriesIn } from '../zip.js';
import { seriesInFeed } from './green-button.js';
import { seriesInHpxml } from './hpxml.js';
import { metersOf } from './meters.js';
import { AmbiguousBills, type BillOptions, type BillsFile, type Series } from './reading.js';
import { seriesInTable } from './table-series.js';
import { isDataRow, isHeadingRow, tablesIn } from './tables.js';

const MOST_WARNINGS = 200;

const EXPECTED =
  'Sillbox reads Green Button XML, HPXML, and CSV or XLSX with a column of dates and a column of use, under headings such as Read date and kWh.';

const seriesInSheet = (sheet: Sheet, hasSemicolons: boolean, options: BillOptions, warn: Warn) =>
  tablesIn(sheet, warn).flatMap((table) => seriesInTable(table, hasSemicolons, options, warn));

const withTabs = (text: string) => text.replace(/^ +/gm, '').replace(/ {2,}/g, '\t');

function seriesInText(text: string, options: BillOptions, warn: Warn): Series[] {
  if (text.trimStart().startsWith('<')) {
    if (/<(html|table|Workbook)\b/i.test(text.slice(0, 2000)))
      throw new InputError(
        'The file is a web page or an XML spreadsheet. Open it, and paste its table or save it as .xlsx or .csv.'
      );
    const root = parseXml(text);
    return root.name === 'HPXML' ? seriesInHpxml(root, warn) : seriesInFeed(root, warn);
  }
  // Text copied from a page or a PDF has only spaces between its columns.
  const spellings = [() => text, ...(text.includes('  ') ? [once(() => withTabs(text))] : [])];
  for (const isKnown of [isHeadingRow, isDataRow]) {
    for (const spelling of spellings) {
      const csv = readCsv(spelling(), isKnown, MOST_SHEET_ROWS);
      if (csv) return seriesInSheet(csv.sheet, csv.delimiter === ';', options, warn);
    }
  }
  return [];
}

const seriesInWorkbook = (entries: Entries, options: BillOptions, warn: Warn) =>
  readXlsx(entries, MOST_SHEET_ROWS).flatMap((sheet) => seriesInSheet(sheet, false, options, warn));

function seriesInFile(contents: Contents, options: BillOptions, warn: Warn): Series[] {
  if (typeof contents !== 'string') refuseOldWorkbook(contents);
  return seriesInText(textOf(contents, warn), options, warn);
}

const readingsIn = (series: readonly Series[]) => sum(series, ({ entries }) => entries.length);

/** A zip inside it is opened only if that is a workbook. */
function seriesInZip(entries: Entries, options: BillOptions, warn: Warn): Series[] {
  if (isWorkbook(entries)) return seriesInWorkbook(entries, options, warn);
  if (entries.some(({ name }) => name === 'mimetype' || name.endsWith('.iwa')))
    throw new InputError('The file is an OpenDocument or Numbers spreadsheet. Save it as .xlsx or .csv.');
  const files = entries.filter(({ name }) => /\.(xml|csv|tsv|txt|xlsx)$/i.test(name));
  let [bytes, readings] = [sum(files, ({ size }) => size), 0];
  checkUnpacked(bytes);
  return files.flatMap(({ name, read }) => {
    try {
      const contents = read();
      const inner = startsAsZip(contents) ? zipEntriesIn(contents) : undefined;
      if (inner && !isWorkbook(inner)) return [];
      checkUnpacked((bytes += unpackedBytes(inner ?? [])), 'With the files before it, it');
      const series = inner ? seriesInWorkbook(inner, options, warn) : seriesInFile(contents, options, warn);
      checkCount((readings += readingsIn(series)), MOST_READINGS, 'readings', 'With the files before it, it');
      if (series.length === 0) warn(`${name} holds no bills.`);
      return series.map((each) => ({ ...each, source: each.source ?? name }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const message = `${name}: ${error.message}`;
      throw error instanceof AmbiguousBills
        ? new AmbiguousBills(message, error.questions)
        : new InputError(message);
    }
  });
}

/**
 * Reads CSV, pasted text, XLSX, Green Button XML, HPXML, or a zip of those. Rejects with an `InputError` that names
 * the place and the cause. That is an `AmbiguousBills` if an option would settle it.
 */
export async function readBills(contents: Contents, options: BillOptions = {}): Promise<BillsFile> {
  const warnings = new Set<string>();
  const warn = (warning: string) =>
    void warnings.add(
      warnings.size < MOST_WARNINGS || warnings.has(warning) ? warning : 'There are more warnings than these.'
    );
  checkFileSize(contents.length, MOST_TEXT_BYTES);
  const series =
    typeof contents !== 'string' && startsAsZip(contents)
      ? seriesInZip(zipEntriesIn(contents), options, warn)
      : seriesInFile(contents, options, warn);
  checkCount(readingsIn(series), MOST_READINGS, 'readings');
  const meters = metersOf(series, options, warn);
  if (meters.length === 0)
    throw new InputError(
      ['No bills were found.', ...(warnings.size > 0 ? [...warnings].slice(0, 8) : [EXPECTED])].join(' ')
    );
  return { meters, warnings: [...warnings] };
}
