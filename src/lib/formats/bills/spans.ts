// A meter's entries as periods, each of which ends on the day that the next one starts.
import { daysText, someOf } from '../../engine/bills/flags.js';
import { periodsOf, type BillingPeriod } from '../../engine/bills/periods.js';
import { isoDateOf } from '../../engine/calendar.js';
import { InputError } from '../../engine/input-error.js';
import { groupBy } from '../../engine/lists.js';
import { monthAround } from '../spreadsheet/dates.js';
import type { Warn } from '../text.js';
import { areIntervals, byMonth, summed } from './intervals.js';
import { dayOf, type Entry, type Series } from './reading.js';

const count = <Item>(items: readonly Item[], test: (item: Item, index: number) => boolean) =>
  items.filter(test).length;

const placesOf = (entries: readonly Entry[]) =>
  someOf(entries.map(({ place }) => place.replace(/^\w/, (letter) => letter.toLowerCase())));

/** Rows with the same dates are repeats, or else the parts of one bill: its tiers, or a correction. */
function withoutRepeats(entries: readonly Entry[], warn: Warn): Entry[] {
  const groups = [...groupBy(entries, ({ from, to }) => `${from} ${to}`).values()];
  const areInParts = groups.length > 1 && count(groups, (group) => group.length > 1) > groups.length / 2;
  const [repeats, parts]: [Entry[][], Entry[][]] = [[], []];
  const kept = groups.flatMap((group) => {
    const used = group.filter(({ usage }) => usage !== undefined);
    const [first, ...others] = used;
    if (!first || others.length === 0) return first ?? group.slice(0, 1);
    if (others.every(({ usage }) => usage === first.usage)) {
      repeats.push(others);
      return first;
    }
    const isOneBill =
      areInParts ||
      first.from === undefined ||
      first.to === undefined ||
      used.some(({ usage = 0 }) => usage < 0);
    if (!isOneBill) return used;
    parts.push(others);
    return { ...first, ...summed(used), estimated: used.at(-1)?.estimated, partFill: used.at(-1)?.partFill };
  });
  if (repeats.length > 0)
    warn(`has a duplicate that would overlap, and is counted once: ${placesOf(repeats.flat())}`);
  if (parts.length > 0)
    warn(`has rows with the same dates, which are added together: ${placesOf(parts.flat())}`);
  return kept;
}

/** Whether end dates are the last day of their bills. Undefined if nothing shows it. */
function endsAreInclusive(bills: readonly Entry[]): boolean | undefined {
  const tests: ((bill: Entry, index: number, extraDays: number) => boolean)[] = [
    ({ to = NaN }, index, extraDays) => bills[index + 1]?.from === to + extraDays,
    ({ from = NaN, to = NaN, days }, _, extraDays) => days === to - from + extraDays,
    ({ from, to }, _, extraDays) =>
      from !== undefined && monthAround(from).first === from && to === monthAround(from).last + 1 - extraDays
  ];
  for (const test of tests) {
    const [exclusive = 0, inclusive = 0] = [0, 1].map((extraDays) =>
      count(bills, (bill, index) => test(bill, index, extraDays))
    );
    if (exclusive !== inclusive) return inclusive > exclusive;
  }
  return undefined;
}

function withExclusiveEnds(bills: readonly Entry[], warn: Warn): readonly Entry[] {
  if (!bills.some(({ from, to }) => from !== undefined && to !== undefined)) return bills;
  const inclusive = endsAreInclusive(bills);
  if (inclusive === undefined)
    warn('does not show whether a bill includes its end date, so that day is not counted');
  return bills.map((bill, index) =>
    inclusive && bill.to !== undefined && bills[index + 1]?.from !== bill.to
      ? { ...bill, to: bill.to + 1 }
      : bill
  );
}

/** Gives each bill the date that it lacks, from its day count or its neighbor. */
function completed(bills: readonly Entry[]): Entry[] {
  // Some utilities count both read dates.
  const extraDays = Number(
    count(bills, ({ to = NaN, days }, index) => days === to - (bills[index - 1]?.to ?? NaN) + 1) >
      bills.length / 2
  );
  return bills.map((bill, index) => {
    const days = bill.days && bill.days - extraDays;
    const from = bill.from ?? (days ? dayOf(bill) - days : bills[index - 1]?.to);
    return { ...bill, from, to: bill.to ?? (days ? dayOf(bill) + days : bills[index + 1]?.from) };
  });
}

function checked(bills: readonly Entry[], warn: Warn): Entry[] {
  const blank = bills.filter(({ usage, from }) => usage === undefined && from !== undefined);
  if (blank.length > 0) warn(`has no use in ${placesOf(blank)}, which is left out`);
  const miscounted = bills.filter(({ from = NaN, to = NaN, days = NaN }) => Math.abs(to - from - days) > 1);
  if (miscounted.length > 0)
    warn(`has a day count that disagrees with the dates, which are used, in ${placesOf(miscounted)}`);
  return bills.filter((bill) => {
    const { from, to, usage } = bill;
    if (usage === undefined) return false;
    if (from === undefined)
      warn(
        `has no start or day count for its earliest bill, so the read on ${isoDateOf(dayOf(bill))} only starts the next, and its use is left out`
      );
    else if (to === undefined)
      warn(`has no end or day count for its latest bill, from ${isoDateOf(from)}, which is left out`);
    else if (to === from) warn(`has a bill of ${daysText(0)} in ${placesOf([bill])}, which is left out`);
    else return true;
    return false;
  });
}

const asBill = ({
  place,
  from,
  to = NaN,
  usage = 0,
  costUsd,
  estimated = false,
  partFill = false
}: Entry) => ({
  ...{ id: place, usage, costUsd, estimated, partFill },
  start: from === undefined ? undefined : isoDateOf(from),
  end: isoDateOf(to)
});

function deliveryPeriods(entries: readonly Entry[], warn: Warn): BillingPeriod[] {
  const deliveries = entries
    .filter(({ usage }) => usage)
    .map((entry) => asBill({ ...entry, from: undefined, to: dayOf(entry) }));
  const periods = periodsOf({ delivered: true, periods: deliveries });
  const [first, last] = [periods[0], periods.at(-1)];
  if (first)
    warn(
      `is read as deliveries, each replacing what was burned since the one before. What was delivered up to ${first.start} only starts the count`
    );
  else warn('needs two deliveries that fill the tank before any use is known');
  if (last && deliveries.some(({ end }) => end > last.end))
    warn(`has no full tank after ${last.end}, so later deliveries are left out`);
  return periods;
}

/** Each warning is the rest of a sentence that begins with the meter's name. */
export function periodsIn(
  { entries, endsAreExclusive }: Series,
  isStored: boolean,
  warn: Warn
): { periods: BillingPeriod[]; delivered: boolean } {
  const backward = entries.find(({ from = NaN, to = NaN }) => to < from);
  if (backward)
    throw new InputError(
      `${backward.place}: The bill starts on ${isoDateOf(dayOf(backward))}, after its end.`
    );
  const areSingleDates = entries.every(
    ({ from, to, days }) => days === undefined && (from === undefined || to === undefined || from === to)
  );
  const delivered = isStored && areSingleDates;
  if (!delivered && areIntervals(entries))
    return { periods: periodsOf({ periods: byMonth(entries, warn).map(asBill) }), delivered };
  const sorted = withoutRepeats(entries, warn).sort((a, b) => dayOf(a) - dayOf(b));
  if (delivered) return { periods: deliveryPeriods(sorted, warn), delivered };
  const bills = completed(endsAreExclusive ? sorted : withExclusiveEnds(sorted, warn));
  return { periods: periodsOf({ periods: checked(bills, warn).map(asBill) }), delivered };
}
