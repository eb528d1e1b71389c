// A simulation's sums in the terms of a result.
import { hoursIn, monthly, type Monthly } from '../../calendar.js';
import { at, mean, sum, total } from '../../numbers.js';
import { airBtuPerHrFPerCfm } from '../../physics/air-flow.js';
import { BTU_PER_MMBTU } from '../../units.js';
import type { Climate } from '../../weather/climate.js';
import { figure, type Figure, type Performance } from '../model.js';
import type { Meter } from './core/machine.js';
import type { Ledger } from './core/ledger.js';
import type { Simulation } from './core/simulate.js';

export const meteredMMBtu = ({ meters }: Simulation, meter: string, key: keyof Meter): Monthly =>
  monthly((month) => (meters[meter]?.[month]?.[key] ?? 0) / BTU_PER_MMBTU);

/** One entry of the ledger, added up over some zones. */
const summed = ({ zones }: Simulation, ids: readonly string[], key: keyof Ledger): Monthly =>
  monthly((month) => sum(ids, (id) => zones[id]?.[month]?.[key] ?? 0));

export const summedMMBtu = (simulation: Simulation, ids: readonly string[], key: keyof Ledger): Monthly =>
  summed(simulation, ids, key).map((btu) => btu / BTU_PER_MMBTU);

const perHour = (sums: Monthly): Monthly => sums.map((value, month) => value / hoursIn(month));

export const meanTemperatureF = (simulation: Simulation, zone: string): Monthly =>
  perHour(summed(simulation, [zone], 'degreeHours'));

/** The heat that reaches some zones in a year, and that is taken from them. */
export const loadsOf = (simulation: Simulation, ids: readonly string[]): Omit<Performance, 'energy'> => ({
  heatingLoadMMBtu: total(summedMMBtu(simulation, ids, 'heating')),
  coolingLoadMMBtu: 0 - total(summedMMBtu(simulation, ids, 'cooling'))
});

const outdoorAirCfm = (simulation: Simulation, ids: readonly string[]) =>
  perHour(summed(simulation, ids, 'cfmHours'));

/** The conductance of their mean flow of outdoor air. */
export const outdoorAirUa = (
  simulation: Simulation,
  ids: readonly string[],
  { altitudeFt }: Climate
): number => mean(outdoorAirCfm(simulation, ids)) * airBtuPerHrFPerCfm(altitudeFt);

export const BALANCE_RULES = [
  'Each of the 8,760 hours is solved in turn, with the heat that walls, floors and contents store.',
  'The gains of a month add up to nothing: sun + internal gains + surfaces + outdoor air + open windows + heating − cooling. What is left over is stored in the air.',
  'The heating and cooling loads are the sensible heat that reaches the rooms, so duct losses come on top.'
];

/** The heat balance of some zones together. Losses are negative. */
export function balanceFigures(simulation: Simulation, ids: readonly string[]): Figure<Monthly>[] {
  const heat = (label: string, value: Monthly) => figure(label, 'MMBtu', 2, value);
  const of = (key: keyof Ledger) => summedMMBtu(simulation, ids, key);
  return [
    figure('Outdoor air', 'cfm', 0, outdoorAirCfm(simulation, ids)),
    heat('Sun through windows', of('sun')),
    heat(
      'Internal gains',
      of('internal').map((value, month) => value + at(of('strayHeat'), month))
    ),
    heat('Through surfaces', of('surfaces')),
    heat('With outdoor air', of('outdoorAir')),
    heat('Through open windows', of('openWindows')),
    heat('Heating load', of('heating')),
    heat(
      'Cooling load',
      of('cooling').map((value) => 0 - value)
    ),
    heat('Moisture removed', of('latentRemoved'))
  ];
}
