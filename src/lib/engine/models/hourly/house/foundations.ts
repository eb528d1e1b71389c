// Slabs, raised floors, basements and crawlspaces.
import {
  isCrawlspace,
  isExposedFloor,
  isSlab,
  largest,
  sillAreaFt2,
  wallAboveGradeFt,
  wallBelowGradeFt
} from '../../../audit/house-facts.js';
import type { Foundation, House } from '../../../audit/house.js';
import { clamp, sum } from '../../../numbers.js';
import { groundFloorPath, groundWallPath } from '../../../physics/ground.js';
import { openingLeaks } from '../../../physics/leakage.js';
import { BARE_FOUNDATION_WALL_R, BARE_SILL_R } from '../../assemblies.js';
import type { Air, Beyond, Layer, Surface } from '../core/building.js';
import { FILMS_R, fitted, FLOOR_FILM_R, WALL_FILM_R } from '../films.js';
import { againstGround } from '../ground-surfaces.js';
import { concrete, framingBtuPerF, insulation, wood } from '../materials.js';
import { UNVENTED_AIR_CHANGES_PER_HR } from './attics.js';
import { COMPASS_DEG, facing, GARAGE, LIVING, type Parts, type Setting } from './setting.js';

/** Carpet and pad, R-2, over four fifths of a floor. */
export const USUAL_CARPET_R = 1.6;
export const SUBFLOOR = wood(0.75);

const INSULATED_EDGE = { r: 5.4, depthFt: 2 };
const CONCRETE_ABSORPTANCE = 0.7;
const VENT_AREA_SHARE = 1 / 150;

const isUnheatedSpace = (foundation: Foundation) =>
  !isSlab(foundation) && !isExposedFloor(foundation) && foundation.type !== 'conditioned';
const zoneOf = (foundation: Foundation) =>
  isUnheatedSpace(foundation) ? `foundation ${foundation.id}` : LIVING;

/** The zone of the largest foundation that passes a test. */
function largestZone({ foundations }: House, test: (foundation: Foundation) => boolean): string | undefined {
  const main = largest(foundations.filter(test));
  return main && zoneOf(main);
}

/** The basement or crawlspace that ducts and equipment are in: an unheated one if there is any. */
export const mainSubspace = (house: House): string | undefined =>
  largestZone(house, isUnheatedSpace) ?? largestZone(house, ({ type }) => type === 'conditioned');

export const unintentionallyHeated = (house: House): string | undefined =>
  largestZone(house, ({ type }) => type === 'unintentionallyHeated');

/** From the soil up. A crawlspace has a dirt floor. */
function floorLayers(foundation: Foundation): Layer[] {
  const {
    underSlabR = 0,
    underSlabWidthFt,
    carpetR = zoneOf(foundation) === LIVING ? USUAL_CARPET_R : 0
  } = foundation;
  const hasSlab = isSlab(foundation) || !isCrawlspace(foundation);
  return [
    insulation(underSlabWidthFt === undefined ? underSlabR : 0),
    ...(hasSlab ? [concrete(4)] : []),
    insulation(carpetR)
  ].filter(({ r }) => r > 0);
}

const floorROf = (foundation: Foundation) => FLOOR_FILM_R + sum(floorLayers(foundation), ({ r }) => r);

function groundFloor(foundation: Foundation): Surface {
  const {
    type,
    areaFt2,
    perimeterFt,
    edgeInsulationR,
    edgeInsulationDepthFt,
    underSlabR = 0,
    underSlabWidthFt = 0
  } = foundation;
  const path = groundFloorPath({
    areaFt2,
    exposedPerimeterFt: perimeterFt,
    depthFt: wallBelowGradeFt(foundation),
    r: floorROf(foundation),
    edge: {
      r: edgeInsulationR ?? (type === 'insulatedSlab' ? INSULATED_EDGE.r : 0),
      depthFt: edgeInsulationDepthFt ?? INSULATED_EDGE.depthFt
    },
    strip: { r: underSlabR, widthFt: underSlabWidthFt }
  });
  return againstGround(zoneOf(foundation), 'floor', areaFt2, floorLayers(foundation), path);
}

/**
 * Sill, the wall above ground and the wall below it.
 * Insulation is on the inside, from the top down. What a measure adds covers the whole wall.
 */
function wallsAround(foundation: Foundation, { base }: Setting): Surface[] {
  const { perimeterFt, wallHeightFt, wallInsulationR, wallInsulationHeightFt = wallHeightFt } = foundation;
  const found = base.foundations.find(({ id }) => id === foundation.id) ?? foundation;
  const addedR = wallInsulationR - found.wallInsulationR;
  const zone = zoneOf(foundation);
  const depthFt = wallBelowGradeFt(foundation);
  const aboveFt = wallAboveGradeFt(foundation);
  const layersWith = (r: number) => [
    { ...concrete(8), r: BARE_FOUNDATION_WALL_R - WALL_FILM_R },
    ...(r > 0 ? [insulation(r)] : [])
  ];
  const exposed = (areaFt2: number, layers: readonly Layer[]) =>
    facing(COMPASS_DEG, {
      zone,
      beyond: { kind: 'outdoors', absorptance: CONCRETE_ABSORPTANCE },
      areaFt2,
      tiltDeg: 90,
      layers
    });
  // A band of the wall loses what a wall down to its bottom would, less what one down to its top would.
  const buried = (fromFt: number, toFt: number, r: number): Surface[] => {
    if (toFt - fromFt < 0.01) return [];
    const downTo = (ft: number) => {
      const { u, swingShare } = groundWallPath(
        Math.max(ft, 1e-6),
        BARE_FOUNDATION_WALL_R + r,
        floorROf(foundation)
      );
      return { ua: u * ft, swingUa: u * ft * swingShare };
    };
    const [top, bottom] = [downTo(fromFt), downTo(toFt)];
    const ua = bottom.ua - top.ua;
    const path = { u: ua / (toFt - fromFt), swingShare: clamp((bottom.swingUa - top.swingUa) / ua, 0, 1) };
    return [againstGround(zone, 'wall', perimeterFt * (toFt - fromFt), layersWith(r), path)];
  };
  const insulatedAboveFt = Math.min(aboveFt, wallInsulationHeightFt);
  const insulatedBelowFt = clamp(wallInsulationHeightFt - aboveFt, 0, depthFt);
  return [
    ...exposed(
      sillAreaFt2(foundation),
      fitted(BARE_SILL_R + foundation.sillInsulationR - FILMS_R.wall, [wood(2)], 0, [])
    ),
    ...exposed(perimeterFt * insulatedAboveFt, layersWith(wallInsulationR)),
    ...exposed(perimeterFt * (aboveFt - insulatedAboveFt), layersWith(addedR)),
    ...buried(0, insulatedBelowFt, wallInsulationR),
    ...buried(insulatedBelowFt, depthFt, addedR)
  ];
}

function framedFloor(foundation: Foundation, beyond: Beyond, { assemblies }: Setting): Surface {
  const r =
    assemblies.floorR(foundation) - (beyond.kind === 'zone' ? FILMS_R.innerFloor : FILMS_R.raisedFloor);
  const layers = fitted(r, [], framingBtuPerF(foundation.joistHeightIn), [
    SUBFLOOR,
    insulation(USUAL_CARPET_R)
  ]);
  return { zone: LIVING, beyond, areaFt2: foundation.areaFt2, tiltDeg: 180, azimuthDeg: 0, layers };
}

function airUnder(foundation: Foundation, volumeFt3: number, { exposure }: Setting): Air {
  const { type, airChangesPerHr, areaFt2 } = foundation;
  if (airChangesPerHr !== undefined || type !== 'vented')
    return { steadyCfm: ((airChangesPerHr ?? UNVENTED_AIR_CHANGES_PER_HR) * volumeFt3) / 60 };
  // The vents are all at one level, so that only wind drives air through them.
  const topFt = Math.max(1, wallAboveGradeFt(foundation));
  return {
    steadyCfm: 0,
    leaks: openingLeaks({
      ...exposure,
      topFt,
      heightFt: 0,
      areaFt2: VENT_AREA_SHARE * areaFt2,
      levelShare: 0
    })
  };
}

export function foundationParts(foundation: Foundation, setting: Setting): Parts {
  const only = (...surfaces: Surface[]) => ({ zones: [], surfaces });
  if (isSlab(foundation)) return only(groundFloor(foundation));
  if (isExposedFloor(foundation))
    return only(
      framedFloor(
        foundation,
        foundation.overGarage ? { kind: 'zone', zone: GARAGE } : { kind: 'stillAir' },
        setting
      )
    );
  const enclosure = [groundFloor(foundation), ...wallsAround(foundation, setting)];
  if (foundation.type === 'conditioned') return only(...enclosure);
  const id = zoneOf(foundation);
  const volumeFt3 = foundation.areaFt2 * foundation.wallHeightFt;
  return {
    zones: [{ id, volumeFt3, air: airUnder(foundation, volumeFt3, setting) }],
    surfaces: [framedFloor(foundation, { kind: 'zone', zone: id }, setting), ...enclosure]
  };
}
