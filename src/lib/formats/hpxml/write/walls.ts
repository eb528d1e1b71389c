import { azimuthDeg, windowGrossAreaFt2 } from '../../../engine/audit/house-facts.js';
import type { Wall, Window } from '../../../engine/audit/house.js';
import { at, clamp } from '../../../engine/numbers.js';
import { RADIANS_PER_DEG } from '../../../engine/units.js';
import type { Tree } from '../../xml/write.js';
import { CARRIED } from '../extension.js';
import { CONSTRUCTION_WORDS, DOOR_WORDS, LEAKINESS_WORDS, SIDING_WORDS } from '../vocabulary.js';
import {
  extension,
  identified,
  insulation,
  layer,
  onlyIf,
  partsOf,
  to,
  wholeDegrees,
  xmlId,
  type Stage
} from './parts.js';

const wallType = ({ construction }: Wall): Tree =>
  construction === 'balloonFrame'
    ? { WoodStud: { FramingType: 'balloon' } }
    : { [CONSTRUCTION_WORDS[construction][0]]: {} };

export const writeWalls = (stage: Stage): Tree[] =>
  partsOf(stage, 'walls').map(({ part: wall, id, entered }) => ({
    ...identified(id),
    ExteriorAdjacentTo: wall.exposure === 'buffered' ? 'garage' : 'outside',
    InteriorAdjacentTo: 'conditioned space',
    WallType: wallType(wall),
    Area: wall.grossAreaFt2,
    Azimuth: wholeDegrees(azimuthDeg(wall)),
    Studs: onlyIf(wall.construction, 'platformFrame', 'balloonFrame', 'other') && { Size: wall.studSize },
    Siding: SIDING_WORDS[wall.siding][0],
    SolarAbsorptance: wall.solarAbsorptance,
    ...insulation(
      id,
      stage.assemblies.wallR(wall),
      layer(wall.insulationR, wall.insulation),
      wall.added && layer(wall.added.r)
    ),
    ...extension(entered, CARRIED.wall)
  }));

function placeOf(stage: Stage, wallId: string) {
  const { walls } = stage.house;
  const wall = at(
    walls,
    walls.findIndex(({ id }) => id === wallId)
  );
  return { Azimuth: wholeDegrees(azimuthDeg(wall)), AttachedToWall: to(xmlId(stage, 'walls', wallId)) };
}

/** The schema allows neither 0 nor 1. */
const allowedShgc = (shgc: number) => clamp(shgc, 0.0001, 0.9999);

const FRAMES = {
  woodOrVinyl: { Wood: {} },
  metal: { Metal: { ThermalBreak: false } },
  improvedMetal: { Metal: { ThermalBreak: true } }
};
const STORMS = {
  none: undefined,
  wood: { FrameType: { Wood: {} } },
  metal: { FrameType: { Metal: {} } },
  poor: { Condition: 'poor' }
};
const ADDED_SHADING = { awning: 'awnings', fabricScreen: 'solar screens', louveredScreen: 'solar screens' };

function exteriorShading({ shading, shadePercent, overhangDepthFt }: Window): Tree | undefined {
  if (shading && shading.kind !== 'film') return { Type: ADDED_SHADING[shading.kind] };
  if (shadePercent === 0 && !overhangDepthFt) return undefined;
  return {
    Type: 'external overhangs',
    SummerFractionCovered: shadePercent / 100,
    WinterFractionCovered: shadePercent / 100
  };
}

export const writeWindows = (stage: Stage): Tree[] =>
  partsOf(stage, 'windows').map(({ part: window, id, entered }) => {
    const { Azimuth, AttachedToWall } = placeOf(stage, window.wallId);
    const { u, shgc } = stage.assemblies.glazing(window);
    const { replacement, overhangDepthFt, overhangGapFt, heightIn } = window;
    const glazing = replacement?.glazing ?? window.glazing;
    const storm = window.addedStorm ? {} : replacement ? undefined : STORMS[window.storm];
    const shading = exteriorShading(window);
    return {
      ...identified(id),
      Area: windowGrossAreaFt2(window),
      Count: window.count,
      Azimuth,
      FrameType: replacement ? undefined : FRAMES[window.frame],
      GlassLayers: glazing === 'single' ? 'single-pane' : 'double-pane',
      GlassType: glazing === 'doubleLowE' ? 'low-e' : undefined,
      UFactor: u,
      SHGC: allowedShgc(shgc),
      ExteriorShading: shading && { ...identified(`${id}ExteriorShading`), ...shading },
      InteriorShading: {
        ...identified(`${id}InteriorShading`),
        SummerShadingCoefficient: (window.summerSunPercent ?? 100) / 100,
        WinterShadingCoefficient: (window.winterSunPercent ?? 100) / 100
      },
      StormWindow: storm && { ...identified(`${id}Storm`), ...storm },
      Overhangs:
        overhangDepthFt === undefined
          ? undefined
          : {
              Depth: overhangDepthFt,
              DistanceToTopOfWindow: overhangGapFt,
              DistanceToBottomOfWindow: overhangGapFt + heightIn / 12
            },
      FractionOperable: stage.house.operation.operableWindowsPercent / 100,
      LeakinessDescription: LEAKINESS_WORDS[replacement || window.sealed ? 'tight' : window.leakiness][0],
      AttachedToWall,
      ...extension({ ...entered, heightIn: overhangDepthFt ? undefined : heightIn }, CARRIED.window)
    };
  });

/** A pitch cannot say that something is upright. */
const STEEPEST_DEG = 89.9;

export const writeSkylights = (stage: Stage): Tree[] =>
  partsOf(stage, 'skylights').map(({ part: skylight, id, entered }) => ({
    ...identified(id),
    Area: skylight.areaFt2,
    Azimuth: wholeDegrees(skylight.azimuthDeg),
    UFactor: skylight.uFactor,
    SHGC: allowedShgc(skylight.shgc),
    Pitch: 12 * Math.tan(Math.min(skylight.tiltDeg, STEEPEST_DEG) * RADIANS_PER_DEG),
    ...extension(entered, CARRIED.skylight)
  }));

export const writeDoors = (stage: Stage): Tree[] =>
  partsOf(stage, 'doors').map(({ part: door, id, entered }) => {
    const { Azimuth, AttachedToWall } = placeOf(stage, door.wallId);
    return {
      ...identified(id),
      AttachedToWall,
      Count: door.count,
      Area: door.count * door.areaFt2,
      Azimuth,
      DoorMaterial: door.replaced
        ? undefined
        : door.type === 'doubleSlidingGlass'
          ? 'glass'
          : DOOR_WORDS[door.type][0],
      StormDoor: door.storm === 'adequate',
      RValue: stage.assemblies.doorR(door),
      LeakinessDescription: LEAKINESS_WORDS[door.replaced ? 'tight' : door.leakiness][0],
      ...extension(
        {
          ...entered,
          type: onlyIf(door.type, 'doubleSlidingGlass'),
          storm: onlyIf(door.storm, 'deteriorated')
        },
        CARRIED.door
      )
    };
  });
