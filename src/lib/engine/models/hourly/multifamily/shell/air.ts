// The outdoor air that leaks into each zone, and what windows and doors do to it (MulTEA manual, 3.5.4 and 4.4).
import type { Multifamily } from '../../../../audit/multifamily/building.js';
import { SIDES, type Level } from '../../../../audit/multifamily/layout.js';
import { airChangesPerHr, weatherFactorFor } from '../../../../audit/multifamily/shell/air-changes.js';
import {
  areaOfOneFt2,
  leakinessOf,
  type Door,
  type Opening,
  type Window
} from '../../../../audit/multifamily/shell/parts.js';
import { openingShares, sideShares } from '../../../../audit/multifamily/shell/shares.js';
import type { Volume } from '../../../../audit/multifamily/shell/volumes.js';
import { naturalCfmPerCfm50 } from '../../../../physics/air-flow.js';
import { behindStorm, crackFlowFactor, WINDOW_CRACKS } from '../../../../physics/cracks.js';
import { houseLeaks, OPEN_WINDOW_AREA_SHARE, openingLeaks } from '../../../../physics/leakage.js';
import type { Climate } from '../../../../weather/climate.js';
import type { Air } from '../../core/building.js';
import type { ZonedBuilding } from './pieces.js';

/** Source: MulTEA manual, Tables A.3.7 and 4.11. Its doors are tighter than NEAT's. */
const DOOR_CRACKS = { tight: 0.0035, medium: 0.012, loose: 0.046 };
const CRACK_WIND_MPH = 10;

function crackCfm({ storm, widthIn, heightIn }: Opening, installed: number): number {
  const coefficient = storm === 'none' ? installed : behindStorm(installed);
  return (coefficient * crackFlowFactor(CRACK_WIND_MPH) * 2 * (widthIn + heightIn)) / 12;
}

export const windowCfm = (window: Window): number => crackCfm(window, WINDOW_CRACKS[leakinessOf(window)]);
export const doorCfm = (door: Door): number => crackCfm(door, DOOR_CRACKS[leakinessOf(door)]);

/** Adds up, for each zone, something that each window or door has. */
function byZone<Part extends Opening>(
  openings: readonly Part[],
  amountOf: (opening: Part) => number,
  { building, volumes }: ZonedBuilding
): (zone: string) => number {
  const sums = new Map<string, number>();
  for (const opening of openings) {
    const wall = building.walls.find(({ id }) => id === opening.wallId);
    const amount = amountOf(opening);
    if (!wall || amount === 0) continue;
    for (const side of SIDES) {
      for (const { volume, share } of openingShares(sideShares(wall, side, volumes, building), side))
        sums.set(volume.id, (sums.get(volume.id) ?? 0) + share * opening[`${side}Count`] * amount);
    }
  }
  return (zone) => sums.get(zone) ?? 0;
}

/** Each zone's yearly mean flow, less what has been done to its windows and doors since they were found. */
export function naturalCfmIn(zoned: ZonedBuilding, climate: Climate): (volume: Volume) => number {
  const { building, base } = zoned;
  const { atticAirChangesPerHr, crawlspaceAirChangesPerHr, halved } = building.infiltration;
  const stopped = <Part extends Opening>(
    now: readonly Part[],
    found: readonly Part[],
    cfm: (part: Part) => number
  ) => byZone(now, (part) => cfm(found.find(({ id }) => id === part.id) ?? part) - cfm(part), zoned);
  const atWindows = stopped(building.windows, base.windows, windowCfm);
  const atDoors = stopped(building.doors, base.doors, doorCfm);
  return ({ id, space, count, areaFt2, heightFt }) => {
    const cfmPerAirChange = (count * areaFt2 * heightFt) / 60;
    if (space === 'attic') return atticAirChangesPerHr * cfmPerAirChange;
    if (space === 'crawlspace') return crawlspaceAirChangesPerHr * cfmPerAirChange;
    const cfm = airChangesPerHr(space, building, climate) * cfmPerAirChange - atWindows(id) - atDoors(id);
    return Math.max(0, cfm) * (halved ? 0.5 : 1);
  };
}

/** Of a level's ceiling above the ground; for the middle floors, their mean. */
function topFtOf(
  level: Level,
  { floorsAboveGrade, floorHeightFt, firstFloorAboveGradeFt }: Multifamily
): number {
  const floors = {
    lower: 0,
    basement: 0,
    first: 1,
    middle: (floorsAboveGrade + 1) / 2,
    top: floorsAboveGrade
  };
  return firstFloorAboveGradeFt + floors[level] * floorHeightFt;
}

export function airIn(zoned: ZonedBuilding, climate: Climate): (volume: Volume) => Omit<Air, 'fans'> {
  const { building } = zoned;
  const { terrain, shelter, infiltration } = building;
  const naturalCfm = naturalCfmIn(zoned, climate);
  const openFt2In = byZone(
    building.windows,
    (window) => (OPEN_WINDOW_AREA_SHARE * areaOfOneFt2(window) * window.openedPercent) / 100,
    zoned
  );
  return (volume) => {
    const { id, space, level, heightFt } = volume;
    if (space === 'attic' || space === 'crawlspace') return { steadyCfm: naturalCfm(volume) };
    const exposure = { terrain, shelter, heightFt, topFt: topFtOf(level, building) };
    const areaFt2 = openFt2In(id);
    const windows = areaFt2 > 0 ? openingLeaks({ ...exposure, areaFt2, levelShare: 0 }) : undefined;
    if (!infiltration.followsWeather) return { steadyCfm: naturalCfm(volume), windows };
    const cfm50 = naturalCfm(volume) / naturalCfmPerCfm50(weatherFactorFor(building, climate), heightFt);
    return {
      steadyCfm: 0,
      leaks: houseLeaks({ ...exposure, cfm50, hasFlue: false, isRaised: false }),
      windows
    };
  };
}
