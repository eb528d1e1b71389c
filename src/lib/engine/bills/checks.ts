// Checks of the bills in an audit. They run on half-typed ones too.
import { METER_UNIT_LABELS, unitsOf } from '../audit/bills.js';
import { dwellingUnitsOf, type Meter, type ResolvedAudit } from '../audit/resolved-audit.js';
import { dayNumber } from '../calendar.js';
import { FUEL_LABELS } from '../fuels.js';
import { countText, MOST_BILL_DAYS, MOST_BILLS } from '../limits.js';
import { groupBy } from '../lists.js';
import { memoByKey } from '../memo.js';
import { rounded, sum } from '../numbers.js';
import type { Report } from '../spec/resolve.js';
import type { Span } from './degree-days.js';
import { covered, flagsOf } from './flags.js';
import { inDateOrder, periodsOf, type BillingPeriod } from './periods.js';

const pathOf = ({ id }: Meter, ...rest: string[]) => ['bills', 'meters', id, ...rest];

const datedBills = ({ periods }: Meter) =>
  inDateOrder(periods.filter(({ end }) => end && dayNumber(end) !== undefined));

const soundPeriods = (meter: Meter) =>
  periodsOf({ ...meter, periods: datedBills(meter) }).filter(
    ({ startDay, days }) => startDay !== 0 && days > 0
  );

function checkDates(meter: Meter, report: Report): void {
  const bills = datedBills(meter);
  bills.forEach(({ id, name, start, end }, index) => {
    const path = pathOf(meter, 'periods', id, 'start');
    const label = `${meter.name}, ${name}: Previous read`;
    const from = start ?? (meter.delivered ? '' : bills[index - 1]?.end);
    if (from === undefined) report('missing', path, label, 'is missing, and the earliest bill needs it');
    else if (from >= end)
      report('invalid', path, label, `is ${from}, which is not before the read date of ${end}`);
  });
  const periods = soundPeriods(meter);
  for (const { id, start, end } of periods.filter(({ days }) => days > MOST_BILL_DAYS))
    report(
      'invalid',
      pathOf(meter, 'periods', id, 'end'),
      `${meter.name}: The bill from ${start} to ${end}`,
      `covers more than ${countText(MOST_BILL_DAYS)} days. Check its dates`
    );
  if (meter.delivered && bills.length > 0 && periods.length === 0)
    report(
      'question',
      pathOf(meter, 'periods'),
      meter.name,
      'needs two deliveries that fill the tank before any use is known'
    );
}

function checkUnit(meter: Meter, report: Report): void {
  const { name, fuel, unit } = meter;
  if (fuel && unit && !unitsOf(fuel).includes(unit))
    report(
      'question',
      pathOf(meter, 'unit'),
      `${name}: Unit`,
      `is ${METER_UNIT_LABELS[unit]}, which is no measure of ${FUEL_LABELS[fuel].toLowerCase()}`
    );
}

const fingerprint = (periods: readonly BillingPeriod[]) =>
  periods.map(({ end, usage }) => `${end} ${usage}`).join();

/** The meters of one fuel. */
function checkHistories(meters: readonly Meter[], report: Report): void {
  const all = meters.map((meter) => ({ meter, periods: soundPeriods(meter) }));
  const seen = new Map<string, Meter>();
  const seasons = memoByKey<Span[]>(Infinity);
  for (const { meter, periods } of all) {
    const otherSeasons = seasons(String(meter.endUse), () =>
      covered(all.flatMap((other) => (other.meter.endUse === meter.endUse ? [] : other.periods)))
    );
    const key = `${meter.endUse} ${fingerprint(periods)}`;
    const twin = periods.length > 0 && seen.get(key);
    seen.set(key, meter);
    // Negative use is refused by its own field.
    const flags = flagsOf(
      periods.filter(({ usage }) => usage >= 0),
      meter.delivered,
      otherSeasons
    );
    for (const flag of twin ? [`has the same bills as ${twin.name}, so they count twice`] : flags)
      report('question', pathOf(meter, 'periods'), meter.name, flag);
  }
}

function checkSample(meters: readonly Meter[], dwellingUnits: number, report: Report): void {
  const samples = meters.filter(({ sampledUnits, standsForUnits }) => sampledUnits && standsForUnits);
  const say = (severity: 'invalid' | 'question', meter: Meter, cause: string) =>
    report(severity, pathOf(meter, 'standsForUnits'), `${meter.name}: Dwelling units they stand for`, cause);
  for (const meter of samples)
    if (meter.standsForUnits < (meter.sampledUnits ?? 0))
      say('invalid', meter, `is ${meter.standsForUnits}, fewer than the ${meter.sampledUnits} sampled`);
  for (const alike of groupBy(samples, ({ endUse }) => endUse).values()) {
    const [units, last] = [sum(alike, (meter) => meter.standsForUnits), alike.at(-1)];
    if (last && dwellingUnits > 0 && Math.abs(units - dwellingUnits) > 0.5)
      say(
        'question',
        last,
        `comes to ${rounded(units)} for this fuel, but the building has ${dwellingUnits}`
      );
  }
}

export function checkBills(audit: ResolvedAudit, report: Report): void {
  const { bills } = audit;
  const count = sum(bills.meters, ({ periods }) => periods.length);
  if (count > MOST_BILLS)
    return report(
      'invalid',
      ['bills', 'meters'],
      'Meters',
      `have ${countText(count)} bills in all, and an audit takes at most ${countText(MOST_BILLS)}`
    );
  for (const meter of bills.meters) for (const check of [checkDates, checkUnit]) check(meter, report);
  for (const meters of groupBy(bills.meters, ({ fuel }) => fuel).values()) {
    checkHistories(meters, report);
    checkSample(meters, dwellingUnitsOf(audit), report);
  }
}
