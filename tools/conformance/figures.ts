// How the comparisons are summed up and printed.
import { at } from '../../src/lib/engine/numbers.js';

export const relativeError = (ours: number, theirs: number): number =>
  ours === theirs ? 0 : (ours - theirs) / Math.abs(theirs);

/** Of an even number of values, the mean of the middle two. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (at(sorted, (sorted.length - 1) >> 1) + at(sorted, sorted.length >> 1)) / 2;
}

export const percent = (share: number, decimals = 1): string => `${(100 * share).toFixed(decimals)}%`;

export const spread = (values: readonly number[], textOf: (value: number) => string = percent): string =>
  `median ${textOf(median(values))}, from ${textOf(Math.min(...values))} to ${textOf(Math.max(...values))}`;

export const outOf = <T>(items: readonly T[], holds: (item: T) => boolean): string =>
  `${items.filter(holds).length} of ${items.length} (${percent(items.filter(holds).length / items.length)})`;
