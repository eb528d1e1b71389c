// Predicted use beside bills that are split into whole calendar months. Source: MulTEA manual, 5.1.
import type { Meter } from '../audit/resolved-audit.js';
import { dayNumber, isoDateOf, monthly, scaled } from '../calendar.js';
import { END_USE_LABELS, type EnergyUse } from '../energy.js';
import { FUEL_UNITS, FUELS } from '../fuels.js';
import type { Library } from '../library/library-spec.js';
import { allOf } from '../lists.js';
import { at, sum } from '../numbers.js';
import type { FuelByMonth } from '../result.js';
import type { Span } from './degree-days.js';
import { seriesOf, sharedDays, type BilledEnergy } from './series.js';

const LONGEST_MONTH_DAYS = 31;

function monthAround(day: number): Span {
  const dayBefore = (some: number) => (dayNumber(`${isoDateOf(some).slice(0, 8)}01`) ?? some) - 1;
  const startDay = dayBefore(day);
  return { startDay, endDay: dayBefore(startDay + 1 + LONGEST_MONTH_DAYS) };
}

const isFirstOfMonth = (day: number) => isoDateOf(day).endsWith('-01');

/** A bill starts on the day after a read. But those that all run from the 1st to the 1st are calendar months. */
const asCalendarMonths = (bills: readonly BilledEnergy[]): readonly BilledEnergy[] =>
  bills.every(({ startDay, endDay }) => isFirstOfMonth(startDay) && isFirstOfMonth(endDay))
    ? bills.map((bill) => ({ ...bill, startDay: bill.startDay - 1, endDay: bill.endDay - 1 }))
    : bills;

/** Each bill is shared out by its days. A month that any series covers only in part is dropped. */
function wholeMonths(series: readonly (readonly BilledEnergy[])[]): { month: string; mmBtu: number }[] {
  const bills = series.flat();
  const months: { month: string; mmBtu: number }[] = [];
  const lastDay = Math.max(...bills.map(({ endDay }) => endDay));
  for (let day = Math.min(...bills.map(({ startDay }) => startDay)) + 1; day <= lastDay;) {
    const span = monthAround(day);
    const days = span.endDay - span.startDay;
    if (series.every((some) => sum(some, (bill) => sharedDays(bill, span)) >= days))
      months.push({
        month: isoDateOf(day).slice(0, 7),
        mmBtu: sum(bills, (bill) => (bill.mmBtu * sharedDays(bill, span)) / (bill.endDay - bill.startDay))
      });
    day = Math.max(day, span.endDay) + 1;
  }
  return months;
}

const END_USES = Object.keys(END_USE_LABELS);

export const monthlyUseOf = (
  energy: readonly EnergyUse[],
  meters: readonly Meter[],
  library: Library
): FuelByMonth[] =>
  allOf(FUELS, (fuel) => {
    const uses = energy.filter((use) => use.fuel === fuel && use.annualMMBtu !== 0);
    const itsMeters = meters.filter((meter) => meter.fuel === fuel);
    if (uses.length + itsMeters.length === 0) return [];
    const unitsPerMMBtu = 1 / library.fuels[fuel].heatContentMMBtuPerUnit;
    const endUses = uses
      .sort((a, b) => END_USES.indexOf(a.endUse) - END_USES.indexOf(b.endUse))
      .map(({ endUse, monthlyMMBtu }) => ({ endUse, predicted: scaled(monthlyMMBtu, unitsPerMMBtu) }));
    const billedMonths = wholeMonths(seriesOf(itsMeters, library).map(asCalendarMonths)).map(
      ({ month, mmBtu }) => ({
        month,
        usage: mmBtu * unitsPerMMBtu
      })
    );
    const billed = monthly((index) => {
      const years = billedMonths.filter(({ month }) => Number(month.slice(5)) === index + 1);
      return years.length > 0 ? sum(years, ({ usage }) => usage) / years.length : null;
    });
    const predicted = monthly((month) => sum(endUses, (use) => at(use.predicted, month)));
    return [{ fuel, unit: FUEL_UNITS[fuel], endUses, predicted, billed, billedMonths }];
  });
