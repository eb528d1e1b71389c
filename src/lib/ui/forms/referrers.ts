import { auditSpec, type Audit } from '$lib/engine/audit/audit.js';
import { itemName, type Surroundings } from '$lib/engine/spec/resolve.js';
import type { Fields, Path } from '$lib/engine/spec/spec.js';
import { itemsAt, valueAt } from '$lib/engine/audit/changes.js';

export interface Referrer {
  /** The name of the item that holds the reference. */
  readonly owner: string;
  readonly path: Path;
}

/** The fields that point to an item, such as the wall of each window in it. */
export function referrersTo(
  target: { id: string; name: string },
  audit: Audit,
  choices: Surroundings['choices']
): Referrer[] {
  const search = (fields: Fields, parent: Path, owner: string): Referrer[] =>
    Object.entries(fields).flatMap(([key, spec]) => {
      const path = [...parent, key];
      if (spec.kind === 'group') return search(spec.fields, path, spec.label);
      if (spec.kind === 'list') {
        return itemsAt(audit, path).flatMap((item, index) =>
          search(spec.fields, [...path, item.id], itemName(spec, { name: item.name }, index))
        );
      }
      // An id is unique only within its list, so the name has to match as well.
      const points =
        spec.kind === 'reference' &&
        choices[spec.to]?.get(target.id) === target.name &&
        valueAt(audit, path) === target.id;
      return points ? [{ owner, path }] : [];
    });
  return search(auditSpec.fields, [], auditSpec.label);
}
