import type { Audit } from '../../engine/audit/audit.js';
import { dayNumber, isoDateOf } from '../../engine/calendar.js';
import type { Fuel } from '../../engine/fuels.js';
import { MOST_BILL_DAYS } from '../../engine/limits.js';
import { numbered, type Row } from './row.js';

type Meter = NonNullable<NonNullable<Audit['bills']>['meters']>[number];

const UNITS = numbered({ Therms: 'therms', kWh: 'kWh' });

function readDay(row: Row): number {
  const date = [
    String(row.needed('year')),
    ...['month', 'day'].map((key) => String(row.needed(key)).padStart(2, '0'))
  ].join('-');
  return dayNumber(date) ?? row.fail('day', `gives ${date}, which is not a date`);
}

function readMeter(file: Row, endUse: 'heating' | 'cooling', primaryFuel: Fuel | undefined): Meter[] {
  const key = `utility_bills_pre_retrofit_${endUse}`;
  const bills = file.rows(`${key}_data`);
  if (bills.length === 0) return [];
  const meter = file.neededSection(key);
  const unit = endUse === 'heating' ? meter.neededCode('usage_units', UNITS) : 'kWh';
  const firstDays = meter.needed('period_days');
  if (firstDays < 1 || firstDays > MOST_BILL_DAYS)
    meter.fail('period_days', `is ${firstDays}, but must be from 1 to ${MOST_BILL_DAYS}`);
  return [
    {
      id: `${endUse}-meter`,
      name: endUse === 'heating' ? 'Heating bills' : 'Cooling bills',
      fuel: endUse === 'heating' ? primaryFuel : 'electricity',
      unit,
      endUse,
      baseLoadPerMonth: meter.number('base_load') ?? 0,
      degreeDayBaseF: meter.nonZero('base_temp'),
      periods: bills.map((row, index) => ({
        id: `bill-${index + 1}`,
        start: index === 0 ? isoDateOf(readDay(row) - firstDays) : undefined,
        end: isoDateOf(readDay(row)),
        usage: row.needed('usage'),
        degreeDays: row.number('degree_days')
      }))
    }
  ];
}

export const readMeters = (file: Row, primaryFuel: Fuel | undefined): Meter[] => [
  ...readMeter(file, 'heating', primaryFuel),
  ...readMeter(file, 'cooling', primaryFuel)
];
