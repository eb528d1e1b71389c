// Tables are found by their headings, on any sheet, in any order and under any titles.
import { quoted } from '../../engine/spec/shape-errors.js';
import { columnLetters, plain, type Cell, type Sheet } from '../spreadsheet/sheet.js';
import { Row, type Heading, type Reading } from './row.js';
import { TABLES, type Table } from './tables.js';

/** A column goes by its heading, with or without the unit, or by its field's name. */
const KEYS_BY_NAME = new Map(
  Object.values<Table>(TABLES).map((table) => [
    table,
    new Map(
      Object.entries(table.columns).flatMap(([key, title]) =>
        [key, title, title.replace(/\(.*/, ''), title.replace('$', 'USD')].map(
          (name) => [plain(name), key] as const
        )
      )
    )
  ])
);

export function headingOf(cells: readonly Cell[]): Heading | undefined {
  const names = cells.map(plain);
  for (const [table, keys] of KEYS_BY_NAME) {
    const columns = new Map(
      names.flatMap((name, index) => (keys.has(name) ? [[keys.get(name) as string, index] as const] : []))
    );
    const [first, ...others] = table.knownBy;
    if (columns.has(first) && others.some((key) => columns.has(key))) return { table, columns };
  }
  return undefined;
}

function checkHeading(
  { table, columns }: Heading,
  cells: readonly Cell[],
  place: string,
  reading: Reading
): void {
  const read = new Set(columns.values());
  cells.forEach((cell, index) => {
    if (cell === undefined || read.has(index)) return;
    const column = `${place}, column ${columnLetters(index)}`;
    if (KEYS_BY_NAME.get(table)?.has(plain(cell)))
      reading.faults.push(`${column}: ${quoted(cell)} heads two columns.`);
    else
      reading.notes.push(`${column}: ${quoted(cell)} is not a column of ${table.title}, and was not read.`);
  });
}

const isTotal = (cell: Cell) => /^(grand|sub)?totals?$/.test(plain(cell));

const filledIn = (cells: readonly Cell[]) => cells.filter((cell) => cell !== undefined);

/** The rows of each table that the sheets hold. A table runs from its heading to the next. */
export function findTables(sheets: readonly Sheet[], reading: Reading): Map<Table, Row[]> {
  const tables = new Map<Table, Row[]>();
  for (const { name, rows } of sheets) {
    const lines = rows
      .map((cells, index) => ({
        cells,
        place: `${name === undefined ? 'Row' : `Sheet “${name}”, row`} ${index + 1}`
      }))
      .filter(({ cells }) => filledIn(cells).length > 0)
      .map((line) => ({ ...line, heading: headingOf(line.cells) }));
    if (!lines.some(({ heading }) => heading)) {
      if (lines.length > 0)
        reading.notes.push(`Sheet “${name}” has no heading that Sillbox knows, and was not read.`);
      continue;
    }
    let current: { heading: Heading; titles: readonly Cell[] } | undefined;
    lines.forEach(({ cells, place, heading }, index) => {
      const [first, second] = filledIn(cells);
      const next = lines[index + 1]?.heading;
      if (!heading && next && plain(first) === plain(next.table.title)) return;
      if (heading) {
        checkHeading(heading, cells, place, reading);
        current = { heading, titles: cells };
        if (!tables.has(heading.table)) tables.set(heading.table, []);
      } else if (current && second !== undefined && !isTotal(first)) {
        const { titles } = current;
        const stray = cells.findIndex((cell, column) => cell !== undefined && titles[column] === undefined);
        if (stray >= 0) {
          const cause = `${place}, column ${columnLetters(stray)}: ${quoted(cells[stray])} is under no heading`;
          // In a CSV file this is the mark of a row that has slipped sideways.
          if (name === undefined)
            reading.faults.push(`${cause}. Put quotation marks around any value that has a comma.`);
          else reading.notes.push(`${cause}, and was not read.`);
        }
        tables.get(current.heading.table)?.push(new Row(current.heading, cells, place, reading));
      } else if (second !== undefined || (current && !next)) {
        reading.notes.push(
          `${place}, which begins ${quoted(first)}, was taken for a title, total or remark.`
        );
      }
    });
  }
  return tables;
}
