// Heat lost to the ground for each foot of perimeter, F2, in Btu/h·ft·°F (MulTEA manual, B.2, after Winkelmann).
// Houses have physics/ground.ts on the hourly model, and physics/subfloor.ts on the monthly ones.
import type { Floor } from '../../../../audit/multifamily/shell/parts.js';
import { clamp, polynomial } from '../../../../numbers.js';

/** Table 4.9: a·carpet·reach + b·carpet + c·reach + d. */
const SLAB_FITS = {
  none: [0, -0.33, 0, 1.1],
  exterior: [0.02, -0.23, -0.06, 0.85],
  interior: [0.015, -0.21, -0.06, 0.87],
  perimeter: [0.02, -0.22, -0.05, 0.88],
  horizontal: [0.01, -0.19, -0.035, 0.72]
} as const;

/** The insulation that the fits were made for. */
const SLAB_DATA = { r: 5, leastReachFt: 2, mostReachFt: 4 };

type Slab = Pick<Floor, 'slabEdge' | 'slabReachFt' | 'slabR' | 'carpetPercent'>;

/** Insulation that is thinner or shorter than any in the data earns its part of the saving. */
export function slabF2({ slabEdge, slabReachFt, slabR, carpetPercent }: Slab): number {
  const carpet = carpetPercent / 100;
  const reachFt = clamp(slabReachFt, SLAB_DATA.leastReachFt, SLAB_DATA.mostReachFt);
  const fit = ([a, b, c, d]: (typeof SLAB_FITS)[Slab['slabEdge']]) =>
    (a * reachFt + b) * carpet + c * reachFt + d;
  const earned = Math.min(1, slabR / SLAB_DATA.r) * Math.min(1, slabReachFt / reachFt);
  return (1 - earned) * fit(SLAB_FITS.none) + earned * fit(SLAB_FITS[slabEdge]);
}

/** Table 4.3, in rising powers of R/100, with the heights that the data cover. */
const WALL_FITS = {
  basement: {
    m: [0.0825, -1.825, 17.167, -80, 133.33],
    n: [1.28, -18.033, 218, -1186.7, 2400],
    inside: { a: 0, b: 0, c: 0.0425, d: 0.55 },
    heightsFt: [4, 8]
  },
  crawlspace: {
    m: [-0.005, -3.3265, 30.184, -121.99, 177.92],
    n: [1.3, -6.7274, 103.93, -658.72, 1421.6],
    inside: { a: 0.0036, b: -0.0454, c: -0.032, d: 1.029 },
    heightsFt: [2, 4]
  }
} as const;

/** Beyond this the fits run wild. */
const MOST_R = 20;

export interface BuriedWall {
  readonly kind: keyof typeof WALL_FITS;
  readonly heightFt: number;
  readonly exteriorR: number;
  readonly interiorR: number;
}

/** It covers the floor inside the wall as well. */
export function wallF2({ kind, heightFt, exteriorR, interiorR }: BuriedWall): number {
  const { m, n, inside, heightsFt } = WALL_FITS[kind];
  const height = clamp(heightFt, heightsFt[0], heightsFt[1]);
  const [curve, slope] = [inside.a * height + inside.b, inside.c * height + inside.d];
  const countedR = curve < 0 ? Math.min(interiorR, -slope / (2 * curve)) : interiorR;
  const r = Math.min(MOST_R, exteriorR + countedR * (curve * countedR + slope)) / 100;
  return polynomial(m, r) * height + polynomial(n, r);
}
