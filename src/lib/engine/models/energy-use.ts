import { monthly, type Monthly } from '../calendar.js';
import type { Fuel } from '../fuels.js';
import { total } from '../numbers.js';
import type { EndUse, EnergyUse } from './model.js';

/** Adds to a list of energy uses, keeping one entry for each fuel and end use. */
export function addEnergy(uses: EnergyUse[], fuel: Fuel, endUse: EndUse, addedMMBtu: Monthly): void {
  const index = uses.findIndex((use) => use.fuel === fuel && use.endUse === endUse);
  const earlier = uses[index]?.monthlyMMBtu;
  const monthlyMMBtu = earlier
    ? monthly((month) => (earlier[month] as number) + (addedMMBtu[month] as number))
    : addedMMBtu;
  uses[earlier ? index : uses.length] = { fuel, endUse, annualMMBtu: total(monthlyMMBtu), monthlyMMBtu };
}
