// An audit's values as a spreadsheet, a script or a person may have written them, put back in the format's own
// spelling. Whatever could mean two things is left as it is, to be refused by name.
import { dayNumber, isoDateOf } from '../engine/calendar.js';
import type { Fields, Spec } from '../engine/spec/spec.js';
import { dateText, whenOf } from './spreadsheet/dates.js';
import { isRecord } from './json.js';
import { partsOf } from './spreadsheet/numbers.js';

/** The one value that all the readings agree on. */
function agreed<T>(readings: readonly (T | undefined)[]): T | undefined {
  const [only, other] = new Set(readings.filter((reading) => reading !== undefined));
  return other === undefined ? only : undefined;
}

function numberIn(text: string, unit = ''): number | undefined {
  const { sign = '', point, comma } = partsOf(text.trim());
  return unit.startsWith(sign) ? agreed([point, comma]) : undefined;
}

function dayIn(text: string, order: 'mdy' | 'dmy'): number | undefined {
  const when = whenOf(dateText(text), order);
  return when?.last === undefined ? when?.first : undefined;
}

type Orders = readonly ('mdy' | 'dmy')[];
type Rewrite = (spec: Spec, text: string) => unknown;

function inSpelling(spec: Spec, text: string, orders: Orders): unknown {
  const word = text.trim().toLowerCase();
  if (spec.kind === 'number') return numberIn(text, spec.unit);
  if (spec.kind === 'series') return numberIn(text);
  if (spec.kind === 'flag') return word === 'true' || word === 'false' ? word === 'true' : undefined;
  if (spec.kind === 'choice')
    return Object.keys(spec.options).find((option) => option.toLowerCase() === word);
  const day = isOtherDate(spec, text) ? agreed(orders.map((order) => dayIn(text, order))) : undefined;
  return day === undefined ? undefined : isoDateOf(day);
}

/** A date that is not in the format's own spelling. */
const isOtherDate = (spec: Spec, text: string) =>
  spec.kind === 'text' && spec.format === 'date' && dayNumber(text) === undefined;

function rewritten(fields: Fields, values: unknown, rewrite: Rewrite): unknown {
  if (!isRecord(values)) return values;
  const entries = Object.entries(values).map(([key, value]) => {
    const spec = Object.hasOwn(fields, key) ? fields[key] : undefined;
    if (!spec) return [key, value];
    const one = (item: unknown) =>
      'fields' in spec
        ? rewritten(spec.fields, item, rewrite)
        : ((typeof item === 'string' ? rewrite(spec, item) : undefined) ?? item);
    return [key, Array.isArray(value) ? value.map(one) : one(value)];
  });
  return Object.fromEntries(entries);
}

/** A date such as 3/4/2024 is read only where the other dates settle whether the day or the month leads. */
export function respelled(fields: Fields, values: unknown): unknown {
  const dates: string[] = [];
  rewritten(fields, values, (spec, text) => void (isOtherDate(spec, text) && dates.push(text)));
  const both: Orders = ['mdy', 'dmy'];
  const readable = dates.filter((text) => both.some((order) => dayIn(text, order) !== undefined));
  const fitting = both.filter((order) => readable.every((text) => dayIn(text, order) !== undefined));
  return rewritten(fields, values, (spec, text) =>
    inSpelling(spec, text, fitting.length > 0 ? fitting : both)
  );
}
