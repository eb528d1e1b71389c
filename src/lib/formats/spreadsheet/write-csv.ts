import Papa from 'papaparse';
import type { Cell } from './sheet.js';

/** Text that a spreadsheet would run. An apostrophe goes before it, and comes off again in reading. */
export const FORMULA = /^'*(?:[\t\r\n]|\s*[=+\-@])/;

/** The byte-order mark tells Excel that it is UTF-8. */
export const writeCsv = (rows: readonly (readonly Cell[])[]): string =>
  `\uFEFF${Papa.unparse([...rows], { escapeFormulae: FORMULA })}\r\n`;
