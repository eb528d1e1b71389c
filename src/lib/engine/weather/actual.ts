// The weather that there really was while the bills ran up, as a mean temperature for each day.
import * as z from 'zod';
import { dayNumber, isoDateOf } from '../calendar.js';
import { MOST_ACTUAL_DAYS, MOST_ACTUAL_RECORDS } from '../limits.js';
import { rounded } from '../numbers.js';
import { POSSIBLE_F } from './climate.js';

export const actualRecordSchema = z
  .strictObject({
    source: z.enum(['epw', 'openMeteo']).describe('An actual-year EPW file, or a download.'),
    place: z.string().max(200),
    latitudeDeg: z.number().min(-90).max(90),
    longitudeDeg: z.number().min(-180).max(180),
    start: z.iso.date().describe('The first day.'),
    dailyMeanF: z
      .array(z.number().min(POSSIBLE_F[0]).max(POSSIBLE_F[1]).nullable())
      .min(1)
      .max(MOST_ACTUAL_DAYS)
      .describe('For each day in turn, in local time. Null where it is not known.')
  })
  .meta({ title: 'Actual temperatures' });

export const actualWeatherSchema = z.array(actualRecordSchema).max(MOST_ACTUAL_RECORDS).meta({
  title: 'Actual weather',
  description: 'For the billing periods. Where two records hold a day, the later in the list counts.'
});

export type ActualRecord = z.output<typeof actualRecordSchema>;
export type ActualWeather = readonly ActualRecord[];

/** Mean temperatures by day number. */
export type ActualDays = ReadonlyMap<number, number>;

export function actualDaysOf(records: ActualWeather): ActualDays {
  const days = new Map<number, number>();
  for (const { start, dailyMeanF } of records) {
    const first = dayNumber(start) ?? 0;
    for (const [offset, meanF] of dailyMeanF.entries()) if (meanF !== null) days.set(first + offset, meanF);
  }
  return days;
}

/** There must be at least one day. */
export function runOf(days: ActualDays): Pick<ActualRecord, 'start' | 'dailyMeanF'> {
  const [first, last] = [Math.min(...days.keys()), Math.max(...days.keys())];
  const dailyMeanF = Array.from({ length: last - first + 1 }, (_, offset) => {
    const meanF = days.get(first + offset);
    // Adding zero clears a negative one, which JSON would not keep.
    return meanF === undefined ? null : rounded(meanF) + 0;
  });
  return { start: isoDateOf(first), dailyMeanF };
}

export const lastDateOf = ({ start, dailyMeanF }: ActualRecord): string =>
  isoDateOf((dayNumber(start) ?? 0) + dailyMeanF.length - 1);

/** Adds records, and drops those that have no day of their own left. */
export function withRecords(records: ActualWeather, added: ActualWeather): ActualRecord[] {
  return [...records, ...added]
    .filter((record, index, all) => {
      const later = actualDaysOf(all.slice(index + 1));
      return [...actualDaysOf([record]).keys()].some((day) => !later.has(day));
    })
    .slice(-MOST_ACTUAL_RECORDS);
}

export const OPEN_METEO = { credit: 'Weather data by Open-Meteo.com', address: 'https://open-meteo.com/' };

/** In plain text, with the credit that a download's license asks for wherever its data is shown. */
export const actualSourcesOf = (records: ActualWeather): string[] => [
  ...new Set(
    records.map(({ source, place }) =>
      source === 'epw'
        ? `Actual-year EPW for ${place}`
        : `${OPEN_METEO.credit} (${OPEN_METEO.address}, CC BY 4.0), as daily means for ${place}`
    )
  )
];
