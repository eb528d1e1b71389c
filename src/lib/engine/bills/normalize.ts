// Each fuel's bills, split into base load, heating and cooling and carried over to a typical year.
import type { ResolvedAudit } from '../audit/resolved-audit.js';
import { isoDateOf, type Monthly } from '../calendar.js';
import { FUEL_LABELS, FUEL_UNITS, FUELS, type Fuel } from '../fuels.js';
import { allOf } from '../lists.js';
import { memoByKey } from '../memo.js';
import { sum, total } from '../numbers.js';
import { actualDaysOf } from '../weather/actual.js';
import type { Climate } from '../weather/climate.js';
import {
  fitChangePoint,
  fittedMMBtu,
  splitOf,
  type ChangePointFit,
  type FitSettings,
  type Split
} from './change-point.js';
import { exposureIn, together, typicalMonthsOf, type Exposure, type Span } from './degree-days.js';
import { historyTest, recencyTests, scatterTest, type FitTest } from './fit-tests.js';
import { betweenTrueReads, seriesOf, sharedDays, type BilledEnergy } from './series.js';
import { weatherUsed, type WeatherUsed } from './weather-used.js';

export interface NormalizedPeriod extends Span {
  readonly start: string;
  readonly end: string;
  readonly days: number;
  /** How many of them have actual weather. */
  readonly actualDays: number;
  /** Outdoors, in the weather that the fit was made in. */
  readonly meanF: number;
  readonly billedMMBtu: number;
  readonly fittedMMBtu: number;
  /** The bill as it would have been in typical weather. */
  readonly typicalMMBtu: number;
}

export interface NormalizedFuel extends WeatherUsed {
  readonly fuel: Fuel;
  /** That in which the fuel is priced, such as "therm". */
  readonly unit: string;
  readonly mmBtuPerUnit: number;
  /** In date order, for all of the fuel's meters together. There is at least one. */
  readonly periods: readonly NormalizedPeriod[];
  readonly fit: ChangePointFit;
  /** In a typical year. */
  readonly monthlyMMBtu: Split<Monthly>;
  readonly annualMMBtu: Split;
  readonly tests: readonly FitTest[];
  /** Whether it passes every test. If not, trust the total sooner than the split. */
  readonly isGood: boolean;
  /** Each names the fuel. They include the tests that failed. */
  readonly warnings: readonly string[];
}

const settingsFor = (fuel: Fuel, climate: Climate): FitSettings => ({
  seasons: fuel === 'electricity' ? ['heating', 'cooling'] : ['heating'],
  typicalYear: together(typicalMonthsOf(climate))
});

type WeatherIn = (span: Span) => Exposure;

const fitOf = (bills: readonly BilledEnergy[], weatherIn: WeatherIn, settings: FitSettings) =>
  fitChangePoint(
    bills.map((bill) => ({ mmBtu: bill.mmBtu, weather: weatherIn(bill) })),
    settings
  );

/** A meter's use between other dates than its own. Its own fit shares out each bill, and fills in where it has none. */
function useBetween(
  bills: readonly BilledEnergy[],
  weatherIn: WeatherIn,
  settings: FitSettings
): (span: Span) => number {
  const fit = fitOf(bills, weatherIn, settings);
  const fitted = (span: Span) => fittedMMBtu(fit, weatherIn(span));
  return (span) => {
    const parts = bills
      .filter((bill) => sharedDays(bill, span) > 0)
      .map((bill) => {
        const part = {
          startDay: Math.max(bill.startDay, span.startDay),
          endDay: Math.min(bill.endDay, span.endDay)
        };
        const [ofPart, ofBill] = [fitted(part), fitted(bill)];
        const share = ofBill > 0 ? ofPart / ofBill : sharedDays(bill, span) / (bill.endDay - bill.startDay);
        return { billed: share * bill.mmBtu, fitted: ofPart };
      });
    return Math.max(0, fitted(span) + sum(parts, (part) => part.billed - part.fitted));
  };
}

/** On the read dates of the series that has the most bills. */
function addedUp(
  series: readonly BilledEnergy[][],
  weatherIn: WeatherIn,
  settings: FitSettings
): BilledEnergy[] {
  const [lead = [], ...others] = series.toSorted(
    (a, b) => b.length - a.length || sum(b, ({ mmBtu }) => mmBtu) - sum(a, ({ mmBtu }) => mmBtu)
  );
  const uses = others.map((bills) => useBetween(bills, weatherIn, settings));
  return lead.map((bill) => ({ ...bill, mmBtu: bill.mmBtu + sum(uses, (use) => use(bill)) }));
}

/** Meters that are read on different days leave a little of each other's first or last bill uncovered. */
const MOST_UNREMARKED_SHARE = 0.1;

function remarksOn(
  entered: readonly BilledEnergy[][],
  series: readonly BilledEnergy[][],
  bills: readonly BilledEnergy[]
): string[] {
  const days = sum(bills, ({ startDay, endDay }) => endDay - startDay);
  const isShort = (some: readonly BilledEnergy[]) =>
    sum(some, (a) => sum(bills, (b) => sharedDays(a, b))) < (1 - MOST_UNREMARKED_SHARE) * days;
  return [
    series.some((some) => some.some(({ estimated }) => estimated))
      ? "Every one of a meter's reads is an estimate, so the fit rests on the utility's guesses."
      : entered.some((some) => some.some(({ estimated }) => estimated)) &&
        'Each estimated read is joined to the true one after it, or left out if there is none.',
    series.some(isShort) &&
      "The meters' bills cover different dates. Where a meter has none, its use is estimated from its own fit."
  ].filter((remark) => remark !== false);
}

function normalizeFuel(
  fuel: Fuel,
  entered: BilledEnergy[][],
  audit: ResolvedAudit,
  climate: Climate
): NormalizedFuel {
  const typical = typicalMonthsOf(climate);
  const actual = actualDaysOf(audit.actualWeather);
  const known = memoByKey<ReturnType<typeof exposureIn>>(Infinity);
  const weatherIn = (span: Span) =>
    known(`${span.startDay}/${span.endDay}`, () => exposureIn(span, typical, actual));
  const settings = settingsFor(fuel, climate);
  const series = entered.map(betweenTrueReads);
  const bills = addedUp(series, weatherIn, settings);
  const fit = fitOf(bills, weatherIn, settings);
  const periods = bills.map(({ startDay, endDay, mmBtu }): NormalizedPeriod => {
    const span = { startDay, endDay };
    const weather = weatherIn(span);
    const [fitted, inTypical] = [fittedMMBtu(fit, weather), fittedMMBtu(fit, exposureIn(span, typical))];
    return {
      ...span,
      start: isoDateOf(startDay),
      end: isoDateOf(endDay),
      days: weather.days,
      actualDays: weather.actualDays,
      meanF: weather.meanF,
      billedMMBtu: mmBtu,
      fittedMMBtu: fitted,
      typicalMMBtu: Math.max(0, mmBtu + (inTypical - fitted))
    };
  });
  const months = typical.map((month) => splitOf(fit, month));
  const monthsOf = (part: keyof Split) => months.map((month) => month[part]);
  const [baseLoad, heating, cooling] = [monthsOf('baseLoad'), monthsOf('heating'), monthsOf('cooling')];
  const tests = [
    historyTest(periods, typical, settings),
    ...recencyTests(periods, audit.job.visitDate),
    scatterTest(fit, periods.length)
  ];
  const { cautions, ...used } = weatherUsed(periods, audit.actualWeather, climate);
  const faults = tests.filter(({ passed }) => !passed).map(({ finding }) => finding);
  return {
    fuel,
    unit: FUEL_UNITS[fuel],
    mmBtuPerUnit: audit.library.fuels[fuel].heatContentMMBtuPerUnit,
    periods,
    fit,
    ...used,
    monthlyMMBtu: { baseLoad, heating, cooling },
    annualMMBtu: { baseLoad: total(baseLoad), heating: total(heating), cooling: total(cooling) },
    tests,
    isGood: faults.length === 0,
    warnings: [...faults, ...remarksOn(entered, series, bills), ...cautions].map(
      (text) => `${FUEL_LABELS[fuel]}: ${text}`
    )
  };
}

/** One for each fuel that has a bill. */
export const normalizeBills = (audit: ResolvedAudit, climate: Climate): NormalizedFuel[] =>
  allOf(FUELS, (fuel) => {
    const series = seriesOf(
      audit.bills.meters.filter((meter) => meter.fuel === fuel),
      audit.library
    );
    return series.length > 0 ? [normalizeFuel(fuel, series, audit, climate)] : [];
  });
