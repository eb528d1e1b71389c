import { leakageAsFound } from '../../audit/house-facts.js';
import type { House } from '../../audit/house.js';
import { quotedJob } from '../costs.js';
import { onWholeBuilding, refuse, type Measure } from '../measure.js';
import { withPart } from './edit-house.js';

export const SEALING_LIFE_YEARS = 10;

export const airSealing: Measure<House> = {
  kind: 'airSealing',
  label: 'Air sealing',
  unit: 'job',
  timing: 'first',
  exampleCosts: [],
  propose(house) {
    const { afterCfm, sealingCostUsd } = house.airLeakage;
    if (afterCfm === undefined && !sealingCostUsd)
      return [refuse('No blower door target or cost is entered.')];
    // Without both readings there is no saving to work out, and the cost counts as a repair.
    const measured = afterCfm !== undefined && leakageAsFound(house) !== undefined;
    return [
      onWholeBuilding({
        lifeYears: SEALING_LIFE_YEARS,
        materials: [quotedJob('Air sealing', { otherUsd: sealingCostUsd })],
        required: measured ? 'energy' : 'repair',
        apply: (current) => withPart(current, 'airLeakage', { ...current.airLeakage, sealed: true })
      })
    ];
  }
};
