import type { Change } from '$lib/engine/audit/changes.js';

/** Turns a measure on or off, in a library or in an audit's copy of one. */
export const switchChanges = (kind: string, name: string, on: boolean): Change[] => [
  { op: 'add', path: ['library', 'measures'], item: { id: kind, name } },
  { op: 'set', path: ['library', 'measures', kind, 'off'], value: !on }
];
