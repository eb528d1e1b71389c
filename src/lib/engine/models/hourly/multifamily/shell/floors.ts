// Slabs, raised floors and their sill boxes, zone by zone.
import { SIDES } from '../../../../audit/multifamily/layout.js';
import { isFramed, type Floor } from '../../../../audit/multifamily/shell/parts.js';
import { floorPerimeterFt, sillAreaFt2 } from '../../../../audit/multifamily/shell/perimeters.js';
import { floorShares, type Share } from '../../../../audit/multifamily/shell/shares.js';
import { azimuthOf } from '../../../../audit/multifamily/zones.js';
import { floorAssembly, sillAssembly } from './assemblies.js';
import { carpetOver, SLAB } from './materials.js';
import { slabF2 } from './perimeter-factors.js';
import { across, built, inGround, type Piece, type ZonedBuilding } from './pieces.js';

/** That of a wall of medium color. */
const SILL_ABSORPTANCE = 0.65;

/** The band joist lets heat out of the space under the floor. */
function sillPieces(floor: Floor, shares: readonly Share[], { building }: ZonedBuilding): Piece[] {
  if (!isFramed(floor)) return [];
  const { layers, u } = built(floor, [], sillAssembly);
  const bandFt2 = sillAreaFt2(floor, building);
  const beyond = { kind: 'outdoors', absorptance: SILL_ABSORPTANCE } as const;
  return shares.flatMap(({ facing, share }) =>
    !facing
      ? []
      : SIDES.map((side): Piece => {
          const areaFt2 = (share * bandFt2) / SIDES.length;
          const azimuthDeg = azimuthOf(side, building);
          const surface = { zone: facing.id, beyond, areaFt2, layers, tiltDeg: 90, azimuthDeg };
          return { part: floor, type: 'foundation', u, surface };
        })
  );
}

export function floorPieces(floor: Floor, zoned: ZonedBuilding): Piece[] {
  const { building, base, volumes } = zoned;
  const shares = floorShares(floor, volumes);
  if (floor.type === 'slab') {
    const ua = slabF2(floor) * floorPerimeterFt(floor, building);
    const slab = inGround('floor', floor.areaFt2, ua, [SLAB, carpetOver(SLAB.r, floor.carpetPercent / 100)]);
    return shares.map((share) => ({ part: floor, type: 'foundation', ...slab(share) }));
  }
  const { layers, u } = built(floor, base.floors, floorAssembly, floor.assemblyR);
  return [
    ...shares.map((each): Piece => {
      const beyond = floor.type === 'exposed' ? ({ kind: 'stillAir' } as const) : across(each);
      const areaFt2 = each.share * floor.areaFt2;
      const surface = { zone: each.volume.id, beyond, areaFt2, layers, tiltDeg: 180, azimuthDeg: 0 };
      return { part: floor, type: 'foundation', u, surface };
    }),
    ...sillPieces(floor, shares, zoned)
  ];
}
