import type { HouseDocument } from '../../../engine/audit/house.js';
import { at } from '../../../engine/numbers.js';
import type { XmlElement } from '../../xml/element.js';
import { NIGHT } from '../vocabulary.js';
import type { Dwelling } from './dwelling.js';

/** Source of the usual figures: OpenStudio-HPXML's documentation, "Workflow Inputs". */
const SEASONS = {
  Heating: { change: 'Setback', usualF: 68, usualStartHour: 23 },
  Cooling: { change: 'Setup', usualF: 78, usualStartHour: 9 }
} as const;

/** The mean over a week of a pair of 24-hour schedules in an element's extension. */
export function weekOf(element: XmlElement | undefined, name: string, prefix = ''): number[] | undefined {
  const weekday = element?.numbers(`extension/${prefix}Weekday${name}`, 24);
  const weekend = element?.numbers(`extension/${prefix}Weekend${name}`, 24) ?? weekday;
  return weekend && weekday?.map((value, hour) => (5 * value + 2 * at(weekend, hour)) / 7);
}

function setPoints(season: keyof typeof SEASONS, { details, remarks }: Dwelling) {
  const control = details.first('Systems/HVAC/HVACControl');
  const { change, usualF, usualStartHour } = SEASONS[season];
  const byHourF = weekOf(control, `SetpointTemps${season}Season`);
  const statedF = control?.positive(`SetpointTemp${season}Season`);
  const changedF = control?.positive(`${change}Temp${season}Season`);
  const hours = Math.floor((control?.number(`Total${change}HoursperWeek${season}`, 168) ?? 0) / 7);
  const startHour = control?.number(`extension/${change}StartHour${season}`, 24) ?? usualStartHour;
  const isByNight = hours === NIGHT.hours && startHour === NIGHT.startHour;
  if (byHourF) return isByNight ? { byHourF, dayF: statedF, nightF: changedF } : { byHourF };
  const dayF = statedF ?? remarks.assume(`${season.toLowerCase()} to ${usualF} °F`, usualF);
  if (changedF === undefined || changedF === dayF || hours === 0) return { dayF, nightF: dayF };
  if (isByNight) return { dayF, nightF: changedF };
  return {
    byHourF: Array.from({ length: 24 }, (_, hour) => ((hour - startHour + 24) % 24 < hours ? changedF : dayF))
  };
}

export function readThermostat(dwelling: Dwelling): HouseDocument['operation'] {
  const heating = setPoints('Heating', dwelling);
  const cooling = setPoints('Cooling', dwelling);
  return {
    heatingDayF: heating.dayF,
    heatingNightF: heating.nightF,
    coolingDayF: cooling.dayF,
    coolingNightF: cooling.nightF,
    heatingByHourF: heating.byHourF,
    coolingByHourF: cooling.byHourF
  };
}
