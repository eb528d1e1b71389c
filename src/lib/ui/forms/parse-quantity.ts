// Numbers as auditors type them: 7'6", 32 1/2, 24x37, $1,300, R-13.
import { rounded } from '$lib/engine/numbers.js';
import { numberText, parseNumber } from './parse-number.js';

export type Parsed<T> =
  /** `understood` spells out text that needed converting. A blank has no value. */
  | { readonly value: T | undefined; readonly understood?: string }
  /** Why the text is not taken, to follow "which". */
  | { readonly doubt: string };

/** Ends the reading of a text. Its message is the doubt. */
class Doubt extends Error {}

/** Four decimals hold a sixteenth of an inch exactly. */
const kept = (value: number, unit: string) => rounded(value, unit === 'ft²' ? 2 : 4);
const withUnit = (value: number, unit: string) => `${numberText(kept(value, unit))} ${unit}`.trim();

/** One spelling for each mark. An iPad turns straight quotes into curly ones as they are typed. */
const normalized = (text: string) =>
  text
    .toLowerCase()
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize('NFKD')}`)
    .replaceAll('⁄', '/')
    .replace(/[−–—]/g, '-')
    .replace(/[‘’′´`ʼ]/g, "'")
    .replace(/[“”″]|''/g, '"')
    .replace(/\s+/g, ' ')
    .trim();

/** A decimal, a fraction, or a whole number and a fraction. */
function amountOf(text: string): number {
  const plain = parseNumber(text)?.value;
  if (plain !== undefined) return plain;
  const [, whole = '0', top, bottom] =
    /^(?:(\d{1,9})(?: | ?- ?))?(\d{1,9})\/(\d{1,9})$/.exec(text.trim()) ?? [];
  if (top === undefined) throw new Doubt('is not a number');
  // Most often the space was missed: 321/2.
  if (Number(top) >= Number(bottom)) throw new Doubt('is not a proper fraction. Write it as in 32 1/2');
  return Number(whole) + Number(top) / Number(bottom);
}

/** Neither part is there for a bare number. */
interface Length {
  readonly feet?: number;
  readonly inches?: number;
  readonly bare?: number;
}

function lengthOf(text: string): Length {
  const marked = text
    .replace(/(?:feet|foot|ft)\.?/g, "'")
    .replace(/(?:inches|inch|in)\.?/g, '"')
    .trim();
  if (/^\d+[ -]+\d+$/.test(marked))
    throw new Doubt(`could be feet and inches, or two numbers. Write it as in 7'6" or 32 1/2`);
  if (!/['"]/.test(marked)) return { bare: amountOf(marked) };
  const [, feetText, inchesText] =
    /^(?:([\d.][^'"]*)'(?: ?- ?(?=\d)| )?)?(?:([\d.][^'"]*)"?)?$/.exec(marked) ?? [];
  const [feet, inches] = [feetText, inchesText].map((part) => (part ? amountOf(part) : undefined));
  if (feet === undefined && inches === undefined) throw new Doubt(`is not a length. Write it as in 7'6"`);
  if (feet !== undefined && inches !== undefined) {
    if (inches >= 12) throw new Doubt('has 12 inches or more after its feet');
    if (!Number.isInteger(feet)) throw new Doubt('has both a part of a foot and inches');
  }
  return { feet, inches };
}

const inchesIn = ({ feet = 0, inches = 0, bare = 0 }: Length, unit: string) =>
  12 * feet + inches + (unit === 'ft' ? 12 : 1) * bare;

const lengthText = ({ feet, inches, bare }: Length, unit: string) =>
  Object.entries({ ft: feet, in: inches, ...(bare !== undefined && { [unit]: bare }) })
    .flatMap(([name, amount]) => (amount === undefined ? [] : withUnit(amount, name)))
    .join(' ');

function converted(exact: number, unit: string, from?: string): Parsed<number> {
  const result = withUnit(exact, unit);
  const understood = from === undefined || from === result ? `Read as ${result}` : `${from} = ${result}`;
  return { value: kept(exact, unit), understood };
}

function readLength(text: string, unit: string): Parsed<number> {
  const length = lengthOf(text);
  return converted(inchesIn(length, unit) / (unit === 'ft' ? 12 : 1), unit, lengthText(length, unit));
}

function readArea(text: string): Parsed<number> {
  const parts = text.split(/[x×*]|by/);
  if (parts.length > 2) throw new Doubt('has more than two sides');
  if (parts.length === 1) {
    const amount = text.replace(/(?:sq\.? ?ft\.?|square feet|sf|ft2|ft²)$/, '');
    if (/['"]|ft|in/.test(amount)) throw new Doubt('is a length, not an area. Write it as in 24x37');
    return converted(amountOf(amount), 'ft²');
  }
  const sides = parts.map(lengthOf);
  if (sides.some(({ bare = 0 }) => bare < 0)) throw new Doubt('has a negative side');
  const isInInches = ({ feet, inches }: Length) => feet === undefined && inches !== undefined;
  if (sides.some(isInInches) && sides.some(({ bare }) => bare !== undefined))
    throw new Doubt(`gives inches for one side only. Mark both, as in 36" x 80"`);
  const areaFt2 = sides.reduce((product, side) => (product * inchesIn(side, 'ft')) / 12, 1);
  return converted(areaFt2, 'ft²', sides.map((side) => lengthText(side, 'ft')).join(' × '));
}

/** The field's own unit may be typed too, and no other. */
function withoutUnit(text: string, unit: string): string {
  if (unit === 'R') return text.replace(/^r ?-? ?(?=[\d.])/, '');
  const amount = unit.startsWith('$') ? text.replace(/^(-?)\$ ?/, '$1') : text;
  return unit && amount.endsWith(unit.toLowerCase()) ? amount.slice(0, -unit.length) : amount;
}

/** Text that could mean two things gets a doubt, never a guess. */
export function parseQuantity(text: string, unit = ''): Parsed<number> {
  const plain = parseNumber(text);
  if (plain) return plain;
  const typed = normalized(text);
  try {
    if (unit === 'ft' || unit === 'in') return readLength(typed, unit);
    if (unit === 'ft²') return readArea(typed);
    const amount = withoutUnit(typed, unit);
    const value = amountOf(amount);
    return amount.includes('/') ? converted(value, unit) : { value };
  } catch (error) {
    if (error instanceof Doubt) return { doubt: error.message };
    throw error;
  }
}

const ENDINGS = ['1', '6', '00', '000', '/64', '"', 't', 'n'];

/** Whether a few more keys could make the text readable, so that it is too soon to question it. */
export const isUnfinished = (text: string, read: (text: string) => Parsed<unknown>): boolean =>
  ENDINGS.some((ending) => 'value' in read(text + ending));
