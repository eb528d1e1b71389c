// The three-way merge. It never drops a value that either side entered: one stays in the audit, and the other is
// held as a conflict. Of two values the incoming one stays, and something always stays in place of nothing.
import { dequal } from 'dequal/lite';
import type { Audit } from '../engine/audit/audit.js';
import type { Conflict } from '../engine/audit/conflict.js';
import { leadsTo, type Fields, type Path, type Spec, type Values } from '../engine/spec/spec.js';
import type { Content } from './content.js';
import { differences } from './differences.js';
import { AUDIT_FIELDS, byId, keysOf, specOf } from './shape.js';

export interface Displaced {
  readonly path: Path;
  readonly value?: unknown;
}

export interface Merged {
  /** With the conflicts that the two sides already held. */
  readonly content: Content;
  /** The new ones. */
  readonly displaced: readonly Displaced[];
}

/** A base that equals nothing, so that every difference is a conflict. */
const UNKNOWN = Symbol('unknown base');

type Sides<T = unknown> = readonly [base: T | typeof UNKNOWN, head: T, incoming: T];

class Merge {
  readonly displaced: Displaced[] = [];

  /** `contested` are the paths of conflicts that one side has not seen. They count as edits. */
  constructor(private readonly contested: readonly Path[]) {}

  whole(path: Path, [base, head, incoming]: Sides): unknown {
    if (dequal(head, incoming)) return head;
    const removed = head === undefined || incoming === undefined;
    const hidesConflict =
      removed && this.contested.some((at) => at.length > path.length && leadsTo(path, at));
    if (!hidesConflict && dequal(base, head)) return incoming;
    if (!hidesConflict && dequal(base, incoming)) return head;
    this.displaced.push(removed ? { path } : { path, value: head });
    return incoming ?? head;
  }

  fields(fields: Fields, path: Path, [base, head, incoming]: Sides<Values | undefined>): Values {
    const entries = keysOf(head, incoming).map((key) => {
      const sides: Sides = [base === UNKNOWN ? base : base?.[key], head?.[key], incoming?.[key]];
      return [key, this.value(specOf(fields, key), [...path, key], sides)] as const;
    });
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  private value(spec: Spec | undefined, path: Path, sides: Sides): unknown {
    if (spec?.kind === 'group') return this.fields(spec.fields, path, sides as Sides<Values | undefined>);
    return spec?.kind === 'list' ? this.list(spec.fields, path, sides) : this.whole(path, sides);
  }

  private list(fields: Fields, path: Path, sides: Sides): unknown {
    const base = sides[0] === UNKNOWN ? UNKNOWN : byId(sides[0]);
    const [head, incoming] = [byId(sides[1]), byId(sides[2])];
    if (!base || !head || !incoming) return this.whole(path, sides);
    return [...new Set([...head.keys(), ...incoming.keys()])].flatMap((id) => {
      const item = [base === UNKNOWN ? base : base.get(id), head.get(id), incoming.get(id)] as const;
      const at = [...path, id];
      return item[1] && item[2] ? this.fields(fields, at, item) : (this.whole(at, item) ?? []);
    });
  }
}

/** Those that either side has gained, less those that either has settled. */
function heldConflicts(base: Content | undefined, head: Content, incoming: Content) {
  const has = (side: Content | undefined, { id }: Conflict) => side?.conflicts.some((each) => each.id === id);
  const all = [...head.conflicts, ...incoming.conflicts.filter((conflict) => !has(head, conflict))];
  const gained = all.filter((conflict) => !has(base, conflict));
  const held = all.filter((each) => !has(base, each) || (has(head, each) && has(incoming, each)));
  return { gained, held };
}

/** What a final record freezes. */
function frozenPart({ final, signature, ...rest }: Audit) {
  return rest;
}

/** Where the merged audit has a final record that only one side had. */
function withRecordOf(finalizer: Audit, merged: Audit, displaced: Displaced[]): Audit {
  const { final, signature, ...rest } = merged;
  if (!final) return merged;
  // A signature is for the record that it came with.
  if (signature && !dequal(signature, finalizer.signature))
    displaced.push({ path: ['signature'], value: signature });
  const signed = { ...rest, ...(finalizer.signature && { signature: finalizer.signature }) };
  if (differences(frozenPart(finalizer), rest).length === 0) return { ...signed, final };
  // A record frozen without the other side's edits would hide them from every report.
  displaced.push({ path: ['final'], value: final });
  return signed;
}

/** `base` is the last revision that both sides had. Without it, every difference is a conflict. */
export function merge(base: Content | undefined, head: Content, incoming: Content): Merged {
  const { gained, held } = heldConflicts(base, head, incoming);
  const work = new Merge(gained.map(({ path }) => path));
  const valuesOf = ({ document }: Content) => document as unknown as Values;
  let document = work.fields(
    AUDIT_FIELDS,
    [],
    [base ? valuesOf(base) : UNKNOWN, valuesOf(head), valuesOf(incoming)]
  ) as unknown as Audit;

  const [finalizer, other] = [head, incoming].filter((side) => dequal(side.document.final, document.final));
  if (finalizer && !other) document = withRecordOf(finalizer.document, document, work.displaced);

  let deleted = head.deleted;
  if (head.deleted !== incoming.deleted) {
    const kept = head.deleted ? incoming : head;
    const isEdited = !base || !dequal(kept.document, base.document) || gained.length > 0;
    deleted = !isEdited && !base.deleted;
    if (isEdited && !base?.deleted) work.displaced.push({ path: [] });
  }
  const isNew = ({ path, value }: Displaced) =>
    !held.some((each) => dequal(each.path, path) && dequal(each.value, value));
  return { content: { document, deleted, conflicts: held }, displaced: work.displaced.filter(isNew) };
}
