import type { Multifamily } from '../../../audit/multifamily/building.js';
import { SPACES } from '../../../audit/multifamily/layout.js';
import { airChangesPerHr } from '../../../audit/multifamily/shell/air-changes.js';
import { roomsOf, type Rooms } from '../../../audit/multifamily/zones.js';
import { COSTING_UNITS } from '../../../library/costing-units.js';
import { sum } from '../../../numbers.js';
import type { Climate } from '../../../weather/climate.js';
import { onWholeBuilding, refuse, type Measure } from '../../measure.js';
import { costed, examplePer } from '../costing.js';

const KIND = 'mfAirSealing';
const EXAMPLE = examplePer('airChanges', 10, 10_000, 30_000);

function sealed(building: Multifamily): Multifamily {
  const { infiltration } = building;
  const bySpace = SPACES.map((space) => [
    `${space}AirChangesPerHr`,
    infiltration[`${space}SealedAirChangesPerHr`]
  ]);
  return {
    ...building,
    infiltration: {
      ...infiltration,
      ...Object.fromEntries(bySpace),
      airChangesPerHr: infiltration.sealedAirChangesPerHr,
      cfm50: infiltration.sealedCfm50
    }
  };
}

/** Of the whole building, so that spaces count by their volume. */
function meanAirChanges(building: Multifamily, climate: Climate): number {
  const rooms = roomsOf(building);
  const volumeFt3 = ({ count, areaFt2, heightFt }: Rooms) => count * areaFt2 * heightFt;
  return (
    sum(rooms, (each) => volumeFt3(each) * airChangesPerHr(each.space, building, climate)) /
    sum(rooms, volumeFt3)
  );
}

export const airSealing: Measure<Multifamily> = {
  kind: KIND,
  label: 'Seal air leaks in the building',
  unit: COSTING_UNITS[EXAMPLE.per],
  costingUnits: ['each', 'airChanges'],
  timing: 'ranked',
  exampleCosts: [EXAMPLE],
  propose(building, { library, climate }) {
    const { seal, sealCostId, sealAdjustmentUsd } = building.infiltration;
    if (!seal) return [];
    const airChanges = meanAirChanges(building, climate) - meanAirChanges(sealed(building), climate);
    if (airChanges <= 0) return [refuse('The target is no tighter than the building is now.')];
    const cost = costed(library, {
      kind: KIND,
      description: 'Air sealing',
      quantities: { each: 1, airChanges },
      costId: sealCostId,
      adjustmentUsd: sealAdjustmentUsd,
      lifeYears: EXAMPLE.lifeYears
    });
    return [typeof cost === 'string' ? refuse(cost) : onWholeBuilding({ ...cost, apply: sealed })];
  }
};
