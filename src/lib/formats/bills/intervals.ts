// Readings by the day, hour or less, summed into calendar months.
import { someOf } from '../../engine/bills/flags.js';
import { isoDateOf } from '../../engine/calendar.js';
import { groupBy } from '../../engine/lists.js';
import { median, sum } from '../../engine/numbers.js';
import { monthAround } from '../spreadsheet/dates.js';
import type { Warn } from '../text.js';
import { dayOf, type Entry } from './reading.js';

/** A day's readings may differ from the usual number by this share, which allows for daylight saving. */
const COUNT_TOLERANCE = 0.1;

const daysOf = (entries: readonly Entry[]) => [...groupBy(entries, dayOf)].sort(([a], [b]) => a - b);

export function areIntervals(entries: readonly Entry[]): boolean {
  const lengths = entries.flatMap(({ from, to, days }) =>
    from === undefined || to === undefined ? (days ?? []) : to - from
  );
  if (2 * lengths.length > entries.length) return median(lengths) <= 1;
  const days = daysOf(entries).map(([day]) => day);
  if (days.length === 1) return entries.length > 2;
  return median(days.slice(1).map((day, index) => day - (days[index] ?? day))) <= 1;
}

/** Entries as one. It has a cost only if each of them has. */
export function summed(entries: readonly Entry[]): Pick<Entry, 'usage' | 'costUsd'> {
  const isPriced =
    entries.every(({ costUsd, usage }) => costUsd !== undefined || !usage) &&
    entries.some(({ costUsd }) => costUsd !== undefined);
  return {
    usage: sum(entries, ({ usage = 0 }) => usage),
    costUsd: isPriced ? sum(entries, ({ costUsd = 0 }) => costUsd) : undefined
  };
}

/** A month ends early at a day with no readings, so that the gap shows. It is an estimate if most of it is. */
export function byMonth(entries: readonly Entry[], warn: Warn): Entry[] {
  const days = daysOf(entries.filter(({ usage }) => usage !== undefined));
  const usual = Math.round(median(days.map(([, readings]) => readings.length)));
  // Readings that are stamped at their end, or in another time zone, spill into a day at either end.
  for (const [edge, inner] of [
    [0, 1],
    [-1, -2]
  ] as const) {
    const [outer, next] = [days.at(edge), days.at(inner)];
    if (!outer || !next || outer[1].length >= usual / 2 || Math.abs(outer[0] - next[0]) > 1) continue;
    next[1] = next[1].concat(outer[1]);
    days.splice(edge, 1);
  }
  const odd = days
    .slice(1, -1)
    .filter(([, readings]) => Math.abs(readings.length - usual) > COUNT_TOLERANCE * usual);
  if (odd.length > 0)
    warn(
      `has a gap or an overlap within a day, with more or fewer readings than the usual ${usual}, on ${someOf(odd.map(([day]) => isoDateOf(day)))}`
    );
  if (entries.some(({ usage = 0 }) => usage < 0))
    warn('has negative readings. With solar panels, the bills show less than the building uses');

  const months: { from: number; to: number; readings: Entry[] }[] = [];
  for (const [day, readings] of days) {
    const last = months.at(-1);
    const to = readings.reduce((latest, { to = day }) => Math.max(latest, to), day + 1);
    if (last && day <= last.to && monthAround(day).first <= last.from) {
      last.to = to;
      for (const reading of readings) last.readings.push(reading);
    } else months.push({ from: day, to, readings });
  }
  const estimates = entries.filter(({ estimated }) => estimated).length;
  if (estimates > 0) warn(`has estimates for ${estimates} of its ${entries.length} readings`);
  return months.map(({ from, to, readings }) => ({
    place: readings[0]?.place ?? '',
    from,
    to,
    ...summed(readings),
    estimated: 2 * readings.filter(({ estimated }) => estimated).length > readings.length
  }));
}
