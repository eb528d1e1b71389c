// Each month's sun, shared among clear and cloudy days and among their hours.
import { daysIn } from '../../calendar.js';
import { ranked } from '../../chance.js';
import { clamp } from '../../numbers.js';
import { DAYS_PER_YEAR } from '../../units.js';
import type { Climate } from '../climate.js';
import { dailyMeans, firstHourOf, hourly, hoursOf, meanOver, valueAt } from '../hours.js';
import { aboveAtmosphere, directWithin, USUAL_CLEARNESS, type Sun } from '../sky.js';
import type { SunPath } from '../sun-path.js';
import { persistent } from './persistence.js';

const DULLEST_DAY = 0.05;
const CLEAREST_HOUR = 0.8;

/** Bendt's distribution of daily clearness about a month's mean, as the clearness at each share of the days. */
function clearnessAbout(monthMean: number) {
  const mean = clamp(monthMean, 0.3, 0.72);
  const clearest = 0.6313 + 0.267 * mean - 11.9 * (mean - 0.75) ** 8;
  const xi = (clearest - DULLEST_DAY) / (clearest - mean);
  const gamma = -1.498 + (1.184 * xi - 27.182 * Math.exp(-1.5 * xi)) / (clearest - DULLEST_DAY);
  return (share: number) =>
    (monthMean / mean / gamma) *
    Math.log((1 - share) * Math.exp(gamma * DULLEST_DAY) + share * Math.exp(gamma * clearest));
}

export const daysOf = (month: number): number[] =>
  Array.from({ length: daysIn(month) }, (_, day) => firstHourOf(month) / 24 + day);

export interface Sunshine extends Sun {
  /** For each day, the sun on the ground over that above the atmosphere. */
  readonly clearness: Float64Array;
}

/** Collares-Pereira and Rabl: an hour's clearness over its day's, which is less toward sunrise and sunset. */
function hourOverDay(clock: number, daylightHr: number): number {
  const season = Math.sin((Math.PI * daylightHr) / 24 - Math.PI / 3);
  return 0.409 + 0.5016 * season + (0.6609 - 0.4767 * season) * Math.cos(((clock - 11.5) * Math.PI) / 12);
}

/** The weight of each hour of the clock in the glow of a polar winter's noon. Its mean over a day is 1. */
const twilight = (hour: number) => 1.5 * Math.max(0, 4 - Math.abs((hour % 24) - 11.5));

/** `brightness` ranks the days. */
export function sunshine(
  { months }: Climate,
  path: SunPath,
  brightness: Float64Array,
  normal: () => number
): Sunshine {
  const { up, unfilteredBtuPerHrFt2: unfiltered } = path;
  const above = aboveAtmosphere(path);
  const facing = dailyMeans(unfiltered);
  const passing = persistent(normal, above.length, 0.6);
  const clearness = new Float64Array(DAYS_PER_YEAR);
  const horizontal = new Float64Array(above.length);

  function shareOut(day: number, daily: number): void {
    const daylightHr =
      (24 * valueAt(facing, day)) / Math.max(1e-9, ...unfiltered.subarray(24 * day, 24 * day + 24));
    // Passing clouds matter most on a day that is half clear.
    const unsteadiness = 0.16 * Math.sin((Math.PI * daily) / 0.9) ** 2;
    for (let clock = 0, hour = 24 * day; clock < 24; clock++, hour++) {
      const hours = daily * hourOverDay(clock, daylightHr) + unsteadiness * valueAt(passing, hour);
      horizontal[hour] = valueAt(above, hour) * clamp(hours, 0.3 * daily, CLEAREST_HOUR);
    }
  }

  months.forEach(({ solarBtuPerFt2Day }, month) => {
    const hours = hoursOf(month);
    const [wanted, available] = [solarBtuPerFt2Day / 24, meanOver(above, hours)];
    const fromSun = Math.min(wanted, CLEAREST_HOUR * available);
    const clearnessAt = clearnessAbout(available > 0 ? fromSun / available : USUAL_CLEARNESS);
    ranked(daysOf(month), brightness).forEach((day, rank, { length }) =>
      shareOut(day, (clearness[day] = clearnessAt((rank + 0.5) / length)))
    );
    const held = meanOver(horizontal, hours);
    for (const hour of hours)
      horizontal[hour] =
        valueAt(horizontal, hour) * (held && fromSun / held) + (wanted - fromSun) * twilight(hour);
  });
  const direct = hourly((hour) =>
    directWithin(valueAt(horizontal, hour), valueAt(unfiltered, hour), valueAt(up, hour))
  );
  return {
    directBtuPerHrFt2: direct,
    diffuseBtuPerHrFt2: hourly(
      (hour) => valueAt(horizontal, hour) - valueAt(direct, hour) * valueAt(up, hour)
    ),
    clearness
  };
}
