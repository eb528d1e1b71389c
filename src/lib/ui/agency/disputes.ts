// A conflict as the auditor is asked about it.
import type { Audit } from '$lib/engine/audit/audit.js';
import { valueAt } from '$lib/engine/audit/changes.js';
import type { Conflict } from '$lib/engine/audit/conflict.js';
import { placeAt } from '$lib/sync/describe.js';
import { formPlaceAt } from '../audit/places.js';

export interface Dispute {
  readonly label: string;
  readonly current: string;
  readonly other: string;
  /** Whether the other side deleted a component or the audit. */
  readonly deletes: boolean;
  /** Why the other value cannot be taken: its place is gone, or the audit is finalized. */
  readonly obstacle?: 'gone' | 'finalized';
  readonly note?: string;
}

export function disputeOf({ path, value }: Conflict, audit: Audit, isBinned: boolean): Dispute {
  const place = placeAt(path, audit);
  const [first] = path;
  const words = {
    label: place.label,
    current: place.inWords(valueAt(audit, path)),
    other: place.inWords(value),
    deletes: place.isItem
  };
  if (first === undefined ? isBinned : path.length > 1 && !formPlaceAt(audit, path))
    return { ...words, current: 'Deleted', obstacle: 'gone', note: 'It has since been deleted.' };
  if (first === 'signature' && value && !audit.final)
    return { ...words, obstacle: 'gone', note: 'The record that was signed is no longer in the audit.' };
  if (first === 'final' && value)
    return { ...words, note: 'Reports frozen on another device leave out edits that it had not seen.' };
  const isFrozen = audit.final && first !== undefined && first !== 'final' && first !== 'signature';
  return isFrozen ? { ...words, obstacle: 'finalized' } : words;
}
