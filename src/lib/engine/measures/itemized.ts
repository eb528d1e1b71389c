import { primaryHeating } from '../audit/house-facts.js';
import type { House } from '../audit/house.js';
import type { ItemizedCost } from '../audit/resolved-audit.js';
import type { Fuel } from '../fuels.js';
import { quotedJob } from './costs.js';
import type { Measure } from './measure.js';

function fuelSaved({ fuel }: ItemizedCost, house: House): Fuel {
  if (fuel === 'primaryHeating') return primaryHeating(house).fuel;
  if (fuel !== 'waterHeating') return fuel;
  return (
    house.waterHeaters.toSorted((a, b) => b.sharePercent - a.sharePercent || (a.id < b.id ? -1 : 1))[0]
      ?.fuel ?? primaryHeating(house).fuel
  );
}

/** The auditor's own items, as a measure. One with a stated saving is weighed like any other. */
export const itemized = (items: readonly ItemizedCost[]): Measure<House> => ({
  kind: 'itemized',
  label: 'Itemized cost',
  unit: 'each',
  timing: 'alone',
  exampleCosts: [],
  propose: (house) =>
    items.map((item) => ({
      key: item.id,
      label: item.name,
      components: [],
      lifeYears: item.lifeYears,
      materials: [quotedJob(item.material ?? item.name, { otherUsd: item.costUsd })],
      claims: [],
      required: item.savingsMMBtuPerYear ? undefined : item.purpose,
      fallback: item.purpose === 'healthAndSafety' ? item.purpose : undefined,
      statedSaving: item.savingsMMBtuPerYear
        ? { fuel: fuelSaved(item, house), mmBtuPerYear: item.savingsMMBtuPerYear }
        : undefined,
      apply: (building) => building
    }))
});
