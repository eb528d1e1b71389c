// Heat flow through the ground, as a steady part and a yearly swing. Source: ISO 13370, in inch-pound units.
import { HOURS_PER_YEAR } from '../units.js';

export const SOIL_BTU_PER_HR_FT_F = 1;
const SOIL_FT2_PER_HR = 0.0208;
export const SOIL_BTU_PER_FT3_F = SOIL_BTU_PER_HR_FT_F / SOIL_FT2_PER_HR;
export const SOIL_R_PER_FT = 1 / SOIL_BTU_PER_HR_FT_F;

/** The depth at which the yearly swing has fallen to 1/e. */
const PENETRATION_FT = Math.sqrt((SOIL_FT2_PER_HR * HOURS_PER_YEAR) / Math.PI);
const WALL_THICKNESS_FT = 2 / 3;
const GROUND_FILM_R = 0.23;

export interface GroundPath {
  /** From the room's air to the yearly mean outdoors, for each square foot. */
  readonly u: number;
  /** The share of the yearly swing outdoors that is felt along the path, a month late. */
  readonly swingShare: number;
}

export interface GroundFloor {
  readonly areaFt2: number;
  readonly exposedPerimeterFt: number;
  readonly depthFt: number;
  /** Of the slab, what covers it, any insulation under the whole of it, and the inside film. */
  readonly r: number;
  /** Insulation down the edge, or in from it under the slab. The better of the two counts. */
  readonly edge: { readonly r: number; readonly depthFt: number };
  readonly strip: { readonly r: number; readonly widthFt: number };
}

const asSoilFt = (r: number) => (r + GROUND_FILM_R) / SOIL_R_PER_FT;
const swingUa = (thicknessFt: number) =>
  0.37 * SOIL_BTU_PER_HR_FT_F * Math.log1p(PENETRATION_FT / thicknessFt);

export function groundFloorPath({
  areaFt2,
  exposedPerimeterFt,
  depthFt,
  r,
  edge,
  strip
}: GroundFloor): GroundPath {
  const perimeterFt = Math.max(exposedPerimeterFt, 1e-3);
  const breadthFt = (2 * areaFt2) / perimeterFt;
  const thicknessFt = WALL_THICKNESS_FT + asSoilFt(r);
  const buriedFt = thicknessFt + depthFt / 2;
  const bareU =
    SOIL_BTU_PER_HR_FT_F *
    (buriedFt < breadthFt
      ? (2 * Math.log1p((Math.PI * breadthFt) / buriedFt)) / (Math.PI * breadthFt + buriedFt)
      : 1 / (0.457 * breadthFt + buriedFt));
  const detour = (pathFt: number, addedR: number) => {
    const insulatedFt = thicknessFt + addedR / SOIL_R_PER_FT;
    const reach = Math.exp(-pathFt / PENETRATION_FT);
    return {
      saved:
        (SOIL_BTU_PER_HR_FT_F / Math.PI) *
        (Math.log1p(pathFt / buriedFt) - Math.log1p(pathFt / (insulatedFt + depthFt / 2))),
      swing: (1 - reach) * swingUa(insulatedFt) + reach * swingUa(thicknessFt)
    };
  };
  const [down, across] = [detour(2 * edge.depthFt, edge.r), detour(strip.widthFt, strip.r)];
  const { saved, swing } = down.saved > across.saved ? down : across;
  // The edge formulas are for a floor much wider than its insulation; this keeps a narrow one losing some heat.
  const u = Math.max(bareU / 4, bareU - (saved * perimeterFt) / areaFt2);
  const swingU = (swing * Math.exp(-depthFt / PENETRATION_FT) * perimeterFt) / areaFt2;
  return { u, swingShare: Math.min(1, swingU / u) };
}

/** A wall from the surface down to a depth. Both R-values include the inside film. */
export function groundWallPath(depthFt: number, wallR: number, floorR: number): GroundPath {
  const wallFt = asSoilFt(wallR);
  const thinnerFt = Math.min(wallFt, WALL_THICKNESS_FT + asSoilFt(floorR));
  const u =
    ((2 * SOIL_BTU_PER_HR_FT_F) / (Math.PI * depthFt)) *
    (1 + (0.5 * thinnerFt) / (thinnerFt + depthFt)) *
    Math.log1p(depthFt / wallFt);
  const swingU = (2 * (1 - Math.exp(-depthFt / PENETRATION_FT)) * swingUa(wallFt)) / depthFt;
  return { u: Math.min(u, 1 / wallR), swingShare: Math.min(1, swingU / u) };
}
