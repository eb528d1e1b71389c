import { addedFloorR, isExposedFloor, isSlab, sillAreaFt2 } from '../../../engine/audit/house-facts.js';
import type { Foundation } from '../../../engine/audit/house.js';
import { BARE_SILL_R } from '../../../engine/models/assemblies.js';
import { clamp } from '../../../engine/numbers.js';
import type { Tree } from '../../xml/write.js';
import { CARRIED } from '../extension.js';
import {
  attachments,
  extension,
  identified,
  insulation,
  layer,
  onlyIf,
  partsOf,
  type Enclosed,
  type Stage,
  type Surfaces
} from './parts.js';

const CRAWLSPACE_BELOW_FT = 5;
const INSULATED_SLAB_R = 5.4;

/** The foundation's type, and the space that is under the house's floor. */
export function kindOf(foundation: Foundation): readonly [type: Tree, space: string] {
  const { type, wallHeightFt, overGarage } = foundation;
  if (isSlab(foundation)) return [{ SlabOnGrade: {} }, 'conditioned space'];
  if (isExposedFloor(foundation))
    return overGarage ? [{ Garage: {} }, 'garage'] : [{ Ambient: {} }, 'outside'];
  if (type === 'vented') return [{ Crawlspace: { Vented: true } }, 'crawlspace - vented'];
  const Conditioned = type === 'conditioned';
  return wallHeightFt < CRAWLSPACE_BELOW_FT
    ? [
        { Crawlspace: { Vented: false, Conditioned } },
        Conditioned ? 'crawlspace - conditioned' : 'crawlspace - unvented'
      ]
    : [{ Basement: { Conditioned } }, Conditioned ? 'basement - conditioned' : 'basement - unconditioned'];
}

function slabOf(foundation: Foundation, id: string, space: string): Tree {
  const { type, edgeInsulationR, underSlabR = 0, underSlabWidthFt, carpetR } = foundation;
  return {
    ...identified(id),
    InteriorAdjacentTo: space,
    Area: foundation.areaFt2,
    ExposedPerimeter: foundation.perimeterFt,
    PerimeterInsulation: {
      ...identified(`${id}PerimeterInsulation`),
      Layer: {
        NominalRValue: edgeInsulationR ?? (type === 'insulatedSlab' ? INSULATED_SLAB_R : 0),
        InsulationDepth: foundation.edgeInsulationDepthFt
      }
    },
    UnderSlabInsulation: {
      ...identified(`${id}UnderSlabInsulation`),
      Layer: {
        NominalRValue: underSlabR,
        InsulationWidth: underSlabWidthFt,
        InsulationSpansEntireSlab: underSlabWidthFt === undefined || undefined
      }
    },
    extension: carpetR === undefined ? undefined : { CarpetFraction: 1, CarpetRValue: carpetR }
  };
}

function wallOf(foundation: Foundation, id: string, space: string): Tree {
  const { wallHeightFt, wallInsulationHeightFt = wallHeightFt } = foundation;
  return {
    ...identified(id),
    ExteriorAdjacentTo: 'ground',
    InteriorAdjacentTo: space,
    Length: foundation.perimeterFt,
    Height: wallHeightFt,
    DepthBelowGrade: wallHeightFt * (1 - foundation.wallExposedPercent / 100),
    InteriorFinish: { Type: 'none' },
    ...insulation(id, undefined, {
      InstallationType: 'continuous - interior',
      NominalRValue: foundation.wallInsulationR,
      DistanceToTopOfInsulation: 0,
      DistanceToBottomOfInsulation: clamp(wallInsulationHeightFt, 0.1, wallHeightFt)
    })
  };
}

function surfacesOf(foundation: Foundation, id: string, space: string, { assemblies }: Stage): Surfaces {
  const Slab = [slabOf(foundation, `${id}Slab`, space)];
  if (isSlab(foundation)) return { Slab };
  const floor = {
    ...identified(`${id}Floor`),
    ExteriorAdjacentTo: space,
    InteriorAdjacentTo: 'conditioned space',
    FloorOrCeiling: 'floor',
    FloorType: { WoodFrame: {} },
    Area: foundation.areaFt2,
    ...insulation(
      `${id}Floor`,
      assemblies.floorR(foundation),
      layer(foundation.floorInsulationR + addedFloorR(foundation))
    )
  };
  if (isExposedFloor(foundation)) return { Floor: [floor] };
  const sill = {
    ...identified(`${id}RimJoist`),
    ExteriorAdjacentTo: 'outside',
    InteriorAdjacentTo: space,
    Area: sillAreaFt2(foundation),
    Perimeter: foundation.sillLengthFt,
    ...insulation(`${id}RimJoist`, BARE_SILL_R + foundation.sillInsulationR)
  };
  return {
    RimJoist: foundation.sillLengthFt > 0 ? [sill] : [],
    FoundationWall: [wallOf(foundation, `${id}Wall`, space)],
    Floor: foundation.type === 'conditioned' ? [] : [floor],
    Slab
  };
}

export const writeFoundations = (stage: Stage): Enclosed[] =>
  partsOf(stage, 'foundations').map(({ part: foundation, id, entered }) => {
    const [FoundationType, space] = kindOf(foundation);
    const surfaces = surfacesOf(foundation, id, space, stage);
    const carried = {
      ...entered,
      type: onlyIf(
        foundation.type,
        'unintentionallyHeated',
        'slab',
        'insulatedSlab',
        'openExposedFloor',
        'closedExposedFloor'
      ),
      joistHeightIn: surfaces.RimJoist?.length ? undefined : entered.joistHeightIn
    };
    return {
      ...surfaces,
      space: {
        ...identified(id),
        FoundationType,
        ...attachments(surfaces),
        ...extension(carried, CARRIED.foundation)
      }
    };
  });

/** An R-value travels in the extension while its surface has no area. */
export function writeGarage({ house: { garage }, prefix }: Stage): Enclosed[] {
  const { floorAreaFt2, wallAreaFt2, wallAssemblyR, roofAssemblyR } = garage;
  if (Object.values(garage).every((value) => value === undefined)) return [];
  const id = `${prefix}Garage`;
  const surface = (name: string, Area: number | undefined, r?: number, sides: Tree = {}): Tree[] =>
    Area
      ? [
          {
            ...identified(id + name),
            ...sides,
            InteriorAdjacentTo: 'garage',
            Area,
            ...(r && insulation(id + name, r))
          }
        ]
      : [];
  const surfaces = {
    Roof: surface('Roof', roofAssemblyR && floorAreaFt2, roofAssemblyR),
    Wall: surface('Wall', wallAreaFt2, wallAssemblyR, { ExteriorAdjacentTo: 'outside' }),
    Slab: surface('Slab', floorAreaFt2)
  };
  const carried = {
    wallAssemblyR: wallAreaFt2 ? undefined : wallAssemblyR,
    roofAssemblyR: floorAreaFt2 ? undefined : roofAssemblyR
  };
  return [
    {
      ...surfaces,
      space: {
        ...identified(id),
        GarageType: { AttachedtoHouse: true },
        ...attachments(surfaces),
        ...extension(carried, CARRIED.garage)
      }
    }
  ];
}
