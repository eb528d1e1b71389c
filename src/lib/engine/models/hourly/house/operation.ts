// How the house is lived in: its thermostat and its internal gains through the day.
import { addedSetbackF } from '../../../audit/house-facts.js';
import type { House } from '../../../audit/house.js';
import { at, mean } from '../../../numbers.js';
import { isDaytime } from '../../../weather/climate.js';
import { periodOf } from '../../../weather/hours.js';
import { indoorAppliancesBtuPerHr } from '../../groundwork.js';
import type { Zone } from '../core/building.js';
import type { Setting } from './setting.js';

/** From midnight. Source: ASHRAE 140, section 7. */
const USUAL_GAINS = [
  203, 203, 203, 203, 203, 339, 426, 852, 497, 304, 304, 406, 304, 254, 264, 264, 386, 416, 447, 700, 700,
  731, 731, 660
];
const USUAL_LATENT_RATIO = 0.2;

const byClock = (value: (hour: number) => number) => Array.from({ length: 24 }, (_, hour) => value(hour));
const isDay = (hour: number) => isDaytime(periodOf(hour));
const isSetBack = (hour: number) => hour >= 22 || hour < 6;

export function thermostatOf(house: House): Pick<Zone, 'heatingF' | 'coolingF'> {
  const { heatingByHourF, heatingDayF, heatingNightF, coolingByHourF, coolingDayF, coolingNightF, seasons } =
    house.operation;
  const setbackF = addedSetbackF(house);
  const heatingF = byClock(
    (hour) =>
      (heatingByHourF[hour] ?? (isDay(hour) ? heatingDayF : heatingNightF)) - (isSetBack(hour) ? setbackF : 0)
  );
  const coolingF = byClock((hour) => coolingByHourF[hour] ?? (isDay(hour) ? coolingDayF : coolingNightF));
  return {
    heatingF: seasons === 'coolingOnly' ? undefined : heatingF,
    coolingF: seasons === 'heatingOnly' ? undefined : coolingF
  };
}

/** The house's figure is for the lamps and refrigerators that it was found with. */
export const sensibleGainsBtuPerHr = (house: House, setting: Setting): number =>
  Math.max(
    0,
    setting.internalGainsBtuPerHr(house) +
      (indoorAppliancesBtuPerHr(house, setting) - indoorAppliancesBtuPerHr(setting.base, setting))
  );

export function gainsOf(house: House, steadyBtuPerHr: number, setting: Setting): NonNullable<Zone['gains']> {
  const { gainsByHour, radiantGainsPercent, latentGainsBtuPerHr } = house.operation;
  const weights = gainsByHour.some((weight) => weight > 0) ? gainsByHour : USUAL_GAINS;
  const shaped = (meanBtuPerHr: number, added = 0) =>
    byClock((hour) => added + (meanBtuPerHr * at(weights, hour)) / mean(weights));
  const sensible = sensibleGainsBtuPerHr(house, setting);
  return {
    radiant: shaped((sensible * radiantGainsPercent) / 100),
    convective: shaped(sensible * (1 - radiantGainsPercent / 100), steadyBtuPerHr),
    latent: shaped(latentGainsBtuPerHr ?? USUAL_LATENT_RATIO * setting.internalGainsBtuPerHr(house))
  };
}
