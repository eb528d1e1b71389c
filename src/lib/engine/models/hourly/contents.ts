// The mass inside a dwelling: partitions and furniture.
import { WOOD_R_PER_IN } from '../../physics/conduction.js';
import type { Surface } from './core/building.js';
import { framingBtuPerF, GYPSUM, WOOD_BTU_PER_LB_F } from './materials.js';

/** Wood of 40 lb/ft³ over this share of the floor. Source: Building America's protocols. */
const FURNITURE_FT2_PER_FT2 = 0.4;
const FURNITURE_R_PER_LB = (WOOD_R_PER_IN * 12) / 40 / FURNITURE_FT2_PER_FT2;

export const inside = (
  zone: string,
  areaFt2: number,
  tiltDeg: number,
  layers: Surface['layers']
): Surface => ({
  zone,
  beyond: { kind: 'mirror' },
  areaFt2,
  tiltDeg,
  azimuthDeg: 0,
  layers
});

/** Half of a 2×4 partition for each square foot of face. */
export const partitions = (zone: string, areaFt2: number): Surface =>
  inside(zone, areaFt2, 90, [{ r: 2, btuPerF: framingBtuPerF(3.5 / 2) }, GYPSUM]);

export const furniture = (zone: string, floorFt2: number, lbPerFt2: number): Surface =>
  inside(zone, lbPerFt2 > 0 ? FURNITURE_FT2_PER_FT2 * floorFt2 : 0, 90, [
    { r: FURNITURE_R_PER_LB * lbPerFt2, btuPerF: (lbPerFt2 * WOOD_BTU_PER_LB_F) / FURNITURE_FT2_PER_FT2 }
  ]);
