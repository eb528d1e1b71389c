// What a column's heading says that it holds.
import type { Cell } from '../spreadsheet/sheet.js';
import { isWrittenDate, looksLikeDate } from '../spreadsheet/dates.js';
import { fuelIn, unitIn, wordsOf } from './units.js';

export type Role =
  | 'usage'
  /** A share of the use, such as a time of day's or a tier's. */
  | 'part'
  | 'export'
  | 'cost'
  | 'days'
  /** What the meter's dial shows. */
  | 'register'
  | 'multiplier'
  | 'estimated'
  | 'filled'
  | 'meter'
  | 'dwelling'
  | 'unused'
  /** Dates and words, which are told apart by their cells. */
  | 'other';

const USE = /\b(usage|use|used|consum\w+|quantity|qty|volume|import(ed)?|energy|value)\b/;

/** The first that matches decides. */
const ROLES: readonly (readonly [Role, RegExp])[] = [
  [
    'unused',
    /\b(per|avg|average|temp\w*|degree|[hc]dd|demand|kw(?! h)|kva\w*|factor|balance|neighbors?|percent|ytd|capacity|size|change|difference)\b|%|\/ ?(day|kwh|therm|ccf|gal|unit)/
  ],
  [
    'unused',
    /\b(last|prior|previous) year|\bdue date|\bdate (due|paid)|\bpayment|\bto date$(?<=year to date)|(?<!total )\bprice\b|\brate\b|\bheat content/
  ],
  ['days', /\bdays\b|^dos$|^day count$/],
  ['other', /\b(date|time|type|code|status|quality|method|uom|measure\w*)\b(?!.*\b(usage|kwh|therms)\b)/],
  ['cost', /\b(costs?|charges?|dollars|usd|price|paid|spent|due)\b|\$/],
  ['multiplier', /\b(multiplier|mult|constant)\b/],
  ['export', /\b(export\w*|generat\w+|received|surplus|produc(ed|tion)|returned|solar)\b/],
  ['estimated', /^(is )?est(imated?|imation)?( read(ing)?| bill| usage| indicator| flag)?$/],
  ['filled', /^(tank )?(full|filled|fill|fill up)( tank)?$/],
  ['part', /\b(peak|shoulder|tier)\b|^\d{1,2} \d\d( \d\d)?( ?[ap]m)?( kwh)?$|^\d{1,2} ?[ap]m$/],
  ['register', /\b(read(ing)?s?|index|dial|register)\b(?!.*\b(usage|use|consumption)\b)/],
  [
    'meter',
    /^(meter|account|acct|service (point|agreement)|premises?|esi ?id|sa)( ?(number|no|num|id|#|name|serial))*$/
  ],
  [
    'dwelling',
    /^(apt|apartment|dwelling( unit)?|tenant)( ?(number|no|id|#))*$|^(service )?address$|^unit ?(number|no|id|#)$/
  ],
  ['usage', /^(apt|apartment|unit|meter) #?\w*\d\w*$|^(apt|apartment|unit) [a-z]$/]
];

export function roleOf(heading: string): Role {
  const words = wordsOf(heading);
  const role = ROLES.find(([, pattern]) => pattern.test(words))?.[0];
  if (role) return role;
  if (unitIn(words) || USE.test(words)) return 'usage';
  if (/\b(amount|amt)\b|^(total|(\w+ )?bill(ed)?( total)?)$/.test(words)) return 'cost';
  return words === 'delivered' ||
    words === 'net' ||
    (fuelIn(words) && !/\b(account|meter|company|utility|supplier)\b/.test(words))
    ? 'usage'
    : 'other';
}

export const DATE_WORDS =
  /\b(dates?|day|month|period|from|to|start\w*|end(ing)?|begin\w*|thru|through|time|timestamp|datetime|cycle|when)\b/;

const QUANTITIES: readonly Role[] = ['usage', 'part', 'register'];
export const LONGEST_HEADING = 80;

/** A row that names a date and, in another cell, a quantity. */
export function isHeading(row: readonly Cell[]): boolean {
  if (row.some(looksLikeDate)) return false;
  const texts = row.filter(
    (cell): cell is string => typeof cell === 'string' && cell.length <= LONGEST_HEADING
  );
  const dated = texts.find(
    (text) => DATE_WORDS.test(wordsOf(text)) || /^(prev\w*|prior|last) read$|^delivery$/i.test(text)
  );
  return (
    dated !== undefined &&
    !texts.some(isWrittenDate) &&
    texts.some((text) => text !== dated && QUANTITIES.includes(roleOf(text)))
  );
}
