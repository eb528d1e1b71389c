// Which inputs calibration may move, and a study of the building once they have moved.
import { valueAt } from '../audit/changes.js';
import { leadsTo, type Path } from '../spec/spec.js';
import type { Study } from '../study.js';
import { subjectOf } from '../subject.js';
import { houseInputs } from '../uncertainty/house-inputs.js';
import { movedAt, type Target, type UncertainInput } from '../uncertainty/input.js';
import { multifamilyInputs, withThermostat } from '../uncertainty/multifamily-inputs.js';
import { specAt } from '../uncertainty/ranges.js';
import type { InputChange } from './types.js';

export const movableInputs = (study: Study): UncertainInput[] =>
  (study.audit.buildingType === 'multifamily' ? multifamilyInputs : houseInputs)(study).filter(
    ({ basis, isPrediction }) => basis !== 'measured' && !isPrediction
  );

export interface Move {
  readonly path: Path;
  readonly to: number;
}

/**
 * A field that was left blank to stay as another is, such as the hours of a new lamp, moves with that one.
 * Otherwise a measure would be credited with the calibration itself.
 */
function followersOf({ path, to }: Move, { assumptions }: Study): Move[] {
  const parent = path.slice(0, -1);
  return assumptions
    .filter(({ path: other }) => other.length === path.length && leadsTo(parent, other))
    .filter(({ path: other }) => valueAt(specAt(other), ['assume', 'sibling']) === path.at(-1))
    .map((follower) => ({ path: follower.path, to }));
}

/** The model is set up anew, since it takes the building that it is given for the one as found. */
export function studyWith(study: Study, moves: readonly Move[]): Study {
  const { audit: entered, climate } = study;
  const moved = <Building>(building: Building) =>
    [...moves.flatMap((move) => followersOf(move, study)), ...moves].reduce(
      (each, { path, to }) => movedAt(each, path, to),
      building
    );
  const audit =
    entered.buildingType === 'multifamily'
      ? { ...entered, multifamily: moved(withThermostat(entered.multifamily)) }
      : { ...entered, building: moved(entered.building) };
  return { ...study, audit, ...subjectOf(audit, climate) };
}

export const movesIn = (changes: readonly InputChange[]): Move[] => changes.flatMap(({ fields }) => fields);

function positionOf({ value, low, high }: Target, to: number): number {
  const reach = to < value ? value - low : high - value;
  return Math.sign(to - value) * Math.min(1, Math.abs(to - value) / reach);
}

/** The inputs that have a field with a new value, those that move furthest first. */
export const changesTo = (
  inputs: readonly UncertainInput[],
  newValueOf: (target: Target, input: UncertainInput) => number | undefined
): InputChange[] =>
  inputs
    .flatMap((input) => {
      const { id, label, unit, basis, advice = null } = input;
      const moved = input.targets.flatMap((target) => {
        const to = newValueOf(target, input);
        return to === undefined || to === target.value ? [] : [{ target, to }];
      });
      const [position] = moved
        .map(({ target, to }) => positionOf(target, to))
        .sort((a, b) => Math.abs(b) - Math.abs(a));
      const fields = moved.map(({ target: { path, owner, value, low, high }, to }) => ({
        path,
        label: `${owner ?? specAt(path.slice(0, -1)).label}: ${specAt(path).label}`,
        from: value,
        to,
        low,
        high
      }));
      return position === undefined ? [] : [{ id, label, unit, basis, position, advice, fields }];
    })
    .sort((a, b) => Math.abs(b.position) - Math.abs(a.position));
