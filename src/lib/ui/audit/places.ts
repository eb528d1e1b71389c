// What a path leads to, in the auditor's terms.
import { auditSpec } from '$lib/engine/audit/audit.js';
import { itemName } from '$lib/engine/spec/resolve.js';
import type { Path, Spec } from '$lib/engine/spec/spec.js';
import { itemsAt } from '$lib/engine/audit/changes.js';

export interface FormPlace {
  /** For an item, that of its list. */
  readonly spec: Spec;
  readonly isItem: boolean;
  /** Such as "North wall: Gross area". */
  readonly label: string;
}

/** Undefined if the path passes through an item that is gone, or leaves the fields that have specs. */
export function formPlaceAt(audit: unknown, path: Path): FormPlace | undefined {
  let place: FormPlace = { spec: auditSpec, isItem: false, label: auditSpec.label };
  for (const [depth, step] of path.entries()) {
    const { spec: parent, isItem, label } = place;
    if (parent.kind === 'list' && !isItem) {
      const items = itemsAt(audit, path.slice(0, depth));
      const index = items.findIndex(({ id }) => id === step);
      if (index < 0) return undefined;
      place = { spec: parent, isItem: true, label: itemName(parent, { name: items[index]?.name }, index) };
    } else {
      const spec = 'fields' in parent && Object.hasOwn(parent.fields, step) ? parent.fields[step] : undefined;
      if (!spec) return undefined;
      place = { spec, isItem: false, label: isItem ? `${label}: ${spec.label}` : spec.label };
    }
  }
  return place;
}
