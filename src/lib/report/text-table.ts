// A table in plain text: its first column and its figures.
import { cellOf, type Cell, type Row, type Table } from './document.js';

const LONGEST_NAME = 60;
const LONGEST_REMARK = 90;

/** One cell alone is a heading or a remark, which may run across the columns. */
type TextRow = readonly string[];

const onOneLine = (text = '') => text.replace(/\s+/g, ' ').trim();

const wrapped = (text: string) =>
  text.match(new RegExp(`\\S(?:.{0,${LONGEST_REMARK - 1}}(?= |$)|\\S*)`, 'g')) ?? [];

/** A name's detail follows it where there is room, and otherwise stands under it. */
function rowsOf(row: Row, figuresIn: (cells: readonly Cell[]) => Cell[]): TextRow[] {
  if ('heading' in row) return [[row.heading]];
  const cells = row.cells.map(cellOf);
  const [name, detail, mark] = [
    onOneLine(cells[0]?.text),
    onOneLine(cells[0]?.detail),
    onOneLine(cells[0]?.mark)
  ];
  const whole = detail ? `${name} (${detail})` : name;
  const fits = whole.length <= LONGEST_NAME;
  const figures = figuresIn(cells).map((cell) => (cell.mark ? `${cell.text} (${cell.mark})` : cell.text));
  return [
    [`${row.total ? '' : '  '}${fits ? whole : name}`, ...figures],
    ...[fits ? '' : detail, mark].flatMap(wrapped).map((remark) => [`     ${remark}`])
  ];
}

/** The first column is set left and the others right. */
export function aligned(rows: readonly TextRow[]): string {
  const width = (column: number) =>
    Math.max(...rows.map((row) => (row.length > 1 ? (row[column]?.length ?? 0) : 0)));
  const cell = (text: string, column: number) =>
    column === 0 ? text.padEnd(width(0)) : text.padStart(width(column));
  return rows.map((row) => row.map(cell).join('  ').trimEnd()).join('\n');
}

/** Empty if the table is. `heading` stands over the first column. */
export function textTable({ label, columns, rows }: Table, heading = label): string {
  const figuresIn = <Item>(items: readonly Item[]) =>
    items.filter((_, index) => index > 0 && columns[index]?.numeric);
  // A long heading takes two lines, so that its column stays narrow.
  const labels = figuresIn(columns).map(
    ({ label: text }) => /^(?=.{11})(\S+) (.+)$/.exec(text)?.slice(1) ?? ['', text]
  );
  const [upper = [], lower = []] = [0, 1].map((line) => labels.map((parts) => parts[line] ?? ''));
  const head = [...(upper.some(Boolean) ? [['', ...upper]] : []), [heading, ...lower]];
  return rows.length > 0 ? aligned([...head, ...rows.flatMap((row) => rowsOf(row, figuresIn))]) : '';
}
