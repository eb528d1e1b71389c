// The materials of walls, roofs and floors. Source: MulTEA manual, Tables A.2.3 and A.2.4, whose
// figures differ a little from ASHRAE's that houses have.
import { INSULATION_MATERIALS, type Insulation } from '../../../../audit/multifamily/shell/insulation.js';
import type { Layer } from '../../core/building.js';

export interface Sheet extends Layer {
  readonly inches: number;
}

/** Conductivity is in Btu/h·ft·°F. */
const sheet = (inches: number, conductivity: number, lbPerFt3: number, btuPerLbF: number): Sheet => ({
  inches,
  r: inches / 12 / conductivity,
  btuPerF: (inches / 12) * lbPerFt3 * btuPerLbF
});

const thin = (r: number): Sheet => ({ inches: 0, r, btuPerF: 0 });

export const woodSheet = (inches: number): Sheet => sheet(inches, 0.0667, 32, 0.33);
export const steelSheet = (inches: number): Sheet => sheet(inches, 26, 480, 0.1);
const concreteSheet = (inches: number): Sheet => sheet(inches, 0.7576, 140, 0.2);

export function insulationSheet({ material, r, inches }: Insulation): Sheet {
  const { lbPerFt3, btuPerLbF } = INSULATION_MATERIALS[material];
  return { inches, r, btuPerF: (inches / 12) * lbPerFt3 * btuPerLbF };
}

export const DRYWALL = sheet(0.5, 0.0926, 50, 0.2);
const CARPET_R = 2.08;
export const SLAB = concreteSheet(4);
/** The manual gives no thickness for a concrete roof or floor. */
export const CONCRETE_DECK = concreteSheet(6);

const STONE = sheet(1, 1.0416, 140, 0.2);

export const MASONRY = {
  concrete8: concreteSheet(8),
  concrete12: concreteSheet(12),
  hollowBlock8: sheet(8, 0.606, 69, 0.2),
  hollowBlock12: sheet(12, 0.7813, 76, 0.2),
  filledBlock8: concreteSheet(8),
  filledBlock12: concreteSheet(12),
  insulatedBlock8: sheet(8, 0.2272, 70, 0.2),
  insulatedBlock12: sheet(12, 0.7773, 98, 0.2),
  brick8: sheet(8, 0.4167, 120, 0.2),
  brick12: sheet(12, 0.4167, 120, 0.2),
  stone8: sheet(8, 1.0416, 140, 0.2),
  stone12: sheet(12, 1.0416, 140, 0.2)
};

export const WALL_FINISHES = {
  wood: sheet(0.7, 0.0667, 32, 0.3),
  vinyl: thin(0.05),
  aluminum: thin(0),
  brick: sheet(3, 0.7576, 130, 0.22),
  stone: STONE,
  stucco: sheet(1, 0.4167, 116, 0.2),
  woodPaneling: sheet(0.75, 0.0544, 40, 0.28),
  strandBoard: sheet(0.75, 0.045, 75, 0.31),
  plaster: sheet(0.75, 0.133, 45, 0.2),
  none: thin(0)
};

export const ROOFING = {
  shingles: thin(0.44),
  builtUp: sheet(0.38, 0.0939, 70, 0.35),
  metal: thin(0),
  asbestosCement: sheet(0.25, 0.345, 120, 0.2),
  rubber: thin(0.05),
  slate: sheet(0.5, 0.834, 100, 0.35),
  tarAndGravel: sheet(1, 0.834, 55, 0.4),
  clayTiles: sheet(3, 0.3125, 70, 0.2)
};

export const FLOOR_FINISHES = { hardwood: sheet(0.75, 0.0916, 45, 0.3), stone: STONE, tile: thin(0.05) };

/** What a carpet over part of a floor adds, with the bare and the covered parts side by side. */
export const carpetOver = (floorR: number, carpetedShare: number): Sheet =>
  thin(
    carpetedShare > 0 ? 1 / ((1 - carpetedShare) / floorR + carpetedShare / (floorR + CARPET_R)) - floorR : 0
  );
