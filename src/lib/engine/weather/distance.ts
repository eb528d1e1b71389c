import { RADIANS_PER_DEG } from '../units.js';

export interface Spot {
  readonly latitudeDeg: number;
  readonly longitudeDeg: number;
}

const EARTH_RADIUS_MILES = 3958.8;
const radians = (degrees: number) => degrees * RADIANS_PER_DEG;
const haversine = (degrees: number) => Math.sin(radians(degrees) / 2) ** 2;

/** Along a great circle. */
export function milesBetween(a: Spot, b: Spot): number {
  const cosines = Math.cos(radians(a.latitudeDeg)) * Math.cos(radians(b.latitudeDeg));
  const half =
    haversine(b.latitudeDeg - a.latitudeDeg) + cosines * haversine(b.longitudeDeg - a.longitudeDeg);
  return 2 * EARTH_RADIUS_MILES * Math.asin(Math.sqrt(Math.min(1, half)));
}
