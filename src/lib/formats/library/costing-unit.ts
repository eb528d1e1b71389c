import { COSTING_UNITS, type CostingUnit } from '../../engine/library/costing-units.js';
import { named, type Row } from './row.js';

const [AREA, LENGTH] = [
  ['ft2', 'sq ft', 'sf', 'square foot', 'square feet'],
  ['ft', 'lf', 'foot', 'linear foot', 'linear feet']
];
const times = (bases: readonly string[], ...factors: string[]) =>
  bases.flatMap((base) => factors.flatMap((factor) => ['', 'x', 'per'].map((sign) => base + sign + factor)));
const [BY_R, BY_INCH] = [
  ['R', 'R-value'],
  ['in', 'inch', 'inch thickness']
];

/** As people type them, and as MulTEA's Table 5.1 has them. */
const SPELLINGS: Readonly<Record<CostingUnit, readonly string[]>> = {
  each: ['ea'],
  ft2: AREA,
  ft2R: times(AREA, ...BY_R),
  ft2In: times(AREA, ...BY_INCH),
  ft: LENGTH,
  ftR: times(LENGTH, ...BY_R),
  ftIn: times(LENGTH, ...BY_INCH),
  unitedIn: ['united inches', 'UI'],
  airChanges: ['ACH', 'air changes per hour', 'natural air changes per hour']
};

/** Which of a multifamily measure's units a row is priced in. Undefined if the row does not say. */
export const costingUnitIn = (row: Row, units: readonly CostingUnit[]): CostingUnit | undefined =>
  row.oneOf(
    'unit',
    named(units, (unit) =>
      [COSTING_UNITS[unit], ...SPELLINGS[unit]].flatMap((name) => [name, `per ${name}`])
    ),
    `a unit that this measure is priced in: ${units.map((unit) => COSTING_UNITS[unit]).join('; ')}`
  );
