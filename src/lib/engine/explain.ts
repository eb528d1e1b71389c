import type { Audit } from './audit/audit.js';
import { acceptedIn, inForce } from './calibration/accepted.js';
import type { Appraisal } from './economics/appraisal.js';
import { namesOf } from './economics/candidates.js';
import { buyDownOf } from './economics/leveraging.js';
import { lineIdOf } from './economics/package.js';
import type { State } from './economics/selection.js';
import type { Material } from './measures/measure.js';
import type { Performance, Working } from './models/model.js';
import { billFactorsOf, billsOf, candidatesOf, selectionOf, studyOf, type ModelOptions } from './study.js';
import type { Building } from './subject.js';

export type WorkedPerformance = Performance & Working;

/** The building just before and just after one measure, and how the difference was priced. */
export interface MeasureWorking extends Appraisal {
  readonly label: string;
  readonly components: readonly string[];
  readonly costUsd: number;
  readonly buyDownUsd: number;
  readonly lifeYears: number;
  readonly materials: readonly Material[];
  readonly discountRatePercent: number;
  /** What heating and cooling savings were multiplied by. */
  readonly billFactors: { readonly heating: number; readonly cooling: number } | undefined;
  readonly before: WorkedPerformance;
  readonly after: WorkedPerformance;
}

export interface ExplainOptions extends ModelOptions {
  /** Explain the package that is adjusted to the bills. */
  readonly adjusted?: boolean;
  /** Explain the building as entered, although the audit is calibrated. */
  readonly asEntered?: boolean;
}

/**
 * The working behind a measure in a result, recommended or not. A line that covers several windows gives one
 * step for each; an id that was never weighed gives none.
 */
export function explainMeasure(audit: Audit, id: string, options: ExplainOptions = {}): MeasureWorking[] {
  const entered = studyOf(audit, options.model);
  const calibrated = acceptedIn(entered).study;
  const study = options.asEntered ? entered : (calibrated ?? entered);
  const { model } = study;
  const billFactors =
    options.adjusted && !calibrated
      ? billFactorsOf(study, billsOf(study, model.evaluate(study.building)))
      : undefined;
  const { installed, rejected } = selectionOf(study, candidatesOf(study), billFactors);
  const trials = [
    ...installed.filter(({ candidate }) => lineIdOf(candidate) === id),
    ...rejected.map(({ trial }) => trial).filter(({ candidate }) => candidate.id === id)
  ];
  const worked = ({ building, performance }: State<Building>) => ({
    ...performance,
    ...model.explain(building)
  });
  return trials.map(({ candidate, appraisal, before, after }) => ({
    label: candidate.label,
    components: namesOf(candidate.components),
    costUsd: candidate.costUsd,
    buyDownUsd: buyDownOf(candidate),
    lifeYears: candidate.lifeYears,
    materials: candidate.materials,
    discountRatePercent: study.audit.library.economics.discountRatePercent,
    billFactors,
    ...appraisal,
    before: worked(before),
    after: worked(after)
  }));
}

/** The working behind the building's energy use as it stands. */
export function explainBaseline(audit: Audit, options: ExplainOptions = {}): WorkedPerformance {
  const entered = studyOf(audit, options.model);
  const { model, building } = options.asEntered ? entered : inForce(entered);
  return { ...model.evaluate(building), ...model.explain(building) };
}
