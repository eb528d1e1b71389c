// What an item starts with when it is added. All of it shows on the form as entered, to be changed at will.
import type { Audit } from '$lib/engine/audit/audit.js';
import { rounded, sum } from '$lib/engine/numbers.js';
import type { Path, Values } from '$lib/engine/spec/spec.js';
import { itemsAt, type Item } from '$lib/engine/audit/changes.js';
import { newId } from '$lib/storage/ids.js';

type Start = (others: readonly Item[], audit: Audit) => Values;

const likeTheLast = (others: readonly Item[], ...keys: string[]): Values =>
  Object.fromEntries(keys.map((key) => [key, others.at(-1)?.[key]]));

const onlyWall = ({ building }: Audit): Values => ({
  wallId: building?.walls?.length === 1 ? building.walls[0]?.id : undefined
});

function remainingShare(others: readonly Item[]): Values {
  const percent = rounded(100 - sum(others, (item) => Number(item.sharePercent ?? 100)));
  return others.length > 0 && percent > 0 ? { sharePercent: percent } : {};
}

const STARTS: Readonly<Record<string, Start>> = {
  'building.walls': (others) =>
    likeTheLast(others, 'construction', 'studSize', 'siding', 'insulation', 'insulationR'),
  'building.windows': (others, audit) => ({
    ...onlyWall(audit),
    ...likeTheLast(others, 'frame', 'glazing', 'storm')
  }),
  'building.doors': (_, audit) => onlyWall(audit),
  'building.heatingSystems': (others) => ({
    role: others.some(({ role }) => role !== 'secondary') ? 'secondary' : 'primary',
    ...remainingShare(others)
  }),
  'building.waterHeaters': remainingShare
};

export function newItem(audit: Audit, list: Path): Item {
  const values = STARTS[list.join('.')]?.(itemsAt(audit, list), audit) ?? {};
  return {
    id: newId(),
    ...Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined))
  };
}
