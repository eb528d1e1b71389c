// The bills of one fuel, as series that add up.
import type { Meter } from '../audit/resolved-audit.js';
import type { Library } from '../library/library-spec.js';
import { allOf } from '../lists.js';
import type { Span } from './degree-days.js';
import { mmBtuPerUnit, periodsOf } from './periods.js';

export interface BilledEnergy extends Span {
  readonly mmBtu: number;
  /** The read that ends it was an estimate. */
  readonly estimated: boolean;
}

export const sharedDays = (a: Span, b: Span): number =>
  Math.max(0, Math.min(a.endDay, b.endDay) - Math.max(a.startDay, b.startDay));

/**
 * Meters whose bills share days run side by side, and add up. Those that share none, such as a winter's and a
 * summer's, are one series. A bill that is entered for both heating and cooling is counted once.
 */
export function seriesOf(meters: readonly Meter[], library: Library): BilledEnergy[][] {
  const series: BilledEnergy[][] = [];
  const usesOfBills = new Map<string, Meter['endUse']>();
  for (const meter of meters) {
    const bills = allOf(periodsOf(meter), ({ startDay, endDay, usage, estimated }) => {
      const key = `${startDay}/${endDay}/${usage}`;
      if ((usesOfBills.get(key) ?? meter.endUse) !== meter.endUse || endDay <= startDay) return [];
      usesOfBills.set(key, meter.endUse);
      return [{ startDay, endDay, mmBtu: usage * mmBtuPerUnit(meter, library), estimated }];
    });
    const apart = series.find((others) => !others.some((a) => bills.some((b) => sharedDays(a, b) > 0)));
    if (apart) apart.push(...bills);
    else if (bills.length > 0) series.push(bills);
  }
  return series;
}

/**
 * In date order. The next true read makes up for an estimate, so the two bills count as one. An estimate that no
 * true read follows is left out, unless the series has nothing else.
 */
export function betweenTrueReads(bills: readonly BilledEnergy[]): BilledEnergy[] {
  const joined: BilledEnergy[] = [];
  const inOrder = bills.toSorted((a, b) => a.endDay - b.endDay);
  for (const bill of inOrder) {
    const last = joined.at(-1);
    if (last?.estimated && last.endDay === bill.startDay)
      joined.splice(-1, 1, { ...bill, startDay: last.startDay, mmBtu: last.mmBtu + bill.mmBtu });
    else joined.push(bill);
  }
  const read = joined.filter(({ estimated }) => !estimated);
  return read.length > 0 ? read : inOrder;
}
