import type { Audit } from '$lib/engine/audit/audit.js';
import { MOST_LIST_ITEMS, MOST_TEXT_CHARACTERS } from '$lib/engine/limits.js';
import type { Path, Values } from '$lib/engine/spec/spec.js';
import { itemsAt, type Change, type Item } from '$lib/engine/audit/changes.js';
import { newId } from '$lib/storage/ids.js';

export interface Duplicate {
  /** Where the copy will be. */
  readonly path: Path;
  readonly changes: readonly Change[];
}

const copyOf = (item: Item, differences: Values): Item => ({
  ...item,
  id: newId(),
  ...(typeof item.name === 'string' && { name: `${item.name} (copy)`.slice(0, MOST_TEXT_CHARACTERS) }),
  ...differences
});

/** The windows and doors in an item, if it is a wall. */
export function openingsIn(audit: Audit, list: Path, { id }: Item): { path: Path; item: Item }[] {
  if (list.at(-1) !== 'walls') return [];
  return ['windows', 'doors'].flatMap((key) => {
    const path = [...list.slice(0, -1), key];
    return itemsAt(audit, path).flatMap((item) => (item.wallId === id ? { path, item } : []));
  });
}

/** A copy goes right after its original, without its photos. Undefined if a list has no room. */
export function duplicate(
  audit: Audit,
  list: Path,
  item: Item,
  withOpenings: boolean
): Duplicate | undefined {
  const items = itemsAt(audit, list);
  // Only one heating system can be the primary one.
  const copy = copyOf(item, list.at(-1) === 'heatingSystems' ? { role: 'secondary' } : {});
  const before = items[items.findIndex(({ id }) => id === item.id) + 1]?.id;
  const changes: Change[] = [{ op: 'add', path: list, item: copy, before }];
  for (const opening of withOpenings ? openingsIn(audit, list, item) : [])
    changes.push({ op: 'add', path: opening.path, item: copyOf(opening.item, { wallId: copy.id }) });
  const fits = changes.every(
    ({ path }) =>
      itemsAt(audit, path).length + changes.filter((each) => each.path === path).length <= MOST_LIST_ITEMS
  );
  return fits ? { path: [...list, copy.id], changes } : undefined;
}
