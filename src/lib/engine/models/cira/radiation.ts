// Sun that is stored for the night, and heat that is lost to the sky. Misprints are corrected.
import { celsius, RANKINE_OFFSET_F } from '../../units.js';
import { STEFAN_BOLTZMANN, USUAL_EMITTANCE } from '../hourly/core/outdoors.js';
import type { Half } from './degree-days.js';

/** Heat capacity for each square foot of floor, and the first approximation to the solar storage factor. */
export const MASSES = {
  light: { btuPerFt2F: 1.9, storage: 0.22 },
  medium: { btuPerFt2F: 3.8, storage: 0.28 },
  heavy: { btuPerFt2F: 5.7, storage: 0.34 }
};

/** The share of a day's sun that is released at night, given where the house would float by day. */
export function solarStorageFactor(storage: number, floatingDayF: number): number {
  const floatingC = celsius(floatingDayF);
  const root = floatingC <= 21 ? 0.56 + floatingC / 38.7 : 1.64 - floatingC / 38.7;
  return storage * Math.max(0, root) ** (0.44 / storage);
}

/** What a roof loses to a clear sky, in Btu/h for each Btu/h·°F of its conductance. A wall loses a third of that. */
export function skyLossF(outdoorF: number, dewPointF: number, half: Half, outsideFilm: number): number {
  const emissivity =
    half === 'day' ? 0.727 + 0.006 * celsius(dewPointF) : 0.741 + 0.0062 * celsius(dewPointF);
  const shortfall = Math.max(0, 1 - (emissivity / USUAL_EMITTANCE) ** 0.25);
  return (
    (4 * STEFAN_BOLTZMANN * (outdoorF + RANKINE_OFFSET_F) ** 4 * shortfall * USUAL_EMITTANCE) / outsideFilm
  );
}

/** Only the sun is a 24-hour mean that is packed into 12 hours; free heat and sky loss are rates already. */
export const effectiveOutdoorF = (
  outdoorF: number,
  sunShare: number,
  sunBtuPerHr: number,
  otherBtuPerHr: number,
  lossBtuPerHrF: number
): number => outdoorF + (2 * sunShare * sunBtuPerHr + otherBtuPerHr) / lossBtuPerHrF;
