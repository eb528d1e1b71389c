// The air films that are counted in a rated R-value. The solver works out its own, so these come off first.
import { sum } from '../../numbers.js';
import { RATED_OUTSIDE_FILM_R } from '../../physics/conduction.js';
import { panesOf } from '../../physics/glazing.js';
import type { Glass, Layer } from './core/building.js';
import { wood } from './materials.js';

// Source: ASHRAE 140, section 7.
export const WALL_FILM_R = 0.685;
export const FLOOR_FILM_R = 0.765;

/** Both faces together. */
export const FILMS_R = {
  wall: WALL_FILM_R + RATED_OUTSIDE_FILM_R,
  innerWall: 2 * WALL_FILM_R,
  roof: 0.752 + RATED_OUTSIDE_FILM_R,
  innerFloor: 2 * FLOOR_FILM_R,
  raisedFloor: FLOOR_FILM_R + 0.455
};

const LEAST_R = 0.02;

/** The layers, around a filler whose R-value makes up the total. If they are too much already, all shrink. */
export function fitted(
  totalR: number,
  outer: readonly Layer[],
  fillerBtuPerF: number,
  inner: readonly Layer[]
): Layer[] {
  const r = Math.max(LEAST_R, totalR);
  const fixedR = sum([...outer, ...inner], (layer) => layer.r);
  if (fixedR + LEAST_R <= r) return [...outer, { r: r - fixedR, btuPerF: fillerBtuPerF }, ...inner];
  return [...outer, ...inner].map((layer) => ({ ...layer, r: (layer.r * r) / fixedR }));
}

/** The films of an NFRC rating. Source: Arasteh, Kohler and Griffith, LBNL-2804E. */
const WINDOW_FILMS_R = 0.75 + 0.19;
const MOST_WINDOW_U = 1 / (WINDOW_FILMS_R + LEAST_R);

/** A metal frame can lose more than a flat sheet could, so such a window is taken as a larger sheet. */
export function glazed(uFactor: number, areaFt2: number, { shgc, ...shade }: Omit<Glass, 'panes'>) {
  const enlarged = Math.max(1, uFactor / MOST_WINDOW_U);
  const glass: Glass = {
    ...shade,
    panes: panesOf(uFactor),
    shgc: { winter: shgc.winter / enlarged, summer: shgc.summer / enlarged }
  };
  return {
    areaFt2: areaFt2 * enlarged,
    layers: [{ r: enlarged / uFactor - WINDOW_FILMS_R, btuPerF: 0 }],
    glass
  };
}

export const UNSHADED = { winter: 1, summer: 1 };

/** With the mass of a solid wooden one. */
export const doorLayers = (rWithoutFilms: number): Layer[] => fitted(rWithoutFilms, [], 0, [wood(1.5)]);
