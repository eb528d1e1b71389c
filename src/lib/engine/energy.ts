import { monthly, zeroMonths, type Monthly } from './calendar.js';
import type { Fuel } from './fuels.js';
import { at, sum, total } from './numbers.js';

export const END_USE_LABELS = {
  heating: 'Heating',
  cooling: 'Cooling',
  hotWater: 'Hot water',
  refrigeration: 'Refrigeration',
  lighting: 'Lighting',
  appliances: 'Appliances',
  other: 'Other'
} as const;

export type EndUse = keyof typeof END_USE_LABELS;

export interface EnergyUse {
  readonly fuel: Fuel;
  readonly endUse: EndUse;
  readonly annualMMBtu: number;
  readonly monthlyMMBtu: Monthly;
}

/** Adds `values` × `factor` MMBtu to a list of energy uses, keeping one entry for each fuel and end use. */
export function addEnergy(uses: EnergyUse[], fuel: Fuel, endUse: EndUse, values: Monthly, factor = 1): void {
  let index = 0;
  for (const use of uses) {
    if (use.fuel === fuel && use.endUse === endUse) break;
    index++;
  }
  const earlier = uses[index]?.monthlyMMBtu;
  const monthlyMMBtu = zeroMonths();
  let annualMMBtu = 0;
  for (let month = 0; month < 12; month++) {
    const mmBtu = (values[month] as number) * factor + (earlier ? (earlier[month] as number) : 0);
    monthlyMMBtu[month] = mmBtu;
    annualMMBtu += mmBtu;
  }
  uses[index] = { fuel, endUse, annualMMBtu, monthlyMMBtu };
}

export const annualUseMMBtu = (energy: readonly EnergyUse[], endUse: EndUse): number =>
  total(energy.map((use) => (use.endUse === endUse ? use.annualMMBtu : 0)));

/** Those of the uses that count, added up month by month. */
export const monthlyUseMMBtu = (energy: readonly EnergyUse[], counts: (use: EnergyUse) => boolean): Monthly =>
  monthly((month) => sum(energy, (use) => (counts(use) ? at(use.monthlyMMBtu, month) : 0)));
