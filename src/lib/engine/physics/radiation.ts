// Long-wave radiation.
import { RANKINE_OFFSET_F } from '../units.js';

/** In Btu/h·ft²·°R⁴. */
export const STEFAN_BOLTZMANN = 0.1714e-8;

/** Of paint, wood and masonry. */
export const USUAL_EMITTANCE = 0.9;
export const GLASS_EMITTANCE = 0.84;
export const FOIL_EMITTANCE = 0.05;

/** What a black body gives off. */
export const emittedBtuPerHrFt2 = (temperatureF: number): number =>
  STEFAN_BOLTZMANN * (temperatureF + RANKINE_OFFSET_F) ** 4;

/** What it gives off more for each degree that it warms. */
export function radiantFilmBtuPerHrFt2F(temperatureF: number): number {
  const rankine = temperatureF + RANKINE_OFFSET_F;
  return 4 * STEFAN_BOLTZMANN * rankine * rankine * rankine;
}
