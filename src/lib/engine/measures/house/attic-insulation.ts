import { existingAtticR } from '../../audit/house-facts.js';
import type { Attic, House } from '../../audit/house.js';
import type { CostEntry, Insulation, Library } from '../../library/library-spec.js';
import { allOf } from '../../lists.js';
import { rounded } from '../../numbers.js';
import { costAtSize, costOf, example, NO_COST } from '../costs.js';
import type { Measure } from '../measure.js';
import { insulationMeasure, rPerIn, type Job } from './insulation.js';

const LEVELS_R = [11, 19, 30, 38, 49];
const MOST_TOTAL_R = 60;
const TOO_MUCH = `It would take the total above R-${MOST_TOTAL_R}.`;

const levelKind = (r: number) => `atticR${r}`;
const isUnfinished = ({ type }: Attic) => type === 'unfloored' || type === 'floored' || type === 'cathedral';

const common = {
  family: 'atticInsulation',
  list: 'attics',
  fills: ['insulation'],
  materialId: (attic: Attic) => attic.addInsulation,
  groupKey: (attic: Attic) =>
    `${isUnfinished(attic) ? 'unfinished' : attic.type}-${attic.maxDepthIn === undefined ? 'open' : 'limited'}-${attic.measureGroup}`
} as const;

const isOptional = (attic: Attic) => attic.type !== 'kneewall' && attic.requiredAddedR === undefined;

function job(attic: Attic, r: number, material: Insulation): Job<Attic> {
  return {
    change: { added: { r, depthIn: r / rPerIn(material) } },
    areaFt2: attic.areaFt2,
    addedUsd: attic.addedCostUsd,
    detail: `R-${rounded(r, 0)}`
  };
}

const perUnitUsd = ({ materialUsdPerUnit = 0, laborUsdPerUnit = 0 }: CostEntry) =>
  materialUsdPerUnit + laborUsdPerUnit;

/** Any other amount is priced between the standard levels, at no less than half the cost of the lowest. */
function costOfAmount(r: number, material: Insulation, library: Library): CostEntry | undefined {
  const levels = allOf(LEVELS_R, (levelR) => {
    const cost = costOf(library, levelKind(levelR), material);
    return cost ? [[levelR, cost] as const] : [];
  });
  const lowest = levels[0]?.[1];
  const cost = costAtSize(levels, r);
  if (!lowest || !cost) return undefined;
  const atLeastHalf = (field: 'materialUsdPerUnit' | 'laborUsdPerUnit') => (lowest[field] ?? 0) / 2;
  const half = {
    ...cost,
    materialUsdPerUnit: atLeastHalf('materialUsdPerUnit'),
    laborUsdPerUnit: atLeastHalf('laborUsdPerUnit')
  };
  return perUnitUsd(cost) < perUnitUsd(half) ? half : cost;
}

const level = (r: number) =>
  insulationMeasure({
    ...common,
    kind: levelKind(r),
    label: `Attic insulation, R-${r}`,
    exampleCosts: [
      example(20, 0.025 * r, 0.3 + 0.015 * r, { insulationId: 'attic-cellulose' }),
      example(20, 0.028 * r, 0.3 + 0.015 * r, { insulationId: 'attic-fiberglass' })
    ],
    whenAbsent: 'There is no attic to choose a level for.',
    concerns: isOptional,
    plan(attic, material) {
      if (existingAtticR(attic) + r > MOST_TOTAL_R) return TOO_MUCH;
      if (attic.insulationDepthIn + r / rPerIn(material) > (attic.maxDepthIn ?? Infinity))
        return 'There is no room for it.';
      return job(attic, r, material);
    }
  });

const fill = insulationMeasure({
  ...common,
  kind: 'atticFill',
  label: 'Fill ceiling cavity',
  exampleCosts: [],
  whenAbsent: 'No attic has limited room for insulation.',
  concerns: (attic) => isOptional(attic) && attic.maxDepthIn !== undefined,
  plan(attic, material, _house, library) {
    const r = ((attic.maxDepthIn ?? 0) - attic.insulationDepthIn) * rPerIn(material);
    if (r <= 0) return 'The cavity is full.';
    if (existingAtticR(attic) + r > MOST_TOTAL_R) return TOO_MUCH;
    const cost = costOfAmount(r, material, library);
    return cost ? { ...job(attic, r, material), cost } : NO_COST;
  }
});

const specified = insulationMeasure({
  ...common,
  kind: 'atticSpecified',
  label: 'Attic insulation, as specified',
  exampleCosts: [],
  whenAbsent: 'No attic has a required R-value.',
  concerns: (attic) => attic.requiredAddedR !== undefined,
  plan(attic, material, _house, library) {
    const r = attic.requiredAddedR ?? 0;
    const cost = costOfAmount(r, material, library);
    return cost ? { ...job(attic, r, material), cost, required: 'energy' } : NO_COST;
  }
});

export const atticInsulation: readonly Measure<House>[] = [...LEVELS_R.map(level), fill, specified];
