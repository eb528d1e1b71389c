// Quantities and money as bills write them: 1,567 kWh, 121 E, ($12.50), 12.50 CR.
import { quoted } from '../../engine/spec/shape-errors.js';
import { partsOf } from '../spreadsheet/numbers.js';
import { LONGEST_VALUE, type Cell } from '../spreadsheet/sheet.js';
import { AmbiguousBills, type BillOptions } from './reading.js';
import { unitIn, type BillUnit } from './units.js';

const BLANK = /^(\$?\s*[-–—]+|n\/?a|null|none|nan|no data|not available|missing|pending)$/i;
const ESTIMATE_MARK = /(\*|(?<![a-z])\(?(e|est|estimated?)\.?\)?)$/i;
const ACTUAL_MARK = /(?<![a-z])\(?(a|act|actual)\)?$/i;

export const isBlank = (cell: Cell): boolean =>
  cell === undefined || (typeof cell === 'string' && BLANK.test(cell));

export const isMarkedEstimate = (cell: Cell): boolean => typeof cell === 'string' && ESTIMATE_MARK.test(cell);

export interface Amount {
  /** Its value with a decimal point, and with a decimal comma. It has at least one. */
  readonly point?: number;
  readonly comma?: number;
  readonly unit?: BillUnit;
}

/** Undefined if the cell holds no number. */
export function amountIn(cell: Cell): Amount | undefined {
  if (typeof cell === 'number') return { point: cell, comma: cell };
  if (typeof cell !== 'string' || cell.length > LONGEST_VALUE) return undefined;
  const unmarked = cell
    .replace(ESTIMATE_MARK, '')
    .replace(ACTUAL_MARK, '')
    .replace(/^'|US\$|USD|\$/gi, '')
    .trim();
  const [, digits = unmarked, suffix = ''] = /^([^a-z]*\d)\s*([a-z][a-z .]*[3³]?)$/i.exec(unmarked) ?? [];
  const unit = suffix ? unitIn(suffix) : undefined;
  const signed = /^cr$/i.test(suffix) ? `-${digits}` : unit ? digits : unmarked;
  const { point, comma, sign } = partsOf(signed.replace(/^(.*\d)-$/, '-$1').replace(/^([-(])\s+/, '$1'));
  return sign || (point ?? comma) === undefined ? undefined : { point, comma, unit };
}

type Mark = NonNullable<BillOptions['decimal']>;

/**
 * Gives the value of each of a table's numbers. One such as 1,567 is settled by the others. If they say nothing it
 * is read as in the US, but not in a file with semicolons, as Europe saves them, nor for 1.567 beside 909.
 */
export function valueReader(cells: readonly Cell[], hasSemicolons: boolean, stated: Mark | undefined) {
  const amounts = new Map([...new Set(cells)].map((cell) => [cell, amountIn(cell)]));
  const marks = new Set<Mark>();
  let hasHundreds = false;
  for (const amount of amounts.values()) {
    if (amount && amount.comma === undefined) marks.add('point');
    if (amount && amount.point === undefined) marks.add('comma');
    hasHundreds ||= amount?.point === amount?.comma && (amount?.point ?? 0) >= 100;
  }
  const settled = stated ?? (marks.size === 1 ? [...marks][0] : undefined);
  return (cell: Cell, place: string): { value: number; unit?: BillUnit } | undefined => {
    const { point, comma, unit } = amounts.get(cell) ?? {};
    if (point === undefined || comma === undefined || point === comma) {
      const value = point ?? comma;
      return value === undefined ? undefined : { value, unit };
    }
    const isAsInUs = marks.size === 0 && !hasSemicolons && (String(cell).includes(',') || !hasHundreds);
    if (settled || isAsInUs) return { value: settled === 'comma' ? comma : point, unit };
    throw new AmbiguousBills(
      `${place}: ${quoted(cell)} could be ${point} or ${comma}, as the decimal mark is ambiguous.`,
      [{ option: 'decimal', choices: ['point', 'comma'] }]
    );
  };
}
