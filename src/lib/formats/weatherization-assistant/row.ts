import { InputError } from '../../engine/input-error.js';
import { MOST_LIST_ITEMS } from '../../engine/limits.js';
import { quoted } from '../../engine/spec/shape-errors.js';
import { bounded, decimalOf } from '../decimal.js';
import { isRecord } from '../json.js';

/** A field's integer codes, each with the label that may stand in its place and what it means in Sillbox. */
export type Codes<T> = readonly (readonly [code: number, label: string, meaning: T])[];

const simplified = (label: string) => label.trim().replace(/\s+/g, ' ').toLowerCase();

/** One record of the file. Every reading that fails names the field as the file spells it. */
export class Row {
  constructor(
    private readonly values: Readonly<Record<string, unknown>>,
    readonly path = ''
  ) {}

  private nameOf(key: string): string {
    return this.path ? `${this.path}.${key}` : key;
  }

  fail(key: string, cause: string): never {
    throw new InputError(`${this.nameOf(key)} ${cause}.`);
  }

  has(key: string): boolean {
    return (this.values[key] ?? '') !== '';
  }

  private toNumber(key: string, value: unknown): number {
    const number = typeof value === 'string' ? decimalOf(value.trim()) : value;
    if (typeof number !== 'number') return this.fail(key, `must be a number, but is ${quoted(value)}`);
    return bounded(number) ?? this.fail(key, 'is too large');
  }

  number(key: string): number | undefined {
    const value = this.values[key] ?? '';
    return value === '' ? undefined : this.toNumber(key, value);
  }

  /** The format writes "not entered" as zero. */
  nonZero(key: string): number | undefined {
    return this.number(key) || undefined;
  }

  needed(key: string): number {
    return this.number(key) ?? this.fail(key, 'is missing');
  }

  numbers(key: string): number[] {
    return this.items(key).map(
      (value, index) =>
        (typeof value === 'number' ? bounded(value) : undefined) ?? this.toNumber(`${key}[${index}]`, value)
    );
  }

  text(key: string): string | undefined {
    const value = this.values[key] ?? '';
    if (value === '') return undefined;
    return typeof value === 'object'
      ? this.fail(key, `must be text, but is ${quoted(value)}`)
      : String(value).trim() || undefined;
  }

  /** True, or else blank. */
  flag(key: string): true | undefined {
    const value = this.values[key];
    if (typeof value === 'boolean') return value || undefined;
    const word = this.text(key)?.toLowerCase() ?? 'false';
    if (['true', 'yes', '1'].includes(word)) return true;
    return ['false', 'no', '0'].includes(word)
      ? undefined
      : this.fail(key, `must be true or false, but is ${quoted(value)}`);
  }

  code<T>(key: string, codes: Codes<T>): T | undefined {
    const value = this.values[key] ?? '';
    if (value === '') return undefined;
    for (const entry of codes) if (entry[0] === value) return entry[2];
    const word = typeof value === 'string' ? simplified(value) : undefined;
    const match = codes.find(([code, label]) => word === String(code) || word === simplified(label));
    if (match) return match[2];
    if (value === 0) return undefined;
    return this.fail(
      key,
      `is ${quoted(value)}, but must be one of: ${codes.map(([code, label]) => `${code} (${label})`).join(', ')}`
    );
  }

  neededCode<T>(key: string, codes: Codes<T>): T {
    return this.code(key, codes) ?? this.fail(key, 'is missing');
  }

  private toRow(key: string, value: unknown): Row {
    return isRecord(value)
      ? new Row(value, this.nameOf(key))
      : this.fail(key, `must be a set of fields, but is ${quoted(value)}`);
  }

  /** A section that is absent or has nothing in it is undefined. */
  section(key: string): Row | undefined {
    const row = this.has(key) ? this.toRow(key, this.values[key]) : undefined;
    return row && Object.keys(row.values).length > 0 ? row : undefined;
  }

  neededSection(key: string): Row {
    return this.section(key) ?? this.fail(key, 'is missing');
  }

  private items(key: string): readonly unknown[] {
    const value = this.values[key] ?? [];
    if (!Array.isArray(value)) return this.fail(key, `must be a list, but is ${quoted(value)}`);
    return value.length <= MOST_LIST_ITEMS
      ? value
      : this.fail(key, `must have at most ${MOST_LIST_ITEMS} entries`);
  }

  rows(key: string): Row[] {
    return this.items(key).map((value, index) => this.toRow(`${key}[${index}]`, value));
  }
}

/** Codes that run 1, 2, 3… in the order given. */
export const numbered = <const T>(meanings: Readonly<Record<string, T>>): Codes<T> =>
  Object.entries(meanings).map(([label, meaning], index) => [index + 1, label, meaning]);

export const FUELS = numbered({
  'Natural Gas': 'naturalGas',
  'Fuel Oil': 'oil',
  Electricity: 'electricity',
  Propane: 'propane',
  Wood: 'wood',
  Coal: 'coal',
  Kerosene: 'kerosene',
  Other: 'other'
});

export const LOCATIONS = numbered({
  'Heated Space': 'heated',
  'Unconditioned Space': 'unconditioned',
  'Unintentionally Heated Space': 'unintentionallyHeated'
});
