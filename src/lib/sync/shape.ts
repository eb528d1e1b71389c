// How finely an audit is merged and compared.
import { auditSpec } from '../engine/audit/audit.js';
import type { Fields, Path, Spec, Values } from '../engine/spec/spec.js';

// A signature's parts mean nothing apart. Like the weather and the final record, which have no spec, it is one value.
const { signature, ...divisible } = auditSpec.fields;
export const AUDIT_FIELDS: Fields = divisible;

export type Items = ReadonlyMap<string, Values>;

/** A list's items by id. Undefined if two share one, so that the list can only be taken whole. */
export function byId(list: unknown): Items | undefined {
  const items = (list ?? []) as readonly Values[];
  const found = new Map(items.map((item) => [String(item.id), item]));
  return found.size === items.length ? found : undefined;
}

export const keysOf = (...sides: readonly (Values | undefined)[]): string[] => [
  ...new Set(sides.flatMap((side) => Object.keys(side ?? {})))
];

export const specOf = (fields: Fields, key: string): Spec | undefined =>
  Object.hasOwn(fields, key) ? fields[key] : undefined;

/** Whether a path ends at a list's item, and not at a field. */
export function isItemAt([key = '', ...rest]: Path, fields = AUDIT_FIELDS): boolean {
  const spec = specOf(fields, key);
  if (spec?.kind === 'group') return isItemAt(rest, spec.fields);
  return spec?.kind === 'list' && (rest.length === 1 || isItemAt(rest.slice(1), spec.fields));
}
