import type { Audit } from '$lib/engine/audit/audit.js';
import { applyChanges, targetOf } from '$lib/engine/audit/changes.js';
import type { Direction, Move } from './history.js';
import { formPlaceAt } from './places.js';

const VERBS = { set: 'changed', add: 'added', remove: 'removed' };
const WITHOUT_SPEC: Partial<Record<string, string>> = { weather: 'Weather', actualWeather: 'Actual weather' };
const UNDONE_VERBS = { set: 'changed back', add: 'put back', remove: 'taken out' };

/** Says what an undo or redo did, since that may be on another page. */
export function moveText({ changes, overtaken }: Move, direction: Direction, audit: Audit): string {
  const items = changes.filter(({ op }) => op !== 'set');
  const told = items.length > 0 ? items : changes;
  const [first] = told;
  if (!first) return '';
  const path = targetOf(first);
  const place = formPlaceAt(audit, path) ?? formPlaceAt(applyChanges(audit, changes), path);
  const label = place?.label ?? WITHOUT_SPEC[path[0] ?? ''] ?? 'An entry';
  const what = told.length > 1 ? `${label} and ${told.length - 1} more` : label;
  if (overtaken) return `Could not ${direction}. Changed elsewhere since, and left as it is: ${what}.`;
  return direction === 'undo'
    ? `Undone: ${what} ${UNDONE_VERBS[first.op]}.`
    : `Redone: ${what} ${VERBS[first.op]}.`;
}
