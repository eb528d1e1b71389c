// Walls, with their windows and doors, zone by zone.
import { overhangOf } from '../../../../audit/house-facts.js';
import { SIDES, type Side } from '../../../../audit/multifamily/layout.js';
import { insulationOf } from '../../../../audit/multifamily/shell/insulation.js';
import {
  absorptanceOf,
  areaOfOneFt2,
  grossAreaFt2,
  openingsFt2,
  type Door,
  type Wall,
  type Window
} from '../../../../audit/multifamily/shell/parts.js';
import { wallPerimeterFt } from '../../../../audit/multifamily/shell/perimeters.js';
import { interiorShares, openingShares, sideShares } from '../../../../audit/multifamily/shell/shares.js';
import { azimuthOf } from '../../../../audit/multifamily/zones.js';
import { at, total } from '../../../../numbers.js';
import type { Beyond } from '../../core/building.js';
import { doorLayers, FILMS_R, glazed, UNSHADED } from '../../films.js';
import { layersOf, wallAssembly } from './assemblies.js';
import { doorU, windowShgc, windowU } from './glazing.js';
import { wallF2 } from './perimeter-factors.js';
import { across, built, inGround, type Built, type Piece, type ZonedBuilding } from './pieces.js';

interface Face extends Built {
  readonly beyond: Beyond;
  /** What is simulated, for each square foot that is there. */
  readonly scale: number;
}

function windowFace(window: Window): Face {
  const u = windowU(window);
  const {
    areaFt2: scale,
    layers,
    glass
  } = glazed(u, 1, {
    shgc: { winter: windowShgc(window, 'winter'), summer: windowShgc(window, 'summer') },
    unshaded: UNSHADED,
    overhang: overhangOf(window)
  });
  return { u: u / scale, layers, scale, beyond: { kind: 'outdoors', absorptance: 0, glass } };
}

function doorFace(door: Door, beyond: Beyond): Face {
  const u = doorU(door);
  return { u, layers: doorLayers(1 / u - FILMS_R.wall), scale: 1, beyond };
}

function exteriorSide(wall: Wall, side: Side, opaque: Face, { building, volumes }: ZonedBuilding): Piece[] {
  const shares = sideShares(wall, side, volumes, building);
  const holes = openingShares(shares, side);
  const azimuthDeg = azimuthOf(side, building);
  const pieces = (part: Piece['part'], type: Piece['type'], face: Face, areasFt2: readonly number[]) =>
    shares.map(({ volume }, index): Piece => {
      const { u, layers, beyond, scale } = face;
      const areaFt2 = scale * at(areasFt2, index);
      return {
        part,
        type,
        u,
        surface: { zone: volume.id, beyond, areaFt2, layers, tiltDeg: 90, azimuthDeg }
      };
    });
  const areasOf = (opening: Window | Door) =>
    holes.map(({ share }) => share * opening[`${side}Count`] * areaOfOneFt2(opening));
  const isHere = (opening: Window | Door) => opening.wallId === wall.id && opening[`${side}Count`] > 0;

  // Where a half-buried zone has more window than wall, the other zones make up the difference.
  const [grossFt2, holesFt2] = [wall[`${side}AreaFt2`], openingsFt2(wall, side, building)];
  const leftFt2 = shares.map(({ share }, index) =>
    Math.max(0, share * grossFt2 - at(holes, index).share * holesFt2)
  );
  const netFt2 = leftFt2.map((each) => (each > 0 ? (each * (grossFt2 - holesFt2)) / total(leftFt2) : 0));
  return [
    ...pieces(wall, 'wall', opaque, netFt2),
    ...building.windows
      .filter(isHere)
      .flatMap((each) => pieces(each, 'window', windowFace(each), areasOf(each))),
    ...building.doors
      .filter(isHere)
      .flatMap((each) => pieces(each, 'door', doorFace(each, opaque.beyond), areasOf(each)))
  ];
}

function underground(wall: Wall, { building, volumes }: ZonedBuilding): Piece[] {
  const [areaFt2, perimeterFt] = [grossAreaFt2(wall), wallPerimeterFt(wall, building)];
  const f2 = wallF2({
    kind: wall.space === 'crawlspace' ? 'crawlspace' : 'basement',
    heightFt: areaFt2 / perimeterFt,
    exteriorR: insulationOf(wall, 'exterior').r,
    interiorR: insulationOf(wall, 'interior').r
  });
  const buried = inGround('wall', areaFt2, f2 * perimeterFt, layersOf(wallAssembly(wall)));
  return SIDES.flatMap((side) =>
    sideShares(wall, side, volumes, building).map(({ volume, share }) => ({
      part: wall,
      type: 'foundation' as const,
      ...buried({ volume, share: (share * wall[`${side}AreaFt2`]) / areaFt2 })
    }))
  );
}

export function wallPieces(wall: Wall, zoned: ZonedBuilding): Piece[] {
  if (wall.type === 'underground') return underground(wall, zoned);
  const { layers, u } = built(wall, zoned.base.walls, wallAssembly, wall.assemblyR);
  if (wall.type === 'exterior') {
    const beyond = { kind: 'outdoors', absorptance: absorptanceOf(wall, 'wall') } as const;
    return SIDES.flatMap((side) => exteriorSide(wall, side, { layers, u, beyond, scale: 1 }, zoned));
  }
  return interiorShares(wall, zoned.volumes, zoned.building).map((each) => {
    const areaFt2 = each.share * wall.areaFt2;
    const surface = {
      zone: each.volume.id,
      beyond: across(each),
      areaFt2,
      layers,
      tiltDeg: 90,
      azimuthDeg: 0
    };
    return { part: wall, type: 'wall', u, surface };
  });
}
