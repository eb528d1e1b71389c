import { expect, test } from 'vitest';
import { pairedRows } from '$lib/report/topics/comparison.js';

test('rows pair by key and in order, and neither side loses one', () => {
  const pairs = pairedRows(['a1', 'b1', 'a2'], ['c3', 'a3', 'a4'], (row) => row.charAt(0));
  expect(pairs.map(({ left, right }) => [left, right])).toEqual([
    ['a1', 'a3'],
    ['b1', undefined],
    ['a2', 'a4'],
    [undefined, 'c3']
  ]);
});
