// Whether 3/4/2025 is in March or April, from the rest of its table.
import type { Warn } from '../text.js';
import { AmbiguousBills } from './reading.js';
import { quoted } from '../../engine/spec/shape-errors.js';
import { DATE_ORDERS, whenOf, type DateOrder } from '../spreadsheet/dates.js';

export interface DatedRow {
  /** Its one or two dates, as `dateText`s. */
  readonly dates: readonly string[];
  readonly days?: number;
}

/** From a short month's bill to a long bill for two months. */
const BILL_DAYS = { least: 20, most: 70 };
/** A pattern must hold for this share of at least this many steps. */
const PATTERN = { share: 0.75, fewestSteps: 3 };

const stepsIn = (days: readonly number[]) => days.slice(1).map((day, index) => day - (days[index] ?? day));

const holds = (tests: readonly boolean[], fewest = PATTERN.fewestSteps) =>
  tests.length >= fewest && tests.filter(Boolean).length >= PATTERN.share * tests.length;

function patternsOf(rows: readonly DatedRow[], order: DateOrder, mayBeDaily: boolean) {
  const distinct = new Map(rows.map((row) => [row.dates.join(), row]));
  const spans = [...distinct.values()].map(({ dates, days }) => {
    const all = dates
      .flatMap((text) => whenOf(text, order) ?? [])
      .flatMap(({ first, last }) => (last === undefined ? first : [first, last]));
    return { first: all[0] ?? NaN, last: all.at(-1) ?? NaN, days };
  });
  const ends = [...new Set(spans.map(({ last }) => last))];
  const sorted = ends.toSorted((a, b) => a - b);
  const before = new Map(sorted.slice(1).map((day, index) => [day, sorted[index]]));
  const measured = spans.flatMap(({ first, last, days }) => {
    const start = first === last ? before.get(last) : first;
    return start === undefined ? [] : { length: last - start, days };
  });
  const steps = stepsIn(ends);
  return {
    dayCounts: holds(
      measured.flatMap(({ length, days }) => (days ? Math.abs(length - days) <= 1 : [])),
      1
    ),
    spacing:
      holds(measured.map(({ length }) => length >= BILL_DAYS.least && length <= BILL_DAYS.most)) ||
      (mayBeDaily && stepsIn(sorted).length > 0 && stepsIn(sorted).every((step) => step === 1)),
    sequence:
      steps.length >= PATTERN.fewestSteps &&
      (steps.every((step) => step > 0) || steps.every((step) => step < 0))
  };
}

const REASONS = {
  spacing: 'only then are they evenly spaced',
  sequence: 'only then are the rows in order'
} as const;

/**
 * The order in which most of the dates exist. Of several, it is the only one that agrees with the day counts, or
 * else, with a warning, the only one that spaces or sorts the rows as bills are. Failing that, it asks.
 */
export function dateOrderOf(rows: readonly DatedRow[], mayBeDaily: boolean, warn: Warn): DateOrder {
  const texts = [...new Set(rows.flatMap(({ dates }) => dates))];
  const readings = (Object.keys(DATE_ORDERS) as DateOrder[]).map((order) => {
    const days = texts.map((text) => JSON.stringify(whenOf(text, order)));
    return { order, days, count: days.filter(Boolean).length };
  });
  const most = Math.max(...readings.map(({ count }) => count));
  const [first, ...others] = readings.filter(({ count }) => count === most);
  if (!first) return 'mdy';
  const differsAt = ({ days }: typeof first) => days.findIndex((day, index) => day !== first.days[index]);
  const rivals = others.filter((other) => differsAt(other) >= 0);
  if (!rivals[0]) return first.order;

  const example = quoted(texts[differsAt(rivals[0])]);
  const candidates = [first, ...rivals].map(({ order }) => ({
    order,
    ...patternsOf(rows, order, mayBeDaily)
  }));
  for (const pattern of ['dayCounts', 'spacing', 'sequence'] as const) {
    const [only, second] = candidates.filter((candidate) => candidate[pattern]);
    if (second) break;
    if (!only) continue;
    if (pattern !== 'dayCounts')
      warn(`Dates such as ${example} are read as ${DATE_ORDERS[only.order]}, since ${REASONS[pattern]}.`);
    return only.order;
  }
  const choices = candidates.map(({ order }) => order);
  throw new AmbiguousBills(
    `The date order is ambiguous: ${example} could be ${choices.map((order) => DATE_ORDERS[order]).join(' or ')}.`,
    [{ option: 'dateOrder', choices }]
  );
}
