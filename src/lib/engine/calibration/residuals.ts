// How far a prediction is from the bills, in standard deviations: what the search makes small.
import type { NormalizedPeriod } from '../bills/normalize.js';
import type { EnergyUse } from '../energy.js';
import { at, mean, sum } from '../numbers.js';
import type { Range } from '../spec/spec.js';
import { DAYS_PER_YEAR } from '../units.js';
import { errorsMMBtu, isBaseLoadOf, type BilledFuel, type Evidence } from './evidence.js';
import { allowedBias } from './fit.js';
import type { FreeRanges, Vector } from './least-squares.js';
import { BILLED_USES, type BilledUse } from './types.js';

/** No model follows a bill more closely than this share of it. */
const LEAST_SCATTER = 0.05;
/** A small bill is no surer than one for this share of mean use would be. */
const LEAST_BILL_SHARE = 0.25;
/** No year's use is sought more closely than this share of what BPI-2400 allows. */
const FINEST_SHARE = 0.1;
/** An end use matches once it is within this share of what BPI-2400 allows, which leaves room for noise in the bills. */
const AMPLE_SHARE = 0.5;

/** A bill errs in proportion to its size, so summer's fix the base load and winter's all count. */
function deviationsOf({ periods, fit, toleranceMMBtu }: BilledFuel): Vector {
  const leastBill = LEAST_BILL_SHARE * mean(periods.map(({ typicalMMBtu }) => typicalMMBtu));
  const sizeOf = ({ fittedMMBtu }: NormalizedPeriod) => Math.hypot(fittedMMBtu, leastBill);
  const squares = sum(periods, (bill) => ((bill.billedMMBtu - bill.fittedMMBtu) / sizeOf(bill)) ** 2);
  const scatter = Math.max(LEAST_SCATTER, Math.sqrt(squares / Math.max(1, periods.length - fit.parameters)));
  return periods.map((bill) =>
    Math.hypot(scatter * sizeOf(bill), (FINEST_SHARE * toleranceMMBtu * bill.days) / DAYS_PER_YEAR)
  );
}

const baseMMBtu = ({ fuel }: BilledFuel, energy: readonly EnergyUse[]) =>
  sum(energy.filter(isBaseLoadOf(fuel)), (use) => use.annualMMBtu);

/**
 * The least base load that the model needs, if the bills are to hold no more than the usual undescribed use. It is
 * fixed at the outset, so that no heating or cooling input can make up for a lack of it.
 */
function wantedBaseIn(billed: BilledFuel, entered: readonly EnergyUse[]): number {
  const explaining = baseMMBtu(billed, entered) + errorsMMBtu(billed, entered).undescribed;
  return Math.max(0, Math.min(explaining, billed.annualMMBtu.baseLoad) - billed.usualUndescribedMMBtu);
}

/** What does not depend on the variant is worked out once. */
function residualsFor(
  billed: BilledFuel,
  entered: readonly EnergyUse[]
): (energy: readonly EnergyUse[]) => Vector {
  const { periods, annualMMBtu, toleranceMMBtu } = billed;
  const deviations = deviationsOf(billed);
  const wantedBaseMMBtu = wantedBaseIn(billed, entered);
  const steady = periods.map(({ days }, index) => days / DAYS_PER_YEAR / at(deviations, index));
  const inAllowance = (use: BilledUse, mmBtu: number) =>
    mmBtu / (FINEST_SHARE * allowedBias(annualMMBtu[use], toleranceMMBtu));
  return (energy) => {
    const { byPeriod, byEndUse, undescribed } = errorsMMBtu(billed, energy);
    const errors = byPeriod.map((error, index) => error / at(deviations, index));
    // Steady use that the audit does not describe is whatever fits best, and never less than none.
    const more = Math.max(
      -undescribed,
      sum(steady, (each, index) => each * at(errors, index)) / sum(steady, (each) => each ** 2)
    );
    return [
      ...errors.map((error, index) => error - more * at(steady, index)),
      // These hold however erratic the bills are, since failing them is reported as no plausible building.
      ...BILLED_USES.map((use) => inAllowance(use, byEndUse[use])),
      inAllowance('baseLoad', wantedBaseMMBtu - baseMMBtu(billed, energy))
    ];
  };
}

/** In the order of the residuals. */
export const freeRangesOf = ({ fuels }: Evidence): FreeRanges =>
  fuels.flatMap(({ periods }): FreeRanges => [
    ...periods.map(() => undefined),
    ...BILLED_USES.map((): Range => [-AMPLE_SHARE / FINEST_SHARE, AMPLE_SHARE / FINEST_SHARE]),
    [-Infinity, AMPLE_SHARE / FINEST_SHARE]
  ]);

/** Gives the residuals of any variant of the building as entered. */
export function residualsAgainst(
  { fuels }: Evidence,
  entered: readonly EnergyUse[]
): (energy: readonly EnergyUse[]) => Vector {
  const byFuel = fuels.map((billed) => residualsFor(billed, entered));
  return (energy) => byFuel.flatMap((residualsOf) => residualsOf(energy));
}
