// Past daily temperatures, from a source in the format of Open-Meteo's historical weather API.
import * as z from 'zod';
import { dayNumber, isoDateOf } from '../../engine/calendar.js';
import { MOST_ACTUAL_DAYS } from '../../engine/limits.js';
import { rounded } from '../../engine/numbers.js';
import { fahrenheit } from '../../engine/units.js';
import { runOf } from '../../engine/weather/actual.js';
import { POSSIBLE_F } from '../../engine/weather/climate.js';
import { textOf } from '../../formats/text.js';
import { ApiError, type RequestOf, type ResponseOf } from '../../sync/api/route.js';
import type { weatherRoutes } from '../../sync/api/weather.js';
import { Cache } from './cache.js';
import { CallBudget } from './call-budget.js';
import { download, failureOf, type Source } from './download.js';

export type Days = ResponseOf<typeof weatherRoutes.actualWeather>;
export type DaysWanted = RequestOf<typeof weatherRoutes.actualWeather>['query'];

const FIRST_DATE = '1940-01-01';
/** The latest days are filled in later, so answers are not kept for long. */
const LIVES = { answerMs: 6 * 3_600_000, failureMs: 2000, mostEntries: 250 };

const answerSchema = z.object({
  daily_units: z.object({ temperature_2m_mean: z.enum(['°C', '°F']) }).optional(),
  daily: z
    .object({ time: z.array(z.iso.date()), temperature_2m_mean: z.array(z.number().nullable()) })
    .refine((daily) => daily.time.length === daily.temperature_2m_mean.length)
});

function daysIn(source: Source, bytes: Uint8Array, { start, end }: DaysWanted): Map<number, number> {
  let answer: z.output<typeof answerSchema>;
  try {
    answer = answerSchema.parse(JSON.parse(textOf(bytes)));
  } catch {
    throw failureOf(source, 'sent something that is cut short, or is not daily temperatures');
  }
  const days = new Map<number, number>();
  for (const [index, date] of answer.daily.time.entries()) {
    const value = answer.daily.temperature_2m_mean[index] ?? null;
    if (value === null || date < start || date > end) continue;
    const meanF = answer.daily_units?.temperature_2m_mean === '°F' ? value : fahrenheit(value);
    if (meanF < POSSIBLE_F[0] || meanF > POSSIBLE_F[1])
      throw failureOf(source, `sent an impossible temperature for ${date}`);
    days.set(dayNumber(date) ?? 0, meanF);
  }
  if (days.size === 0) throw noneYet(source);
  return days;
}

const noneYet = ({ name }: Source) =>
  new ApiError(
    'notFound',
    `${name} has no temperatures for those dates. Its records begin in 1940, and run some days behind.`
  );

export class OpenMeteo {
  private readonly source: Source;
  private readonly records = new Cache<Days>(LIVES);
  private readonly budget = new CallBudget();

  /** An `apikey` in the address is sent on, and lifts the limits of the free service. */
  constructor(
    private readonly address: URL,
    patienceMs: number
  ) {
    this.source = { name: 'Open-Meteo', patienceMs };
  }

  /** `onFetch` is called, and may throw, before the source is asked. */
  record(asked: DaysWanted, onFetch: () => void): Promise<Days> {
    const lengthOf = ({ start, end }: DaysWanted) => (dayNumber(end) ?? NaN) - (dayNumber(start) ?? NaN) + 1;
    if (!(lengthOf(asked) >= 1 && lengthOf(asked) <= MOST_ACTUAL_DAYS))
      throw new ApiError('invalid', `From start to end must be 1 to ${MOST_ACTUAL_DAYS} days.`);
    // The source refuses a whole request that reaches outside its records.
    const yesterday = isoDateOf((dayNumber(new Date().toISOString().slice(0, 10)) ?? 0) - 1);
    const wanted = {
      latitude: rounded(asked.latitude, 2),
      longitude: rounded(asked.longitude, 2),
      start: asked.start < FIRST_DATE ? FIRST_DATE : asked.start,
      end: asked.end > yesterday ? yesterday : asked.end
    };
    if (lengthOf(wanted) < 1) throw noneYet(this.source);
    return this.records.get(JSON.stringify(wanted), () => {
      onFetch();
      if (!this.address.searchParams.has('apikey')) this.budget.spend(lengthOf(wanted));
      return this.fetch(wanted);
    });
  }

  private async fetch(wanted: DaysWanted): Promise<Days> {
    const { latitude, longitude, start, end } = wanted;
    const address = new URL(this.address);
    const query = {
      latitude,
      longitude,
      start_date: start,
      end_date: end,
      daily: 'temperature_2m_mean',
      timezone: 'auto'
    };
    for (const [name, value] of Object.entries(query)) address.searchParams.set(name, String(value));
    const days = daysIn(this.source, await download(this.source, address), wanted);
    return { source: 'openMeteo', latitudeDeg: latitude, longitudeDeg: longitude, ...runOf(days) };
  }
}
