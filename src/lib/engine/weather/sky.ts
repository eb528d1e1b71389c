// What the sky radiates, and how it scatters the sun.
import { clamp, polynomial } from '../numbers.js';
import { KELVIN_OFFSET_C } from '../units.js';
import { hourly, valueAt } from './hours.js';
import type { SunPath } from './sun-path.js';
import type { Year } from './year.js';

const STEFAN_BOLTZMANN_W_PER_M2_K4 = 5.6697e-8;

export const skyFromInfraredC = (infraredWPerM2: number): number =>
  Math.sqrt(Math.sqrt(infraredWPerM2 / STEFAN_BOLTZMANN_W_PER_M2_K4)) - KELVIN_OFFSET_C;

/** Source: Clark and Allen's emissivity with Walton's cloud factor, as EnergyPlus's weather converter has them. */
export function skyFromCloudC(dryBulbC: number, dewPointC: number, opaqueTenths: number): number {
  const clear = 0.787 + 0.764 * Math.log((dewPointC + KELVIN_OFFSET_C) / 273);
  const cloud = 1 + opaqueTenths * (0.0224 + opaqueTenths * (-0.0035 + opaqueTenths * 0.00028));
  return (dryBulbC + KELVIN_OFFSET_C) * Math.sqrt(Math.sqrt(clear * cloud)) - KELVIN_OFFSET_C;
}

/** The sun on a horizontal surface above the atmosphere, in Btu/h·ft². */
export const aboveAtmosphere = ({ up, unfilteredBtuPerHrFt2 }: SunPath): Float64Array =>
  hourly((hour) => valueAt(unfilteredBtuPerHrFt2, hour) * Math.max(0, valueAt(up, hour)));

export type Sun = Pick<Year, 'directBtuPerHrFt2' | 'diffuseBtuPerHrFt2'>;

/** The sun on level ground, in Btu/h·ft². */
export const onGround = ({ up }: SunPath, sun: Sun): Float64Array =>
  hourly(
    (hour) => valueAt(sun.directBtuPerHrFt2, hour) * valueAt(up, hour) + valueAt(sun.diffuseBtuPerHrFt2, hour)
  );

/** For a day on which the sun does not rise. */
export const USUAL_CLEARNESS = 0.45;

const ERBS = [0.9511, -0.1604, 4.388, -16.638, 12.336];

/** Erbs's hourly correlation. Clearness is the sun on the ground over that above the atmosphere. */
const diffuseShare = (clearness: number): number =>
  clearness <= 0.22 ? 1 - 0.09 * clearness : polynomial(ERBS, Math.min(clearness, 0.8));

/** No sky lets more of the beam through. */
const MOST_TRANSMITTED = 0.8;

/** The beam within an hour's sun on level ground. `up` is the sine of the sun's height; any unit of flux serves. */
export function directWithin(horizontal: number, unfiltered: number, up: number): number {
  if (up <= 0 || unfiltered <= 0) return 0;
  const clearness = horizontal / (unfiltered * up);
  return unfiltered * clamp(clearness * (1 - diffuseShare(clearness)), 0, MOST_TRANSMITTED);
}

/** A day's opaque cloud, judged by its clearness: none at 0.75, and all of the sky at 0.19. */
export const cloudFromClearnessTenths = (clearness: number): number =>
  10 * clamp((1 - clearness / 0.75) / 0.75, 0, 1) ** 0.7;
