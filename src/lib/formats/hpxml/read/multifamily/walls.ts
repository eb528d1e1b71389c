// Walls, and the windows and doors in them.
import type { MultifamilyDocument } from '../../../../engine/audit/multifamily/building.js';
import type { Side } from '../../../../engine/audit/multifamily/layout.js';
import { weakMemo } from '../../../../engine/memo.js';
import { BARE_SILL_R } from '../../../../engine/models/assemblies.js';
import { isHeated, numbered, type Draft, type Dwelling } from '../dwelling.js';
import { USUAL_OPERABLE_SHARE } from '../glazing.js';
import { operableWindowsPercent } from '../openings.js';
import { describedWall } from '../walls.js';
import { insulated, shelteredShare } from './assemblies.js';
import { isCrawlspace, isUnheatedRoom } from './layout.js';
import { likenessOf, merged, type Entry } from './merge.js';
import type { Part } from './parts.js';
import { sideAt, skewDeg } from './sides.js';

type Wall = Entry<'walls'>;

const FACING_DEG = { north: 0, east: 90, south: 180, west: 270 };
const MOST_SKEW_DEG = 10;
const FINISHES: Readonly<Record<string, Wall['finish']>> = {
  metalOrVinyl: 'vinyl',
  stucco: 'stucco',
  brick: 'brick',
  none: 'none'
};
/** The least that the audit takes without question, for a wall that no sun reaches. */
const SHADED_ABSORPTANCE = 0.1;

const onSides = (sides: readonly Side[], areaFt2: number) =>
  Object.fromEntries(sides.map((side) => [`${side}AreaFt2`, areaFt2 / sides.length]));

function builtAs(wall: Draft<'walls'>): Wall {
  const isFramed = wall.construction === undefined || /frame/i.test(wall.construction);
  const studSize = wall.studSize === '2x8' ? '2x6' : wall.studSize;
  return {
    ...(isFramed
      ? { studSize, ...insulated('cavity', wall.insulation, wall.insulationR) }
      : { construction: 'concrete8', ...insulated('interior', wall.insulation, wall.insulationR) }),
    assemblyR: wall.assemblyR
  };
}

function sideOf(wall: Draft<'walls'>, { dwelling }: Part, frontDeg: number): Side {
  const degrees = wall.azimuthDeg ?? FACING_DEG[wall.facing ?? 'north'];
  if (Math.abs(skewDeg(degrees, frontDeg)) > MOST_SKEW_DEG)
    dwelling.remarks.add('approximated', "slanting walls and windows, as facing the building's nearest side");
  return sideAt(degrees, frontDeg);
}

const outerWall = (wall: Draft<'walls'>, { space }: Part): Wall => ({
  name: wall.name?.replace(/ (north|south)?(east|west)?$/, ''),
  space,
  ...builtAs(wall),
  finish: FINISHES[wall.siding ?? ''],
  solarAbsorptance: wall.solarAbsorptance
});

/** Those with an unheated space behind them. */
const innerWalls = (part: Part): Wall[] =>
  part.surfaces.flatMap((surface): Wall[] => {
    if (!/wall|rim/i.test(surface.kind) || !isHeated(surface.inside) || part.space === 'unconditioned')
      return [];
    const { space, sides, count, dwelling } = part;
    const [name, areaFt2] = [surface.name, count * surface.areaFt2];
    const described = () => builtAs(describedWall(surface, dwelling));
    if (surface.behind === 'unconditioned')
      return [{ name, type: 'interior', space, otherSide: 'unconditioned', areaFt2, ...described() }];
    const share = shelteredShare(surface, dwelling);
    if (share === undefined) return [];
    const wall = described();
    return [
      {
        name,
        space,
        ...onSides(sides, areaFt2),
        ...wall,
        assemblyR: (wall.assemblyR ?? 0) / share,
        solarAbsorptance: SHADED_ABSORPTANCE
      }
    ];
  });

/** The buried part of a basement's or crawlspace's walls, the part above ground, and a heated one's rim joists. */
const foundationWalls = (part: Part): Wall[] =>
  (part.house.foundations ?? []).flatMap((foundation): Wall[] => {
    const { wallHeightFt, wallExposedPercent = 0, perimeterFt = 0, wallInsulationR = 0 } = foundation;
    if (wallHeightFt === undefined) return [];
    const unheated = isCrawlspace(foundation, part) ? 'crawlspace' : 'unconditioned';
    const space = isUnheatedRoom(foundation) ? unheated : part.space;
    const lengthFt = part.count * perimeterFt;
    const exposedFt = (wallHeightFt * wallExposedPercent) / 100;
    const common = {
      space,
      ...insulated('exterior', 'polystyrene', wallInsulationR >= 1 ? wallInsulationR : 0)
    } as const;
    const { sillLengthFt = 0, joistHeightIn = 0, sillInsulationR = 0 } = foundation;
    const pieces: [areaFt2: number, Wall][] = [
      [
        lengthFt * (wallHeightFt - exposedFt),
        { name: 'Foundation wall', type: 'underground', exposedPerimeterFt: lengthFt, ...common }
      ],
      [
        lengthFt * exposedFt,
        {
          name: 'Foundation wall above grade',
          construction: 'concrete8',
          finish: 'none',
          ...common
        }
      ],
      [
        isUnheatedRoom(foundation) ? 0 : (part.count * sillLengthFt * joistHeightIn) / 12,
        {
          name: 'Rim joist',
          space,
          ...insulated('cavity', 'batts', sillInsulationR),
          assemblyR: BARE_SILL_R + sillInsulationR
        }
      ]
    ];
    return pieces.flatMap(([areaFt2, wall]) =>
      areaFt2 > 0 ? { ...wall, ...onSides(part.sides, areaFt2) } : []
    );
  });

const openedPercentOf = weakMemo(
  (dwelling: Dwelling) => operableWindowsPercent(dwelling) ?? 100 * USUAL_OPERABLE_SHARE
);

function windowOf(window: Draft<'windows'>, { dwelling }: Part): Entry<'windows'> {
  const { name, widthIn, heightIn, frame, glazing, leakiness, uFactor, shgc, storm = 'none' } = window;
  const { winterSunPercent, summerSunPercent, overhangDepthFt, overhangGapFt } = window;
  if (storm !== 'none') dwelling.remarks.add('approximated', "storm windows, as part of the window's rating");
  return {
    name,
    widthIn,
    heightIn,
    glazing: glazing === 'single' ? 'single' : 'double',
    glass: glazing === 'doubleLowE' ? ((shgc ?? 1) < 0.4 ? 'lowGainLowE' : 'highGainLowE') : undefined,
    frame: frame === 'woodOrVinyl' ? 'wood' : frame,
    leakiness,
    uFactor,
    shgc,
    winterSunPercent,
    summerSunPercent,
    overhangDepthFt,
    overhangGapFt,
    openedPercent: openedPercentOf(dwelling)
  };
}

const DOOR_HEIGHT_IN = 80;

const doorOf = ({ name, areaFt2 = 0, type, leakiness, assemblyR }: Draft<'doors'>): Entry<'doors'> => ({
  name,
  widthIn: (144 * areaFt2) / DOOR_HEIGHT_IN,
  heightIn: DOOR_HEIGHT_IN,
  construction: type === 'insulatedSteel' ? type : undefined,
  leakiness,
  uFactor: assemblyR && 1 / assemblyR
});

export function readWalls(
  parts: readonly Part[],
  frontDeg: number
): Pick<MultifamilyDocument, 'walls' | 'windows' | 'doors'> {
  const outer = parts.flatMap((part) =>
    (part.house.walls ?? [])
      .filter(({ exposure }) => exposure === 'outside')
      .map((wall) => ({ part, wall, side: sideOf(wall, part, frontDeg), entry: outerWall(wall, part) }))
  );
  const walls = numbered(
    'wall',
    merged([
      ...outer.map(({ part, wall, side, entry }) => ({
        ...entry,
        ...onSides([side], part.count * (wall.grossAreaFt2 ?? 0))
      })),
      ...parts.flatMap(innerWalls),
      ...parts.flatMap(foundationWalls)
    ])
  );
  const ids = new Map(walls.map(({ id, ...wall }) => [likenessOf(wall), id]));
  const openings = <Opening extends { wallId?: string | undefined; count?: number | undefined }, Read>(
    listOf: (part: Part) => readonly Opening[] | undefined,
    read: (opening: Opening, part: Part) => Read
  ) =>
    merged(
      outer.flatMap(({ part, wall, side, entry }) =>
        (listOf(part) ?? [])
          .filter(({ wallId }) => wallId === wall.id)
          .map((opening) => ({
            ...read(opening, part),
            wallId: ids.get(likenessOf(entry)),
            [`${side}Count`]: part.count * (opening.count ?? 1)
          }))
      )
    );
  return {
    walls,
    windows: numbered(
      'window',
      openings(({ house }) => house.windows, windowOf)
    ),
    doors: numbered(
      'door',
      openings(({ house }) => house.doors, doorOf)
    )
  };
}
