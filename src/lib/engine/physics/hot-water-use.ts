// How much warm water a household draws, and how cold it comes in.
import { monthly, type Monthly } from '../calendar.js';
import { mean } from '../numbers.js';
import { DAYS_PER_YEAR, RADIANS_PER_DEG } from '../units.js';
import { monthlyDryBulbF, type Climate } from '../weather/climate.js';

export const WATER_BTU_PER_GAL_F = 8.29;

/** The tank and inlet temperatures that NEAT takes for every house. */
export const TANK_F = 130;
export const INLET_F = 54;

/**
 * NEAT's draw, at the tank's temperature, with no dishwasher and cold laundry. Three occupants count as adults, any
 * more as children. Source: Lutz and others (1996).
 */
export function hotWaterGalPerDay(occupants: number, tankGal: number): number {
  const adults = Math.min(3, occupants);
  const people =
    0.9744 * occupants + 15.3052 * adults + 10.5178 * (occupants - adults) + (occupants >= 3 ? 10.2191 : 0);
  return -1.78 + people - 0.1277 * TANK_F + 0.1437 * tankGal - 0.1794 * INLET_F + 0.5155 * 70;
}

/** The other models count water as it is mixed at the tap. */
const MIXED_WATER_F = 105;

/** Our assumption, as mixed water. */
const WASHER_GAL_PER_LOAD = 6;

/** Taps and showers with the waste of waiting, and a washer. Source: Parker, Fairey and Lutz, FSEC-PF-464-15. */
export function mixedWaterGalPerDay(occupants: number, wasteFactor = 1): number {
  const fixtures = Math.max(0, 18.6 * occupants - 4.84);
  const washer = (WASHER_GAL_PER_LOAD * (123 + 61 * occupants)) / DAYS_PER_YEAR;
  return fixtures + wasteFactor * 7.16 * occupants ** 0.7 + washer;
}

/** Source: Burch and Christensen (2007). January 1 is day 1. */
function mainsF(monthlyAirF: Monthly, day: number): number {
  const meanF = mean(monthlyAirF);
  const swingF = (Math.max(...monthlyAirF) - Math.min(...monthlyAirF)) / 2;
  const [ratio, lagDays] = [0.4 + 0.01 * (meanF - 44), 35 - (meanF - 44)];
  return Math.max(
    32,
    meanF + 6 + ratio * swingF * Math.sin((0.986 * (day - 15 - lagDays) - 90) * RADIANS_PER_DEG)
  );
}

/** At the middle of each month. The fit is northern, so south of the equator it is read half a year on. */
export function monthlyMainsF(climate: Climate): Monthly {
  const airF = monthlyDryBulbF(climate);
  const laterMonths = climate.latitudeDeg < 0 ? 6 : 0;
  return monthly((month) => mainsF(airF, ((((month + laterMonths) % 12) + 0.5) * DAYS_PER_YEAR) / 12));
}

export const mixedWaterLoadBtu = (gallons: number, inletF: number): number =>
  gallons * WATER_BTU_PER_GAL_F * Math.max(0, MIXED_WATER_F - inletF);
