import { InputError, inputErrorFrom } from '../../engine/input-error.js';
import type { LibraryDocument } from '../../engine/library/library-spec.js';
import { checkCount, checkFileSize, MOST_LIBRARY_ROWS, MOST_TEXT_BYTES } from '../../engine/limits.js';
import { sum } from '../../engine/numbers.js';
import { readCsv } from '../spreadsheet/read-csv.js';
import { numberReader } from '../spreadsheet/numbers.js';
import { readXlsx } from '../spreadsheet/read-xlsx.js';
import { refuseOldWorkbook, type Sheet } from '../spreadsheet/sheet.js';
import { isWorkbook } from '../spreadsheet/workbook.js';
import { textOf, type Warn } from '../text.js';
import { startsAsZip, zipEntriesIn } from '../zip.js';
import { findTables, headingOf } from './find-tables.js';
import {
  readCosts,
  readFuels,
  readIndices,
  readInsulation,
  readSettings,
  readSwitches
} from './read-tables.js';
import type { Reading } from './row.js';
import { materialLabels, measureOf, TABLES } from './tables.js';

export interface LibraryFile {
  readonly library: LibraryDocument;
  /** The titles of the tables that the file held. */
  readonly tables: readonly string[];
  /** What was passed over. */
  readonly notes: readonly string[];
}

/** Materials come before the costs that name them. */
const READERS = [
  [TABLES.settings, readSettings],
  [TABLES.fuels, readFuels],
  [TABLES.indices, readIndices],
  [TABLES.insulation, readInsulation],
  [TABLES.costs, readCosts],
  [TABLES.measures, readSwitches]
] as const;

async function sheetsIn(file: Blob, warn: Warn): Promise<{ sheets: Sheet[]; delimiter?: string }> {
  checkFileSize(file.size, MOST_TEXT_BYTES);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (startsAsZip(bytes)) {
    const entries = zipEntriesIn(bytes);
    if (!isWorkbook(entries))
      throw new InputError('The file is a zip archive, but not an Excel workbook. Save it as .xlsx or .csv.');
    const sheets = readXlsx(entries, MOST_LIBRARY_ROWS);
    checkCount(
      sum(sheets, ({ rows }) => rows.length),
      MOST_LIBRARY_ROWS,
      'rows'
    );
    return { sheets };
  }
  refuseOldWorkbook(bytes);
  const csv = readCsv(textOf(bytes, warn), (row) => headingOf(row) !== undefined, MOST_LIBRARY_ROWS);
  return { sheets: csv ? [csv.sheet] : [], delimiter: csv?.delimiter };
}

function orphanedCosts(library: LibraryDocument, before: LibraryDocument): string[] {
  const [labels, oldLabels] = [materialLabels(library), materialLabels(before)];
  return (library.costs ?? []).flatMap(({ measure, insulationId: id }) =>
    id === undefined || labels.has(id) || !oldLabels.has(id)
      ? []
      : `${TABLES.insulation.title} leaves out ${oldLabels.get(id)}, which a cost of ${measureOf(measure)?.label} is for.`
  );
}

/**
 * The library that results from laying an XLSX or CSV file over `before`. Throws an `InputError` that names the
 * sheet, row and column of each fault.
 */
export async function readLibrary(file: Blob, before: LibraryDocument): Promise<LibraryFile> {
  const notes: string[] = [];
  const { sheets, delimiter = ',' } = await sheetsIn(file, (note) => notes.push(note));
  const reading: Reading = { faults: [], notes, readNumber: numberReader(sheets, delimiter === ',') };
  const found = findTables(sheets, reading);
  if (found.size === 0) {
    throw new InputError(
      'The file has no heading that Sillbox knows, such as Fuel and Price, or Measure and Life. Export a library to see the layout.'
    );
  }
  const library = structuredClone(before);
  for (const [table, read] of READERS) {
    const rows = found.get(table);
    if (rows) read(rows, library, before);
  }
  const faults = reading.faults.length > 0 ? reading.faults : orphanedCosts(library, before);
  if (faults.length > 0) throw inputErrorFrom(faults);
  return {
    // Through JSON, which drops the fields that were set blank.
    library: JSON.parse(JSON.stringify(library)) as LibraryDocument,
    tables: [...found.keys()].map(({ title }) => title),
    notes
  };
}
