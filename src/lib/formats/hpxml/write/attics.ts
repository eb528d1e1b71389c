import { existingAtticR, isSloped, roofAbsorptance } from '../../../engine/audit/house-facts.js';
import type { Attic } from '../../../engine/audit/house.js';
import { BARE_ROOF_R, SLOPED_ROOF_R } from '../../../engine/models/assemblies.js';
import type { Content, Tree } from '../../xml/write.js';
import { CARRIED } from '../extension.js';
import {
  attachments,
  defaulted,
  extension,
  identified,
  insulation,
  layer,
  onlyIf,
  partsOf,
  wholeDegrees,
  type Enclosed,
  type Stage,
  type Surfaces
} from './parts.js';

/** The schema allows no area of zero. */
const LEAST_ROOF_FT2 = 0.001;

const layersOf = (attic: Attic) => [
  layer(existingAtticR(attic), attic.insulation, attic.insulationDepthIn),
  attic.added && layer(attic.added.r, undefined, attic.added.depthIn)
];

function roofsOf(attic: Attic, id: string, inside: string, assemblyR: Content): Tree[] {
  const { roofAzimuthDeg, roofAreaFt2 } = attic;
  const slopes =
    roofAzimuthDeg === undefined ? [undefined] : [roofAzimuthDeg, roofAzimuthDeg + 180].map(wholeDegrees);
  return slopes.map((Azimuth, index) => ({
    ...identified(`${id}Roof${index + 1}`),
    InteriorAdjacentTo: inside,
    Area:
      roofAreaFt2 === undefined
        ? defaulted((attic.areaFt2 * Math.hypot(1, attic.roofPitch / 12)) / slopes.length)
        : Math.max(LEAST_ROOF_FT2, roofAreaFt2) / slopes.length,
    Azimuth,
    SolarAbsorptance: roofAbsorptance(attic),
    Pitch: attic.roofPitch,
    RadiantBarrier: attic.radiantBarrier,
    ...insulation(`${id}Roof${index + 1}`, assemblyR, ...(isSloped(attic) ? layersOf(attic) : []))
  }));
}

function surfacesOf(attic: Attic, id: string, ceilingR: number): Surfaces {
  if (isSloped(attic)) return { Roof: roofsOf(attic, id, 'conditioned space', ceilingR + SLOPED_ROOF_R) };
  const space = attic.unvented ? 'attic - unvented' : 'attic - vented';
  const between = (name: string, shape: Tree) => ({
    ...identified(id + name),
    ExteriorAdjacentTo: space,
    InteriorAdjacentTo: 'conditioned space',
    ...shape,
    Area: attic.areaFt2,
    ...insulation(id + name, ceilingR, ...layersOf(attic))
  });
  if (attic.type === 'kneewall')
    return { Wall: [between('Kneewall', { AtticWallType: 'knee wall', WallType: { WoodStud: {} } })] };
  const gable = {
    ...identified(`${id}Gable`),
    ExteriorAdjacentTo: 'outside',
    InteriorAdjacentTo: space,
    AtticWallType: 'gable',
    WallType: { WoodStud: {} },
    Area: attic.gableAreaFt2
  };
  return {
    Roof: roofsOf(attic, id, space, attic.roofAssemblyR ?? defaulted(BARE_ROOF_R)),
    Wall: attic.gableAreaFt2 ? [gable] : [],
    Floor: [between('Floor', { FloorOrCeiling: 'ceiling', FloorType: { WoodFrame: {} } })]
  };
}

export const writeAttics = (stage: Stage): Enclosed[] =>
  partsOf(stage, 'attics').map(({ part: attic, id, entered }) => {
    const surfaces = surfacesOf(attic, id, stage.assemblies.ceilingR(attic));
    const { airChangesPerHr } = attic;
    return {
      ...surfaces,
      space: {
        ...identified(id),
        AtticType: isSloped(attic) ? { CathedralCeiling: {} } : { Attic: { Vented: !attic.unvented } },
        VentilationRate:
          airChangesPerHr === undefined
            ? undefined
            : { UnitofMeasure: 'ACHnatural', Value: Math.max(1e-6, airChangesPerHr) },
        ...attachments(surfaces),
        ...extension(
          {
            ...entered,
            type: onlyIf(attic.type, 'floored', 'outerCeilingJoist', 'collarBeam', 'roofRafter'),
            areaFt2: isSloped(attic) ? attic.areaFt2 : undefined
          },
          CARRIED.attic
        )
      }
    };
  });
