/** R-values of the two ways through a framed assembly, air films included. */
export interface Paths {
  readonly framingR: number;
  readonly cavityR: number;
}

/** The outside air film that a rated R-value holds. Source: ASHRAE 140, section 7. */
export const RATED_OUTSIDE_FILM_R = 0.174;

/** The share of the indoor-outdoor difference that falls across a wall to a garage or porch. Source: NEAT manual, 4.4. */
export const BUFFERED_SHARE = 0.66;

/** Softwood, per inch. */
export const WOOD_R_PER_IN = 1.25;

export const parallelU = ({ framingR, cavityR }: Paths, framingFraction: number): number =>
  framingFraction / framingR + (1 - framingFraction) / cavityR;

/** Two conductances, one behind the other. */
export const inSeries = (first: number, second: number): number => (first * second) / (first + second);

export const addR = (u: number, r: number): number => 1 / (1 / u + r);
