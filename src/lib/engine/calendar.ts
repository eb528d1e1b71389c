import { at } from './numbers.js';

/** Twelve values, January first. */
export type Monthly<T = number> = readonly T[];

export const MONTH_NAMES: Monthly<string> = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December'
];

const DAYS: Monthly = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export const daysIn = (month: number): number => at(DAYS, month);
export const hoursIn = (month: number): number => 24 * daysIn(month);

export function monthly<T>(value: (month: number) => T): T[] {
  const values: T[] = [];
  for (let month = 0; month < 12; month++) values.push(value(month));
  return values;
}

const MS_PER_DAY = 86_400_000;

/** Days since 1970 for a YYYY-MM-DD date, or undefined if there is no such date. */
export function dayNumber(isoDate: string): number | undefined {
  if (!/^\d{4}-\d{2}-\d{2}$/.test(isoDate)) return undefined;
  const day = Date.parse(isoDate) / MS_PER_DAY;
  return Number.isFinite(day) && isoDateOf(day) === isoDate ? day : undefined;
}

export const isoDateOf = (day: number): string => new Date(day * MS_PER_DAY).toISOString().slice(0, 10);
export const monthOf = (day: number): number => new Date(day * MS_PER_DAY).getUTCMonth();
