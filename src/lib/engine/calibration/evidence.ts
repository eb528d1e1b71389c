// The normalized bills that a model is held against.
import { dwellingUnitsOf } from '../audit/resolved-audit.js';
import { normalizeBills, type NormalizedFuel } from '../bills/normalize.js';
import { daysByMonth, daysIn, type Monthly } from '../calendar.js';
import { monthlyUseMMBtu, type EnergyUse } from '../energy.js';
import { FUEL_LABELS, isGas, type Fuel } from '../fuels.js';
import { at, sum } from '../numbers.js';
import type { Study } from '../study.js';
import { DAYS_PER_YEAR } from '../units.js';
import { endUseWeightsFor, type EndUseWeights } from './end-use-weights.js';
import type { BilledUse } from './types.js';

/** A shorter history says too little of a year. */
export const LEAST_DAYS = 120;

export interface BilledFuel extends NormalizedFuel {
  /** For each period, how much of each calendar month it holds. */
  readonly monthShares: readonly Monthly[];
  readonly endUseWeights: EndUseWeights;
  /** BPI-2400's absolute tolerance of an end use. */
  readonly toleranceMMBtu: number;
  /** The yearly use that such a building may well have beyond what an audit describes. */
  readonly usualUndescribedMMBtu: number;
}

export interface Evidence {
  readonly fuels: readonly BilledFuel[];
  readonly isMultifamily: boolean;
  readonly notes: readonly string[];
}

/** 500 kWh, and 5 MMBtu. Source: BPI-2400, as NREL's OpenStudio-HPXML-Calibration documents it. */
const TOLERANCE_MMBTU = { electricity: 1.706, fuel: 5 };

/** By CIRA's figures a gas range uses 5 MMBtu a year, and a dryer as much. */
const GAS_APPLIANCE_MMBTU = 5;

/** A multifamily audit describes all of its electricity, and a house's audit only lamps and refrigerators. */
function usualUndescribedMMBtu(fuel: Fuel, isMultifamily: boolean): number {
  if (fuel === 'electricity') return isMultifamily ? 0 : Infinity;
  return isGas(fuel) ? (isMultifamily ? 1 : 2) * GAS_APPLIANCE_MMBTU : 0;
}

const daysOf = ({ periods }: NormalizedFuel): number => sum(periods, ({ days }) => days);

export function evidenceOf({ audit, climate }: Study, all = normalizeBills(audit, climate)): Evidence {
  const isMultifamily = audit.buildingType === 'multifamily';
  const dwellingUnits = Math.max(1, dwellingUnitsOf(audit));
  const shortfallOf = (billed: NormalizedFuel) =>
    daysOf(billed) < LEAST_DAYS
      ? `its bills cover ${daysOf(billed)} days, and ${LEAST_DAYS} are needed`
      : billed.periods.every(({ typicalMMBtu }) => typicalMMBtu === 0)
        ? 'its bills show no use'
        : undefined;
  return {
    isMultifamily,
    fuels: all
      .filter((billed) => shortfallOf(billed) === undefined)
      .map((billed) => ({
        ...billed,
        monthShares: billed.periods.map(({ startDay, endDay }) =>
          daysByMonth(startDay, endDay).map((days, month) => days / daysIn(month))
        ),
        endUseWeights: endUseWeightsFor(billed, climate),
        toleranceMMBtu:
          dwellingUnits * TOLERANCE_MMBTU[billed.fuel === 'electricity' ? 'electricity' : 'fuel'],
        usualUndescribedMMBtu: dwellingUnits * usualUndescribedMMBtu(billed.fuel, isMultifamily)
      })),
    notes: all.flatMap((billed) => {
      const shortfall = shortfallOf(billed);
      return shortfall
        ? [`${FUEL_LABELS[billed.fuel]} is left out: ${shortfall}.`]
        : [...billed.warnings, billed.weatherNote];
    })
  };
}

/** What a model predicts over each of a fuel's periods. */
export function predictedMMBtu({ fuel, monthShares }: BilledFuel, energy: readonly EnergyUse[]): number[] {
  const months = monthlyUseMMBtu(energy, (use) => use.fuel === fuel);
  return monthShares.map((shares) => sum(shares, (share, month) => share * at(months, month)));
}

export const isBaseLoadOf =
  (fuel: Fuel) =>
  (use: EnergyUse): boolean =>
    use.fuel === fuel && use.endUse !== 'heating' && use.endUse !== 'cooling';

/** A model's base load in its lowest month, as a yearly figure. No heating input can change it. */
const steadyMMBtu = ({ fuel }: BilledFuel, energy: readonly EnergyUse[]) =>
  DAYS_PER_YEAR *
  Math.min(...monthlyUseMMBtu(energy, isBaseLoadOf(fuel)).map((use, month) => use / daysIn(month)));

/** The most base load that the bills leave room for: the regression's, or else that of the lowest bill. */
const mostBaseMMBtu = ({ annualMMBtu, periods }: BilledFuel) =>
  Math.max(
    annualMMBtu.baseLoad,
    DAYS_PER_YEAR * Math.min(...periods.map(({ typicalMMBtu, days }) => typicalMMBtu / days))
  );

/** Bills less model. Base load that the audit does not describe is taken off, so that no heating input makes up for it. */
export function errorsMMBtu(billed: BilledFuel, energy: readonly EnergyUse[]) {
  const predicted = predictedMMBtu(billed, energy);
  const errors = billed.periods.map(({ typicalMMBtu }, index) => typicalMMBtu - at(predicted, index));
  const errorIn = (use: BilledUse) =>
    sum(billed.endUseWeights[use], (weight, index) => weight * at(errors, index));
  const undescribed = Math.max(
    0,
    Math.min(errorIn('baseLoad'), mostBaseMMBtu(billed) - steadyMMBtu(billed, energy))
  );
  /** No end use is predicted to be less than none. */
  const ofEndUse = (use: BilledUse, less = 0) => Math.min(errorIn(use) - less, billed.annualMMBtu[use]);
  return {
    undescribed,
    byEndUse: {
      heating: ofEndUse('heating'),
      cooling: ofEndUse('cooling'),
      baseLoad: ofEndUse('baseLoad', undescribed)
    },
    byPeriod: billed.periods.map(
      ({ days }, index) => at(errors, index) - (undescribed * days) / DAYS_PER_YEAR
    )
  };
}
