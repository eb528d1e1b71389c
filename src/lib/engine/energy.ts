import { monthly, type Monthly } from './calendar.js';
import type { Fuel } from './fuels.js';
import { total } from './numbers.js';

export const END_USE_LABELS = {
  heating: 'Heating',
  cooling: 'Cooling',
  hotWater: 'Hot water',
  refrigeration: 'Refrigeration',
  lighting: 'Lighting',
  other: 'Other'
} as const;

export type EndUse = keyof typeof END_USE_LABELS;

export interface EnergyUse {
  readonly fuel: Fuel;
  readonly endUse: EndUse;
  readonly annualMMBtu: number;
  readonly monthlyMMBtu: Monthly;
}

/** Adds to a list of energy uses, keeping one entry for each fuel and end use. */
export function addEnergy(uses: EnergyUse[], fuel: Fuel, endUse: EndUse, addedMMBtu: Monthly): void {
  const index = uses.findIndex((use) => use.fuel === fuel && use.endUse === endUse);
  const earlier = uses[index]?.monthlyMMBtu;
  const monthlyMMBtu = earlier
    ? monthly((month) => (earlier[month] as number) + (addedMMBtu[month] as number))
    : addedMMBtu;
  uses[earlier ? index : uses.length] = { fuel, endUse, annualMMBtu: total(monthlyMMBtu), monthlyMMBtu };
}

export const annualUseMMBtu = (energy: readonly EnergyUse[], endUse: EndUse): number =>
  total(energy.map((use) => (use.endUse === endUse ? use.annualMMBtu : 0)));
