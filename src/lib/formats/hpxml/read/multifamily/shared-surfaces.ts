// A surface between two dwellings is described in one. The other has only a `sameas` that points to it.
import { quoted } from '../../../../engine/spec/shape-errors.js';
import type { XmlElement } from '../../../xml/element.js';
import { idOf } from '../dwelling.js';

const PATHS = ['Walls/Wall', 'RimJoists/RimJoist', 'FoundationWalls/FoundationWall', 'Floors/Floor'];

const surfacesIn = (building: XmlElement) =>
  PATHS.flatMap((path) => building.all(`BuildingDetails/Enclosure/${path}`));

/** One with a description of its own uses `sameas` for something else: itself, before or after work. */
const pointerOf = (surface: XmlElement) =>
  surface.children.length === 1 ? surface.first('SystemIdentifier')?.attributes.sameas : undefined;

function asShared(surface: XmlElement, original: XmlElement): XmlElement {
  const isFlipped = surface !== original;
  const isCeiling = (original.word('FloorOrCeiling') === 'ceiling') !== isFlipped;
  const own = [
    ...surface.all('SystemIdentifier'),
    surface.leaf('ExteriorAdjacentTo', 'other housing unit'),
    surface.leaf('InteriorAdjacentTo', 'conditioned space'),
    surface.leaf('FloorOrCeiling', isCeiling ? 'ceiling' : 'floor')
  ];
  return surface.holding([
    ...own,
    ...original.children.filter(({ name }) => !own.some((each) => each.name === name))
  ]);
}

export interface Joined {
  /** With both sides of each shared surface described. */
  readonly buildings: readonly XmlElement[];
  /** For each shared surface, the position of the building on its other side. */
  readonly across: ReadonlyMap<XmlElement, number>;
}

export function joinedBuildings(buildings: readonly XmlElement[]): Joined {
  const all = buildings.flatMap((building, index) =>
    surfacesIn(building).map((surface) => ({ surface, index }))
  );
  const described = new Map(
    all.filter(({ surface }) => pointerOf(surface) === undefined).map((each) => [idOf(each.surface), each])
  );
  const replacements = new Map<XmlElement, XmlElement>();
  const across = new Map<XmlElement, number>();
  for (const { surface, index } of all) {
    const pointer = pointerOf(surface);
    if (pointer === undefined) continue;
    const original =
      described.get(pointer) ??
      surface.fail('SystemIdentifier', `is the same as ${quoted(pointer)}, but no such surface is described`);
    for (const [side, other] of [
      [surface, original.index],
      [original.surface, index]
    ] as const) {
      const shared = asShared(side, original.surface);
      replacements.set(side, shared);
      across.set(shared, other);
    }
  }
  const rewritten = (element: XmlElement): XmlElement =>
    replacements.get(element) ?? element.holding(element.children.map(rewritten));
  return { buildings: replacements.size > 0 ? buildings.map(rewritten) : buildings, across };
}
