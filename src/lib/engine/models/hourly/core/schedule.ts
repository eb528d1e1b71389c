import { at } from '../../../numbers.js';

/**
 * A value for each hour of the clock: one for all, 24 from midnight, or 96. Those are a winter weekday, a winter
 * weekend day, and the same two in summer.
 */
export type Schedule = number | readonly number[];

export const SLOTS = 96;

export const slotOf = (isSummer: boolean, isWeekend: boolean, clockHour: number): number =>
  (isSummer ? 48 : 0) + (isWeekend ? 24 : 0) + clockHour;

const valueIn = (schedule: Schedule, slot: number): number =>
  typeof schedule === 'number' ? schedule : at(schedule, slot % schedule.length);

export function bySlot(schedule: Schedule): Float64Array {
  const values = new Float64Array(SLOTS);
  for (let slot = 0; slot < SLOTS; slot++) values[slot] = valueIn(schedule, slot);
  return values;
}
