// Roofs, and the ceilings under attics, zone by zone.
import type { Multifamily } from '../../../../audit/multifamily/building.js';
import { SIDES } from '../../../../audit/multifamily/layout.js';
import { absorptanceOf, roofAreaFt2, type Roof } from '../../../../audit/multifamily/shell/parts.js';
import { roofShares } from '../../../../audit/multifamily/shell/shares.js';
import { azimuthOf } from '../../../../audit/multifamily/zones.js';
import { FOIL_EMITTANCE } from '../../../../physics/radiation.js';
import { RADIANS_PER_DEG } from '../../../../units.js';
import { atticRoofAssembly, ceilingAssembly } from './assemblies.js';
import { built, type Built, type Piece, type ZonedBuilding } from './pieces.js';

function slopesOf({ type, azimuthDeg }: Roof, building: Multifamily): number[] {
  if (type === 'flat') return [0];
  return azimuthDeg === undefined
    ? SIDES.map((side) => azimuthOf(side, building))
    : [azimuthDeg, (azimuthDeg + 180) % 360];
}

const foilOn = ({ radiantBarrier }: Roof, face: Roof['radiantBarrier']) =>
  radiantBarrier === face ? FOIL_EMITTANCE : undefined;

export function roofPieces(roof: Roof, { building, base, volumes }: ZonedBuilding): Piece[] {
  const slopes = slopesOf(roof, building);
  const underSky = (zone: string, share: number, { layers, u }: Built): Piece[] =>
    slopes.map((azimuthDeg) => ({
      part: roof,
      type: 'attic',
      u,
      surface: {
        zone,
        beyond: { kind: 'outdoors', absorptance: absorptanceOf(roof, 'roof') },
        areaFt2: (share * roofAreaFt2(roof)) / slopes.length,
        layers,
        tiltDeg: roof.type === 'flat' ? 0 : Math.atan(roof.pitch / 12) / RADIANS_PER_DEG,
        azimuthDeg,
        emittance: foilOn(roof, 'roof')
      }
    }));
  const ceiling = built(roof, base.roofs, ceilingAssembly, roof.assemblyR);
  const shares = roofShares(roof, volumes);
  const attic = shares[0]?.facing;
  if (!attic) return shares.flatMap(({ volume, share }) => underSky(volume.id, share, ceiling));
  // The ceiling is given as the attic's floor, since a barrier on it faces the attic.
  const layers = ceiling.layers.toReversed();
  return [
    ...underSky(attic.id, 1, built(roof, base.roofs, atticRoofAssembly, roof.roofAssemblyR)),
    ...shares.map(({ volume, share }): Piece => ({
      part: roof,
      type: 'attic',
      u: ceiling.u,
      surface: {
        zone: attic.id,
        beyond: { kind: 'zone', zone: volume.id },
        areaFt2: share * roof.areaFt2,
        layers,
        tiltDeg: 180,
        azimuthDeg: 0,
        emittance: foilOn(roof, 'ceiling')
      }
    }))
  ];
}
