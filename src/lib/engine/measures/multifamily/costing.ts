// Pricing a multifamily measure in whichever unit its library entry is for (MulTEA manual, 5.4 and Table 5.1).
import { COSTING_UNITS, type CostingUnit } from '../../library/costing-units.js';
import type { Library } from '../../library/library-spec.js';
import { costsOf, example, priced, quotedJob } from '../costs.js';
import type { ExampleCost, Material } from '../measure.js';

export interface Work {
  readonly kind: string;
  readonly description: string;
  /** How much there is of it, in each unit that it can be priced in. */
  readonly quantities: Readonly<Partial<Record<CostingUnit, number>>>;
  /** The library entry that the auditor chose. If none, the measure's first. */
  readonly costId?: string;
  /** On top of the library's cost, or the whole cost where the library has none. */
  readonly adjustmentUsd?: number;
  /** Used where the library gives none. */
  readonly lifeYears: number;
}

/** For each unit that nothing can be ordered in, the one that it can. */
const ORDERED_IN: Partial<Record<CostingUnit, CostingUnit>> = {
  ft2R: 'ft2',
  ft2In: 'ft2',
  ftR: 'ft',
  ftIn: 'ft',
  unitedIn: 'each',
  airChanges: 'each'
};

function toInstall({ quantities }: Work, per: CostingUnit): Pick<Material, 'toInstall'> {
  const unit = ORDERED_IN[per];
  const quantity = unit && quantities[unit];
  return unit && quantity ? { toInstall: { quantity, unit: COSTING_UNITS[unit] } } : {};
}

/** A proposal's cost and life, or the reason why it has none. */
export function costed(library: Library, work: Work): { materials: Material[]; lifeYears: number } | string {
  const { kind, description, quantities, costId, adjustmentUsd = 0 } = work;
  const costs = costsOf(library, kind);
  const cost = costs.find(({ id }) => id === costId) ?? costs[0];
  if (!cost)
    return { materials: [quotedJob(description, { otherUsd: adjustmentUsd })], lifeYears: work.lifeYears };
  const per = cost.per ?? 'each';
  const quantity = quantities[per];
  if (quantity === undefined)
    return `The library prices it by ${COSTING_UNITS[per]}, which does not apply to it.`;
  const line = priced(description, cost, { quantity, unit: COSTING_UNITS[per], addedUsd: adjustmentUsd });
  return { materials: [{ ...line, ...toInstall(work, per) }], lifeYears: cost.lifeYears };
}

export interface Example extends ExampleCost {
  /** That of the MulTEA manual's Table A.7.1, where it has one. It is also used where the library has no cost. */
  readonly lifeYears: number;
  readonly per: CostingUnit;
}

/** A cost for the starter library. */
export const examplePer = (
  per: CostingUnit,
  lifeYears: number,
  materialUsd: number,
  laborUsd: number
): Example => ({
  ...example(lifeYears, materialUsd, laborUsd),
  lifeYears,
  per
});
