// ASHRAE 62.2's weather and shielding factor, by the reference house that OpenStudio-HPXML computes it with.
import { weakMemo } from '../memo.js';
import { at, mean, rounded } from '../numbers.js';
import { celsius, M_PER_S_PER_MPH } from '../units.js';
import type { Climate } from './climate.js';
import type { Year } from './year.js';

const LEAKAGE_M2 = 0.074;
const FLOOR_M2 = 185;
const HEIGHT_M = 2.5;
const INDOOR_C = 22;
const EXPONENT = 0.67;
const COEFFICIENT = LEAKAGE_M2 * Math.sqrt(2 / 1.2) * 4 ** (0.5 - EXPONENT);

function airChangesPerHr(outdoorF: number, windMph: number): number {
  const stack = 0.069 * COEFFICIENT * Math.abs(INDOOR_C - celsius(outdoorF)) ** EXPONENT;
  const wind = 0.142 * COEFFICIENT * (0.336 * Math.max(M_PER_S_PER_MPH * windMph, 1)) ** (2 * EXPONENT);
  return (3600 * Math.hypot(stack, wind)) / (FLOOR_M2 * HEIGHT_M);
}

const factorFrom = (turnoverHr: readonly number[]) =>
  rounded(FLOOR_M2 / LEAKAGE_M2 / (1000 * mean(turnoverHr)), 2);

/** From the age of the house's air, followed hour by hour, as the standard's table was made. */
export function weatherFactorOf({ dryBulbF, windMph }: Year): number {
  let turnoverHr = 0;
  return factorFrom(
    Array.from(dryBulbF, (outdoorF, hour) => {
      const changes = airChangesPerHr(outdoorF, windMph[hour] as number);
      const kept = Math.exp(-changes);
      return (turnoverHr = (1 - kept) / changes + kept * turnoverHr);
    })
  );
}

/** That of the station's year, or else an estimate from each month's six periods of the day. */
export const weatherFactorIn = weakMemo(
  ({ months, weatherFactor }: Climate): number =>
    weatherFactor ??
    factorFrom(
      months.map(
        ({ timeOfDay: { dryBulbF, windMph } }) =>
          1 / mean(dryBulbF.map((outdoorF, period) => airChangesPerHr(outdoorF, at(windMph, period))))
      )
    )
);
