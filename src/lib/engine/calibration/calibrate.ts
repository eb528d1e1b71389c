// The least change to a building's uncertain inputs that makes its model match the bills.
import type { Audit } from '../audit/audit.js';
import { completed, type Steps } from '../economics/selection.js';
import { InputError } from '../input-error.js';
import { at, clamp } from '../numbers.js';
import { studyOf, type ModelOptions, type Study } from '../study.js';
import type { Subject } from '../subject.js';
import { valueAtPosition, type Target, type UncertainInput } from '../uncertainty/input.js';
import { assessment } from './assessment.js';
import { evidenceOf, LEAST_DAYS } from './evidence.js';
import { fitOf } from './fit.js';
import { excessOf, leastMove, type Vector } from './least-squares.js';
import { changesTo, movableInputs, movesIn, studyWith } from './moved.js';
import { freeRangesOf, residualsAgainst } from './residuals.js';
import type { CalibrationProposal } from './types.js';

/** The audit is complete, and has nothing to be calibrated to. */
export class TooFewBills extends InputError {}

export const freeInputs = (study: Study): UncertainInput[] =>
  movableInputs(study).filter(({ id }) => !study.audit.calibration.refused.some((held) => held.id === id));

/** To three figures, as a person would enter it. */
function roundedAt(target: Target, position: number): number {
  const value = valueAtPosition(target, position);
  if (value === target.value) return value;
  const [least, most] = position < 0 ? [target.low, target.value] : [target.value, target.high];
  return clamp(Number(value.toPrecision(3)), least, most);
}

export function* calibrationSteps(study: Study): Steps<Subject, CalibrationProposal> {
  const evidence = evidenceOf(study);
  if (evidence.fuels.length === 0)
    throw new TooFewBills(
      [`Calibrating needs at least ${LEAST_DAYS} days of bills for one fuel.`, ...evidence.notes].join(' ')
    );
  const inputs = freeInputs(study);
  const changesAt = (positions: Vector, valueOf: typeof valueAtPosition) =>
    changesTo(inputs, (target, input) => valueOf(target, at(positions, inputs.indexOf(input))));
  const entered = at(yield [study], 0).energy;
  const before = fitOf(evidence, entered);
  let positions: Vector = inputs.map(() => 0);
  const residualsOf = residualsAgainst(evidence, entered);
  const [unmoved, free] = [residualsOf(entered), freeRangesOf(evidence)];
  const matches = excessOf(unmoved, free).every((excess, row) => !free[row] || excess === 0);
  if (!matches || !before.meetsGuideline14) {
    const search = leastMove(inputs.length, unmoved, free);
    let step = search.next();
    while (!step.done) {
      const trials = yield step.value.map((each) =>
        studyWith(study, movesIn(changesAt(each, valueAtPosition)))
      );
      step = search.next(trials.map(({ energy }) => residualsOf(energy)));
    }
    positions = step.value;
  }
  const changes = changesAt(positions, roundedAt);
  const energy = changes.length > 0 ? at(yield [studyWith(study, movesIn(changes))], 0).energy : entered;
  const after = changes.length > 0 ? fitOf(evidence, energy) : before;
  return { model: study.audit.model, ...assessment(study, evidence, changes, { before, after }, energy) };
}

/**
 * Proposes changes to the entered building, whatever was accepted before. Inputs in the audit's
 * `calibration.refused` are held. Throws an `InputError` if the audit is incomplete, or has too few bills.
 */
export const calibrate = (audit: Audit, options: ModelOptions = {}): CalibrationProposal =>
  completed(calibrationSteps(studyOf(audit, options.model)), ({ model, building }) =>
    model.evaluate(building)
  );
