import type { Lamps } from '../../audit/house.js';
import { rounded } from '../../numbers.js';
import { costOf, example, NO_COST, priced } from '../costs.js';
import { lampLifeYears, LONGEST_LAMP_LIFE_YEARS } from '../lamp-life.js';
import { eachPart } from './each-part.js';

/** Round figures for household lamps, used only to size a new lamp whose power is left blank. */
const LUMENS_PER_WATT = { incandescent: 14, halogen: 18, fluorescent: 65, cfl: 60, led: 90, other: 14 };
const LAMP_NAMES = {
  incandescent: 'Incandescent',
  halogen: 'Halogen',
  fluorescent: 'Fluorescent',
  cfl: 'CFL',
  led: 'LED',
  other: 'New'
};

const newWatts = (lamps: Lamps) =>
  lamps.newWatts ??
  rounded(
    (lamps.count * lamps.watts * LUMENS_PER_WATT[lamps.lamp]) /
      (lamps.newCount * LUMENS_PER_WATT[lamps.newLamp])
  );

export const lightingRetrofit = eachPart({
  kind: 'lighting',
  label: 'Lighting',
  unit: 'lamp',
  timing: 'alone',
  exampleCosts: [example(LONGEST_LAMP_LIFE_YEARS, 3, 3)],
  list: 'lighting',
  whenAbsent: 'No lamps are entered.',
  treat(lamps, { library }) {
    const { newLamp: lamp, newCount: count, newHoursPerDay: hoursPerDay, costPerLampUsd } = lamps;
    const cost =
      costPerLampUsd === undefined ? costOf(library, 'lighting') : { materialUsdPerUnit: costPerLampUsd };
    if (!cost) return NO_COST;
    const watts = newWatts(lamps);
    const addedUsd = count * (lamps.addedCostPerLampUsd ?? 0) + (lamps.addedCostUsd ?? 0);
    return {
      change: { lamp, count, watts, hoursPerDay },
      lifeYears: lampLifeYears(lamps.newLifeHours, hoursPerDay),
      materials: [
        priced(`${LAMP_NAMES[lamp]} lamp, ${watts} W`, cost, { quantity: count, unit: 'each', addedUsd })
      ]
    };
  }
});
