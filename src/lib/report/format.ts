// Numbers as reports and screens show them.
import { MONTH_NAMES } from '../engine/calendar.js';

const formats = new Map<number, Intl.NumberFormat>();

export function fixed(value: number, decimals = 0): string {
  let format = formats.get(decimals);
  if (!format) {
    format = new Intl.NumberFormat('en-US', {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      signDisplay: 'negative'
    });
    formats.set(decimals, format);
  }
  return format.format(value);
}

export const dollars = (value: number, decimals = 0): string =>
  fixed(value, decimals).replace(/^-?/, (sign) => `${sign}$`);

/** Rounded down, so that a near miss never reads as passing. */
export const sirText = (sir: number | null | undefined): string =>
  sir === null || sir === undefined ? '' : fixed(Math.floor(100 * sir + 1e-7) / 100, 2);

export const quantityText = (quantity: number, unit: string): string =>
  `${fixed(quantity, Number.isInteger(quantity) || quantity >= 100 ? 0 : Math.abs(quantity) < 1 ? 2 : 1)} ${unit}`;

/** What a table shows where a figure does not exist. */
export const NO_FIGURE = '–';

export const figureText = (value: number | null | undefined, decimals = 0): string =>
  value === null || value === undefined ? NO_FIGURE : fixed(value, decimals);

export const paybackText = (years: number | null): string =>
  years === null ? NO_FIGURE : `${fixed(years, 1)} yr`;

/** Rounded up, so that the amount shown is enough. */
export const neededText = (usd: number | null | undefined): string =>
  usd === null || usd === undefined ? NO_FIGURE : dollars(Math.ceil(usd));

export const NOT_APPROVED = 'Sillbox is not approved or endorsed by the US Department of Energy.';

export const EXAMPLE_MONEY = 'Example prices or costs';

export const auditTitle = (name: string | undefined): string => name?.trim() || 'Untitled audit';

export const counted = (count: number, noun: string): string =>
  `${fixed(count)} ${noun}${count === 1 ? '' : 's'}`;

export const sentences = (...parts: readonly (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(' ');

export const measureTitle = (label: string, components: readonly string[]): string =>
  components.length > 0 ? `${label} (${components.join(', ')})` : label;

/** An ISO date in words. It is read as written, so no time zone can move it. Any other text is left as it is. */
export function dateText(isoDate: string): string {
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(isoDate) ?? [];
  const name = MONTH_NAMES[Number(month) - 1];
  return name ? `${name} ${Number(day)}, ${year}` : isoDate;
}

export const utcTimeText = (isoTime: string): string =>
  `${dateText(isoTime.slice(0, 10))}, ${isoTime.slice(11, 16)} UTC`;
