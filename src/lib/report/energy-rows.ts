import { FUEL_LABELS } from '../engine/fuels.js';
import { END_USE_LABELS } from '../engine/energy.js';
import type { Performance } from '../engine/models/model.js';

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
