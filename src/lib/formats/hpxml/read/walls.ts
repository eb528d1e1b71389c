// Walls, and the windows and doors in them. In an audit an opening faces the way that its wall does.
import type { HouseDocument } from '../../../engine/audit/house.js';
import { NO_INSULATION } from '../../../engine/audit/shared-fields.js';
import { append, groupBy } from '../../../engine/lists.js';
import { at } from '../../../engine/numbers.js';
import type { XmlElement } from '../../xml/element.js';
import { CARRIED, carriedIn } from '../extension.js';
import { choiceFor, CONSTRUCTION_WORDS, entryFor, SIDING_WORDS } from '../vocabulary.js';
import {
  azimuthOf,
  COMPASS,
  isHeated,
  numbered,
  referentAmong,
  type Draft,
  type Dwelling
} from './dwelling.js';
import { assemblyR, fillOf, layersOf } from './insulation.js';
import { doorAreaFt2, readDoor, readWindow } from './openings.js';
import { areaOf, unburiedFt2, type Surface } from './surfaces.js';

/** Source: OpenStudio-HPXML's documentation, "Workflow Inputs". */
const ABSORPTANCE = {
  dark: 0.95,
  'medium dark': 0.85,
  medium: 0.7,
  'medium light': 0.6,
  light: 0.5,
  reflective: 0.3
};
const STUD_SIZES = ['2x2', '2x3', '2x4', '2x6', '2x8'] as const;
const FACINGS = ['north', 'east', 'south', 'west'] as const;
/** A foundation wall's rating holds only its inside film. */
const SECOND_FILM_R = 0.68;
const LEAST_WALL_FT2 = 0.1;

export function describedWall(surface: Surface, dwelling: Dwelling): Draft<'walls'> {
  const { element, kind, outside } = surface;
  const type = element.chosen('WallType');
  const { r, material } = fillOf(surface);
  const isSolid = kind === 'foundationWall';
  const isBalloon = type?.word('FramingType') === 'balloon';
  const color = entryFor(ABSORPTANCE, element.word('Color'));
  // A rating says too little about the cavity to plan on topping it up, unless it is plainly thin.
  const isFull = layersOf(surface).length === 0 && r > 8;
  return {
    exposure: outside === 'outside' || outside === 'ground' ? 'outside' : 'buffered',
    construction: isBalloon
      ? 'balloonFrame'
      : isSolid
        ? 'masonry'
        : choiceFor(CONSTRUCTION_WORDS, type?.name),
    studSize: STUD_SIZES.find((size) => size === element.word('Studs/Size')) ?? (r > 15 ? '2x6' : undefined),
    siding: choiceFor(SIDING_WORDS, element.word('Siding')),
    insulation: r > 0 ? (material ?? 'batts') : 'none',
    insulationR: r > 0 ? r : undefined,
    assemblyR: assemblyR(surface, dwelling) + (isSolid ? SECOND_FILM_R : 0),
    solarAbsorptance:
      element.number('SolarAbsorptance', 1) ??
      color ??
      (dwelling.isOwn || outside !== 'outside'
        ? undefined
        : dwelling.remarks.assume('walls of a medium color', ABSORPTANCE.medium)),
    addInsulation: kind !== 'wall' || isFull ? NO_INSULATION : undefined
  };
}

interface Opening {
  readonly element: XmlElement;
  readonly areaFt2: number;
  readonly host: Surface;
}

/** The part of a surface that faces one way. */
interface Piece {
  readonly id: string;
  readonly surface: Surface;
  readonly azimuthDeg: number;
  grossAreaFt2: number;
}

const isExposed = ({ outside }: Surface) => outside === 'outside' || outside === 'ground';

const isShell = ({ kind, inside, outside }: Surface) => {
  const isBuffered = outside === 'garage' || outside === 'buffer';
  if (kind === 'rim' && inside === 'heatedBasement' && !isBuffered) return false;
  if (kind === 'foundationWall') return isHeated(inside) && isBuffered;
  return (kind === 'wall' || kind === 'rim') && isHeated(inside) && (isBuffered || outside === 'outside');
};

function openingsOf(surfaces: readonly Surface[], { details, remarks }: Dwelling): Opening[] {
  const outer = surfaces
    .filter((surface) => surface.kind === 'wall' && isShell(surface) && isExposed(surface))
    .toSorted((a, b) => b.areaFt2 - a.areaFt2);
  const facing = groupBy(outer, (wall) => azimuthOf(wall.element));
  const attachedTo = referentAmong(surfaces);
  const elements = [...details.all('Enclosure/Windows/Window'), ...details.all('Enclosure/Doors/Door')];
  return elements.flatMap((element) => {
    const areaFt2 =
      element.name === 'Door'
        ? doorAreaFt2(element, remarks)
        : (element.number('Area') ?? element.fail('Area', 'is missing'));
    const host =
      attachedTo(element, 'AttachedToWall') ??
      facing.get(azimuthOf(element))?.[0] ??
      facing.get(undefined)?.[0] ??
      outer[0];
    if (areaFt2 === 0) return [];
    if (host && (isShell(host) || (isHeated(host.inside) && isExposed(host))))
      return { element, areaFt2, host };
    remarks.add('leftOut', 'windows and doors that are not in an outer wall of the heated space');
    return [];
  });
}

/** The four ways that the house faces, going by its largest window or else its front. */
function sidesOf(openings: readonly Opening[], { details }: Dwelling): number[] {
  const site = details.first('BuildingSummary/Site');
  const [frontDeg = 0] = [
    ...openings.toSorted((a, b) => b.areaFt2 - a.areaFt2).map(({ element }) => azimuthOf(element)),
    site && azimuthOf(site, 'OfFrontOfHome')
  ].filter((degrees) => degrees !== undefined);
  return [0, 90, 180, 270].map((turn) => (frontDeg % 90) + turn);
}

export function readWalls(
  surfaces: readonly Surface[],
  dwelling: Dwelling
): Pick<HouseDocument, 'walls' | 'windows' | 'doors'> {
  const { remarks } = dwelling;
  const openings = openingsOf(surfaces, dwelling);
  const sides = dwelling.inBuilding?.sidesDeg ?? sidesOf(openings, dwelling);
  const spread = dwelling.inBuilding ? "each of their unit's outer sides" : 'four ways';
  const pieces: Piece[] = [];
  const piecesOf = new Map<Surface, Piece[]>();
  const firstFacing = new Map<number, Piece>();
  function addPiece(surface: Surface, azimuthDeg: number, grossAreaFt2: number): Piece {
    const piece = { id: `wall-${pieces.length + 1}`, surface, azimuthDeg, grossAreaFt2 };
    pieces.push(piece);
    append(piecesOf, surface, piece);
    if (surface.kind === 'wall' && isExposed(surface) && !firstFacing.has(azimuthDeg))
      firstFacing.set(azimuthDeg, piece);
    return piece;
  }

  const openingsIn = groupBy(openings, ({ host }) => host);
  for (const surface of surfaces.filter(isShell)) {
    const stated = azimuthOf(surface.element);
    const directions =
      stated === undefined && isExposed(surface)
        ? remarks.assume(`walls with no direction face ${spread}`, sides)
        : [stated ?? 0];
    const netFt2 = unburiedFt2(surface) - areaOf(openingsIn.get(surface) ?? []);
    for (const azimuthDeg of directions)
      addPiece(surface, azimuthDeg, Math.max(0, netFt2) / directions.length);
  }

  const placed = openings.flatMap(({ element, areaFt2, host }) => {
    const own = piecesOf.get(host) ?? [];
    const stated = (isExposed(host) ? azimuthOf(element) : undefined) ?? azimuthOf(host.element);
    const isSpread = stated === undefined && isExposed(host) && element.name === 'Window';
    const directions = isSpread
      ? remarks.assume(`windows with no direction face ${spread}`, sides)
      : [stated ?? own[0]?.azimuthDeg ?? 0];
    return directions.map((azimuthDeg) => {
      const piece =
        own.find((each) => each.azimuthDeg === azimuthDeg) ??
        firstFacing.get(azimuthDeg) ??
        addPiece(host, azimuthDeg, 0);
      piece.grossAreaFt2 += areaFt2 / directions.length;
      return { element, areaFt2: areaFt2 / directions.length, wallId: piece.id };
    });
  });

  const pierced = new Set(placed.map(({ wallId }) => wallId));
  const kept = pieces.filter(({ id, grossAreaFt2 }) => grossAreaFt2 >= LEAST_WALL_FT2 || pierced.has(id));
  const keptOf = groupBy(kept, ({ surface }) => surface);
  const placedAs = <Part>(
    name: string,
    read: (element: XmlElement, areaFt2: number, dwelling: Dwelling) => Part
  ) =>
    numbered(
      name.toLowerCase(),
      placed
        .filter(({ element }) => element.name === name)
        .map(({ element, areaFt2, wallId }) => ({ wallId, ...read(element, areaFt2, dwelling) }))
    );
  return {
    walls: kept.map(({ id, surface, azimuthDeg, grossAreaFt2 }) => {
      const isSplit = keptOf.get(surface)?.length !== 1;
      const facing = FACINGS[azimuthDeg / 90];
      return {
        id,
        name: isSplit
          ? `${surface.name ?? 'Wall'} ${at(COMPASS, Math.round(azimuthDeg / 45) % 8)}`
          : surface.name,
        facing,
        azimuthDeg: facing ? undefined : azimuthDeg,
        // Rounded up, so that its openings never come to more than the wall.
        grossAreaFt2:
          dwelling.isOwn && !isSplit ? surface.areaFt2 : Math.ceil(grossAreaFt2 * 100 - 1e-6) / 100,
        ...describedWall(surface, dwelling),
        ...carriedIn(surface.element, CARRIED.wall)
      };
    }),
    windows: placedAs('Window', readWindow),
    doors: placedAs('Door', readDoor)
  };
}
