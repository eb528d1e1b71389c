import { DAYS_PER_YEAR } from '../units.js';

/** A lamp that is seldom lit is not taken to outlast its fixture. */
export const LONGEST_LAMP_LIFE_YEARS = 20;

export const lampLifeYears = (ratedHours: number, hoursPerDay: number): number =>
  Math.min(LONGEST_LAMP_LIFE_YEARS, ratedHours / (hoursPerDay * DAYS_PER_YEAR));
