// The dates that new bills start with, to be corrected as they are typed.
import { dayNumber, isoDateOf } from '$lib/engine/calendar.js';

/** The same day of a later or an earlier month, or that month's last. Undefined if `isoDate` is no date. */
function monthsFrom(isoDate: string, months: number): string | undefined {
  if (dayNumber(isoDate) === undefined) return undefined;
  const [year = 0, month = 0, day = 0] = isoDate.split('-').map(Number);
  const ms = Math.min(Date.UTC(year, month - 1 + months, day), Date.UTC(year, month + months, 0));
  return isoDateOf(ms / 86_400_000);
}

/** Twelve monthly bills that end with this read, oldest first. */
export const yearEndingOn = (isoDate: string): { start?: string; end?: string }[] =>
  Array.from({ length: 12 }, (_, index) => ({
    ...(index === 0 ? { start: monthsFrom(isoDate, -12) } : {}),
    end: monthsFrom(isoDate, index - 11)
  }));

/** The month after the latest read, or before the earliest if the bills are being typed newest first. */
export function nextReadDate(ends: readonly (string | undefined)[]): string | undefined {
  const [last, before] = [ends.at(-1), ends.at(-2)];
  return last && monthsFrom(last, before && before > last ? -1 : 1);
}
