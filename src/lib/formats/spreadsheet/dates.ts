// Dates as bills and spreadsheets write them.
import { dayNumber, isoDateOf, MONTH_NAMES } from '../../engine/calendar.js';
import { LONGEST_VALUE, type Cell } from './sheet.js';

export const DATE_ORDERS = { mdy: 'month/day/year', dmy: 'day/month/year', ymd: 'year/month/day' } as const;
export type DateOrder = keyof typeof DATE_ORDERS;

/** A day, a range of days or a month. The days are day numbers, and `last` is part of it. */
export interface When {
  readonly first: number;
  readonly last?: number;
  readonly isMonth?: true;
}

/** A spreadsheet's number for 1970-01-01. */
export const SERIAL_OF_1970 = 25_569;
/** The plain numbers that are taken for dates: from 1982 to 2064. */
const SERIAL = { least: 30_000, most: 60_000 };

const TIME =
  /(?:(?<=\d)t|[\s,]+(?:at )?)\d{1,2}(?::\d\d){1,2}(?:[.,]\d+)?\s*(?:[ap]\.?m\.?)?\s*(?:z|[a-z]{2,3}t|utc)?\s*(?:[+-]\d\d:?\d\d(?![-/.\d]))?/g;
const WEEKDAY = /\b(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\b\.?,?/g;
const RANGE = /\s+(?:-|to|through|thru)\s+|\s*[–—]\s*|(?<=\/\d+)-(?=\d+\/)/;

function monthNamed(word: string): number | undefined {
  const index = MONTH_NAMES.findIndex((name) => word.length >= 3 && name.toLowerCase().startsWith(word));
  return index < 0 ? undefined : index + 1;
}

export const isMonthName = (cell: Cell): boolean =>
  typeof cell === 'string' && monthNamed(cell.toLowerCase().replace(/\.$/, '')) !== undefined;

function dayAt(year = '', month: string | number = '', day = ''): number | undefined {
  const century = year.length === 2 ? (Number(year) < 70 ? '20' : '19') : '';
  if (!/^(19|20)\d\d$/.test(century + year)) return undefined;
  return dayNumber(`${century}${year}-${String(month).padStart(2, '0')}-${day.padStart(2, '0')}`);
}

/** The whole month that a day is in. */
export function monthAround(day: number): Required<When> {
  const firstOf = (some: number) => some + 1 - Number(isoDateOf(some).slice(8));
  const first = firstOf(day);
  return { first, last: firstOf(first + 31) - 1, isMonth: true };
}

const oneDay = (first: number | undefined) => (first === undefined ? undefined : { first });
const oneMonth = (first: number | undefined) => (first === undefined ? undefined : monthAround(first));

function numbered(text: string): When | undefined {
  const serial = Math.floor(Number(text.replace(',', '.')));
  if (serial >= SERIAL.least && serial <= SERIAL.most) return { first: serial - SERIAL_OF_1970 };
  const [, year, month, day] = /^(\d{4})(\d\d)(\d\d)?$/.exec(text) ?? [];
  return day ? oneDay(dayAt(year, month, day)) : oneMonth(dayAt(year, month, '1'));
}

function single(text: string, order: DateOrder): When | undefined {
  if (/^(\d{5}([.,]\d+)?|\d{6}|\d{8})$/.test(text)) return numbered(text);
  if (/[^a-z\d\s,./'’-]|^\d+[.,]\d+$/.test(text)) return undefined;
  const parts = text.replace(/(?<=\d)(st|nd|rd|th)\b|\bof\b/g, '').match(/[a-z]+|\d+/g) ?? [];
  const [word, otherWord] = parts.filter((part) => /[a-z]/.test(part));
  const [a = '', b, c, extra] = parts.filter((part) => /\d/.test(part));
  if (otherWord || extra) return undefined;
  if (word) {
    const month = monthNamed(word);
    if (!month || c) return undefined;
    if (!b) return oneMonth(dayAt(a, month, '1'));
    return oneDay(a.length === 4 ? dayAt(a, month, b) : dayAt(b, month, a));
  }
  if (!b) return undefined;
  if (!c) return oneMonth(a.length === 4 ? dayAt(a, b, '1') : b.length === 4 ? dayAt(b, a, '1') : undefined);
  if (a.length === 4 || order === 'ymd') return oneDay(dayAt(a, b, c));
  return oneDay(order === 'mdy' ? dayAt(c, a, b) : dayAt(c, b, a));
}

/** The start of a range may leave out its year, as in "Dec 5 - Jan 4, 2025". */
function range(start: string, end: string, order: DateOrder): When | undefined {
  const to = single(end, order);
  if (!to) return undefined;
  const last = to.last ?? to.first;
  const stated = single(start, order);
  if (stated && stated.isMonth === to.isMonth) return { first: stated.first, last };
  const year = Number(isoDateOf(last).slice(0, 4));
  const first = [year, year - 1]
    .map((each) => single(`${start} ${each}`, order)?.first)
    .find((day) => day !== undefined && day <= last);
  return first === undefined ? undefined : { first, last };
}

/** A cell's date without its time, its weekday, or the mark of an estimate. */
export const dateText = (cell: Cell): string =>
  String(cell ?? '')
    .slice(0, LONGEST_VALUE)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^the date |^'|\s*(\*|\((e|a|est\w*|actual)\.?\))$/g, '')
    .replace(/[‐‑−]/g, '-')
    .replace(TIME, ' ')
    .replace(WEEKDAY, '')
    .trim();

/** Reads a `dateText`. Undefined if it is no date in that order. */
export function whenOf(text: string, order: DateOrder): When | undefined {
  const [start = '', end, extra] = text.split(RANGE);
  if (extra !== undefined) return undefined;
  return end === undefined ? single(start, order) : range(start, end, order);
}

export function isDate(cell: Cell): boolean {
  const text = dateText(cell);
  return (whenOf(text, 'mdy') ?? whenOf(text, 'dmy') ?? whenOf(text, 'ymd')) !== undefined;
}

/** A date that could not be a plain number. */
export const isWrittenDate = (cell: Cell): boolean =>
  typeof cell === 'string' && !/^[\d.,]{1,5}([.,]\d+)?$|^\d+$/.test(cell) && isDate(cell);

/** A quick test for the commonest spellings, which passes a date that does not exist too. */
export const looksLikeDate = (cell: Cell): boolean =>
  typeof cell === 'string' && /^(the date )?\d+[-/]\w+[-/]\d/.test(cell);
