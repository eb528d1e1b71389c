import { MONTH_NAMES } from '$lib/engine/calendar.js';

/**
 * A moment in the device's time zone, such as "Dec 20, 2026, 6:31 AM". `Intl.DateTimeFormat` is not used, since
 * setting one up takes a slow tablet longer than drawing the list of audits does.
 */
export function when(time: string | number): string {
  const date = new Date(time);
  const day = `${MONTH_NAMES[date.getMonth()]?.slice(0, 3)} ${date.getDate()}, ${date.getFullYear()}`;
  const [hour, minute] = [date.getHours(), String(date.getMinutes()).padStart(2, '0')];
  return `${day}, ${hour % 12 || 12}:${minute} ${hour < 12 ? 'AM' : 'PM'}`;
}
