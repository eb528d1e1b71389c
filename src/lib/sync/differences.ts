import { dequal } from 'dequal/lite';
import type { Fields, Path, Spec, Values } from '../engine/spec/spec.js';
import { AUDIT_FIELDS, byId, keysOf, specOf } from './shape.js';

/** A field that changed, or a list item that was added or removed. */
export interface Difference {
  readonly path: Path;
  readonly before: unknown;
  readonly after: unknown;
}

function inValue(spec: Spec | undefined, path: Path, before: unknown, after: unknown): Difference[] {
  if (dequal(before, after)) return [];
  if (spec?.kind === 'group') return inFields(spec.fields, path, before, after);
  const [was, is] = spec?.kind === 'list' ? [byId(before), byId(after)] : [];
  if (spec?.kind !== 'list' || !was || !is) return [{ path, before, after }];
  return [...new Set([...was.keys(), ...is.keys()])].flatMap((id) =>
    was.has(id) && is.has(id)
      ? inFields(spec.fields, [...path, id], was.get(id), is.get(id))
      : { path: [...path, id], before: was.get(id), after: is.get(id) }
  );
}

function inFields(fields: Fields, path: Path, before: unknown, after: unknown): Difference[] {
  const [was, is] = [before, after] as (Values | undefined)[];
  return keysOf(was, is).flatMap((key) =>
    inValue(specOf(fields, key), [...path, key], was?.[key], is?.[key])
  );
}

/** Between two audits, field by field. */
export const differences = (before: object, after: object): Difference[] =>
  inFields(AUDIT_FIELDS, [], before, after);
