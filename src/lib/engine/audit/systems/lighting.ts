import { choice, list, number } from '../../spec/builders.js';
import { addedCost, count, notes } from '../shared-fields.js';

const LAMPS = {
  incandescent: 'Incandescent',
  halogen: 'Halogen',
  fluorescent: 'Fluorescent',
  cfl: 'CFL',
  led: 'LED',
  other: 'Other'
};
const WATTS = { unit: 'W', limits: [0.1, 5000], plausible: [2, 250] } as const;
const DAILY_HOURS = { unit: 'h/day', limits: [0.01, 24] } as const;

export const lighting = list(
  'Lighting',
  { itemLabel: 'Lamps' },
  {
    lamp: choice('Lamp', LAMPS, { assume: 'incandescent', help: 'Enter the lamps that are on the longest.' }),
    count: count('How many', 'Lamps of this wattage and use.'),
    watts: number('Power of each', { ...WATTS, required: true, help: 'Printed on the lamp.' }),
    hoursPerDay: number('Use', { ...DAILY_HOURS, required: true, help: 'Averaged over the year.' }),
    newLamp: choice('New lamp', LAMPS, {
      assume: 'led',
      part: 'retrofit',
      help: 'The kind that would go in.'
    }),
    newCount: number('How many new lamps', {
      assume: { sibling: 'count' },
      part: 'retrofit',
      whole: true,
      limits: [1, 1000],
      help: 'Usually one for one.'
    }),
    newWatts: number('Power of each new lamp', {
      ...WATTS,
      part: 'retrofit',
      help: 'If blank, the power that gives the same light is estimated.'
    }),
    newHoursPerDay: number('Use of the new lamps', {
      ...DAILY_HOURS,
      assume: { sibling: 'hoursPerDay' },
      part: 'retrofit',
      help: 'Less, if a sensor or timer goes in.'
    }),
    newLifeHours: number('Rated life', {
      unit: 'h',
      assume: 15_000,
      part: 'retrofit',
      limits: [100, 500_000],
      plausible: [500, 100_000],
      help: 'From the package.'
    }),
    costPerLampUsd: number('Cost of each new lamp', {
      unit: '$',
      part: 'retrofit',
      limits: [0, 10_000],
      plausible: [0.1, 200],
      help: "If blank, the library's cost is used."
    }),
    addedCostPerLampUsd: addedCost('Added cost, each'),
    addedCostUsd: addedCost('Added cost, once'),
    notes
  }
);
