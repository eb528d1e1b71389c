// Numbers as reports and screens show them.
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
  `${fixed(quantity, Number.isInteger(quantity) || quantity >= 100 ? 0 : 1)} ${unit}`;

export const NOT_APPROVED = 'Sillbox is not approved or endorsed by the US Department of Energy.';
