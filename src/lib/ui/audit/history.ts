// Undo and redo, as changes. Each tab takes back its own edits only, and never over the top of another's.
import type { Audit } from '$lib/engine/audit/audit.js';
import type { Path, Values } from '$lib/engine/spec/spec.js';
import { applyChanges, inverseOf, targetOf, valueAt, type Change } from '$lib/engine/audit/changes.js';
import { samePath } from './sections.js';

export interface Step {
  /** What takes the audit back over this step. */
  readonly changes: readonly Change[];
  /** The audit as the step left it. */
  readonly left: Audit;
  /** The field, if the step is typing. */
  readonly typedAt?: Path;
}

export type Direction = 'undo' | 'redo';
export type History = Readonly<Record<Direction, readonly Step[]>>;

export const NO_HISTORY: History = { undo: [], redo: [] };
const MOST_STEPS = 200;

/** An empty list or group, which taking back an edit can leave behind, is the same as none. */
function alike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  const [first = {}, second = {}] = [a, b] as (Values | undefined)[];
  if (typeof first !== 'object' || typeof second !== 'object' || !first || !second) return false;
  return Object.keys({ ...first, ...second }).every((key) => alike(first[key], second[key]));
}

const stands = ({ changes, left }: Step, audit: Audit) =>
  changes.map(targetOf).every((path) => alike(valueAt(audit, path), valueAt(left, path)));

export function recorded(
  { undo }: History,
  audit: Audit,
  changes: readonly Change[],
  typedAt?: Path
): History {
  const step = { changes: inverseOf(audit, changes), left: applyChanges(audit, changes), typedAt };
  return { undo: [...undo.slice(1 - MOST_STEPS), step], redo: [] };
}

/** The history and the audit as they were before the typing that is going on in a field. */
export function beforeTyping(history: History, audit: Audit, path: Path): [History, Audit] {
  const last = history.undo.at(-1);
  return last?.typedAt && samePath(last.typedAt, path) && stands(last, audit)
    ? [{ ...history, undo: history.undo.slice(0, -1) }, applyChanges(audit, last.changes)]
    : [history, audit];
}

export interface Move {
  readonly history: History;
  readonly changes: readonly Change[];
  /** Something else has since changed what the step touched. It is dropped, and its changes must not be made. */
  readonly overtaken: boolean;
}

/** Undefined if there is no step to take. */
export function moved(history: History, direction: Direction, audit: Audit): Move | undefined {
  const step = history[direction].at(-1);
  if (!step) return undefined;
  const { changes } = step;
  const rest = { ...history, [direction]: history[direction].slice(0, -1) };
  if (!stands(step, audit)) return { history: rest, changes, overtaken: true };
  const opposite = direction === 'undo' ? 'redo' : 'undo';
  const back = { changes: inverseOf(audit, changes), left: applyChanges(audit, changes) };
  return { history: { ...rest, [opposite]: [...history[opposite], back] }, changes, overtaken: false };
}
