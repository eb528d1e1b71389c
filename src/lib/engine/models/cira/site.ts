// What CIRA works out for a city before it looks at a house.
import { monthly, type Monthly } from '../../calendar.js';
import { memoByKey, weakMemo } from '../../memo.js';
import { mean } from '../../numbers.js';
import { GRAVITY_FT_PER_S2 } from '../../physics/leakage.js';
import { FT_PER_MIN_PER_MPH, M_PER_FT, RANKINE_OFFSET_F } from '../../units.js';
import { isDaytime, type Climate, type Season } from '../../weather/climate.js';
import { hoursOf, meanOver, valueAt } from '../../weather/hours.js';
import { yearOf } from '../../weather/year-of.js';
import type { Year } from '../../weather/year.js';
import { fitDegreeDays, type DegreeDayFit, type Half } from './degree-days.js';

/** The reference house: one story, half of its leaks in floor and ceiling, in terrain and shielding of class III. */
const REFERENCE = { heightFt: 2.5 / M_PER_FT, stack: (1 + 0.5 / 2) / 3, wind: 1 / 8.15 };
const REFERENCE_INDOOR_F = { heating: 70, cooling: 78 };

const GRAVITY_FT_PER_MIN2 = GRAVITY_FT_PER_S2 * 3600;

export interface SiteMonth {
  readonly outdoorF: Readonly<Record<Half, number>>;
  readonly dewPointF: Readonly<Record<Half, number>>;
  /** The reference house's flow for each square foot of leakage area, in ft/min. */
  readonly wind: number;
  /** Only the hours that are colder than the house count for heating, and the warmer ones for cooling. */
  readonly stack: Readonly<Record<Season, number>>;
}

export interface Site {
  readonly months: Monthly<SiteMonth>;
  readonly fits: Readonly<Record<Season, Readonly<Record<Half, DegreeDayFit>>>>;
}

const monthsOf = weakMemo((year: Year) =>
  monthly((month): SiteMonth => {
    const [all, day, night] = [
      hoursOf(month),
      hoursOf(month, isDaytime),
      hoursOf(month, (period) => !isDaytime(period))
    ];
    const byHalf = (values: Float64Array) => ({ day: meanOver(values, day), night: meanOver(values, night) });
    const stackFor = (season: Season) =>
      mean(
        all.map((hour) => {
          const indoorF = REFERENCE_INDOOR_F[season];
          const differenceF = Math.max(
            0,
            (season === 'heating' ? 1 : -1) * (indoorF - valueAt(year.dryBulbF, hour))
          );
          return (
            REFERENCE.stack *
            Math.sqrt((GRAVITY_FT_PER_MIN2 * REFERENCE.heightFt * differenceF) / (indoorF + RANKINE_OFFSET_F))
          );
        })
      );
    return {
      outdoorF: byHalf(year.dryBulbF),
      dewPointF: byHalf(year.dewPointF),
      wind: REFERENCE.wind * FT_PER_MIN_PER_MPH * meanOver(year.windMph, all),
      stack: { heating: stackFor('heating'), cooling: stackFor('cooling') }
    };
  })
);

const tablesOf = weakMemo(({ months }: Climate) =>
  JSON.stringify(months.map(({ degreeHours }) => degreeHours))
);

/** The worker is sent a fresh copy of the climate with each call, so fits are kept by the tables' contents. */
const keptFits = memoByKey<Site['fits']>(20);

export function ciraSiteOf(climate: Climate): Site {
  const fitsFor = (season: Season) => ({
    day: fitDegreeDays(climate, season, 'day'),
    night: fitDegreeDays(climate, season, 'night')
  });
  return {
    months: monthsOf(yearOf(climate)),
    fits: keptFits(tablesOf(climate), () => ({ heating: fitsFor('heating'), cooling: fitsFor('cooling') }))
  };
}
