import { MODEL_LABELS, type Audit, type ModelId } from './audit/audit.js';
import type { ResolvedAudit } from './audit/resolved-audit.js';
import { billFactor, compareBills, isSeasonal } from './bills/adjustment.js';
import type { BillFactors } from './economics/appraisal.js';
import { gatherCandidates, type Candidates } from './economics/candidates.js';
import { applyDecisions } from './economics/decisions.js';
import { pricesOf } from './economics/prices.js';
import { completed, selectionSteps, type Rules, type Selection, type Steps } from './economics/selection.js';
import { inputErrorFrom } from './input-error.js';
import { itemized } from './measures/itemized.js';
import { safetyWork } from './measures/safety-work.js';
import type { Performance } from './models/model.js';
import type { BillComparison } from './result.js';
import { resolveAudit, type Review } from './review.js';
import { assessSafety, type Safety } from './safety/assess.js';
import { subjectOf, type Building, type Subject } from './subject.js';
import type { Climate } from './weather/climate.js';

/** A complete audit with its model set up: what results and their working are both drawn from. */
export interface Study extends Review, Subject {
  readonly audit: ResolvedAudit;
  readonly climate: Climate;

  readonly safety: Safety;
  readonly unused: ReadonlySet<string>;
}

export interface ModelOptions {
  /** In place of the model that the audit names. */
  readonly model?: ModelId;
}

/** Throws an `InputError` that lists whatever is missing or invalid. */
export function studyOf(document: Audit, modelId?: ModelId): Study {
  const resolution = resolveAudit(document, modelId);
  const { audit, climate, complete, findings } = resolution;
  if (!complete || !climate)
    throw inputErrorFrom(
      findings.filter(({ severity }) => severity !== 'question').map(({ message }) => message)
    );
  return {
    ...resolution,
    climate,
    safety: assessSafety(resolution),
    ...subjectOf(audit, climate)
  };
}

export function candidatesOf({
  audit,
  building,
  measures,
  fuels,
  climate,
  safety
}: Study): Candidates<Building> {
  const all = [
    ...measures,
    itemized<Building>(audit.itemizedCosts, fuels),
    safetyWork<Building>(safety.findings)
  ];
  return applyDecisions(
    gatherCandidates(building, all, { library: audit.library, climate }),
    audit.decisions
  );
}

export const rulesOf = ({ audit: { library } }: Study, billFactors: BillFactors = {}): Rules => ({
  prices: pricesOf(library),
  billFactors,
  minimumSir: library.economics.minimumSir
});

export const selectionStepsOf = (
  study: Study,
  { candidates }: Candidates<Building>,
  billFactors?: BillFactors
): Steps<Building, Selection<Building>> =>
  selectionSteps(study.building, candidates, rulesOf(study, billFactors));

export const selectionOf = (
  study: Study,
  candidates: Candidates<Building>,
  billFactors?: BillFactors
): Selection<Building> => completed(selectionStepsOf(study, candidates, billFactors), study.model.evaluate);

export const billsOf = ({ audit, climate }: Study, predicted: Performance): BillComparison[] =>
  audit.bills.meters
    .filter(isSeasonal)
    .map((meter) => compareBills(meter, predicted, climate, audit.library));

/** Undefined unless the audit asks for an adjustment and has bills to make it with. */
export function billFactorsOf(
  { audit }: Study,
  bills: readonly BillComparison[]
): { heating: number; cooling: number } | undefined {
  if (!audit.bills.adjustSavings) return undefined;
  const heating = billFactor(bills, 'heating', audit.library);
  const cooling = billFactor(bills, 'cooling', audit.library);
  return heating === undefined && cooling === undefined
    ? undefined
    : { heating: heating ?? 1, cooling: cooling ?? 1 };
}

/** What the model cannot represent. */
export const modelWarnings = ({ audit, model, unused }: Study): string[] => [
  ...model.warnings,
  ...(unused.size > 0
    ? [`${MODEL_LABELS[audit.model]} has no place for these inputs: ${[...unused].join('; ')}.`]
    : [])
];
