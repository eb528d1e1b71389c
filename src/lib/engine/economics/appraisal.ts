import type { Fuel } from '../fuels.js';
import type { Candidate } from '../measures/measure.js';
import type { EndUse, Performance } from '../models/model.js';
import type { Prices } from './prices.js';

/** What a measure saves of one fuel for one end use. It is negative where use rises. */
export interface Saving {
  readonly fuel: Fuel;
  readonly endUse: EndUse;
  readonly mmBtuPerYear: number;
  readonly usdPerYear: number;
  readonly presentValueFactor: number;
}

export interface Appraisal {
  readonly savings: readonly Saving[];
  readonly savingsMMBtuPerYear: number;
  readonly savingsUsdPerYear: number;
  /** Over the measure's life, discounted to today. */
  readonly lifetimeSavingsUsd: number;
  /** Zero for work that has no cost. */
  readonly sir: number;
  readonly npvUsd: number;
}

/** Billed over predicted use, for the end uses that have bills. */
export type BillFactors = Readonly<Partial<Record<EndUse, number>>>;

export interface Valuation {
  readonly prices: Prices;
  readonly billFactors: BillFactors;
}

export const ratioToCost = (lifetimeSavingsUsd: number, costUsd: number): number =>
  costUsd > 0 ? lifetimeSavingsUsd / costUsd : 0;

export function appraiseSavings(savings: readonly Saving[], costUsd: number): Appraisal {
  let [savingsMMBtuPerYear, savingsUsdPerYear, lifetimeSavingsUsd] = [0, 0, 0];
  for (const saving of savings) {
    savingsMMBtuPerYear += saving.mmBtuPerYear;
    savingsUsdPerYear += saving.usdPerYear;
    lifetimeSavingsUsd += saving.usdPerYear * saving.presentValueFactor;
  }
  return {
    savings,
    savingsMMBtuPerYear,
    savingsUsdPerYear,
    lifetimeSavingsUsd,
    sir: ratioToCost(lifetimeSavingsUsd, costUsd),
    npvUsd: lifetimeSavingsUsd - costUsd
  };
}

/** Smaller differences are rounding error from adding in another order. */
const NEGLIGIBLE_MMBTU = 1e-9;

/** Prices the difference between two runs of a model, each fuel at its own price. */
export function appraise<Building>(
  candidate: Candidate<Building>,
  before: Performance,
  after: Performance,
  { prices, billFactors }: Valuation
): Appraisal {
  const savings: Saving[] = [];
  const add = (fuel: Fuel, endUse: EndUse, predictedMMBtu: number) => {
    if (Math.abs(predictedMMBtu) < NEGLIGIBLE_MMBTU) return;
    const mmBtuPerYear = predictedMMBtu * (billFactors[endUse] ?? 1);
    const presentValueFactor = prices.presentValueFactor(fuel, candidate.lifeYears);
    savings.push({
      fuel,
      endUse,
      mmBtuPerYear,
      usdPerYear: mmBtuPerYear * prices.usdPerMMBtu(fuel),
      presentValueFactor
    });
  };
  const useIn = ({ energy }: Performance, fuel: Fuel, endUse: EndUse) =>
    energy.find((use) => use.fuel === fuel && use.endUse === endUse);
  for (const { fuel, endUse, annualMMBtu } of before.energy)
    add(fuel, endUse, annualMMBtu - (useIn(after, fuel, endUse)?.annualMMBtu ?? 0));
  for (const { fuel, endUse, annualMMBtu } of after.energy)
    if (!useIn(before, fuel, endUse)) add(fuel, endUse, -annualMMBtu);
  if (candidate.statedSaving) add(candidate.statedSaving.fuel, 'other', candidate.statedSaving.mmBtuPerYear);
  return appraiseSavings(savings, candidate.costUsd);
}
