/** R-values of the two ways through a framed assembly, air films included. */
export interface Paths {
  readonly framingR: number;
  readonly cavityR: number;
}

/** Softwood, per inch. */
export const WOOD_R_PER_IN = 1.25;

export const parallelU = ({ framingR, cavityR }: Paths, framingFraction: number): number =>
  framingFraction / framingR + (1 - framingFraction) / cavityR;

export const addR = (u: number, r: number): number => 1 / (1 / u + r);

/**
 * A wall from the surface down to a depth, losing heat along arcs through the soil.
 * Source: NEAT manual 2.2 (from CIRA), misprints corrected.
 */
export function belowGradeWallU(depthFt: number, wallR: number, soilBtuPerHrFtF: number): number {
  if (depthFt <= 0) return 1 / wallR;
  const soilR = (Math.PI * depthFt) / (2 * soilBtuPerHrFtF);
  return Math.log1p(soilR / wallR) / soilR;
}

/** The soil under a slab on grade, as an R-value. Source: NEAT manual 2.2 (from CIRA). */
export function slabSoilR(
  slab: { areaFt2: number; perimeterFt: number; u: number; wallThicknessFt: number },
  soilBtuPerHrFtF: number
): number {
  // No rectangle is squarer than a square; a shorter perimeter means that some edges are indoors.
  const squareness = Math.min(1, (16 * slab.areaFt2) / slab.perimeterFt ** 2);
  const shape = 0.0904 + 1.1115 * squareness - 0.2038 * squareness ** 2;
  const log = Math.log(soilBtuPerHrFtF / (slab.perimeterFt * slab.u));
  const wall = slab.wallThicknessFt / slab.perimeterFt;
  const fit =
    0.1208 + 0.0195 * log + 0.0011 * log ** 2 + 0.2347 * wall - 20.336 * wall ** 2 - 0.1421 * wall * log;
  return Math.max(0, ((slab.perimeterFt * shape) / soilBtuPerHrFtF) * fit);
}
