import * as z from 'zod';
import type { Monthly } from '../calendar.js';
import { at, mean, sum } from '../numbers.js';

/** The balance points at which degree-hours are tabulated. */
export const DEGREE_HOUR_BASES_F: readonly number[] = [40, 45, 50, 55, 57, 60, 65, 70, 75];

export const POSSIBLE_F = [-80, 135] as const;

const temperatureF = z.number().min(POSSIBLE_F[0]).max(POSSIBLE_F[1]);
const windMph = z.number().min(0).max(100);
const byBase = z.array(z.number().min(0).max(100_000)).length(DEGREE_HOUR_BASES_F.length);
const byTimeOfDay = (value: z.ZodNumber) => z.array(value).length(6);

const monthSchema = z.strictObject({
  solarBtuPerFt2Day: z.number().min(0).max(4000).describe('On a horizontal surface.'),
  dryBulbF: temperatureF,
  wetBulbF: temperatureF,
  windMph,
  timeOfDay: z
    .strictObject({
      dryBulbF: byTimeOfDay(temperatureF),
      wetBulbF: byTimeOfDay(temperatureF),
      windMph: byTimeOfDay(windMph)
    })
    .describe('Means of six four-hour periods, from midnight.'),
  degreeHours: z
    .strictObject({ heatingDay: byBase, heatingNight: byBase, coolingDay: byBase, coolingNight: byBase })
    .describe(`At bases of ${DEGREE_HOUR_BASES_F.join(', ')} °F. Day is 8:00 to 20:00.`)
});

export const climateSchema = z
  .strictObject({
    name: z.string().max(200),
    source: z.string().max(1000),
    notes: z.array(z.string().max(1000)).max(100).describe('Cautions, repeated as warnings on every result.'),
    latitudeDeg: z.number().min(-90).max(90),
    altitudeFt: z.number().min(-1500).max(20_000),
    design: z.strictObject({
      heatingF: temperatureF,
      coolingF: temperatureF,
      coolingWetBulbF: temperatureF,
      ratingWinterF: temperatureF.describe('Adjusts HSPF for the climate.'),
      ratingSummerF: temperatureF.describe('Adjusts SEER for the climate.')
    }),
    months: z.array(monthSchema).length(12),
    weatherFactor: z.number().min(0.05).max(3).optional().describe("ASHRAE 62.2's, from the station's year."),
    year: z.string().max(140_000).optional().describe('The 8,760 hours that this summarizes, packed.')
  })
  .meta({ title: 'Climate', description: "NEAT's monthly summary of a station's weather." });

export type Climate = z.output<typeof climateSchema>;
export type ClimateMonth = z.output<typeof monthSchema>;
export type DegreeHours = ClimateMonth['degreeHours'];

export const monthlyDryBulbF = ({ months }: Climate): Monthly => months.map(({ dryBulbF }) => dryBulbF);

export const isDaytime = (period: number): boolean => period >= 2 && period <= 4;

export const daytimeMeanF = (month: ClimateMonth): number =>
  mean(month.timeOfDay.dryBulbF.filter((_, period) => isDaytime(period)));
export const nighttimeMeanF = (month: ClimateMonth): number =>
  mean(month.timeOfDay.dryBulbF.filter((_, period) => !isDaytime(period)));

/** Degree-hours at a base, by straight lines between the tabulated ones and level beyond them. */
export function degreeHoursAt(table: ArrayLike<number>, baseF: number): number {
  if (baseF <= 40) return table[0] as number;
  if (baseF >= 75) return table[8] as number;
  // The bases are 5 °F apart, but for the extra one at 57.
  const position =
    baseF < 55
      ? (baseF - 40) / 5
      : baseF < 57
        ? 3 + (baseF - 55) / 2
        : baseF < 60
          ? 4 + (baseF - 57) / 3
          : 5 + (baseF - 60) / 5;
  const lower = Math.min(7, Math.floor(position));
  const below = table[lower] as number;
  return below + ((table[lower + 1] as number) - below) * (position - lower);
}

export type Season = 'heating' | 'cooling';

export function degreeDaysIn({ degreeHours }: ClimateMonth, season: Season, baseF: number): number {
  const [day, night] =
    season === 'heating'
      ? [degreeHours.heatingDay, degreeHours.heatingNight]
      : [degreeHours.coolingDay, degreeHours.coolingNight];
  return (degreeHoursAt(day, baseF) + degreeHoursAt(night, baseF)) / 24;
}

export const annualDegreeDays65 = (climate: Climate, season: Season): number =>
  sum(climate.months, (month) => degreeDaysIn(month, season, 65));

/** Heating less cooling degree-hours at any base is (base − mean) × hours, so the tables fix both means. */
export function meansFromDegreeHours(
  degreeHours: DegreeHours,
  days: number
): { dayF: number; nightF: number } {
  const top = DEGREE_HOUR_BASES_F.length - 1;
  const meanF = (heating: readonly number[], cooling: readonly number[]) =>
    at(DEGREE_HOUR_BASES_F, top) - (at(heating, top) - at(cooling, top)) / (12 * days);
  return {
    dayF: meanF(degreeHours.heatingDay, degreeHours.coolingDay),
    nightF: meanF(degreeHours.heatingNight, degreeHours.coolingNight)
  };
}

/** For a climate that lacks them: they run about 6 °F warmer and 3 °F cooler than the sizing pair. */
export const ratingTemperatures = (heatingF: number, coolingF: number) => ({
  ratingWinterF: heatingF + 6,
  ratingSummerF: coolingF - 3
});
