// Checks that every area entered has a zone to go to, and that the shell is whole.
import { rounded, sum } from '../../../numbers.js';
import type { Report } from '../../../spec/resolve.js';
import type { Multifamily } from '../building.js';
import { LEVEL_LABELS, SIDES, type Level } from '../layout.js';
import { footprintFt2, roomsOf } from '../zones.js';
import { countOf, grossAreaFt2, openingsFt2, type Floor, type Roof, type Wall } from './parts.js';
import { openEdgeShare } from './perimeters.js';
import { floorShares, interiorShares, roofShares, sideShares } from './shares.js';
import { levelOn, levelUnder, volumesOf, type Volume } from './volumes.js';
import { PLACE_LABELS, type Place } from './walls.js';

/** Roofs and floors that cover less of the footprint than this, or more than its inverse, are questioned. */
const LEAST_COVER = 0.8;

type Part = { readonly id: string; readonly name: string };
type Fault = (severity: Parameters<Report>[0], key: string, label: string, cause: string) => void;

const faultsIn =
  (list: string, { id, name }: Part, report: Report): Fault =>
  (severity, key, label, cause) =>
    report(severity, ['multifamily', list, id, key], `${name}: ${label}`, cause);

const named = (place: Place) => PLACE_LABELS[place].toLowerCase();
const noneOn = (place: Place, level: Level) =>
  `has no place, since there are no ${named(place)} on: ${LEVEL_LABELS[level]}`;

function checkInteriorWall(
  wall: Wall,
  volumes: readonly Volume[],
  building: Multifamily,
  fault: Fault
): void {
  const [first] = interiorShares(wall, volumes, building);
  if (!first)
    fault(
      'invalid',
      'otherSide',
      'Other side',
      `is ${named(wall.otherSide)}, but no floor has both its spaces`
    );
  else if (wall.space === wall.otherSide || (first.volume.isConditioned && first.facing?.isConditioned))
    fault('question', 'otherSide', 'Other side', 'is as warm as its own space, so no heat passes the wall');
}

function checkWall(wall: Wall, volumes: readonly Volume[], building: Multifamily, fault: Fault): void {
  if (!volumes.some(({ space }) => space === wall.space))
    return fault('invalid', 'space', 'Space', `is ${named(wall.space)}, which this building does not have`);
  if (wall.type === 'interior') return checkInteriorWall(wall, volumes, building, fault);
  if (grossAreaFt2(wall) === 0)
    return fault('missing', 'frontAreaFt2', 'Gross area', 'is missing on every side');
  for (const side of SIDES) {
    const key = `${side}AreaFt2` as const;
    const label = `Gross area at the ${side}`;
    const holesFt2 = openingsFt2(wall, side, building);
    const grade = wall.type === 'exterior' ? 'above' : 'below';
    if (holesFt2 > wall[key])
      fault('invalid', key, label, `is less than the ${rounded(holesFt2)} ft² of its windows and doors`);
    else if (wall[key] > 0 && sideShares(wall, side, volumes, building).length === 0)
      fault(
        'invalid',
        key,
        label,
        `has no place, since no ${named(wall.space)} reach that side ${grade} grade`
      );
  }
}

function checkOpenings(building: Multifamily, report: Report): void {
  for (const list of ['windows', 'doors'] as const) {
    for (const opening of building[list]) {
      const fault = faultsIn(list, opening, report);
      const wall = building.walls.find(({ id }) => id === opening.wallId);
      if (wall && wall.type !== 'exterior') fault('invalid', 'wallId', 'Wall', 'must be an exterior wall');
      if (countOf(opening) === 0) fault('missing', 'frontCount', 'How many', 'is missing on every side');
    }
  }
}

function checkRoof(roof: Roof, volumes: readonly Volume[], fault: Fault): void {
  if (roof.areaFt2 > 0 && roofShares(roof, volumes).length === 0)
    fault('invalid', 'space', 'Area', noneOn(roof.space, levelUnder(roof, volumes)));
}

function checkFloor(floor: Floor, volumes: readonly Volume[], building: Multifamily, fault: Fault): void {
  const level = levelOn(floor, volumes);
  if (!volumes.some((each) => each.space === floor.space && each.level === level))
    fault('invalid', 'space', 'Area', noneOn(floor.space, level));
  else if (floor.areaFt2 > 0 && floorShares(floor, volumes).length === 0)
    fault(
      'invalid',
      'spaceBelow',
      'Space below',
      `is ${named(floor.spaceBelow)}, but the next floor down has none`
    );
  if (floor.exposedPerimeterFt && openEdgeShare(floor, building) === 0)
    fault(
      'question',
      'exposedPerimeterFt',
      'Exposed perimeter',
      "should be blank for a buried slab, whose loss is counted in the underground walls'"
    );
}

/** A missing roof or floor would pass no heat, and the building would seem better than it is. */
function checkCover(building: Multifamily, report: Report): void {
  const largestFt2 = footprintFt2(building);
  const covers = [
    ['roofs', 'Roofs', building.roofs],
    [
      'floors',
      'Floors over the ground or open air',
      building.floors.filter(({ type }) => type !== 'interior')
    ]
  ] as const;
  for (const [list, label, parts] of covers) {
    const areaFt2 = sum<Roof | Floor>(parts, (part) => part.areaFt2);
    if (areaFt2 < LEAST_COVER * largestFt2 || areaFt2 > largestFt2 / LEAST_COVER)
      report(
        'question',
        ['multifamily', list],
        label,
        `add up to ${Math.round(areaFt2)} ft², but the largest floor has ${Math.round(largestFt2)} ft²`
      );
  }
}

export function checkShell(building: Multifamily, report: Report): void {
  checkOpenings(building, report);
  const rooms = roomsOf(building);
  // Until the floors are described, nothing has a place, and that is reported once.
  if (rooms.length === 0) return;
  const volumes = volumesOf(building, rooms);
  for (const wall of building.walls) checkWall(wall, volumes, building, faultsIn('walls', wall, report));
  for (const roof of building.roofs) checkRoof(roof, volumes, faultsIn('roofs', roof, report));
  for (const floor of building.floors)
    checkFloor(floor, volumes, building, faultsIn('floors', floor, report));
  checkCover(building, report);
}
