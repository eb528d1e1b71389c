// A prediction against ASHRAE Guideline 14 and BPI-2400.
import type { EnergyUse } from '../energy.js';
import { at, mean, sum, total } from '../numbers.js';
import { errorsMMBtu, type BilledFuel, type Evidence } from './evidence.js';
import {
  BILLED_USES,
  MOST_PERCENT,
  type BilledUse,
  type EndUseFit,
  type Fit,
  type FuelFit
} from './types.js';

/** With one fitted parameter, as is usual for a simulation. */
export function guideline14(billed: readonly number[], predicted: readonly number[]) {
  const errors = billed.map((use, index) => use - at(predicted, index));
  const freedom = Math.max(1, billed.length - 1);
  const nmbePercent = (100 * total(errors)) / freedom / mean(billed);
  const cvRmsePercent = (100 * Math.sqrt(sum(errors, (error) => error ** 2) / freedom)) / mean(billed);
  const meetsGuideline14 = Math.abs(nmbePercent) <= MOST_PERCENT.nmbe && cvRmsePercent <= MOST_PERCENT.cvRmse;
  return { nmbePercent, cvRmsePercent, meetsGuideline14 };
}

/** The error that BPI-2400 allows in an end use. */
export const allowedBias = (billed: number, tolerance: number): number =>
  Math.max(tolerance, (billed * MOST_PERCENT.bias) / 100);

export function bpi2400(billed: number, predicted: number, tolerance: number): Omit<EndUseFit, 'endUse'> {
  const error = Math.abs(billed - predicted);
  return {
    billed,
    predicted,
    biasPercent: billed > 0 ? (100 * (billed - predicted)) / billed : null,
    passes: error <= allowedBias(billed, tolerance)
  };
}

function fuelFit(billed: BilledFuel, energy: readonly EnergyUse[]): FuelFit {
  const { fuel, unit, weather, annualMMBtu, mmBtuPerUnit } = billed;
  const errors = errorsMMBtu(billed, energy);
  const predicted = (endUse: BilledUse) => annualMMBtu[endUse] - errors.byEndUse[endUse];
  const periods = billed.periods.map(({ start, end, days, typicalMMBtu }, index) => ({
    start,
    end,
    days,
    billed: typicalMMBtu / mmBtuPerUnit,
    predicted: (typicalMMBtu - at(errors.byPeriod, index)) / mmBtuPerUnit
  }));
  const endUses = BILLED_USES.filter((endUse) => annualMMBtu[endUse] > 0 || predicted(endUse) > 0).map(
    (endUse) => ({
      endUse,
      ...bpi2400(
        annualMMBtu[endUse] / mmBtuPerUnit,
        predicted(endUse) / mmBtuPerUnit,
        billed.toleranceMMBtu / mmBtuPerUnit
      )
    })
  );
  return {
    fuel,
    unit,
    weather,
    periods,
    undescribedPerYear: errors.undescribed / mmBtuPerUnit,
    ...guideline14(
      periods.map((period) => period.billed),
      periods.map((period) => period.predicted)
    ),
    endUses,
    meetsBpi2400: endUses.every(({ passes }) => passes)
  };
}

export function fitOf(evidence: Evidence, energy: readonly EnergyUse[]): Fit {
  const fuels = evidence.fuels.map((billed) => fuelFit(billed, energy));
  const allMeet = (standard: 'meetsGuideline14' | 'meetsBpi2400') =>
    fuels.length > 0 && fuels.every((fuel) => fuel[standard]);
  return { fuels, meetsGuideline14: allMeet('meetsGuideline14'), meetsBpi2400: allMeet('meetsBpi2400') };
}
