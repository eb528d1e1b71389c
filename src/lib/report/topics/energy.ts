// A building's loads, fuel use and equipment sizes.
import { END_USE_LABELS, type EndUse } from '../../engine/energy.js';
import { FUEL_LABELS, type Fuel } from '../../engine/fuels.js';
import type { Performance } from '../../engine/models/model.js';
import type { Outcome } from '../../engine/outcome.js';
import { numbers, table, words, type Table } from '../document.js';
import { fixed } from '../format.js';
import { comparisonTable, pairedRows } from './comparison.js';

export const useLabel = ({ endUse, fuel }: { readonly endUse: EndUse; readonly fuel: Fuel }): string =>
  `${END_USE_LABELS[endUse]}: ${FUEL_LABELS[fuel].toLowerCase()}`;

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
        label: useLabel({ endUse, fuel }),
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

export const energyTable = (before: Performance, after: Performance): Table =>
  comparisonTable(
    'Energy',
    'MMBtu a year',
    energyRows(before, after).map(({ label, mmBtu }) => ({
      label,
      decimals: 2,
      before: mmBtu[0],
      after: mmBtu[1]
    }))
  );

/** A column for each of some buildings, under its name. */
export const energySideBySide = (buildings: Readonly<Record<string, Performance>>): Table =>
  table(
    'Energy',
    [words('MMBtu a year', 3), ...Object.keys(buildings).map((name) => numbers(name))],
    energyRows(...Object.values(buildings)).map(({ label, mmBtu }) => ({
      cells: [label, ...mmBtu.map((value) => fixed(value, 2))]
    }))
  );

/** The design loads of heating and of cooling, each with the way that it was worked out. */
export const sizingTables = (sizing: Outcome['sizing']): { lead: string; table: Table }[] =>
  (['heating', 'cooling'] as const).map((season) => {
    const [before, after] = [sizing.before[season], sizing.after[season]];
    const row = (label: string, key: 'ductLossBtuPerHr' | 'latentBtuPerHr' | 'requiredBtuPerHr') => ({
      label,
      decimals: 0,
      before: before[key],
      after: after[key]
    });
    const components = pairedRows(before.components, after.components, ({ id, name }) => `${id}/${name}`).map(
      ({ either, left, right }) => ({
        label: either.name,
        decimals: 0,
        before: left?.btuPerHr,
        after: right?.btuPerHr
      })
    );
    const additions = [row('Duct loss', 'ductLossBtuPerHr'), row('Latent load', 'latentBtuPerHr')];
    return {
      lead: `Method: ${before.method}. Outdoor design temperature: ${fixed(before.outdoorF)} °F.`,
      table: comparisonTable(season === 'heating' ? 'Heating size' : 'Cooling size', 'Design load, Btu/h', [
        ...components,
        ...additions.filter((addition) => addition.before !== 0 || addition.after !== 0),
        { ...row('Output required', 'requiredBtuPerHr'), isTotal: true }
      ])
    };
  });
