// The opaque surfaces of every HPXML version in one form. Version 2 nests them in attics and foundations, version 3
// may leave it to those to say what they border, and version 4 says it on each.
import { groupBy } from '../../../engine/lists.js';
import { sum } from '../../../engine/numbers.js';
import type { XmlElement } from '../../xml/element.js';
import { idOf, isAttic, isHeated, spaceAt, type Dwelling } from './dwelling.js';
import { entryFor, type Space } from '../vocabulary.js';

type Kind = 'wall' | 'rim' | 'foundationWall' | 'floor' | 'ceiling' | 'roof' | 'slab';

export interface Surface {
  readonly kind: Kind;
  readonly element: XmlElement;
  readonly name: string | undefined;
  /** The heated side, if it has one. */
  readonly inside: Space;
  readonly outside: Space;
  /** Zero for a foundation wall that has neither an area nor a length. */
  readonly areaFt2: number;
  readonly insulation: XmlElement | undefined;
  /** The `Attic` or `Foundation` that it belongs to. */
  readonly owner: XmlElement | undefined;
}

type Found = Omit<Surface, 'areaFt2'> & { readonly areaFt2: number | undefined };

export const areaOf = (surfaces: readonly { areaFt2: number }[]): number =>
  sum(surfaces, ({ areaFt2 }) => areaFt2);

export const meanOver = (surfaces: readonly Surface[], value: (surface: Surface) => number): number =>
  sum(surfaces, (surface) => surface.areaFt2 * value(surface)) / areaOf(surfaces);

/** Of a wall between two spaces, the part that has no earth behind it. */
export const unburiedFt2 = ({ element, areaFt2 }: Surface): number =>
  areaFt2 *
  Math.max(0, 1 - (element.number('DepthBelowGrade') ?? 0) / (element.positive('Height') ?? Infinity));

/** A house whose shape is not given is taken as a rectangle of 5 by 3. */
export const perimeterOf = (areaFt2: number): number => 16 * Math.sqrt(areaFt2 / 15);

function spaceOfAttic(attic: XmlElement): Space {
  const type = attic.chosen('AtticType');
  if (!type) {
    const word = attic.word('AtticType') ?? '';
    if (/cathedral|flat|cape/.test(word)) return 'living';
    return word === 'unvented attic' ? 'unventedAttic' : 'ventedAttic';
  }
  if (type.name === 'BelowApartment') return 'neighbor';
  if (/Cathedral|Flat|Bowstring/.test(type.name) || type.flag('Conditioned') || type.flag('CapeCod'))
    return 'living';
  return type.flag('Vented') === false ? 'unventedAttic' : 'ventedAttic';
}

function spaceOfFoundation(foundation: XmlElement): Space {
  const type = foundation.chosen('FoundationType');
  const spaces: Record<string, Space> = {
    SlabOnGrade: 'living',
    Garage: 'garage',
    AboveApartment: 'neighbor',
    Ambient: 'outside',
    BellyAndWing: 'belly',
    Crawlspace: type?.flag('Vented') ? 'ventedCrawlspace' : 'crawlspace'
  };
  const isConditioned = type?.flag('Conditioned') ?? type?.flag('Finished');
  return isConditioned && type?.name !== 'Garage'
    ? 'heatedBasement'
    : (entryFor(spaces, type?.name) ?? 'basement');
}

const spaceOfOwner = (owner: XmlElement) =>
  owner.name === 'Attic' ? spaceOfAttic(owner) : spaceOfFoundation(owner);

/** A word such as "crawlspace" leaves it to the foundation to say what kind. */
function sideOf(element: XmlElement, path: string, owner: XmlElement | undefined): Space | undefined {
  const isVague = /^(attic|basement|crawlspace)$/.test(element.word(path) ?? '');
  return isVague && owner ? spaceOfOwner(owner) : spaceAt(element, path);
}

function usualSides(kind: Kind, element: XmlElement, owned: Space | undefined): [Space, Space] {
  if (kind === 'roof') return [owned ?? 'ventedAttic', 'outside'];
  if (kind === 'slab') return [owned ?? 'living', 'ground'];
  if (kind === 'foundationWall') return [owned ?? 'basement', 'ground'];
  if (kind === 'floor' || kind === 'ceiling') return ['living', owned ?? 'outside'];
  if (element.word('AtticWallType') === 'gable') return [owned ?? 'ventedAttic', 'outside'];
  if (kind === 'wall') return ['living', isAttic(owned) && owned ? owned : 'outside'];
  return [owned ?? 'living', 'outside'];
}

function surfaceOf(kind: Kind, element: XmlElement, owner: XmlElement | undefined): Found {
  const usual = usualSides(kind, element, owner && spaceOfOwner(owner));
  const first = sideOf(element, 'InteriorAdjacentTo', owner) ?? usual[0];
  const second = sideOf(element, 'ExteriorAdjacentTo', owner) ?? usual[1];
  const [inside, outside] = isHeated(second) && !isHeated(first) ? [second, first] : [first, second];
  const isOverhead =
    isAttic(outside) ||
    isAttic(inside) ||
    owner?.name === 'Attic' ||
    element.word('FloorOrCeiling') === 'ceiling' ||
    /above/.test(
      element.word('extension/OtherSpaceAboveOrBelow') ?? element.word('ExteriorAdjacentTo') ?? ''
    );
  const lengthFt = element.positive('Length');
  const heightFt = element.positive('Height');
  return {
    kind: kind === 'floor' && isOverhead ? 'ceiling' : kind,
    element,
    name: idOf(element),
    inside,
    outside,
    areaFt2:
      element.number('Area') ?? element.number('RoofArea') ?? (lengthFt && heightFt && lengthFt * heightFt),
    insulation:
      element.first('Insulation') ?? (kind === 'roof' ? owner?.first('AtticRoofInsulation') : undefined),
    owner
  };
}

const PLACES: readonly (readonly [Kind, path: string, reference: string])[] = [
  ['wall', 'Walls/Wall', 'AttachedToWall'],
  ['rim', 'RimJoists/RimJoist', 'AttachedToRimJoist'],
  ['foundationWall', 'FoundationWalls/FoundationWall', 'AttachedToFoundationWall'],
  ['floor', 'Floors/Floor', 'AttachedToFloor'],
  ['floor', 'FrameFloors/FrameFloor', 'AttachedToFrameFloor'],
  ['roof', 'Roofs/Roof', 'AttachedToRoof'],
  ['roof', 'AtticAndRoof/Roofs/Roof', 'AttachedToRoof'],
  ['slab', 'Slabs/Slab', 'AttachedToSlab']
];

const NESTED = { FrameFloor: 'floor', FoundationWall: 'foundationWall', Slab: 'slab' } as const;

const isFooting = ({ kind, inside, outside }: Found) =>
  isHeated(inside) && (kind === 'slab' || (kind === 'floor' && !isHeated(outside)));
const isTop = ({ kind, inside, outside }: Found) =>
  isHeated(inside) && (kind === 'roof' || (kind === 'ceiling' && !isHeated(outside)));

/** The ceiling or floor of an attic or foundation that lists none. Version 2 describes a ceiling on its attic. */
function impliedBy(owner: XmlElement, found: readonly Found[]): Found[] {
  const space = spaceOfOwner(owner);
  const isAbove = owner.name === 'Attic';
  const bounds = found.filter(isAbove ? isTop : isFooting);
  const isDescribed = bounds.some(
    (surface) =>
      surface.owner === owner || (!surface.owner && [surface.inside, surface.outside].includes(space))
  );
  const isSpelledOut = found.some(
    (surface) =>
      surface.element.first('InteriorAdjacentTo') &&
      (surface.owner === owner || (surface.inside === space && !isHeated(space)))
  );
  if (isDescribed || (isSpelledOut && !owner.first('Area'))) return [];
  const kind = isHeated(space) ? (isAbove ? 'roof' : 'slab') : isAbove ? 'ceiling' : 'floor';
  return [
    {
      ...surfaceOf(kind, owner, owner),
      insulation: owner.first(isHeated(space) ? 'AtticRoofInsulation' : 'AtticFloorInsulation')
    }
  ];
}

const isUpright = ({ kind, inside }: Found) => kind === 'wall' && isHeated(inside);

/** Surfaces with no area share what the others of their kind leave of the whole. */
function withAreas(found: readonly Found[], dwelling: Dwelling): Surface[] {
  const { footprintFt2, stories, volumeFt3, floorAreaFt2, remarks } = dwelling;
  const shareOf = (isLike: (surface: Found) => boolean, wholeFt2: number) => {
    const alike = found.filter(isLike);
    const leftFt2 = wholeFt2 - sum(alike, ({ areaFt2 = 0 }) => areaFt2);
    const unknown = alike.filter(({ areaFt2 }) => areaFt2 === undefined).length;
    return remarks.assume(
      'areas of surfaces from the floor area',
      leftFt2 > 0.05 * wholeFt2 ? leftFt2 / unknown : wholeFt2 / alike.length
    );
  };
  const estimate = (surface: Found): number => {
    if (isUpright(surface))
      return shareOf(isUpright, (perimeterOf(footprintFt2) * stories * volumeFt3) / floorAreaFt2);
    if (isTop(surface)) return surface.owner?.positive('Area') ?? shareOf(isTop, footprintFt2);
    return isFooting(surface) ? shareOf(isFooting, footprintFt2) : 0;
  };
  return found
    .filter(({ areaFt2 }) => areaFt2 !== 0)
    .map((surface) => ({ ...surface, areaFt2: surface.areaFt2 ?? estimate(surface) }));
}

export function surfacesOf(dwelling: Dwelling): Surface[] {
  const enclosure = dwelling.details.first('Enclosure') ?? dwelling.details.fail('Enclosure', 'is missing');
  const owners = ['Attics/Attic', 'AtticAndRoof/Attics/Attic', 'Foundations/Foundation'].flatMap((path) =>
    enclosure.all(path)
  );
  const listed = PLACES.flatMap(([kind, path, reference]) => {
    const ownersById = new Map(
      owners
        .toReversed()
        .flatMap((owner) =>
          [...owner.all(reference), ...owner.all('AtticKneeWall')].map(({ attributes }) => [
            attributes.idref,
            owner
          ])
        )
    );
    ownersById.delete(undefined);
    return enclosure.all(path).map((element) => surfaceOf(kind, element, ownersById.get(idOf(element))));
  });
  const nested = owners.flatMap((owner) =>
    Object.entries(NESTED).flatMap(([name, kind]) =>
      owner.all(name).map((element) => surfaceOf(kind, element, owner))
    )
  );
  const found = [...listed, ...nested];
  return withAreas([...found, ...owners.flatMap((owner) => impliedBy(owner, found))], dwelling);
}

/**
 * Surfaces sorted into the spaces that they enclose. A file's own attics or foundations are kept apart if each is
 * `whole`; otherwise surfaces go by the kind of space.
 */
export function enclosures(
  surfaces: readonly Surface[],
  spaceOf: (surface: Surface) => Space,
  isWhole: (group: readonly Surface[]) => boolean
): Surface[][] {
  return [...groupBy(surfaces, spaceOf).values()].flatMap((alike) => {
    const owned = [...groupBy(alike, ({ owner }) => owner).values()];
    return owned.every(isWhole) ? owned : [alike];
  });
}
