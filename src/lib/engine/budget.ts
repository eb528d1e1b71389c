// The best package for each spending limit, beside the program's own cut from the bottom.
import type { Audit } from './audit/audit.js';
import { inForce } from './calibration/accepted.js';
import { planSteps, trialsOf, type Plan, type Plans } from './economics/budget.js';
import { namesOf, type Candidates } from './economics/candidates.js';
import { buyDownOf } from './economics/leveraging.js';
import { isUncosted, packageOf } from './economics/package.js';
import { completed, type Selection, type Steps } from './economics/selection.js';
import { fits, withinBudget } from './economics/within-budget.js';
import { InputError } from './input-error.js';
import { at } from './numbers.js';
import type { BudgetChoice, Package } from './result.js';
import { candidatesOf, rulesOf, selectionOf, studyOf, type ModelOptions, type Study } from './study.js';
import type { Building } from './subject.js';

/** As many as each model gets through in a fraction of a second, or for a simulation in a few seconds. */
export const MOST_EVALUATIONS = { neat: 9000, 'neat-2003': 9000, cira: 1500, hourly: 120 };

export const budgetSteps = (study: Study, selection: Selection<Building>): Steps<Building, Plans<Building>> =>
  planSteps(selection, rulesOf(study), MOST_EVALUATIONS[study.audit.model], study.audit.model !== 'hourly');

export interface BudgetPoint {
  /** What the program pays, with repairs and health and safety. */
  readonly costUsd: number;
  readonly npvUsd: number;
  readonly savingsUsdPerYear: number;
  /** Places in the curve's `measures`. */
  readonly measures: readonly number[];
}

export interface BudgetCurve {
  readonly measures: readonly {
    readonly id: string;
    readonly label: string;
    readonly components: readonly string[];
    /** Less any buy-down. */
    readonly costUsd: number;
    readonly isMandatory: boolean;
  }[];
  /** By rising cost. The best for a limit is the last that fits it; the first is the mandatory work alone. */
  readonly best: readonly BudgetPoint[];
  /** The program's package, cut from the bottom. */
  readonly sirOrder: readonly BudgetPoint[];
  /** If not, there were too many sets to try, and a better one may exist. */
  readonly isProven: boolean;
}

/**
 * Savings are those of the calibrated building if there is one, and are never scaled to bills.
 * Throws an `InputError` if the audit is incomplete.
 */
export function budgetCurve(audit: Audit, options: ModelOptions = {}): BudgetCurve {
  const study = inForce(studyOf(audit, options.model));
  const selection = selectionOf(study, candidatesOf(study));
  const { best, sirOrder, isProven } = completed(budgetSteps(study, selection), study.model.evaluate);
  const costed = (plan: Plan<Building>) =>
    trialsOf(plan)
      .filter((trial) => !isUncosted(trial))
      .map(({ candidate }) => candidate);
  const mandatory = new Set(costed(at(sirOrder, 0)));
  const places = new Map(
    [...new Set([...sirOrder, ...best].flatMap(costed))].map((candidate, place) => [candidate, place])
  );
  const pointOf = (plan: Plan<Building>): BudgetPoint => ({
    costUsd: plan.costUsd,
    npvUsd: plan.npvUsd,
    savingsUsdPerYear: plan.savingsUsdPerYear,
    measures: costed(plan).map((candidate) => places.get(candidate) as number)
  });
  return {
    measures: [...places.keys()].map((candidate) => ({
      id: candidate.id,
      label: candidate.label,
      components: namesOf(candidate.components),
      costUsd: candidate.costUsd - buyDownOf(candidate),
      isMandatory: mandatory.has(candidate)
    })),
    best: best.map(pointOf),
    sirOrder: sirOrder.map(pointOf),
    isProven
  };
}

export function budgetChoice(
  study: Study,
  { passedOver }: Candidates<Building>,
  selection: Selection<Building>,
  limitUsd: number
): BudgetChoice {
  if (!(limitUsd >= 0 && Number.isFinite(limitUsd)))
    throw new InputError(`The budget is ${limitUsd}, but must be a number of dollars, 0 or more.`);
  const { best, sirOrder, isProven } = completed(budgetSteps(study, selection), study.model.evaluate);
  const rejected = selection.rejected.filter(({ trial }) => trial.candidate.fallback);
  const packageFor = (plans: readonly Plan<Building>[]): Package => ({
    ...packageOf(
      { ...selection, installed: trialsOf(withinBudget(plans, limitUsd)), rejected },
      passedOver,
      study.audit.library.economics.minimumSir
    ),
    notRecommended: []
  });
  return {
    limitUsd,
    isProven,
    isMet: fits(at(best, 0), limitUsd),
    best: packageFor(best),
    sirOrder: packageFor(sirOrder)
  };
}
