// What is odd about a run of bills, whether they were typed or read from a file.
import { isoDateOf } from '../calendar.js';
import { median, rounded } from '../numbers.js';
import type { Span } from './degree-days.js';
import type { BillingPeriod } from './periods.js';

/** A history that covers every season. Source: BPI-2400, as NREL's OpenStudio-HPXML-Calibration applies it. */
export const FULL_DAYS = 330;
/** A period this many times the usual length, and longer than any month's, may span a bill that is missing. */
const LONG = { timesUsual: 1.7, days: 45 };
const MOST_LISTED = 3;

export const daysText = (days: number): string => `${days} day${days === 1 ? '' : 's'}`;

const spanText = ({ startDay, endDay }: Span) =>
  `${isoDateOf(startDay)} to ${isoDateOf(endDay)} (${daysText(endDay - startDay)})`;

/** The first few, and how many more there are. */
export const someOf = (items: readonly string[]): string =>
  items.slice(0, MOST_LISTED).join(', ') +
  (items.length > MOST_LISTED ? ` and ${items.length - MOST_LISTED} more` : '');

function coverageOf(spans: readonly Span[]) {
  const [gaps, overlaps]: [Span[], Span[]] = [[], []];
  let days = 0;
  let reached: number | undefined;
  for (const { startDay, endDay } of spans.toSorted((a, b) => a.startDay - b.startDay)) {
    reached ??= startDay;
    if (startDay > reached) gaps.push({ startDay: reached, endDay: startDay });
    if (startDay < reached) overlaps.push({ startDay, endDay: Math.min(reached, endDay) });
    days += Math.max(0, endDay - Math.max(startDay, reached));
    reached = Math.max(reached, endDay);
  }
  return { gaps, overlaps, days };
}

/** The same days, in the fewest spans. */
export function covered(spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  for (const { startDay, endDay } of spans.toSorted((a, b) => a.startDay - b.startDay)) {
    const last = joined.at(-1);
    if (last && startDay <= last.endDay)
      joined.splice(-1, 1, { ...last, endDay: Math.max(last.endDay, endDay) });
    else joined.push({ startDay, endDay });
  }
  return joined;
}

/**
 * Each flag is the rest of a sentence that begins with the meter's name. `otherSeasons` are the same meter's bills
 * that are entered apart, for another end use.
 */
export function flagsOf(
  periods: readonly BillingPeriod[],
  delivered: boolean,
  otherSeasons: readonly Span[] = []
): string[] {
  if (periods.length === 0) return [];
  const own = coverageOf(periods);
  const { gaps, days } = coverageOf([...periods, ...otherSeasons]);
  // A gap in all the bills is this meter's own if it lies between two of its bills.
  const firstDay = periods.reduce((first, { startDay }) => Math.min(first, startDay), Infinity);
  const lastDay = periods.reduce((last, { endDay }) => Math.max(last, endDay), -Infinity);
  const ownGaps = gaps.filter(({ startDay, endDay }) => firstDay <= startDay && endDay <= lastDay);
  const longestDays = Math.max(LONG.days, LONG.timesUsual * median(periods.map((period) => period.days)));
  const long = delivered ? [] : periods.filter((period) => period.days > longestDays);
  const estimated = periods.filter((period) => period.estimated).map(({ end }) => end);
  const negative = periods
    .filter(({ usage }) => usage < 0)
    .map(({ end, usage }) => `${end} (${rounded(usage)})`);
  const flag = (found: readonly string[], one: string, many: string, advice: string) =>
    found.length > 0 ? [`has ${found.length > 1 ? many : one} ${someOf(found)}. ${advice}`] : [];
  return [
    ...flag(ownGaps.map(spanText), 'a gap from', 'gaps from', 'Add any bill that is missing'),
    ...flag(
      own.overlaps.map(spanText),
      'an overlap from',
      'overlaps from',
      'Those days are billed twice, so check the dates'
    ),
    ...flag(
      long.map(spanText),
      'a long period from',
      'long periods from',
      'If a bill is missing there, add it, or date the gap'
    ),
    ...flag(
      estimated,
      'an estimated read on',
      'estimated reads on',
      'An estimate moves use between its bill and the next'
    ),
    ...flag(
      negative,
      'negative use in the bill to',
      'negative use in the bills to',
      'That is a credit or solar power, not what the building used'
    ),
    ...(days < FULL_DAYS
      ? [`has too short a history: ${daysText(days)}, where ${FULL_DAYS} are needed to cover every season`]
      : [])
  ];
}
