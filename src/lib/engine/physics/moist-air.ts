// Moist air as the NEAT manual gives it (2.4 and 3.2, misprints corrected), after ASHRAE Fundamentals 1997, chapter 6.
import { RANKINE_OFFSET_F } from '../units.js';

const SEA_LEVEL_PSIA = 14.696;
const WATER_TO_AIR_MASS = 0.62198;

/** Air pressure over that at sea level. */
export const pressureRatio = (altitudeFt: number): number => Math.exp(-3.68e-5 * altitudeFt);

export const pressurePsia = (altitudeFt: number): number => SEA_LEVEL_PSIA * pressureRatio(altitudeFt);

/** Hyland and Wexler's equation, over liquid water. */
export function saturationPressurePsia(temperatureF: number): number {
  const t = temperatureF + RANKINE_OFFSET_F;
  return Math.exp(
    -1.0440397e4 / t -
      11.29465 -
      2.7022355e-2 * t +
      1.289036e-5 * t * t -
      2.4780681e-9 * t * t * t +
      6.5459673 * Math.log(t)
  );
}

/** Pounds of water per pound of dry air. */
export function humidityRatioAt(dryBulbF: number, relativeHumidity: number, airPsia: number): number {
  const vaporPsia = relativeHumidity * saturationPressurePsia(dryBulbF);
  return (WATER_TO_AIR_MASS * vaporPsia) / (airPsia - vaporPsia);
}

function humidityRatioFromWetBulb(dryBulbF: number, wetBulbF: number, airPsia: number): number {
  const saturated = humidityRatioAt(wetBulbF, 1, airPsia);
  return (
    ((1093 - 0.556 * wetBulbF) * saturated - 0.24 * (dryBulbF - wetBulbF)) /
    (1093 + 0.444 * dryBulbF - wetBulbF)
  );
}

/** As a fraction. */
export function relativeHumidity(dryBulbF: number, wetBulbF: number, airPsia: number): number {
  const saturation =
    humidityRatioFromWetBulb(dryBulbF, wetBulbF, airPsia) / humidityRatioAt(dryBulbF, 1, airPsia);
  return saturation / (1 - ((1 - saturation) * saturationPressurePsia(dryBulbF)) / airPsia);
}

export function wetBulbFromDewPointF(dryBulbF: number, dewPointF: number, airPsia: number): number {
  const target = humidityRatioAt(dewPointF, 1, airPsia);
  const excess = (wetBulbF: number) => humidityRatioFromWetBulb(dryBulbF, wetBulbF, airPsia) - target;
  // The secant method, from the two temperatures that the wet bulb lies between.
  let [lastF, wetBulbF] = [Math.min(dewPointF, dryBulbF), dryBulbF];
  let last = excess(lastF);
  while (Math.abs(wetBulbF - lastF) > 0.01) {
    const now = excess(wetBulbF);
    const stepF = (now * (wetBulbF - lastF)) / (last - now);
    lastF = wetBulbF;
    last = now;
    wetBulbF += stepF;
  }
  return wetBulbF;
}

/** Latent heat over the gas constant of water vapor. */
const LOG_PRESSURE_SLOPE_R = 9700;

/** The temperature at which this much vapor saturates the air. */
export function dewPointAtF(vaporPsia: number): number {
  // The logarithm of the pressure is almost straight in 1/T, so a few steps along that line settle it.
  const excess = (inverseR: number) =>
    Math.log(saturationPressurePsia(1 / inverseR - RANKINE_OFFSET_F) / vaporPsia);
  let inverseR = 1 / 500;
  for (let step = 0; step < 6; step++) inverseR += excess(inverseR) / LOG_PRESSURE_SLOPE_R;
  return 1 / inverseR - RANKINE_OFFSET_F;
}

/** For each cfm at sea level and each unit of humidity ratio. */
const LATENT_BTU_PER_HR_PER_CFM = 4840;

/** To dry one cfm of outdoor air to 75 °F and half humidity. It is negative where the air is drier already. */
export function latentBtuPerHrPerCfm(dryBulbF: number, wetBulbF: number, altitudeFt: number): number {
  const airPsia = pressurePsia(altitudeFt);
  const excess = humidityRatioFromWetBulb(dryBulbF, wetBulbF, airPsia) - humidityRatioAt(75, 0.5, airPsia);
  return LATENT_BTU_PER_HR_PER_CFM * excess * pressureRatio(altitudeFt);
}
