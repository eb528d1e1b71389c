// The layers that give assemblies their mass. Properties are those of ASHRAE Fundamentals' table of materials.
import { WOOD_R_PER_IN } from '../../physics/conduction.js';
import type { Layer } from './core/building.js';

const slab = (inches: number, rPerIn: number, lbPerFt3: number, btuPerLbF: number): Layer => ({
  r: inches * rPerIn,
  btuPerF: (inches / 12) * lbPerFt3 * btuPerLbF
});

export const WOOD_BTU_PER_LB_F = 0.29;

export const wood = (inches: number): Layer => slab(inches, WOOD_R_PER_IN, 32, WOOD_BTU_PER_LB_F);
export const concrete = (inches: number): Layer => slab(inches, 0.08, 140, 0.2);
export const brick = (inches: number): Layer => slab(inches, 0.2, 120, 0.19);
export const insulation = (r: number): Layer => ({ r, btuPerF: 0 });

export const GYPSUM = slab(0.5, 0.9, 50, 0.2);
export const STUCCO = slab(1, 0.2, 116, 0.2);
export const SHINGLES = slab(0.25, 1.76, 70, 0.3);
export const HOLLOW_BLOCK = slab(8, 0.14, 69, 0.2);
export const ADOBE = slab(12, 0.25, 110, 0.22);

/** The heat capacity of studs or joists of this depth, which take up a sixth of the area. */
export const framingBtuPerF = (depthIn: number): number => wood(depthIn).btuPerF / 6;
