// The heat that moving air carries, and how its flow follows pressure and weather.
import { pressureRatio } from './moist-air.js';

/** At sea level: 60 min/h × 0.075 lb/ft³ × 0.24 Btu/lb·°F. NEAT uses it at any altitude. */
export const AIR_BTU_PER_HR_F_PER_CFM = 1.08;

export const airBtuPerHrFPerCfm = (altitudeFt: number): number =>
  AIR_BTU_PER_HR_F_PER_CFM * pressureRatio(altitudeFt);

/** NEAT's venting of each square foot of attic and of crawlspace: 0.3 and 0.1 cfm. */
export const VENT_BTU_PER_HR_F_FT2 = {
  attic: 0.3 * AIR_BTU_PER_HR_F_PER_CFM,
  crawlspace: 0.1 * AIR_BTU_PER_HR_F_PER_CFM
};

/** The usual exponents of flow with pressure, for the leaks of a house and for a duct blower's readings. */
export const HOUSE_FLOW_EXPONENT = 0.65;
export const DUCT_BLOWER_EXPONENT = 0.6;

/** Flow through the same leaks at another pressure. */
export const flowAtPressureCfm = (cfm: number, fromPa: number, toPa: number, exponent: number): number =>
  cfm * (toPa / fromPa) ** exponent;

/** Source: Sherman (1987), as in the NEAT manual, 2.2. */
export const effectiveLeakageAreaFt2 = (cfm50: number): number => cfm50 / 2756;

/** Flow per unit of leakage area, with Sherman's average wind and stack parameters. Source: NEAT manual, 2.2. */
export const specificInfiltrationFtPerMin = (windMph: number, temperatureDifferenceF: number): number =>
  196.9 * Math.sqrt(0.0169 * (0.447 * windMph) ** 2 + 0.0144 * Math.abs((5 / 9) * temperatureDifferenceF));

/** A year's effective infiltration for each cfm of blower door flow. Source: ASHRAE 62.2-2016. */
export const naturalCfmPerCfm50 = (weatherFactor: number, heightFt: number): number =>
  0.052 * weatherFactor * (heightFt / 8.2) ** 0.4;
