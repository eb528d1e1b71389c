// The weather and the calendar, one hour at a time.
import { daysIn, isSummer, monthly } from '../../../calendar.js';
import { memoByKey, weakMemo } from '../../../memo.js';
import { airBtuPerHrFPerCfm } from '../../../physics/air-flow.js';
import { humidityRatioAt, pressurePsia } from '../../../physics/moist-air.js';
import { emittedBtuPerHrFt2, radiantFilmBtuPerHrFt2F, USUAL_EMITTANCE } from '../../../physics/radiation.js';
import { HOURS_PER_YEAR } from '../../../units.js';
import { hourly, valueAt } from '../../../weather/hours.js';
import { onGround } from '../../../weather/sky.js';
import { sunPathAt } from '../../../weather/sun-path.js';
import type { Year } from '../../../weather/year.js';
import { powerOf, powerTable } from './power-table.js';
import { slotOf, SLOTS } from './schedule.js';

// DOE-2's outside convection, as the EnergyPlus Engineering Reference gives it, in Btu/h·ft²·°F and mph. Windward
// and leeward faces are averaged, and free convection is that of a wall 7 °F from the air.
const FREE_CONVECTION = 0.36;
const WINDWARD = { factor: 0.2804, powers: powerTable(0.89) };
const LEEWARD = { factor: 0.3804, powers: powerTable(0.617) };
export const ROUGHNESS = 1.67;

const GROUND_ABSORPTANCE = 0.8;
/** At 2 m over that at 10 m, as surface energy balances take it. Source: FAO paper 56, equation 47. */
const WIND_NEAR_GROUND = 0.748;
const GROUND_LAG_HR = HOURS_PER_YEAR / 12;

// The year begins on a Monday, and clocks are an hour ahead from March 11 to November 3.
const DAYLIGHT_SAVING_DAYS = [69, 306] as const;
const MONTH_OF_DAY = monthly((month) => Array<number>(daysIn(month)).fill(month)).flat();

export const slotsAt = (latitudeDeg: number) =>
  Uint8Array.from({ length: HOURS_PER_YEAR }, (_, hour) => {
    const day = Math.floor(hour / 24);
    const ahead = day >= DAYLIGHT_SAVING_DAYS[0] && day <= DAYLIGHT_SAVING_DAYS[1] ? 1 : 0;
    return slotOf(isSummer(MONTH_OF_DAY[day]!, latitudeDeg), day % 7 >= 5, (hour + ahead) % 24);
  });

/** Each hour's mean, from the readings at its two ends. */
const hourMeans = (readings: Float64Array) =>
  hourly((hour) => (valueAt(readings, hour - 1) + valueAt(readings, hour)) / 2);

/** What wind adds to free convection on a smooth face. */
function byWind(windMph: number): number {
  const forced =
    (WINDWARD.factor * powerOf(WINDWARD.powers, windMph) +
      LEEWARD.factor * powerOf(LEEWARD.powers, windMph)) /
    2;
  return Math.sqrt(FREE_CONVECTION * FREE_CONVECTION + forced * forced) - FREE_CONVECTION;
}

const stillFilmAt = (airF: number) => FREE_CONVECTION + USUAL_EMITTANCE * radiantFilmBtuPerHrFt2F(airF);

/** The yearly mean of a temperature, and its yearly wave as the ground passes it on. */
function throughGround(surfaceF: Float64Array) {
  const angle = (hour: number) => (2 * Math.PI * hour) / HOURS_PER_YEAR;
  const meanOf = (weight: (hour: number) => number) =>
    surfaceF.reduce((total, value, hour) => total + value * weight(hour), 0) / HOURS_PER_YEAR;
  const [cos, sin] = [
    2 * meanOf((hour) => Math.cos(angle(hour))),
    2 * meanOf((hour) => Math.sin(angle(hour)))
  ];
  return {
    meanF: meanOf(() => 1),
    swingF: hourly(
      (hour) => cos * Math.cos(angle(hour - GROUND_LAG_HR)) + sin * Math.sin(angle(hour - GROUND_LAG_HR))
    )
  };
}

const seriesOf = weakMemo((year: Year) => {
  const airF = hourMeans(year.dryBulbF);
  const windMph = hourMeans(year.windMph);
  const airPsia = pressurePsia(year.altitudeFt);

  const skyLoss = hourMeans(year.skyF).map(
    (skyF, hour) => USUAL_EMITTANCE * (emittedBtuPerHrFt2(valueAt(airF, hour)) - emittedBtuPerHrFt2(skyF))
  );
  const sun = onGround(sunPathAt(year), year);
  const stillFilm = airF.map(stillFilmAt);
  // Open ground, in the station's sun and wind, is warmer than the air over it.
  const surfaceF = sun.map((onIt, hour) => {
    const film = valueAt(stillFilm, hour) + ROUGHNESS * byWind(WIND_NEAR_GROUND * valueAt(windMph, hour));
    return valueAt(airF, hour) + (GROUND_ABSORPTANCE * onIt - valueAt(skyLoss, hour)) / film;
  });
  const humidity = hourMeans(year.dewPointF).map((dewPointF) => humidityRatioAt(dewPointF, 1, airPsia));
  return {
    slots: slotsAt(year.latitudeDeg),
    airF,
    windMph,
    humidity,
    skyLoss,
    sun,
    stillFilm,
    windFilms: memoByKey<Float64Array>(10),
    ground: throughGround(surfaceF),
    airThroughGround: throughGround(airF)
  };
});

/** One object, moved through the year, so that the hour loop allocates nothing. */
export class Outdoors {
  hour = 0;
  slot = 0;
  isSummer = false;
  isDark = true;
  isAiringDay = false;
  airF = 0;
  humidity = 0;
  windMph = 0;
  /** What a flat roof at the air's temperature radiates to the sky, in Btu/h·ft². */
  skyLoss = 0;
  groundSwingF = 0;
  airSwingF = 0;
  /** Convection and radiation with no wind, and what wind adds on a smooth face, in Btu/h·ft²·°F. */
  stillFilm = 0;
  windFilm = 0;
  readonly groundMeanF: number;
  readonly airMeanF: number;
  readonly airPsia: number;
  readonly airBtuPerHrFPerCfm: number;
  private readonly hours;
  private readonly windFilms: Float64Array;

  constructor(year: Year, windRatio: number) {
    const { windMph, windFilms } = (this.hours = seriesOf(year));
    this.windFilms = windFilms(`${windRatio}`, () => windMph.map((mph) => byWind(windRatio * mph)));
    this.groundMeanF = this.hours.ground.meanF;
    this.airMeanF = this.hours.airThroughGround.meanF;
    this.airPsia = pressurePsia(year.altitudeFt);
    this.airBtuPerHrFPerCfm = airBtuPerHrFPerCfm(year.altitudeFt);
  }

  moveTo(hour: number): void {
    const { hours } = this;
    const day = (hour / 24) | 0;
    this.hour = hour;
    this.slot = hours.slots[hour]!;
    this.isSummer = this.slot >= SLOTS / 2;
    this.isAiringDay = day % 7 < 5 && (day % 7) % 2 === 0;
    this.airF = hours.airF[hour]!;
    this.humidity = hours.humidity[hour]!;
    this.windMph = hours.windMph[hour]!;
    this.skyLoss = hours.skyLoss[hour]!;
    this.groundSwingF = hours.ground.swingF[hour]!;
    this.airSwingF = hours.airThroughGround.swingF[hour]!;
    this.stillFilm = hours.stillFilm[hour]!;
    this.windFilm = this.windFilms[hour]!;
    this.isDark = hours.sun[hour] === 0;
  }
}
