import type { House, PartList } from '../audit/house.js';

type Part<List extends PartList> = House[List][number];

/** A house with some fields of one component changed. Everything else is shared with the original. */
export function changePart<List extends PartList>(
  house: House,
  list: List,
  id: string,
  change: Partial<Part<List>>
): House {
  return { ...house, [list]: house[list].map((part) => (part.id === id ? { ...part, ...change } : part)) };
}

export function changeParts<List extends PartList>(
  house: House,
  list: List,
  changes: ReadonlyMap<string, Partial<Part<List>>>
): House {
  return {
    ...house,
    [list]: house[list].map((part) => (changes.has(part.id) ? { ...part, ...changes.get(part.id) } : part))
  };
}
