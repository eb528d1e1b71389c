// From the series that a file holds to its meters: the fuel and unit of each, its periods, and what is odd.
import { flagsOf } from '../../engine/bills/flags.js';
import type { BillingPeriod } from '../../engine/bills/periods.js';
import { FUEL_LABELS, isOil, type Fuel } from '../../engine/fuels.js';
import { InputError } from '../../engine/input-error.js';
import { checkCount, MOST_LIST_ITEMS } from '../../engine/limits.js';
import { groupBy } from '../../engine/lists.js';
import { memo } from '../../engine/memo.js';
import { rounded, sum } from '../../engine/numbers.js';
import { THERMS_PER_CCF } from '../../engine/units.js';
import type { Warn } from '../text.js';
import { areIntervals } from './intervals.js';
import {
  AmbiguousBills,
  dayOf,
  type BillOptions,
  type Entry,
  type Question,
  type ReadMeter,
  type Series
} from './reading.js';
import { periodsIn } from './spans.js';
import { conversionOf, fuelsBilledIn, isGasVolume, unitsBilledFor, type BillUnit } from './units.js';

export type KnownSeries = Series & { readonly fuel: Fuel; readonly unit: BillUnit };

/** No fuel is sold for less than a cent a kWh, therm or gallon. */
const LEAST_PRICE_USD = 0.01;
/** Rounds away the noise of sums and conversions. */
const USAGE_DECIMALS = 6;

const nameOf = (fuel: Fuel) => FUEL_LABELS[fuel].toLowerCase();
const onlyOne = <Item>([first, second]: readonly Item[]) => (second ? undefined : first);

function multiplierOf({ entries, mayBeScaled }: Series, unit: BillUnit, warn: Warn): number {
  if (!mayBeScaled || unit === 'Wh' || unit === 'Btu' || unit === 'ft3') return 1;
  const [usage, costUsd] = [
    sum(entries, (entry) => entry.usage ?? 0),
    sum(entries, (entry) => entry.costUsd ?? 0)
  ];
  if (costUsd <= 0)
    throw new AmbiguousBills(
      `The file does not say whether its values, such as ${entries[0]?.usage}, are ${unit} or thousandths of them.`,
      [{ option: 'multiplier', choices: ['1', '0.001'] }]
    );
  if (usage <= 0 || costUsd / usage >= LEAST_PRICE_USD) return 1;
  warn(
    `The file gives no multiplier. Its values are read as thousandths, since $${costUsd.toFixed(2)} would not buy ${usage} ${unit}.`
  );
  return 0.001;
}

/** The series with its fuel and unit: from the file, else from the options, else where one leaves no doubt of the other. */
function identified(series: Series, options: BillOptions, warn: Warn): KnownSeries {
  const { hint, mayBeScaled } = series;
  const givenUnit = series.unit ?? options.unit ?? hint?.unit;
  const likely = fuelsBilledIn(givenUnit);
  const fits = (fuel: Fuel | undefined) => (fuel && (!givenUnit || likely.includes(fuel)) ? fuel : undefined);
  const fuel =
    series.fuel ??
    (series.unit === 'kWh' ? 'electricity' : options.fuel) ??
    fits(hint?.fuel) ??
    onlyOne(likely);
  const unit = givenUnit ?? (mayBeScaled ? undefined : onlyOne(unitsBilledFor(fuel)));
  if (!fuel || !unit) {
    const questions: Question[] = [
      ...(fuel ? [] : [{ option: 'fuel', choices: likely } as const]),
      ...(unit ? [] : [{ option: 'unit', choices: unitsBilledFor(fuel) } as const])
    ];
    const cause = fuel
      ? `which unit its ${nameOf(fuel)} is in`
      : unit
        ? `which fuel its ${unit} are of`
        : 'which fuel it is for, or in which unit';
    throw new AmbiguousBills(`The file does not say ${cause}.`, questions);
  }
  const multiplier = series.unit ? 1 : (options.multiplier ?? multiplierOf(series, unit, warn));
  const entries =
    multiplier === 1
      ? series.entries
      : series.entries.map((entry) => ({ ...entry, usage: entry.usage && entry.usage * multiplier }));
  return { ...series, fuel, unit, entries };
}

/** So many entries leave no doubt whether a meter's are intervals. */
const TELLING_ENTRIES = 200;

/** A series, with what joining it to another depends on. */
class Run {
  private readonly entries: Entry[] = [];
  private readonly days = new Set<number>();
  private first = Infinity;
  private last = -Infinity;
  private isOfIntervals = false;

  constructor(private readonly head: KnownSeries) {
    this.add(head.entries);
  }

  get series(): KnownSeries {
    return { ...this.head, entries: this.entries };
  }

  private add(entries: readonly Entry[]): void {
    const isInDoubt = this.entries.length < TELLING_ENTRIES;
    for (const entry of entries) {
      this.entries.push(entry);
      this.days.add(dayOf(entry));
      this.first = Math.min(this.first, dayOf(entry));
      this.last = Math.max(this.last, dayOf(entry));
    }
    if (isInDoubt) this.isOfIntervals = areIntervals(this.entries);
  }

  /** A meter goes on in another sheet or file, or under a new number once it is replaced. */
  goesOnIn(other: Run): boolean {
    const [a, b] = [this.head, other.head];
    if (a.fuel !== b.fuel || a.unit !== b.unit) return false;
    if (this.isOfIntervals !== other.isOfIntervals && Math.min(this.entries.length, other.entries.length) > 1)
      return false;
    if (a.id && a.id === b.id) return true;
    return !a.isDwelling && !b.isDwelling && (this.last < other.first || other.last < this.first);
  }

  join({ entries }: Run, warn: Warn): void {
    const fresh = this.isOfIntervals ? entries.filter((entry) => !this.days.has(dayOf(entry))) : entries;
    if (fresh.length < entries.length)
      warn(
        `Readings of ${nameOf(this.head.fuel)} overlap with others for the same meter. Each day is counted once.`
      );
    this.add(fresh);
  }
}

function joined(all: readonly KnownSeries[], warn: Warn): KnownSeries[] {
  const meters: Run[] = [];
  for (const series of all) {
    const run = new Run(series);
    const meter = meters.find((each) => each.goesOnIn(run));
    if (meter) meter.join(run, warn);
    else checkCount(meters.push(run), MOST_LIST_ITEMS, 'meters');
  }
  return meters.map(({ series }) => series);
}

/** The meter, with its periods as the engine has them. Each warning is the rest of a sentence that begins with its name. */
export function meterOf(
  series: KnownSeries,
  name: string,
  warn: Warn
): { meter: ReadMeter; periods: BillingPeriod[] } {
  const { fuel } = series;
  const conversion = conversionOf(fuel, series.unit);
  if (!conversion)
    throw new InputError(
      `${FUEL_LABELS[fuel]} cannot be read in ${series.unit}. Give it in ${unitsBilledFor(fuel).join(' or ')}.`
    );
  if (isGasVolume(series.unit))
    warn(`is converted from ${series.unit} at the US average of ${THERMS_PER_CCF} therms to a ccf`);
  const isStored = isOil(fuel) || fuel === 'propane' || fuel === 'wood' || fuel === 'coal';
  const { periods, delivered } = periodsIn(series, isStored, warn);
  const read = periods.map(({ start, end, days, usage, costUsd, estimated }) => ({
    ...{ start, end, days },
    usage: rounded(usage * conversion.factor, USAGE_DECIMALS),
    costUsd: costUsd === null ? null : rounded(costUsd, 2),
    estimated
  }));
  return { meter: { name, fuel, unit: conversion.unit, delivered, periods: read }, periods };
}

function chosen(all: readonly KnownSeries[], { fuel }: BillOptions, warn: Warn): readonly KnownSeries[] {
  const others = [
    ...new Set(all.filter((series) => series.fuel !== fuel).map((series) => nameOf(series.fuel)))
  ].join(' and ');
  if (!fuel || !others) return all;
  const wanted = all.filter((series) => series.fuel === fuel);
  if (wanted.length === 0) throw new InputError(`The file's bills are for ${others}, not ${nameOf(fuel)}.`);
  warn(`The file's bills for ${others} are left out.`);
  return wanted;
}

export function metersOf(found: readonly Series[], options: BillOptions, warn: Warn): ReadMeter[] {
  const used = found.filter(({ entries }) => entries.some(({ usage }) => usage !== undefined));
  // A fuel that the file itself suggests picks among its meters, and does not overrule what it says of the others.
  const picks = options.fuel && used.some(({ fuel, hint }) => (fuel ?? hint?.fuel) === options.fuel);
  const known = joined(
    used.map((series) =>
      identified(picks ? { ...series, fuel: series.fuel ?? series.hint?.fuel } : series, options, warn)
    ),
    warn
  );
  const needsFuel = used.some(
    ({ fuel, hint, unit }) => !fuel && !hint?.fuel && fuelsBilledIn(unit).length > 1
  );
  const all =
    needsFuel && known.some(({ fuel }) => fuel === options.fuel) ? known : chosen(known, options, warn);
  if (options.unit && all[0] && !all.some(({ unit }) => unit === options.unit))
    warn(`The file gives its own unit, ${all[0].unit}, which is used in place of ${options.unit}.`);
  const seen = new Set<string>();
  const byFuel = groupBy(all, ({ fuel }) => fuel);
  const areLabeled = memo(
    (alike: readonly Series[]) => new Set(alike.map(({ id, source }) => id ?? source)).size === alike.length
  );
  return all.flatMap((series) => {
    const alike = byFuel.get(series.fuel) ?? [];
    const label = areLabeled(alike) ? (series.id ?? series.source) : undefined;
    const name =
      FUEL_LABELS[series.fuel] +
      (alike.length > 1 ? `, ${label ?? `meter ${alike.indexOf(series) + 1}`}` : '');
    const say = (rest: string) => warn(`${name} ${rest}.`);
    const { meter, periods } = meterOf(series, name, say);
    const key = JSON.stringify([meter.fuel, meter.periods.map(({ start, usage }) => [start, usage])]);
    const isCopy = seen.has(key) && !(series.id && alike.every(({ id }) => id));
    seen.add(key);
    if (isCopy) say('repeats another meter, and is left out');
    else flagsOf(periods, meter.delivered).forEach(say);
    return isCopy || periods.length === 0 ? [] : meter;
  });
}
