// Which of a table's columns hold its dates, its meters' use and the rest.
import type { Fuel } from '../../engine/fuels.js';
import { groupBy } from '../../engine/lists.js';
import type { Cell } from '../spreadsheet/sheet.js';
import { amountIn, isBlank } from './amounts.js';
import { isDate, isMonthName, isWrittenDate, looksLikeDate } from '../spreadsheet/dates.js';
import { DATE_WORDS, roleOf, type Role } from './headings.js';
import type { Table } from './tables.js';
import { fuelIn, fuelsBilledIn, isGasVolume, namesWater, unitIn, wordsOf } from './units.js';

export interface Column {
  readonly index: number;
  readonly heading: string;
  readonly words: string;
  /** The fuel that its heading names. */
  readonly fuel: Fuel | undefined;
  readonly role: Role | 'date' | 'unit';
}

/** One meter's use: the sum of some columns, or else how far its dial has moved. */
export interface Quantity {
  readonly columns: readonly Column[];
  readonly isRegister: boolean;
  readonly cost?: Column;
  /** Its heading, where the table has a column for each meter. */
  readonly id?: string;
}

interface DateColumns {
  readonly start?: Column;
  readonly end?: Column;
  /** Where the year, and perhaps the day, stand apart from the month. */
  readonly year?: Column;
  readonly day?: Column;
}

const SAMPLED_ROWS = 50;
const START = /\b(start\w*|from|begin\w*|prev\w*|prior|last)\b/;
const END = /\b(end(ing)?|to|thru|through|current|present|stop)\b/;
/** Of several dates, those nearest to the day of the read come first. */
const READ_DATES = [
  END,
  /\b(period|cycle|dates)\b/,
  /\b(read|deliver|fill|usage|service)/,
  /^(date|day)$/,
  /\bdate/,
  /./
];

export function columnsOf({ headings, rows }: Table): Column[] {
  return headings.map((heading, index) => {
    const words = wordsOf(heading);
    const role = roleOf(heading);
    const cells = rows
      .slice(0, SAMPLED_ROWS)
      .map(({ cells }) => cells[index])
      .filter((cell) => !isBlank(cell));
    const most = (test: (cell: Cell) => unknown) =>
      cells.length > 0 && 2 * cells.filter(test).length >= cells.length;
    const column = { index, heading, words, fuel: fuelIn(heading) };
    if (role === 'unused') return { ...column, role };
    const isNamedDate = role === 'other' && DATE_WORDS.test(words);
    if (
      role !== 'meter' &&
      role !== 'dwelling' &&
      most(isNamedDate ? (cell) => isDate(cell) || looksLikeDate(cell) : isWrittenDate)
    )
      return { ...column, role: 'date' };
    if (
      most((cell) => !amountIn(cell) && unitIn(String(cell))) &&
      /\b(units?|uom|measure\w*)\b|^u\/m$/.test(words)
    )
      return { ...column, role: 'unit' };
    if (words === 'unit') return { ...column, role: 'dwelling' };
    if (words === 'units' && most(amountIn)) return { ...column, role: 'usage' };
    if (role === 'usage' && most((cell) => String(cell).includes('$'))) return { ...column, role: 'cost' };
    const isQuantity = role === 'usage' || role === 'part' || role === 'register';
    return { ...column, role: isQuantity && !cells.some(amountIn) ? 'other' : role };
  });
}

export function dateColumnsOf(columns: readonly Column[], { rows }: Table): DateColumns {
  const dates = columns.filter(({ role }) => role === 'date');
  const named = (pattern: RegExp) => columns.find(({ words }) => pattern.test(words));
  const start = dates.find(({ words }) => START.test(words) && !END.test(words));
  const end = READ_DATES.flatMap((pattern) =>
    dates.filter((date) => date !== start && pattern.test(date.words))
  )[0];
  // The day that a bill was sent, or its month, does not end a period that has a start and a length.
  const isLoose = end && !END.test(end.words) && !/\bread/.test(end.words);
  if (start || end)
    return { start, end: start && isLoose && columns.some(({ role }) => role === 'days') ? undefined : end };
  const [year, month] = [named(/\byear$/), named(/\bmonth$/)];
  const hasMonths =
    month && rows.some(({ cells }) => isMonthName(cells[month.index]) || amountIn(cells[month.index]));
  return year && hasMonths ? { end: month, year, day: named(/^day$/) } : {};
}

const fuelOf = ({ fuel, heading }: Column) =>
  fuel ?? (unitIn(heading) && fuelsBilledIn(unitIn(heading)).join());

/** Of several columns for one fuel, those that are not another way to give the same use. */
function distinct(columns: readonly Column[]): readonly Column[] {
  const areMeters = columns.some(namesMeter);
  const preferences: ((column: Column) => boolean)[] = [
    ({ words }) => !/\b(daily|net|estimated|prev\w*|prior)\b/.test(words),
    ({ heading }) => !isGasVolume(unitIn(heading) ?? 'therms'),
    ({ words }) => !/\b(total|billed)\b/.test(words) === areMeters
  ];
  return preferences.reduce((left, prefers) => (left.some(prefers) ? left.filter(prefers) : left), columns);
}

const namesMeter = ({ words }: Column) => /\b(apt|apartment|unit|meter) #?(\w*\d|[a-z]\b)/.test(words);

function costOf(first: Column, columns: readonly Column[], firsts: readonly Column[]): Column | undefined {
  const next = firsts.find(({ index }) => index > first.index)?.index ?? Infinity;
  const all = columns.filter(({ role }) => role === 'cost');
  const fuel = fuelOf(first);
  const named = all.filter((cost) => cost.fuel && cost.fuel === fuel);
  const beside =
    all.length < firsts.length ? [] : all.filter(({ index }) => index > first.index && index < next);
  const costs = firsts.length === 1 ? all : named.length === 1 ? named : beside;
  return costs.find(({ words }) => /\btotal\b/.test(words) && !/\bdue\b/.test(words)) ?? costs[0];
}

export function quantitiesOf(columns: readonly Column[]): Quantity[] {
  const having = (role: Role) =>
    columns.filter((column) => column.role === role && !namesWater(column.heading));
  const uses = having('usage');
  // A column that names no fuel or unit gives way to one that does, unless it is a meter's own.
  const known = uses.some(fuelOf) ? uses.filter((column) => fuelOf(column) || namesMeter(column)) : uses;
  const groups = [...groupBy(known, fuelOf).values()].map(distinct);
  const firsts = groups.flat().sort((a, b) => a.index - b.index);
  if (firsts.length > 0)
    return firsts.map((column) => ({
      columns: [column],
      isRegister: false,
      cost: costOf(column, columns, firsts),
      id: groups.some((group) => group.length > 1 && group.includes(column)) ? column.heading : undefined
    }));
  const [parts, registers] = [having('part'), having('register')];
  const dials = [
    registers.find(({ words }) => !START.test(words)),
    registers.find(({ words }) => START.test(words))
  ];
  const chosen = parts.length > 0 ? parts : dials[0] ? dials.filter((dial) => dial !== undefined) : [];
  const priced = parts.length > 0 ? columns.filter(({ words }) => words !== 'total') : columns;
  return chosen[0]
    ? [{ columns: chosen, isRegister: parts.length === 0, cost: costOf(chosen[0], priced, [chosen[0]]) }]
    : [];
}
