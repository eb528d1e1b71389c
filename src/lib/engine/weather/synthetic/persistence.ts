// Random series with the persistence that weather has, and how to read them.
import { mean } from '../../numbers.js';
import { valueAt } from '../hours.js';

/** Unit normal values, each of which has the given correlation with the one before. */
export function persistent(normal: () => number, length: number, correlation: number): Float64Array {
  const fresh = Math.sqrt(1 - correlation ** 2);
  const values = new Float64Array(length);
  for (let index = 0, value = normal(); index < length; index++)
    values[index] = value = correlation * value + fresh * normal();
  return values;
}

/** A ring of values read between its entries, by straight lines. */
export function between(values: Float64Array, position: number): number {
  const before = Math.floor(position);
  const first = valueAt(values, before);
  return first + (position - before) * (valueAt(values, before + 1) - first);
}

/** A value for each day, taken to hold at noon, read at an hour of the year. */
export const dailyAt = (days: Float64Array, hour: number): number => between(days, (hour - 11.5) / 24);

/** The standard deviation. */
export function deviation(values: readonly number[]): number {
  const middle = mean(values);
  return Math.sqrt(mean(values.map((value) => (value - middle) ** 2)));
}
