// How much Sillbox takes in. Each limit is far above what people bring, and keeps a damaged or hostile file from
// stalling a tablet. docs/limits.md states them. One may be raised in a later release, but never lowered.
import { InputError } from './input-error.js';

export const MB = 1024 * 1024;

/** Room for an audit with some 400 photos. */
export const MOST_FILE_BYTES = 200 * MB;
/** Of XML, CSV or weather, and of what a zip or a workbook unpacks to. Room for a year with a row for each minute. */
export const MOST_TEXT_BYTES = 100 * MB;
export const MOST_IMAGE_BYTES = 10 * MB;

/** In a zip of bills or weather, or a workbook. */
export const MOST_ZIPPED_FILES = 2000;
/** Readings pack to about a fiftieth of their size, and a run of one byte to a thousandth. */
export const MOST_ZIP_RATIO = 200;

/** Audits and HPXML nest about ten deep. */
export const MOST_DEPTH = 64;
export const MOST_JSON_VALUES = 1_000_000;
/** In one JSON list or set of fields. */
export const MOST_JSON_ENTRIES = 20_000;
/** Room for four years of Green Button readings by the quarter hour. */
export const MOST_XML_ELEMENTS = 1_000_000;

export const MOST_LINES = 3_000_000;
/** In a line of CSV or weather, a workbook's cell, or an XML tag with the text after it. */
export const MOST_LINE_CHARACTERS = 100_000;
export const MOST_COLUMNS = 2000;
/** Rows times columns, over all of a workbook's sheets. */
export const MOST_CELLS = 5_000_000;
export const MOST_LIBRARY_ROWS = 20_000;
/** Of bills or weather. Room for seven years of readings by the quarter hour. */
export const MOST_SHEET_ROWS = 250_000;
/** Tables in a sheet, whose headings may be repeated on every page. */
export const MOST_TABLES = 10_000;
/** Bills and intervals in all the sheets or files of one import. */
export const MOST_READINGS = 1_000_000;

/** Products and quotients of numbers between these sizes stay finite. */
export const MOST_MAGNITUDE = 1e15;
const LEAST_MAGNITUDE = 1e-9;

export const MOST_LIST_ITEMS = 1000;
export const MOST_TEXT_CHARACTERS = 20_000;
export const MOST_ID_CHARACTERS = 200;
/** In all the lists of one building. Each adds measures to weigh and work to weighing each, most of all by the hour. */
export const MOST_COMPONENTS = { monthly: 2000, hourly: 1000 };
export const MOST_DWELLING_UNITS = 10_000;
/** In one `Building` of an HPXML file. */
export const MOST_DWELLING_ELEMENTS = 50_000;
/** Heating, cooling, hot water and distribution systems in one such `Building`. */
export const MOST_DWELLING_SYSTEMS = 300;

/** On all of an audit's meters. */
export const MOST_BILLS = 20_000;
export const MOST_BILL_DAYS = 3660;
export const MOST_ACTUAL_DAYS = 3660;
export const MOST_ACTUAL_RECORDS = 20;

/** A number that is too small to divide by counts as zero. */
export const zeroIfTiny = (value: number): number => (Math.abs(value) < LEAST_MAGNITUDE ? 0 : value);

export const countText = (count: number): string => count.toLocaleString('en-US');

/** Throws an `InputError` such as "The file has more than 2,000 columns, the most that Sillbox reads." */
export function checkCount(count: number, most: number, things: string, holder = 'The file'): void {
  if (count > most)
    throw new InputError(
      `${holder} has more than ${countText(most)} ${things}, the most that Sillbox reads.`
    );
}

export function checkFileSize(bytes: number, most = MOST_FILE_BYTES): void {
  if (bytes > most) throw new InputError(`The file is larger than the ${most / MB} MB that Sillbox reads.`);
}
