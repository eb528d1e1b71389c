// Two lists side by side, and figures before and after as a table.
import { numbers, table, words, type Table } from '../document.js';
import { figureText } from '../format.js';

export interface Pair<T> {
  /** Whichever side has it, for its name. */
  readonly either: T;
  readonly left: T | undefined;
  readonly right: T | undefined;
}

/** Two lists side by side, in the order of the first and then of what only the second has. Repeats of a key pair in order. */
export function pairedRows<T>(
  left: readonly T[],
  right: readonly T[],
  keyOf: (item: T) => string
): Pair<T>[] {
  const unpaired = [...right];
  const pairs = left.map((item) => {
    const index = unpaired.findIndex((other) => keyOf(other) === keyOf(item));
    return { either: item, left: item, right: index < 0 ? undefined : unpaired.splice(index, 1)[0] };
  });
  return [...pairs, ...unpaired.map((item) => ({ either: item, left: undefined, right: item }))];
}

/** Whether two figures read differently once rounded. */
export const differs = (before: number | undefined, after: number | undefined, decimals: number): boolean =>
  figureText(before, decimals) !== figureText(after, decimals);

export interface ComparisonRow {
  readonly label: string;
  readonly unit?: string;
  readonly decimals: number;
  /** Undefined on the side that lacks it, as a furnace's efficiency is once the furnace is gone. */
  readonly before: number | undefined;
  readonly after: number | undefined;
  readonly isTotal?: true;
}

function changeText({ before, after, decimals }: ComparisonRow): string {
  if (before === undefined || after === undefined || !differs(before, after, decimals)) return '';
  return `${after > before ? '+' : '-'}${figureText(Math.abs(after - before), decimals)}`;
}

export const comparisonTable = (label: string, heading: string, rows: readonly ComparisonRow[]): Table =>
  table(
    label,
    [words(heading, 3.25), numbers('Before'), numbers('After'), numbers('Change')],
    rows.map((row) => {
      const { before, after, decimals } = row;
      return {
        cells: [
          row.unit ? `${row.label}, ${row.unit}` : row.label,
          figureText(before, decimals),
          { text: figureText(after, decimals), changed: differs(before, after, decimals) },
          changeText(row)
        ],
        total: row.isTotal
      };
    })
  );
