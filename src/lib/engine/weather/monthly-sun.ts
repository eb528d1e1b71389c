// Each month's mean sun on a surface, in Btu/h·ft², from the hours of a climate's year.
import { monthly, type Monthly } from '../calendar.js';
import { memoByKey, once, weakMemo, type MemoByKey } from '../memo.js';
import type { Climate } from './climate.js';
import { hoursOf, meanOver } from './hours.js';
import { sunReaching, USUAL_GROUND_REFLECTANCE, type Orientation, type Screen } from './irradiance.js';
import { yearOf } from './year-of.js';
import type { Year } from './year.js';

export interface MonthSun {
  readonly direct: number;
  /** From the sky and the ground. */
  readonly diffuse: number;
}

const hoursByMonth = once(() => monthly((month) => hoursOf(month)));

const keptFor = weakMemo<Year, MemoByKey<Monthly<MonthSun>>>(() => memoByKey(500));

export function monthlySunOn(
  climate: Climate,
  orientation: Orientation,
  { overhang, panes }: Screen = {}
): Monthly<MonthSun> {
  const year = yearOf(climate);
  return keptFor(year)(
    `${orientation.tiltDeg} ${orientation.azimuthDeg} ${overhang?.depth} ${overhang?.gap} ${panes}`,
    () => {
      const { direct, diffuse } = sunReaching(year, orientation, USUAL_GROUND_REFLECTANCE, {
        overhang,
        panes
      });
      return hoursByMonth().map((hours) => ({
        direct: meanOver(direct, hours),
        diffuse: meanOver(diffuse, hours)
      }));
    }
  );
}
