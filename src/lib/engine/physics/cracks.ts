// Air that leaks around the sashes of windows and doors. Flow coefficients are in cfm for each foot of crack at 1 Pa.

/** Source: NEAT manual, Table 2.2.1, and MulTEA manual, Table A.3.2. The two differ for doors. */
export const WINDOW_CRACKS = {
  veryTight: 0.0035,
  tight: 0.012,
  medium: 0.046,
  loose: 0.1125,
  veryLoose: 0.24
};
const STORM_CRACKS = 0.03;

export const CRACK_EXPONENT = 0.8;

/** Flow through a crack for each unit of (flow coefficient × length), averaged over wind directions. */
export const crackFlowFactor = (windMph: number): number => 0.1 * windMph ** (2 * CRACK_EXPONENT);

/** The flow coefficient with a storm sash in front. Source: NEAT manual, 4.4, and MulTEA manual, Table 4.11. */
export const behindStorm = (coefficient: number): number =>
  (coefficient ** (-1 / CRACK_EXPONENT) + STORM_CRACKS ** (-1 / CRACK_EXPONENT)) ** -CRACK_EXPONENT;
