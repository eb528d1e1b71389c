import type { Fuel } from '../fuels.js';
import type { Candidate } from '../measures/measure.js';
import type { EndUse, EnergyUse } from '../energy.js';
import type { Performance } from '../models/model.js';
import type { Prices } from './prices.js';

/** What a measure saves of one fuel for one end use. It is negative where use rises. */
export interface Saving {
  readonly fuel: Fuel;
  readonly endUse: EndUse;
  readonly mmBtuPerYear: number;
  readonly usdPerMMBtu: number;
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
  let savingsMMBtuPerYear = 0;
  let savingsUsdPerYear = 0;
  let lifetimeSavingsUsd = 0;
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

function sameUse({ energy }: Performance, { fuel, endUse }: EnergyUse): EnergyUse | undefined {
  for (const use of energy) if (use.fuel === fuel && use.endUse === endUse) return use;
  return undefined;
}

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
    const usdPerMMBtu = prices.usdPerMMBtu(fuel);
    savings.push({
      fuel,
      endUse,
      mmBtuPerYear,
      usdPerMMBtu,
      usdPerYear: mmBtuPerYear * usdPerMMBtu,
      presentValueFactor
    });
  };
  for (const use of before.energy)
    add(use.fuel, use.endUse, use.annualMMBtu - (sameUse(after, use)?.annualMMBtu ?? 0));
  for (const use of after.energy) if (!sameUse(before, use)) add(use.fuel, use.endUse, -use.annualMMBtu);
  if (candidate.statedSaving) add(candidate.statedSaving.fuel, 'other', candidate.statedSaving.mmBtuPerYear);
  return appraiseSavings(savings, candidate.costUsd);
}
