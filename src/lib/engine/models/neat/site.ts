import { hoursIn, isSummer, monthly, type Monthly } from '../../calendar.js';
import { memoRecent, weakMemo } from '../../memo.js';
import { at, mean } from '../../numbers.js';
import { specificInfiltrationFtPerMin } from '../../physics/air-flow.js';
import { crackFlowFactor } from '../../physics/cracks.js';
import { latentBtuPerHrPerCfm } from '../../physics/moist-air.js';
import {
  annualDegreeDays65,
  daytimeMeanF,
  nighttimeMeanF,
  type Climate,
  type ClimateMonth,
  type DegreeHours
} from '../../weather/climate.js';
import { incidentSolar, type IncidentSolar } from '../../weather/solar.js';

export interface SiteMonth {
  readonly weather: ClimateMonth;
  readonly hours: number;
  /** The climate's tables, in the form that is fastest to read. */
  readonly degreeHours: Readonly<Record<keyof DegreeHours, Float64Array>>;
  /** April to September north of the equator, when awnings and screens are out. */
  readonly isSummer: boolean;
  readonly dayF: number;
  readonly nightF: number;
  readonly sun: IncidentSolar;
  readonly crackFlowFactor: number;
  readonly latentBtuPerHrPerCfm: number;
}

/** What NEAT works out from a climate before it looks at a house (manual chapter 3). */
export interface Site {
  readonly climate: Climate;
  readonly months: Monthly<SiteMonth>;
  readonly heatingDegreeDays65: number;
  readonly coolingDegreeDays65: number;
  /** How far the months that average 55 °F or less lie below 65 °F; undefined if there are none. */
  readonly winterDifferenceF: number | undefined;
  /** Averaged over the six periods of the day. */
  specificInfiltrationFtPerMin(indoorF: number): Monthly;
}

export const siteOf = weakMemo((climate: Climate): Site => {
  const sun = incidentSolar(climate);
  const months = monthly((month): SiteMonth => {
    const weather = climate.months[month] as ClimateMonth;
    const { heatingDay, heatingNight, coolingDay, coolingNight } = weather.degreeHours;
    return {
      weather,
      hours: hoursIn(month),
      degreeHours: {
        heatingDay: Float64Array.from(heatingDay),
        heatingNight: Float64Array.from(heatingNight),
        coolingDay: Float64Array.from(coolingDay),
        coolingNight: Float64Array.from(coolingNight)
      },
      isSummer: isSummer(month, climate.latitudeDeg),
      dayF: daytimeMeanF(weather),
      nightF: nighttimeMeanF(weather),
      sun: at(sun, month),
      crackFlowFactor: crackFlowFactor(weather.windMph),
      latentBtuPerHrPerCfm: latentBtuPerHrPerCfm(weather.dryBulbF, weather.wetBulbF, climate.altitudeFt)
    };
  });
  const winter = climate.months
    .map(({ dryBulbF }) => 65 - dryBulbF)
    .filter((differenceF) => differenceF >= 10);
  return {
    climate,
    months,
    heatingDegreeDays65: annualDegreeDays65(climate, 'heating'),
    coolingDegreeDays65: annualDegreeDays65(climate, 'cooling'),
    winterDifferenceF: winter.length > 0 ? mean(winter) : undefined,
    specificInfiltrationFtPerMin: memoRecent(Object.is, (indoorF: number) =>
      climate.months.map(({ timeOfDay: { dryBulbF, windMph } }) =>
        mean(
          dryBulbF.map((outdoorF, period) =>
            specificInfiltrationFtPerMin(at(windMph, period), indoorF - outdoorF)
          )
        )
      )
    )
  };
});
