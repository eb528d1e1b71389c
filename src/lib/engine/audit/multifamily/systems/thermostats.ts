// Thermostat schedules (MulTEA manual, 3.6.2).
import { list, number, series } from '../../../spec/builders.js';
import { notes } from '../../shared-fields.js';
import { retrofitFields } from '../retrofit-fields.js';
import { askedAgain, conditionedSpace } from './fields.js';

export const STANDARD_HEATING_F = 68;
export const STANDARD_COOLING_F = 76;

const SETTING = { unit: '°F', limits: [40, 100], plausible: [55, 85] } as const;
const HOUR = { unit: "o'clock", whole: true, limits: [0, 24], help: 'On the 24-hour clock.' } as const;
const DAY_HELP = 'Programs audit at the standard setting. Enter a value only to depart from it.';

export const scheduleFields = {
  heatingDayF: number('Heating, day', { ...SETTING, assume: STANDARD_HEATING_F, help: DAY_HELP }),
  heatingNightF: number('Heating, night', { ...SETTING, assume: { sibling: 'heatingDayF' } }),
  heatingFromHour: number('Heating day starts at', { ...HOUR, assume: 6 }),
  heatingToHour: number('Heating day ends at', { ...HOUR, assume: 22 }),
  coolingDayF: number('Cooling, day', { ...SETTING, assume: STANDARD_COOLING_F, help: DAY_HELP }),
  coolingNightF: number('Cooling, night', { ...SETTING, assume: { sibling: 'coolingDayF' } }),
  coolingFromHour: number('Cooling day starts at', { ...HOUR, assume: 6 }),
  coolingToHour: number('Cooling day ends at', { ...HOUR, assume: 22 })
};

const byHour = (label: string) =>
  series(label, {
    part: 'rated',
    length: 24,
    limits: SETTING.limits,
    help: '24 temperatures, from midnight. They override the day and night settings.'
  });

export const thermostats = list(
  'Thermostats',
  {
    itemLabel: 'Thermostat',
    help: `One entry for each kind of space. Without one it is held at ${STANDARD_HEATING_F} °F and ${STANDARD_COOLING_F} °F.`
  },
  {
    space: conditionedSpace,
    ...scheduleFields,
    heatingByHourF: byHour('Heating, hour by hour'),
    coolingByHourF: byHour('Cooling, hour by hour'),
    ...retrofitFields('reschedule', { kind: 'mfThermostat', label: 'Set a new schedule' }, () =>
      askedAgain(scheduleFields, 'reschedule', {
        kept: Object.keys(scheduleFields) as (keyof typeof scheduleFields)[]
      })
    ),
    notes
  }
);
