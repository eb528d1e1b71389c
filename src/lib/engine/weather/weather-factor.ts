// ASHRAE 62.2's weather and shielding factor, by the reference house that OpenStudio-HPXML computes it with.
import { weakMemo } from '../memo.js';
import { at, mean, rounded } from '../numbers.js';
import type { Climate } from './climate.js';

const LEAKAGE_M2 = 0.074;
const FLOOR_M2 = 185;
const HEIGHT_M = 2.5;
const INDOOR_C = 22;
const EXPONENT = 0.67;
const COEFFICIENT = LEAKAGE_M2 * Math.sqrt(2 / 1.2) * 4 ** (0.5 - EXPONENT);

function airChangesPerHr(outdoorC: number, windMPerS: number): number {
  const stack = 0.069 * COEFFICIENT * Math.abs(INDOOR_C - outdoorC) ** EXPONENT;
  const wind = 0.142 * COEFFICIENT * (0.336 * Math.max(windMPerS, 1)) ** (2 * EXPONENT);
  return (3600 * Math.hypot(stack, wind)) / (FLOOR_M2 * HEIGHT_M);
}

/** An estimate from each month's six periods of the day, where the standard's table rests on every hour of a year. */
export const estimatedWeatherFactor = weakMemo(({ months }: Climate): number => {
  const turnoverHr = months.map(
    ({ timeOfDay: { dryBulbF, windMph } }) =>
      1 /
      mean(
        dryBulbF.map((outdoorF, period) =>
          airChangesPerHr((outdoorF - 32) / 1.8, 0.44704 * at(windMph, period))
        )
      )
  );
  return rounded(FLOOR_M2 / LEAKAGE_M2 / (1000 * mean(turnoverHr)), 2);
});
