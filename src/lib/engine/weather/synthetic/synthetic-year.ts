// An hourly year made up from a monthly climate. docs/weather.md gives the method and how well it does.
import { normalsFrom, shareBelow } from '../../chance.js';
import { at, clamp, mean } from '../../numbers.js';
import { pressurePsia, wetBulbFromDewPointF } from '../../physics/moist-air.js';
import { celsius, DAYS_PER_YEAR, fahrenheit, HOURS_PER_YEAR } from '../../units.js';
import type { Climate } from '../climate.js';
import { dailyMeans, hourly, hoursOf, meanOver, PERIODS, valueAt } from '../hours.js';
import { reaching } from '../bisection.js';
import { cloudFromClearnessTenths, skyFromCloudC } from '../sky.js';
import { sunPathAt } from '../sun-path.js';
import type { Year } from '../year.js';
import { dailyAt, deviation, persistent } from './persistence.js';
import { sunshine } from './sunshine.js';
import { temperaturesF } from './temperature.js';

const SEED = 8760;

/** The correlation of wind with warmth: the coldest hours tend to be still ones. */
const STILLNESS_OF_COLD = 0.1;

/**
 * Speeds that vary as Rayleigh's distribution about the month's mean does. They vary by as many mph at any time of
 * day, so that afternoons are seldom calm and nights often are. Each period of the day keeps its mean.
 */
function windsMph({ months }: Climate, dryBulbF: Float64Array, normal: () => number): Float64Array {
  const speeds = persistent(normal, HOURS_PER_YEAR, 0.85);
  months.forEach(({ timeOfDay }, month) => {
    const monthMph = mean(timeOfDay.windMph);
    for (const wanted of PERIODS) {
      const hours = hoursOf(month, (period) => period === wanted);
      const meanF = meanOver(dryBulbF, hours);
      const spreadF = Math.max(1, deviation(hours.map((hour) => valueAt(dryBulbF, hour))));
      for (const hour of hours) {
        const z = valueAt(speeds, hour) + (STILLNESS_OF_COLD * (valueAt(dryBulbF, hour) - meanF)) / spreadF;
        speeds[hour] = Math.sqrt(-Math.log(shareBelow(-z)));
      }
      const [periodMph, usual] = [at(timeOfDay.windMph, wanted), meanOver(speeds, hours)];
      for (const hour of hours)
        speeds[hour] = Math.max(0, periodMph + monthMph * (valueAt(speeds, hour) / usual - 1));
      const heldMph = meanOver(speeds, hours);
      for (const hour of hours) speeds[hour] = valueAt(speeds, hour) * (heldMph && periodMph / heldMph);
    }
  });
  return speeds;
}

/** Every eleventh hour samples all times of day alike. */
const SAMPLE_STRIDE_HR = 11;
const MOST_DEPRESSION_F = 90;

/** Dew points that follow warm and cloudy spells, set at the level that keeps each month's wet-bulb depression. */
function dewPointsF(
  climate: Climate,
  dryBulbF: Float64Array,
  brightness: Float64Array,
  normal: () => number
): Float64Array {
  const airPsia = pressurePsia(climate.altitudeFt);
  const daysF = dailyMeans(dryBulbF);
  const dampness = persistent(normal, DAYS_PER_YEAR, 0.5).map(
    (z, day) => 0.7 * (z - valueAt(brightness, day))
  );
  const values = new Float64Array(HOURS_PER_YEAR);
  climate.months.forEach((weather, month) => {
    const hours = hoursOf(month);
    const meanF = meanOver(dryBulbF, hours);
    // A muggy month's dew point hardly moves.
    const freedom = clamp((82 - weather.wetBulbF) / 25, 0.3, 1);
    for (const hour of hours) {
      const dayF = dailyAt(daysF, hour);
      values[hour] =
        freedom * (dayF - meanF + 5 * dailyAt(dampness, hour)) + 0.15 * (valueAt(dryBulbF, hour) - dayF);
    }
    const dewAtF = (hour: number, levelF: number) =>
      Math.min(valueAt(dryBulbF, hour), levelF + valueAt(values, hour));
    const sample = hours.filter((hour) => hour % SAMPLE_STRIDE_HR === 0);
    const wantedF = meanOver(dryBulbF, sample) - (weather.dryBulbF - weather.wetBulbF);
    const wetBulbAtF = (levelF: number) =>
      mean(
        sample.map((hour) => wetBulbFromDewPointF(valueAt(dryBulbF, hour), dewAtF(hour, levelF), airPsia))
      );
    const levelF = reaching(wantedF, wetBulbAtF, [meanF - MOST_DEPRESSION_F, meanF + 10], 0.2);
    for (const hour of hours) values[hour] = dewAtF(hour, levelF);
  });
  return values;
}

/** The same climate always gives the same year. It has no longitude, so its clock keeps mean solar time. */
export function syntheticYear(climate: Climate): Year {
  const { latitudeDeg, altitudeFt } = climate;
  const position = { latitudeDeg, longitudeDeg: 0, timeZoneHr: 0 };
  const normal = normalsFrom(SEED);
  const brightness = persistent(normal, DAYS_PER_YEAR, 0.3);
  const { clearness, ...sun } = sunshine(climate, sunPathAt(position), brightness, normal);
  const dryBulbF = temperaturesF(climate, brightness, clearness, normal);
  const dewPointF = dewPointsF(climate, dryBulbF, brightness, normal);
  const cloud = clearness.map(cloudFromClearnessTenths);
  const skyF = hourly((hour) =>
    fahrenheit(
      skyFromCloudC(celsius(valueAt(dryBulbF, hour)), celsius(valueAt(dewPointF, hour)), dailyAt(cloud, hour))
    )
  );
  return {
    ...position,
    altitudeFt,
    isSynthetic: true,
    dryBulbF,
    dewPointF,
    windMph: windsMph(climate, dryBulbF, normal),
    ...sun,
    skyF
  };
}
