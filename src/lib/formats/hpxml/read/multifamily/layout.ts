// The building's floors, from the heights of its parts and what is over and under each.
import type { MultifamilyDocument } from '../../../../engine/audit/multifamily/building.js';
import {
  LEVEL_LABELS,
  LEVELS,
  SIDES,
  SPACES,
  type Level,
  type Side
} from '../../../../engine/audit/multifamily/layout.js';
import { MOST_DWELLING_UNITS } from '../../../../engine/limits.js';
import { groupBy } from '../../../../engine/lists.js';
import { at, clamp, sum } from '../../../../engine/numbers.js';
import { ceilingHeightFt, isHeated, numbered, type Draft } from '../dwelling.js';
import type { Remarks } from '../remarks.js';
import { weightedMean, type Entry } from './merge.js';
import { areaOfAll, type Part } from './parts.js';

/** With the levels of its lowest floor and its highest, which differ only for a whole building. */
export interface Placed extends Part {
  readonly level: Level;
  readonly topLevel: Level;
}

/** Floors that differ by less than this are one floor. */
const STEP_FT = 4;

const heightOf = ({ dwelling }: Part) =>
  dwelling.details.signed('BuildingSummary/BuildingConstruction/UnitHeightAboveGrade');

function hasNeighbor({ surfaces, dwelling }: Part, where: 'above' | 'below'): boolean {
  const stated = dwelling.details.word('BuildingSummary/Site/VerticalSurroundings') ?? '';
  const bounds = surfaces.filter(
    ({ kind, inside }) =>
      isHeated(inside) && (where === 'above' ? ['ceiling', 'roof'] : ['floor', 'slab']).includes(kind)
  );
  const sharedFt2 = sum(bounds, ({ outside, areaFt2 }) => (outside === 'neighbor' ? areaFt2 : -areaFt2));
  return bounds.length > 0 ? sharedFt2 > 0 : stated.startsWith('unit') && stated.includes(where);
}

function isSunken(part: Part): boolean {
  const isBasement = part.surfaces.every(
    ({ inside, outside }) => inside !== 'living' || outside === 'neighbor'
  );
  return hasNeighbor(part, 'above') && (heightOf(part) ?? (isBasement ? -Infinity : 0)) <= -STEP_FT / 2;
}

const isOverUnheated = ({ surfaces }: Part) =>
  surfaces.some(({ kind, behind }) => kind === 'floor' && behind === 'unconditioned');

export function placed(parts: readonly Part[]): Placed[] {
  const above = parts.filter((part) => !isSunken(part));
  const heightsFt = above.flatMap((part) => heightOf(part) ?? []);
  const [lowestFt, highestFt] = [Math.min(...heightsFt), Math.max(...heightsFt)];
  const isGraded = heightsFt.length === above.length && highestFt - lowestFt >= STEP_FT;
  const levelOf = (part: Part): Level => {
    if (above.length > 0 && !above.includes(part)) return 'basement';
    const heightFt = heightOf(part) ?? 0;
    const [isLowest, isHighest] = isGraded
      ? [heightFt < lowestFt + STEP_FT, heightFt > highestFt - STEP_FT]
      : [
          !hasNeighbor(part, 'below') || (above.length < parts.length && isOverUnheated(part)),
          !hasNeighbor(part, 'above')
        ];
    return isLowest ? 'first' : isHighest ? 'top' : 'middle';
  };
  const levels = parts.map(levelOf);
  // A file may describe only some of a building's floors. Its lowest then stands first, and its highest on top.
  const present = (['first', 'middle', 'top'] as const).filter((level) => levels.includes(level));
  const closedUp = (level: Level): Level =>
    level === present[0] ? 'first' : level === present.at(-1) ? 'top' : level;
  return parts.map((part, index) => {
    const level = closedUp(at(levels, index));
    return { ...part, level, topLevel: part.units > 1 && storiesOf(part) > 1 ? 'top' : level };
  });
}

const storiesOf = ({ dwelling, units }: Part) => Math.min(units, Math.round(dwelling.stories));

/** Rooms that share a level and their outside walls. */
interface Share {
  readonly space: Part['space'];
  readonly level: Level;
  readonly sides: readonly Side[];
  readonly count: number;
  readonly areaFt2: number;
}

/** A whole building's units are dealt evenly among its floors, the odd ones going to the first and the top. */
function sharesOf(part: Placed): Share[] {
  const { space, level, sides, units, count } = part;
  if (part.topLevel === level)
    return [{ space, level, sides, count: count * units, areaFt2: areaOfAll(part) }];
  const stories = storiesOf(part);
  const middle = Math.floor(units / stories) * (stories - 2);
  const top = Math.floor((units - middle) / 2);
  const areaFt2 = areaOfAll(part) / stories;
  return [
    { space, sides, level: 'first' as const, count: units - middle - top, areaFt2 },
    { space, sides, level: 'middle' as const, count: middle, areaFt2: areaFt2 * (stories - 2) },
    { space, sides, level: 'top' as const, count: top, areaFt2 }
  ].filter((share) => share.count > 0);
}

const unitsAmong = (shares: readonly Share[]) =>
  sum(shares, ({ space, count }) => (space === 'unit' ? count : 0));

/** Middle floors are all alike, so their number must divide their units. It is the nearest that does. */
function middleFloors(parts: readonly Placed[], shares: readonly Share[], remarks: Remarks): number {
  const on = (level: Level) => shares.filter((share) => share.level === level);
  if (on('middle').length === 0) return 0;
  const areaOn = (level: Level) => sum(on(level), ({ areaFt2 }) => areaFt2);
  const heights = new Set(
    parts.filter(({ level }) => level === 'middle').map((part) => Math.round((heightOf(part) ?? 0) / STEP_FT))
  );
  const byArea = Math.round(areaOn('middle') / Math.max(areaOn('first'), areaOn('top')));
  const likely = clamp(byArea, heights.size, MOST_DWELLING_UNITS) || 1;
  const units = unitsAmong(on('middle')) || likely;
  const divisors = Array.from({ length: units }, (_, index) => index + 1).filter(
    (floors) => units % floors === 0
  );
  const floors = at(
    divisors.sort((a, b) => Math.abs(a - likely) - Math.abs(b - likely)),
    0
  );
  if (floors !== likely)
    remarks.add('approximated', `${likely} middle floors as ${floors}, so that each has as many units`);
  return floors;
}

/** The units of one floor by their outside walls. Where floors differ, the likeliest walls get the odd units. */
function unitGroups(shares: readonly Share[], floors: number) {
  const units = shares.filter(({ space }) => space === 'unit');
  const groups = [...groupBy(units, ({ sides }) => sides.join()).values()].map((alike) => ({
    sides: at(alike, 0).sides,
    exact: unitsAmong(alike) / floors
  }));
  const odd = unitsAmong(units) / floors - sum(groups, ({ exact }) => Math.floor(exact));
  const favored = groups.toSorted((a, b) => (b.exact % 1) - (a.exact % 1)).slice(0, odd);
  return groups
    .map((group) => ({
      count: Math.floor(group.exact) + Number(favored.includes(group)),
      ...Object.fromEntries(SIDES.map((side) => [`${side}Exposed`, group.sides.includes(side) || undefined]))
    }))
    .filter(({ count }) => count > 0);
}

export const isCrawlspace = ({ type, wallHeightFt = 0 }: Draft<'foundations'>, { surfaces }: Part): boolean =>
  type === 'vented' ||
  !surfaces.some(({ outside, inside }) => [inside, outside].includes('basement')) ||
  wallHeightFt < STEP_FT;

export const isUnheatedRoom = ({ type }: Draft<'foundations'>): boolean =>
  type === 'vented' || type === 'unconditioned' || type === 'unintentionallyHeated';

export function readLayout(parts: readonly Placed[], remarks: Remarks): MultifamilyDocument {
  const under = parts.flatMap((part) =>
    (part.house.foundations ?? [])
      .filter(({ wallHeightFt }) => wallHeightFt !== undefined)
      .map((foundation) => ({ part, foundation, areaFt2: part.count * (foundation.areaFt2 ?? 0) }))
  );
  const basements = under.filter(
    ({ foundation, part }) => isUnheatedRoom(foundation) && !isCrawlspace(foundation, part)
  );
  const shares = [
    ...parts.flatMap(sharesOf),
    ...basements.map(({ areaFt2 }): Share => ({
      space: 'unconditioned',
      level: 'basement',
      sides: SIDES,
      count: 1,
      areaFt2
    }))
  ];
  const middle = middleFloors(parts, shares, remarks);
  const levels = LEVELS.flatMap((level): Entry<'levels'>[] => {
    const own = shares.filter((share) => share.level === level);
    const floors = level === 'middle' ? middle : 1;
    const areaOf = (space: Part['space']) =>
      sum(own, (share) => (share.space === space ? share.areaFt2 : 0)) / floors;
    if (own.length === 0) return [];
    return [
      {
        name: LEVEL_LABELS[level],
        level,
        ...Object.fromEntries(SPACES.map((space) => [`${space}AreaFt2`, areaOf(space) || undefined])),
        units: numbered(`${level}-units`, unitGroups(own, floors))
      }
    ];
  });
  const has = (level: Level) => Number(shares.some((share) => share.level === level));
  const floorHeightFt = weightedMean(parts, areaOfAll, ({ dwelling }) => ceilingHeightFt(dwelling));
  const walls = under.filter(
    (each) => !has('basement') || basements.includes(each) || each.part.level === 'basement'
  );
  const wallFt = (share: (exposed: number) => number) =>
    weightedMean(
      walls,
      ({ areaFt2 }) => areaFt2,
      ({ foundation }) => (foundation.wallHeightFt ?? 0) * share((foundation.wallExposedPercent ?? 0) / 100)
    );
  if (parts.some(({ units, dwelling }) => units === 1 && dwelling.stories > 1))
    remarks.add('approximated', 'a dwelling of several stories, as one floor with all its area and surfaces');
  return {
    floorsAboveGrade: 1 + middle + has('top'),
    floorsBelowGrade: has('basement'),
    floorHeightFt,
    ...(walls.length > 0 && {
      firstFloorAboveGradeFt: wallFt((exposed) => exposed),
      depthBelowGradeFt: wallFt((exposed) => 1 - exposed)
    }),
    levels: numbered('level', levels)
  };
}
