// Steady heat flow into the ground, as CIRA has it and NEAT borrows it (NEAT manual, 2.2, misprints corrected).
// The hourly model's follows the seasons: see ground.ts.

/** A wall from the surface down to a depth, losing heat along arcs through the soil. */
export function belowGradeWallU(depthFt: number, wallR: number, soilBtuPerHrFtF: number): number {
  if (depthFt <= 0) return 1 / wallR;
  const soilR = (Math.PI * depthFt) / (2 * soilBtuPerHrFtF);
  return Math.log1p(soilR / wallR) / soilR;
}

/** The soil of the NEAT manual. The 2021 engine and our CIRA take 1 beside a wall. */
export const MANUAL_SOIL_BTU_PER_HR_FT_F = 0.86;
/** The manual omits it. Halving it changes a slab's UA by about 3%. */
const SLAB_WALL_THICKNESS_FT = 8 / 12;
const BARE_SLAB_R = 2.36;

/** A slab on grade, in series with the soil under it by Muncey and Spencer's fit. */
export function slabOnGradeUa(areaFt2: number, perimeterFt: number, isInsulated: boolean): number {
  // No rectangle is squarer than a square; a shorter perimeter means that some edges are indoors.
  const squareness = Math.min(1, (16 * areaFt2) / perimeterFt ** 2);
  const shape = 0.0904 + 1.1115 * squareness - 0.2038 * squareness ** 2;
  const log = Math.log((MANUAL_SOIL_BTU_PER_HR_FT_F * BARE_SLAB_R) / perimeterFt);
  const wall = SLAB_WALL_THICKNESS_FT / perimeterFt;
  const fit =
    0.1208 + 0.0195 * log + 0.0011 * log ** 2 + 0.2347 * wall - 20.336 * wall ** 2 - 0.1421 * wall * log;
  const soilR = Math.max(0, ((perimeterFt * shape) / MANUAL_SOIL_BTU_PER_HR_FT_F) * fit);
  return areaFt2 / (soilR + 1 / (isInsulated ? 0.23 : 0.424));
}
