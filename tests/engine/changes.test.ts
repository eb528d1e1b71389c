import { expect, test } from 'vitest';
import { emptyAudit, parseAudit } from '$lib/engine/audit/audit.js';
import { applyChanges, valueAt, type Change } from '$lib/engine/audit/changes.js';

const WALLS = ['building', 'walls'];
const add = (id: string): Change => ({ op: 'add', path: WALLS, item: { id } });
const remove = (id: string): Change => ({ op: 'remove', path: WALLS, item: { id } });
const area = (id: string, value?: number): Change => ({
  op: 'set',
  path: [...WALLS, id, 'grossAreaFt2'],
  value
});

test.each<[string, Change[], unknown]>([
  [
    'sets a field of one item',
    [add('a'), add('b'), area('b', 90)],
    [{ id: 'a' }, { id: 'b', grossAreaFt2: 90 }]
  ],
  ['keeps a zero', [add('a'), area('a', 0)], [{ id: 'a', grossAreaFt2: 0 }]],
  ['drops a blank', [add('a'), area('a', 90), area('a')], [{ id: 'a' }]],
  ['ignores a repeated add', [add('a'), area('a', 90), add('a')], [{ id: 'a', grossAreaFt2: 90 }]],
  ['does not revive a removed item', [add('a'), remove('a'), area('a', 90)], []]
])('%s', (_, changes, walls) => {
  const audit = applyChanges(emptyAudit(), changes);
  expect(valueAt(parseAudit(audit), WALLS)).toStrictEqual(walls);
  expect(applyChanges(audit, changes)).toStrictEqual(audit);
});

test('leaves the original as it was', () => {
  const audit = applyChanges(emptyAudit(), [add('a')]);
  const copy = structuredClone(audit);
  applyChanges(audit, [area('a', 90), add('b'), remove('a')]);
  expect(audit).toStrictEqual(copy);
});
