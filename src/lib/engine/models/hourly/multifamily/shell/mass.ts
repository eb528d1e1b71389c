// What stores heat inside a zone and passes none: floors and ceilings between stories, partitions and furniture.
import type { Multifamily } from '../../../../audit/multifamily/building.js';
import { SIDES } from '../../../../audit/multifamily/layout.js';
import { floorShares, roofShares } from '../../../../audit/multifamily/shell/shares.js';
import type { Volume } from '../../../../audit/multifamily/shell/volumes.js';
import { sum } from '../../../../numbers.js';
import { furniture, inside, partitions } from '../../contents.js';
import type { Surface } from '../../core/building.js';
import { concrete, GYPSUM, insulation, wood } from '../../materials.js';
import { bareGround, type ZonedBuilding } from './pieces.js';

/** A floor that is about half carpeted. */
const COVERING = insulation(1);

/** Each face has its own half. */
const BETWEEN_STORIES = {
  wood: { floor: [wood(1.5), COVERING], ceiling: [GYPSUM] },
  concrete: { floor: [concrete(3), COVERING], ceiling: [concrete(3)] }
};

/** A unit is taken as square, with a neighbor or a hallway wherever it has no outside wall. */
function contentsOf(volume: Volume, { furnitureLbPerFt2, partitionFt2PerFt2 }: Multifamily): Surface[] {
  const { id, space, sides, count, areaFt2, heightFt } = volume;
  const partyFt2 = (SIDES.length - sides.length) * Math.sqrt(areaFt2) * heightFt;
  return [
    partitions(id, count * (partitionFt2PerFt2 * areaFt2 + partyFt2)),
    furniture(id, count * areaFt2, space === 'unit' ? furnitureLbPerFt2 : 0)
  ];
}

export function massOf({ building, volumes }: ZonedBuilding): Surface[] {
  const { floor, ceiling } = BETWEEN_STORIES[building.floorsBetween];
  const floors = building.floors.flatMap((part) =>
    floorShares(part, volumes).map((each) => ({ ...each, areaFt2: each.share * part.areaFt2 }))
  );
  const roofs = building.roofs.flatMap((part) =>
    roofShares(part, volumes).map((each) => ({ ...each, areaFt2: each.share * part.areaFt2 }))
  );
  return volumes.flatMap((volume) => {
    const { id, space, count, areaFt2, isConditioned } = volume;
    if (space === 'attic') return [];
    if (space === 'crawlspace') return [bareGround(id, areaFt2, 180, [])];
    const entered = (parts: typeof floors, key: 'volume' | 'facing') =>
      sum(parts, (each) => (each[key] === volume ? each.areaFt2 : 0));
    // What rounding leaves over would be a panel of its own.
    const rest = (enteredFt2: number) =>
      enteredFt2 < 0.99 * count * areaFt2 ? count * areaFt2 - enteredFt2 : 0;
    return [
      inside(id, rest(entered(floors, 'volume')), 180, floor),
      inside(id, rest(entered(roofs, 'volume') + entered(floors, 'facing')), 0, ceiling),
      ...(isConditioned ? contentsOf(volume, building) : [])
    ];
  });
}
