// The zones that follow from a building's floors (MulTEA manual, 4.2.1 to 4.2.3, misprints corrected).
import { groupBy } from '../../lists.js';
import { weakMemo } from '../../memo.js';
import { at, sum } from '../../numbers.js';
import type { Multifamily } from './building.js';
import { LEVELS, SIDES, SPACES, type Level, type Side, type Space } from './layout.js';

type Heights = Pick<
  Multifamily,
  'floorsAboveGrade' | 'floorsBelowGrade' | 'floorHeightFt' | 'firstFloorAboveGradeFt' | 'depthBelowGradeFt'
>;

/** How many floors each level stands for. */
export function floorsOn(
  level: Level,
  { floorsAboveGrade: above, floorsBelowGrade: below }: Pick<Heights, 'floorsAboveGrade' | 'floorsBelowGrade'>
): number {
  const floors = {
    lower: below - 1,
    basement: Math.min(1, below),
    first: Math.min(1, above),
    middle: above - 2,
    top: Math.min(1, above - 1)
  };
  return Math.max(0, floors[level]);
}

export function heightOf(level: Level, building: Heights): number {
  const { floorsBelowGrade, floorHeightFt, firstFloorAboveGradeFt, depthBelowGradeFt } = building;
  const underFirstFt = firstFloorAboveGradeFt + depthBelowGradeFt;
  if (level === 'lower') return (underFirstFt - floorHeightFt) / (floorsBelowGrade - 1);
  return level === 'basement' && floorsBelowGrade <= 1 ? underFirstFt : floorHeightFt;
}

/** The direction that a side faces. Facing the front from outside, the right side is a quarter turn counterclockwise. */
export const azimuthOf = (side: Side, { frontAzimuthDeg }: Multifamily): number =>
  (frontAzimuthDeg + 360 - 90 * SIDES.indexOf(side)) % 360;

/** Rooms that are alike, and are simulated as one that is `count` times as large. */
export interface Rooms {
  readonly id: string;
  readonly space: Space;
  readonly level: Level;
  /** Those with an outside wall. A common space may have any. */
  readonly sides: readonly Side[];
  /** Floors times the units on each, or floors alone for a common space. */
  readonly count: number;
  /** Of one of them. */
  readonly areaFt2: number;
  readonly heightFt: number;
  readonly isConditioned: boolean;
}

export const isConditioned = (space: Space, { hallwaysConditioned }: Multifamily): boolean =>
  space === 'hallway' ? hallwaysConditioned : space !== 'unconditioned';

/** From the bottom up, whatever the order of entry. */
export const roomsOf = weakMemo((building: Multifamily): readonly Rooms[] => {
  return LEVELS.flatMap((level) => {
    const floor = building.levels.find((each) => each.level === level);
    const floors = floorsOn(level, building);
    if (!floor || floors === 0) return [];
    return SPACES.flatMap((space): Rooms[] => {
      const areaFt2 = floor[`${space}AreaFt2`];
      const common = {
        space,
        level,
        heightFt: heightOf(level, building),
        isConditioned: isConditioned(space, building)
      };
      if (areaFt2 === 0) return [];
      if (space !== 'unit')
        return [{ ...common, id: `${level} ${space}`, sides: SIDES, count: floors, areaFt2 }];
      const sidesOf = (units: (typeof floor.units)[number]) =>
        SIDES.filter((side) => units[`${side}Exposed`]);
      return [...groupBy(floor.units, (units) => `${level} unit ${sidesOf(units).join()}`)]
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([id, alike]) => ({
          ...common,
          id,
          sides: sidesOf(at(alike, 0)),
          count: floors * sum(alike, ({ count }) => count),
          areaFt2: areaFt2 / sum(floor.units, ({ count }) => count)
        }));
    });
  });
});

export const totalAreaFt2 = (rooms: readonly Rooms[]): number =>
  sum(rooms, ({ count, areaFt2 }) => count * areaFt2);

export const unitCount = (building: Multifamily): number =>
  sum(roomsOf(building), ({ space, count }) => (space === 'unit' ? count : 0));

/** The area of its largest floor. */
export const footprintFt2 = (building: Multifamily): number =>
  Math.max(
    ...LEVELS.map(
      (level) =>
        totalAreaFt2(roomsOf(building).filter((each) => each.level === level)) /
        Math.max(1, floorsOn(level, building))
    )
  );
