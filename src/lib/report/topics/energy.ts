// Figures before and after, as rows that any table can show.
import { END_USE_LABELS } from '../../engine/energy.js';
import { FUEL_LABELS } from '../../engine/fuels.js';
import type { DesignLoad, Performance, Working } from '../../engine/models/model.js';
import { sum } from '../../engine/numbers.js';
import type { Outcome } from '../../engine/outcome.js';
import { pairedRows } from './comparison.js';

export interface ComparisonRow {
  readonly label: string;
  readonly unit?: string;
  readonly decimals: number;
  /** Undefined on the side that lacks it, as a furnace's efficiency is once the furnace is gone. */
  readonly before: number | undefined;
  readonly after: number | undefined;
  readonly isTotal?: true;
}

export interface EnergyRow {
  readonly label: string;
  /** One figure for each performance given, in MMBtu a year. */
  readonly mmBtu: readonly number[];
}

/** Loads, then each fuel and end use that any of the performances has, side by side. */
export function energyRows(...performances: readonly Performance[]): EnergyRow[] {
  const uses = new Map(
    performances.flatMap(({ energy }) => energy.map((use) => [`${use.endUse}/${use.fuel}`, use] as const))
  );
  const order = Object.keys(END_USE_LABELS);
  return [
    { label: 'Heating load', mmBtu: performances.map((each) => each.heatingLoadMMBtu) },
    { label: 'Cooling load', mmBtu: performances.map((each) => each.coolingLoadMMBtu) },
    ...[...uses.values()]
      .sort((a, b) => order.indexOf(a.endUse) - order.indexOf(b.endUse))
      .map(({ fuel, endUse }) => ({
        label: `${END_USE_LABELS[endUse]}: ${FUEL_LABELS[fuel].toLowerCase()}`,
        mmBtu: performances.map(
          ({ energy }) => energy.find((use) => use.fuel === fuel && use.endUse === endUse)?.annualMMBtu ?? 0
        )
      }))
  ];
}

const ENERGY_BASES = {
  adjusted: ' They are as predicted, and not scaled to the bills.',
  calibrated: ' They are those of the calibrated building.'
};

export const energyLead = (toBills: Outcome['toBills']): string =>
  `A load is the heat to be added or removed; the other lines are fuel used.${toBills ? ENERGY_BASES[toBills] : ''}`;

export const energyComparison = (before: Performance, after: Performance): ComparisonRow[] =>
  energyRows(before, after).map(({ label, mmBtu }) => ({
    label,
    decimals: 2,
    before: mmBtu[0],
    after: mmBtu[1]
  }));

export function sizingComparison(before: DesignLoad, after: DesignLoad): ComparisonRow[] {
  const row = (label: string, key: 'ductLossBtuPerHr' | 'latentBtuPerHr' | 'requiredBtuPerHr') => ({
    label,
    decimals: 0,
    before: before[key],
    after: after[key]
  });
  const additions = [row('Duct loss', 'ductLossBtuPerHr'), row('Latent load', 'latentBtuPerHr')];
  return [
    ...pairedRows(before.components, after.components, ({ id, name }) => `${id}/${name}`).map(
      ({ either, left, right }) => ({
        label: either.name,
        decimals: 0,
        before: left?.btuPerHr,
        after: right?.btuPerHr
      })
    ),
    ...additions.filter((addition) => addition.before !== 0 || addition.after !== 0),
    { ...row('Output required', 'requiredBtuPerHr'), isTotal: true }
  ];
}

export function componentComparison(
  before: Working,
  after: Working,
  key: 'uaBtuPerHrF' | 'solarApertureFt2'
): ComparisonRow[] {
  const total = ({ components }: Working) => sum(components, (component) => component[key]);
  return [
    ...pairedRows(before.components, after.components, ({ type, id }) => `${type}/${id}`).map(
      ({ either, left, right }) => ({
        label: either.name,
        decimals: 2,
        before: left?.[key],
        after: right?.[key]
      })
    ),
    { label: 'Whole building', decimals: 2, before: total(before), after: total(after), isTotal: true }
  ];
}

export const constantComparison = (before: Working, after: Working): ComparisonRow[] =>
  pairedRows(before.constants, after.constants, ({ label }) => label).map(({ either, left, right }) => ({
    ...either,
    before: left?.value,
    after: right?.value
  }));
