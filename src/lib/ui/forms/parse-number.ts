/** What typed text means: a value, a blank (`undefined`), or, in place of the whole, nothing that can be read. */
export type Reading<T> = { readonly value: T | undefined } | undefined;

/** Commas count only between groups of three digits, so that a decimal comma is refused, not misread. */
const NUMBER = /^[-+]?(?:(?:\d+|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d*)?|\.\d+)$/;

export function parseNumber(text: string): Reading<number> {
  const trimmed = text.trim().replace('−', '-');
  if (trimmed === '') return { value: undefined };
  const value = Number(trimmed.replaceAll(',', ''));
  return NUMBER.test(trimmed) && Number.isFinite(value) ? { value } : undefined;
}

/** Numbers with spaces, semicolons or commas between them, as pasted from a spreadsheet or typed. */
export function parseSeries(text: string): Reading<number[]> {
  const words = text.split(/[\s,;]+/).filter(Boolean);
  const values = words.flatMap((word) => parseNumber(word)?.value ?? []);
  if (values.length < words.length) return undefined;
  return { value: values.length > 0 ? values : undefined };
}

const PLAIN = new Intl.NumberFormat('en-US', { useGrouping: false, maximumSignificantDigits: 10 });

/** Without an exponent or the noise that converting units leaves. */
export const numberText = (value: number): string => PLAIN.format(value);
