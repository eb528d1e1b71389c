// A selection as the program reports it: repairs, then energy measures by falling SIR, then health and safety.
import { allOf, groupBy } from '../lists.js';
import { mergeMaterials } from '../measures/costs.js';
import type { Candidate } from '../measures/measure.js';
import { at, sum } from '../numbers.js';
import type { Group, NotRecommended, Package, PackageMeasure } from '../result.js';
import { appraiseSavings, ratioToCost, type Saving } from './appraisal.js';
import { namesOf, titleOf } from './candidates.js';
import { byFallingSir, type Rejection, type Selection, type Trial } from './selection.js';

type Line = { -readonly [Key in keyof PackageMeasure]: PackageMeasure[Key] };

const paybackYears = (costUsd: number, savingsUsdPerYear: number) =>
  savingsUsdPerYear > 0 ? costUsd / savingsUsdPerYear : null;

/** The id of the line that reports a candidate. */
export function lineIdOf<Building>({ id, measure, required }: Candidate<Building>): string {
  if (!measure.merges) return id;
  return required ? `${measure.kind}/${required}` : measure.kind;
}

function mergeSavings(savings: readonly Saving[]): Saving[] {
  const merged = new Map<string, Saving>();
  for (const saving of savings) {
    const key = `${saving.fuel}/${saving.endUse}`;
    const { mmBtuPerYear = 0, usdPerYear = 0 } = merged.get(key) ?? {};
    merged.set(key, {
      ...saving,
      mmBtuPerYear: mmBtuPerYear + saving.mmBtuPerYear,
      usdPerYear: usdPerYear + saving.usdPerYear
    });
  }
  return [...merged.values()];
}

function lineOf<Building>(
  candidates: readonly Candidate<Building>[],
  savings: readonly Saving[],
  group: Group
): Line {
  const first = at(candidates, 0);
  const components = allOf(candidates, (candidate) => candidate.components);
  const costUsd = sum(candidates, (candidate) => candidate.costUsd);
  const appraisal = appraiseSavings(savings, costUsd);
  return {
    id: lineIdOf(first),
    kind: first.measure.kind,
    label: first.label,
    components: namesOf(components),
    componentIds: components.map(({ id }) => id),
    group,
    required: first.required !== undefined || group !== 'energy',
    costUsd,
    savings: appraisal.savings,
    savingsMMBtuPerYear: appraisal.savingsMMBtuPerYear,
    savingsUsdPerYear: appraisal.savingsUsdPerYear,
    lifetimeSavingsUsd: appraisal.lifetimeSavingsUsd,
    sir: appraisal.sir,
    npvUsd: appraisal.npvUsd,
    lifeYears: first.lifeYears,
    paybackYears: paybackYears(costUsd, appraisal.savingsUsdPerYear),
    cumulativeCostUsd: 0,
    cumulativeSir: null,
    parts: candidates.map((part) => ({
      id: part.id,
      components: namesOf(part.components),
      costUsd: part.costUsd,
      calculatedCostUsd: part.calculatedCostUsd ?? null
    })),
    materials: mergeMaterials(allOf(candidates, (candidate) => candidate.materials))
  };
}

function installedLines<Building>(installed: readonly Trial<Building>[]): Line[] {
  return [...groupBy(installed, ({ candidate }) => lineIdOf(candidate)).values()].map((trials) => {
    const group = at(trials, 0).candidate.required ?? 'energy';
    const savings =
      group === 'repair'
        ? []
        : trials.length === 1
          ? at(trials, 0).appraisal.savings
          : mergeSavings(allOf(trials, ({ appraisal }) => appraisal.savings));
    return lineOf(
      trials.map(({ candidate }) => candidate),
      savings,
      group
    );
  });
}

/** Rounded down, so that a near miss never reads as the minimum itself. */
const shortSir = (sir: number) => (Math.floor(100 * sir) / 100).toFixed(2);

function whyNot<Building>(
  { trial: { appraisal }, rival, via }: Rejection<Building>,
  minimumSir: number
): Pick<NotRecommended, 'reason' | 'explanation'> {
  if (!rival || appraisal.sir < minimumSir) {
    const explanation =
      appraisal.savingsUsdPerYear > 0
        ? `Its SIR is ${shortSir(appraisal.sir)}, below the minimum of ${minimumSir}.`
        : 'It saves no money here.';
    return { reason: 'lowSir', explanation };
  }
  const winner = titleOf(rival.label, rival.components);
  const explanation = via
    ? `It gave way to ${via.label}, which ${winner} then ruled out.`
    : `${winner} ${rival.required ? 'is required' : 'was chosen'} in its place.`;
  return { reason: 'rival', explanation };
}

function explain<Building>(
  rejection: Rejection<Building>,
  minimumSir: number
): NotRecommended & { id: string; sir: number } {
  const { candidate, appraisal } = rejection.trial;
  const { reason, explanation } = whyNot(rejection, minimumSir);
  return {
    id: candidate.id,
    kind: candidate.measure.kind,
    label: candidate.label,
    components: namesOf(candidate.components),
    reason,
    explanation,
    costUsd: candidate.costUsd,
    savingsUsdPerYear: appraisal.savingsUsdPerYear,
    sir: appraisal.sir
  };
}

/** Sealing with no cost entered is taken as done, but is no line of the package. */
export const isUncosted = <Building>({ candidate }: Trial<Building>): boolean =>
  candidate.measure.timing === 'first' && candidate.costUsd <= 0;

export function packageOf<Building>(
  { installed, rejected }: Selection<Building>,
  passedOver: readonly NotRecommended[],
  minimumSir: number
): Package {
  const fallbacks = allOf(rejected, ({ trial: { candidate } }) =>
    candidate.fallback ? [lineOf([candidate], [], candidate.fallback)] : []
  );
  const lines = [...installedLines(installed.filter((trial) => !isUncosted(trial))), ...fallbacks];
  const inGroup = (group: Group) => lines.filter((line) => line.group === group).sort(byFallingSir);
  const counted = [...inGroup('repair'), ...inGroup('energy')];

  let [cumulativeCostUsd, cumulativeSavingsUsd] = [0, 0];
  const measures = [...counted, ...inGroup('healthAndSafety')];
  for (const line of measures) {
    line.cumulativeCostUsd = cumulativeCostUsd += line.costUsd;
    cumulativeSavingsUsd += line.lifetimeSavingsUsd;
    if (line.group !== 'healthAndSafety')
      line.cumulativeSir = ratioToCost(cumulativeSavingsUsd, cumulativeCostUsd);
  }
  const countedCostUsd = sum(counted, (line) => line.costUsd);
  const countedSavingsUsd = sum(counted, (line) => line.lifetimeSavingsUsd);
  const uncosted = installed
    .filter(isUncosted)
    .map(({ candidate: { measure, label, required } }): NotRecommended => ({
      kind: measure.kind,
      label,
      components: [],
      reason: 'notApplicable',
      explanation:
        required === 'repair' ? 'No reading before sealing or cost is entered.' : 'It has no cost entered.'
    }));
  const weighed = rejected
    .filter(({ trial }) => !trial.candidate.fallback)
    .map((rejection) => explain(rejection, minimumSir));
  return {
    costUsd: cumulativeCostUsd,
    savingsUsdPerYear: sum(measures, (line) => line.savingsUsdPerYear),
    savingsMMBtuPerYear: sum(measures, (line) => line.savingsMMBtuPerYear),
    sir: ratioToCost(countedSavingsUsd, countedCostUsd),
    npvUsd: countedSavingsUsd - countedCostUsd,
    paybackYears: paybackYears(
      countedCostUsd,
      sum(counted, (line) => line.savingsUsdPerYear)
    ),
    measures,
    materials: mergeMaterials(allOf(measures, (line) => line.materials)),
    notRecommended: [...weighed.sort(byFallingSir), ...uncosted, ...passedOver]
  };
}
