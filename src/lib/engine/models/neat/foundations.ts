// Basements, crawlspaces, slabs and exposed floors (manual 2.2, misprints corrected).
import {
  isCrawlspace,
  isExposedFloor,
  isSlab,
  wallAboveGradeFt,
  wallBelowGradeFt
} from '../../audit/house-facts.js';
import type { Foundation } from '../../audit/house.js';
import { inSeries, parallelU } from '../../physics/conduction.js';
import { belowGradeWallU } from '../../physics/subfloor.js';
import { HOURS_PER_YEAR } from '../../units.js';
import type { Setting, Tables } from './setting.js';
import type { Site } from './site.js';
import { ratedU } from './walls.js';

const FLOOR_FRAMING_FRACTION = 0.1;
export const WASTE_HEAT_SHARE = 0.07;
export const SILL_R = 3.4;
const GROUND_U = { basement: 0.038, crawlspace: 0.078 };

export function floorU(foundation: Foundation, { edition: { shell } }: Tables): number {
  const describedU = (described: Foundation) =>
    parallelU(shell.floorPaths(described), FLOOR_FRAMING_FRACTION);
  const u = describedU(foundation);
  const { floorAssemblyR } = foundation;
  return floorAssemblyR === undefined
    ? u
    : ratedU(floorAssemblyR, u, describedU({ ...foundation, addedToFloor: undefined }));
}

/** From the space to outdoors, through sill, walls and ground, with no vents. */
function enclosureUa(foundation: Foundation, { edition: { shell }, conditions }: Setting): number {
  const { perimeterFt } = foundation;
  const wallR =
    shell.foundationWallR(foundation) + foundation.wallInsulationR + 1 / conditions.outsideFilmBtuPerHrFt2F;
  const [aboveFt, belowFt] = [wallAboveGradeFt(foundation), wallBelowGradeFt(foundation)];
  return (
    (foundation.sillLengthFt * shell.sillHeightFt(foundation)) / (SILL_R + foundation.sillInsulationR) +
    perimeterFt * (aboveFt / wallR + belowFt * belowGradeWallU(belowFt, wallR, shell.soilBtuPerHrFtF)) +
    foundation.areaFt2 * GROUND_U[isCrawlspace(foundation) ? 'crawlspace' : 'basement']
  );
}

/**
 * The heat that the furnace and ducts lose into their space, per degree of indoor-outdoor difference: 7% of a
 * degree-day estimate of the load.
 */
export function wasteHeatBtuPerHrF(
  houseUaBtuPerHrF: number,
  { heatingDegreeDays65, winterDifferenceF }: Site
): number {
  if (winterDifferenceF === undefined) return 0;
  return (
    (WASTE_HEAT_SHARE * houseUaBtuPerHrF * heatingDegreeDays65 * 24 * 0.7) /
    (HOURS_PER_YEAR * winterDifferenceF)
  );
}

export interface FoundationTransfer {
  readonly uaBtuPerHrF: number;
  /** What waste heat takes off that UA, less what vents add to it. NEAT subtracts it again for cooling. */
  readonly coolingOffsetBtuPerHrF: number;
}

export function foundationTransfer(
  foundation: Foundation,
  wasteHeat: number,
  setting: Setting
): FoundationTransfer {
  const direct = (uaBtuPerHrF: number) => ({ uaBtuPerHrF, coolingOffsetBtuPerHrF: 0 });
  const { shell } = setting.edition;
  if (isSlab(foundation)) return direct(shell.slabUa(foundation, setting.site.heatingDegreeDays65));
  const floor = floorU(foundation, setting) * foundation.areaFt2;
  if (isExposedFloor(foundation)) return direct(floor);
  const enclosure = enclosureUa(foundation, setting);
  if (foundation.type === 'conditioned') return direct(enclosure);
  const toOutdoors =
    enclosure + (foundation.type === 'vented' ? shell.crawlspaceVentBtuPerHrFFt2 * foundation.areaFt2 : 0);
  const gained = foundation.type === 'unintentionallyHeated' ? wasteHeat : 0;
  // Waste heat can warm the space to room temperature at most.
  const uaBtuPerHrF = (floor * Math.max(0, toOutdoors - gained)) / (toOutdoors + floor);
  return { uaBtuPerHrF, coolingOffsetBtuPerHrF: inSeries(floor, enclosure) - uaBtuPerHrF };
}

/** Each month's mean temperature in an unintentionally heated space. */
export function subspaceTemperaturesF(
  foundation: Foundation,
  wasteHeat: number,
  indoorF: number,
  setting: Setting
): number[] {
  const floor = floorU(foundation, setting) * foundation.areaFt2;
  const enclosure = enclosureUa(foundation, setting);
  return setting.site.months.map(({ weather: { dryBulbF } }) => {
    const gainBtuPerHr = wasteHeat * (indoorF - dryBulbF);
    return (floor * indoorF + enclosure * dryBulbF + gainBtuPerHr) / (floor + enclosure);
  });
}
