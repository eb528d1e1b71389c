// A table of bills as a series for each of its meters.
import { someOf } from '../../engine/bills/flags.js';
import { InputError } from '../../engine/input-error.js';
import { checkCount, MOST_ID_CHARACTERS, MOST_READINGS } from '../../engine/limits.js';
import { groupBy } from '../../engine/lists.js';
import { memoByKey } from '../../engine/memo.js';
import { rounded, sum, total } from '../../engine/numbers.js';
import { quoted } from '../../engine/spec/shape-errors.js';
import type { Cell } from '../spreadsheet/sheet.js';
import type { Warn } from '../text.js';
import { amountIn, isBlank, isMarkedEstimate, valueReader } from './amounts.js';
import { columnsOf, quantitiesOf, type Column, type Quantity } from './columns.js';
import { datedRows, type DatedRow } from './dated-rows.js';
import {
  dayOf,
  EXPORTS_LEFT_OUT,
  WATER_LEFT_OUT,
  type BillOptions,
  type Entry,
  type Series
} from './reading.js';
import type { Row, Table } from './tables.js';
import { fuelIn, namesWater, unitIn } from './units.js';

const YES = /^(y|yes|true|1|x|e|est\.?|estimated?|full|filled)$/i;
const NO = /^(n|no|false|0|part\w*)$/i;
const SAYS_ESTIMATE = /^e$|(?<!\b(not|non|no)\W)\best(\b|imat)/i;
const SAYS_PART_FILL = /\bpart(ial)?\b|\bnot (full|filled)\b/i;
const SAYS_EXPORT = /\b(export\w*|generation|surplus|received)\b/i;
const NAMES_SERVICE =
  /\b(type|service|fuel|commodity|product|utility|description|item|category|source|energy|channel|direction)\b/;
/** Lines of a preamble that may hold a fuel's name by chance. */
const PERSONAL = /^\W*((customer|account|service|billing|mailing) )?(name|address)\b/i;
/** A total may differ by this share from the sum of rounded rows. */
const TOTAL_TOLERANCE = 0.005;

type ValueOf = ReturnType<typeof valueReader>;

/** Thousands of intervals repeat the same few words. */
const meanings = memoByKey<{ isWater: boolean } & Pick<Series, 'fuel' | 'unit'>>(100);
const meaningOf = (text: string) =>
  meanings(text, () => ({ isWater: namesWater(text), fuel: fuelIn(text), unit: unitIn(text) }));

/** What a table's title, preamble or sheet suggests, nearest first. */
function hintsOf({ preamble, sheet, headings }: Table) {
  const lines = [...preamble.filter((line) => !PERSONAL.test(line)).reverse(), sheet ?? ''];
  const only = <Found>(find: (line: string) => Found | undefined, among: readonly string[]) => {
    const [first, second] = new Set(among.map(find).filter(Boolean));
    return second ? undefined : first;
  };
  const account = lines
    .filter((line) => line.length <= MOST_ID_CHARACTERS)
    .map((line) => /^(?:meter|account) ?(?:number|no\.?|id|#)\W*(\w[\w -]*)$/i.exec(line)?.[1])
    .find(Boolean);
  return {
    account,
    hint: { fuel: only(fuelIn, headings) ?? only(fuelIn, lines), unit: only(unitIn, lines) }
  };
}

function useIn({ place, cells }: Row, columns: readonly Column[], valueOf: ValueOf) {
  return columns.flatMap(({ index, heading }) => {
    if (isBlank(cells[index])) return [];
    const amount = valueOf(cells[index], place);
    if (!amount)
      throw new InputError(`${place}: ${quoted(cells[index])} under ${quoted(heading)} is not a number.`);
    return amount;
  });
}

/** Readings of a dial as the use since the reading before. */
function differenced(entries: readonly (Entry & { previous?: number; multiplier: number })[]): Entry[] {
  return entries
    .toSorted((a, b) => dayOf(a) - dayOf(b))
    .map(({ previous, multiplier, ...entry }, index, all) => {
      const before = previous ?? all[index - 1]?.usage;
      if (before === undefined || entry.usage === undefined) return { ...entry, usage: undefined };
      if (entry.usage < before)
        throw new InputError(
          `${entry.place}: The meter reading falls from ${before} to ${entry.usage}. If the meter was changed or rolled over, add a column of use.`
        );
      return { ...entry, usage: (entry.usage - before) * multiplier };
    });
}

const textsIn = (cells: readonly Cell[], columns: readonly Column[]) =>
  columns.map(({ index }) => String(cells[index] ?? ''));

/** The rows that are of fuel or power, with what each says apart from its use and cost. */
function describedRows(rows: readonly DatedRow[], columns: readonly Column[], valueOf: ValueOf, warn: Warn) {
  const byRole = groupBy(columns, ({ role }) => role);
  const having = (role: Column['role']) => byRole.get(role) ?? [];
  const marked = [...having('date'), ...having('register')];
  const services = having('other').filter((column) => NAMES_SERVICE.test(column.words));
  const names = [...having('dwelling'), ...having('meter')];
  return rows.flatMap((row) => {
    const { cells } = row;
    const [service, remarks] = [textsIn(cells, services).join(' '), textsIn(cells, having('other'))];
    const { isWater, fuel } = meaningOf(service);
    if (isWater || SAYS_EXPORT.test(service)) {
      warn(isWater ? WATER_LEFT_OUT : EXPORTS_LEFT_OUT);
      return [];
    }
    const measure = textsIn(cells, having('unit')).join(' ').trim();
    const { unit } = meaningOf(measure);
    if (measure && !unit) {
      warn(
        `Rows in ${quoted(measure)} are left out, since that is no unit of energy or fuel that Sillbox knows.`
      );
      return [];
    }
    return {
      row,
      name: textsIn(cells, names).filter(Boolean).join(', ').slice(0, MOST_ID_CHARACTERS),
      fuel,
      unit,
      multiplier: useIn(row, having('multiplier'), valueOf)[0]?.value ?? 1,
      estimated:
        textsIn(cells, having('estimated')).some((text) => YES.test(text)) ||
        remarks.some((text) => SAYS_ESTIMATE.test(text)) ||
        marked.some(({ index }) => isMarkedEstimate(cells[index])),
      partFill:
        textsIn(cells, having('filled')).some((text) => NO.test(text)) ||
        remarks.some((text) => SAYS_PART_FILL.test(text))
    };
  });
}

function seriesOf(rows: ReturnType<typeof describedRows>, quantity: Quantity, valueOf: ValueOf, warn: Warn) {
  const heading = quantity.columns.map((column) => column.heading).join(' ');
  const [headedFuel, headedUnit] = [fuelIn(heading), unitIn(heading)];
  const read = rows.map(({ row, name, fuel, unit, multiplier, estimated, partFill }) => {
    const { place, cells, from, to, days } = row;
    const amounts = useIn(row, quantity.columns, valueOf);
    const values = amounts.map(({ value }) => value);
    const cost = quantity.cost && cells[quantity.cost.index];
    const costUsd = valueOf(cost, place)?.value;
    if (costUsd === undefined && !isBlank(cost))
      warn(`${place}: The cost, ${quoted(cost)}, is not a number and is left out.`);
    return {
      id: [name, quantity.id].filter(Boolean).join(', '),
      fuel: headedFuel ?? fuel,
      unit: amounts[0]?.unit ?? unit ?? headedUnit,
      entry: {
        place,
        from,
        to,
        days,
        costUsd,
        usage: quantity.isRegister || values.length === 0 ? values[0] : total(values),
        previous: values[1],
        multiplier,
        estimated: estimated || quantity.columns.some(({ index }) => isMarkedEstimate(cells[index])),
        partFill
      }
    };
  });
  // A meter's name, fuel or unit may be written only on its first row.
  for (const [index, row] of read.entries()) {
    const above = read[index - 1];
    row.id ||= above?.id ?? '';
    if (!row.fuel && (!row.unit || row.unit === above?.unit)) row.fuel = above?.fuel;
    if (row.fuel === above?.fuel) row.unit ??= above?.unit;
  }
  return [...groupBy(read, ({ id, fuel, unit }) => `${id}|${fuel}|${unit}`).values()].map((group) => {
    const entries = group.map(({ entry }) => entry);
    const { id, fuel, unit } = group[0] ?? {};
    return { id, fuel, unit, entries: quantity.isRegister ? differenced(entries) : entries };
  });
}

/** Rows with a use and no date are totals if they add up, and are reported if they do not. */
function checkTotals(
  totals: readonly Row[],
  undated: readonly Row[],
  series: readonly Series[],
  { columns: [column] }: Quantity,
  warn: Warn
) {
  const billed = sum(series, ({ entries }) => sum(entries, ({ usage = 0 }) => usage));
  const amountOf = ({ cells }: Row) => column && amountIn(cells[column.index]);
  const addsUp = (row: Row) =>
    [amountOf(row)?.point, amountOf(row)?.comma].some(
      (value = NaN) => Math.abs(value - billed) <= TOTAL_TOLERANCE * Math.abs(billed)
    );
  const strays = undated.filter((row) => amountOf(row) && !addsUp(row)).map(({ place }) => place);
  if (strays.length > 0) warn(`Left out, with a use but no date: ${someOf(strays)}.`);
  const [only, second] = totals.filter(amountOf);
  if (only && !second && column && !addsUp(only))
    warn(
      `${only.place} gives a total of ${only.cells[column.index]}, but the rows that were read add up to ${rounded(billed, 2)}.`
    );
}

export function seriesInTable(
  table: Table,
  hasSemicolons: boolean,
  options: BillOptions,
  warn: Warn
): Series[] {
  const columns = columnsOf(table);
  const quantities = quantitiesOf(columns);
  const uses = quantities.flatMap((quantity) => quantity.columns);
  const isBill = ({ cells }: Row) => uses.some(({ index }) => amountIn(cells[index]));
  const dated = uses.length > 0 && datedRows(table, columns, isBill, options, warn);
  if (!dated) return [];
  checkCount(dated.rows.length * quantities.length, MOST_READINGS, 'readings');
  const numeric = columns.filter(
    ({ role }) => role !== 'date' && role !== 'other' && role !== 'meter' && role !== 'dwelling'
  );
  const valueOf = valueReader(
    dated.rows.flatMap(({ cells }) => numeric.map(({ index }) => cells[index])),
    hasSemicolons,
    options.decimal
  );
  if (dated.areMonths)
    warn('The file gives months but no read dates, so each bill is taken to cover its calendar month.');
  if (
    columns.some(
      ({ role, index }) => role === 'export' && dated.rows.some(({ cells }) => amountIn(cells[index])?.point)
    )
  )
    warn(EXPORTS_LEFT_OUT);
  const { account, hint } = hintsOf(table);
  const rows = describedRows(dated.rows, columns, valueOf, warn);
  const totals = table.rows.filter(({ cells }) =>
    cells.some((cell) => /^(grand )?totals?:?$/i.test(String(cell)))
  );
  const namesDwellings = columns.some(({ role }) => role === 'dwelling');
  return quantities.flatMap((quantity) => {
    const series = seriesOf(rows, quantity, valueOf, warn);
    if (!quantity.isRegister && quantity.columns.length === 1)
      checkTotals(totals, dated.undated, series, quantity, warn);
    return series.map((each) => ({
      ...each,
      id: each.id || account,
      isDwelling: namesDwellings || quantity.id !== undefined,
      source: table.sheet,
      hint,
      endsAreExclusive: dated.areMonths
    }));
  });
}
