// Numbers as people write them in a spreadsheet: $1,200.50, 1 200,50, 3%.
import { quoted } from '../../engine/spec/shape-errors.js';
import { bounded } from '../decimal.js';
import { LONGEST_VALUE, type Sheet } from './sheet.js';

type Mark = '.' | ',';

export interface WrittenNumber {
  readonly value: number;
  readonly sign: '$' | '%' | undefined;
}

const pattern = (decimal: string, group: string) =>
  new RegExp(
    `^[-+]?(?:(?:\\d+|[1-9]\\d{0,2}(?:[${group}\\s'’]\\d{3})+)(?:[${decimal}]\\d*)?|[${decimal}]\\d+)(?:e[-+]?\\d+)?$`,
    'i'
  );

const PATTERNS = { '.': pattern('.', ','), ',': pattern(',', '.') };

/** Its value with that decimal mark, if it has one. */
function valueWith(mark: Mark, digits: string): number | undefined {
  if (digits.length > LONGEST_VALUE) return undefined;
  if (!PATTERNS[mark].test(digits) || (/e/i.test(digits) && /\d[.,]/.test(digits) && !digits.includes(mark)))
    return undefined;
  return bounded(Number(digits.replace(mark === '.' ? /[,\s'’]/g : /[.\s'’]/g, '').replace(',', '.')));
}

/** A cell's value with a decimal point, and with a decimal comma. */
export function partsOf(written: string) {
  const text = written.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));
  const sign = text.endsWith('%') ? '%' : /^-?\$|\$$/.test(text) ? '$' : undefined;
  const bare = (sign ? text.replace(sign, '') : text)
    .trim()
    .replace('−', '-')
    .replace(/^\((.*)\)$/, '-$1');
  // The accounting format shows zero as a dash.
  const digits = sign === '$' && bare === '-' ? '0' : bare;
  return { sign, point: valueWith('.', digits), comma: valueWith(',', digits) } as const;
}

/** The marks that a file's numbers leave no doubt of. */
function marksIn(sheets: readonly Sheet[]): Set<Mark> {
  const marks = new Set<Mark>();
  for (const cell of sheets.flatMap(({ rows }) => rows.flat())) {
    if (typeof cell !== 'string') continue;
    const { point, comma } = partsOf(cell);
    if ((point === undefined) !== (comma === undefined)) marks.add(point === undefined ? ',' : '.');
  }
  return marks;
}

/**
 * Gives the number in a cell's text, or the reason why there is none. A number such as 1,416 is read only where
 * the file's other numbers settle it. `pointIsUsual` is false for a file with semicolons, as Europe saves them.
 */
export function numberReader(
  sheets: readonly Sheet[],
  pointIsUsual: boolean
): (text: string) => WrittenNumber | string {
  const marks = marksIn(sheets);
  return (text) => {
    const { sign, point, comma } = partsOf(text);
    const only = point ?? comma;
    if (only === undefined) return `${quoted(text)} is not a number`;
    if (point === undefined || comma === undefined || point === comma) return { value: only, sign };
    const hasComma = /[,，]/.test(text);
    if (!marks.has(',') && (marks.has('.') || (pointIsUsual && (!hasComma || sign === '$'))))
      return { value: point, sign };
    if (marks.has(',') && !marks.has('.') && hasComma) return { value: comma, sign };
    const [small, large] = [Math.min(point, comma), Math.max(point, comma)];
    return `${quoted(text)} could be ${small} or ${large}. Write it as ${small.toFixed(4)} or ${large}`;
  };
}
