import Papa from 'papaparse';

/** Without it, Excel reads UTF-8 as some other encoding. */
const BYTE_ORDER_MARK = '\uFEFF';
/** Text that a spreadsheet would run as a formula. It gets an apostrophe in front. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@])/;

export type CsvValue = string | number | undefined;

export const csvText = (rows: CsvValue[][]): string =>
  `${BYTE_ORDER_MARK}${Papa.unparse(rows, { escapeFormulae: FORMULA })}\r\n`;
