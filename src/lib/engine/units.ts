export const BTU_PER_MMBTU = 1e6;
/** NEAT's figure, which its ratings and prices share. */
export const BTU_PER_WH = 3.413;
export const MMBTU_PER_KWH = BTU_PER_WH / 1000;
export const MMBTU_PER_THERM = 0.1;
/** The US average for natural gas. Source: EIA. */
export const THERMS_PER_CCF = 1.037;
export const KBTU_PER_HR_PER_TON = 12;
export const RANKINE_OFFSET_F = 459.67;
export const HOURS_PER_YEAR = 8760;
export const DAYS_PER_YEAR = 365;
export const RADIANS_PER_DEG = Math.PI / 180;
export const FT_PER_MIN_PER_MPH = 88;

// Weather files and the correlations fitted to them are metric.
export const fahrenheit = (celsiusC: number): number => 1.8 * celsiusC + 32;
export const celsius = (fahrenheitF: number): number => (fahrenheitF - 32) / 1.8;

export const KELVIN_OFFSET_C = 273.15;
export const M_PER_FT = 0.3048;
export const M_PER_S_PER_MPH = 0.44704;
export const W_PER_M2_PER_BTU_PER_HR_FT2 = 3.154591;
