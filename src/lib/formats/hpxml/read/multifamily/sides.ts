// HPXML gives directions by the compass, and a multifamily audit by the building's four sides.
import { SIDES, type Side } from '../../../../engine/audit/multifamily/layout.js';
import { at } from '../../../../engine/numbers.js';
import type { XmlElement } from '../../../xml/element.js';
import { azimuthOf, referentAmong, spaceAt } from '../dwelling.js';

const USUAL_FRONT_DEG = 180;
const OUTER_SIDES = { 'one side': 3, 'two sides': 2, 'three sides': 1 };

/** From the nearest quarter turn, between -45 and 45. */
export const skewDeg = (degrees: number, frontDeg: number): number => ((degrees - frontDeg + 405) % 90) - 45;

export const sideAt = (degrees: number, frontDeg: number): Side =>
  at(SIDES, Math.round((frontDeg - degrees + 360) / 90) % 4);

export const degreesOf = (side: Side, frontDeg: number): number =>
  (frontDeg + 360 - 90 * SIDES.indexOf(side)) % 360;

const outerWalls = (details: XmlElement) =>
  ['Walls/Wall', 'RimJoists/RimJoist']
    .flatMap((path) => details.all(`Enclosure/${path}`))
    .filter((wall) => (spaceAt(wall, 'ExteriorAdjacentTo') ?? 'outside') === 'outside');

/** The stated front, turned to be square with the largest window or wall. */
export function frontOf(all: readonly XmlElement[]): number {
  const site = all[0]?.first('BuildingSummary/Site');
  const statedDeg = (site && azimuthOf(site, 'OfFrontOfHome')) ?? USUAL_FRONT_DEG;
  const [largestDeg = statedDeg] = [
    (details: XmlElement) => details.all('Enclosure/Windows/Window'),
    outerWalls
  ]
    .flatMap((partsOf) =>
      all.flatMap(partsOf).sort((a, b) => (b.number('Area') ?? 0) - (a.number('Area') ?? 0))
    )
    .flatMap((part) => azimuthOf(part) ?? []);
  return (statedDeg + skewDeg(largestDeg, statedDeg) + 360) % 360;
}

/** Those that its walls and their openings face. If some wall has no direction, as many as its neighbors leave it. */
export function outerSides(details: XmlElement, frontDeg: number): Side[] {
  const walls = outerWalls(details);
  const outer = new Set(walls);
  const innerWallOf = referentAmong(
    details.all('Enclosure/Walls/Wall').flatMap((element) => (outer.has(element) ? [] : { element }))
  );
  const isOuter = (opening: XmlElement) => !innerWallOf(opening, 'AttachedToWall');
  const faced = [
    ...walls,
    ...['Windows/Window', 'Doors/Door'].flatMap((path) => details.all(`Enclosure/${path}`)).filter(isOuter)
  ]
    .flatMap((part) => azimuthOf(part) ?? [])
    .map((degrees) => sideAt(degrees, frontDeg));
  const surroundings = details.word('BuildingSummary/Site/Surroundings') ?? '';
  const open = Object.entries(OUTER_SIDES).find(([words]) => surroundings.endsWith(words))?.[1];
  const isVague = faced.length === 0 || walls.some((wall) => azimuthOf(wall) === undefined);
  const least = open ?? (faced.length === 0 || surroundings === 'stand-alone' ? 4 : 0);
  const likeliest = [...new Set<Side>([...faced, 'front', 'back', 'left', 'right'])];
  const sides = likeliest.slice(0, Math.max(new Set(faced).size, isVague ? least : 0));
  return SIDES.filter((side) => sides.includes(side));
}
