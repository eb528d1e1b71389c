import { dollars, fixed } from './format.js';

/** A number that was entered, with its unit and all its digits: 6,000 ft², R-7, $1.50. */
export function inputText(value: number, unit = ''): string {
  const decimals = Math.min(8, String(Number(value.toPrecision(6))).split('.')[1]?.length ?? 0);
  if (unit.startsWith('$')) return `${dollars(value, Math.max(2, decimals))}${unit.slice(1)}`;
  if (unit === 'R') return `R-${fixed(value, decimals)}`;
  // With no unit it may be a year, which takes no comma.
  if (unit === '') return fixed(value, decimals).replaceAll(',', '');
  return `${fixed(value, decimals)}${unit === '%' || unit === '°' ? '' : ' '}${unit}`;
}
