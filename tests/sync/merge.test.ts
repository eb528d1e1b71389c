import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyChanges } from '../../src/lib/engine/audit/changes.js';
import { finalRecord } from '../../src/lib/index.js';
import { placeAt } from '../../src/lib/sync/describe.js';
import { differences } from '../../src/lib/sync/differences.js';
import { merge } from '../../src/lib/sync/merge.js';
import { anyAudit } from '../support/arbitrary-house.js';
import { sample } from '../support/houses.js';

const WALLS = ['building', 'walls'];
const NORTH = [...WALLS, 'wall-north'];
const AREA = [...NORTH, 'grossAreaFt2'];

const contentOf = (document) => ({ document, deleted: false, conflicts: [] });
const base = contentOf(sample());
const edited = (...changes) => contentOf(applyChanges(base.document, changes));
const set = (path, value) => ({ op: 'set', path, value });
const add = (id) => ({ op: 'add', path: WALLS, item: { id } });
const removeNorth = { op: 'remove', path: WALLS, item: { id: 'wall-north' } };
const bothWays = (a, b) => [merge(base, a, b), merge(base, b, a)];

test('different fields, new components and the same change on both sides all merge', () => {
  const [siding, name] = [set([...NORTH, 'siding'], 'brick'), set(['name'], 'Same')];
  expect(merge(base, edited(set(AREA, 1), add('a'), name), edited(siding, add('b'), name))).toEqual({
    content: edited(set(AREA, 1), siding, add('a'), add('b'), name),
    displaced: []
  });
});

test('of two values in one field, the incoming one stays and the other is held', () =>
  expect(merge(base, edited(set(AREA, 1)), edited(set(AREA, 2)))).toEqual({
    content: edited(set(AREA, 2)),
    displaced: [{ path: AREA, value: 1 }]
  }));

test.each([
  ['a blank', edited(set(AREA, undefined)), AREA],
  ['a deleted component', edited(removeNorth), NORTH],
  ['a deleted audit', { ...base, deleted: true }, []]
])('an edit stays in place of %s, which is held', (_, other, path) => {
  for (const { content, displaced } of bothWays(edited(set(AREA, 1)), other)) {
    expect(differences(content.document, edited(set(AREA, 1)).document)).toEqual([]);
    expect([content.deleted, displaced]).toEqual([false, [{ path }]]);
  }
});

test('a deletion that meets no edit holds, and so does undoing one', () => {
  const binned = { ...base, deleted: true };
  for (const merged of bothWays(base, binned)) expect(merged).toEqual({ content: binned, displaced: [] });
  expect(merge(binned, binned, base)).toEqual({ content: base, displaced: [] });
});

test('a component is not deleted over a conflict that the deleter has not seen', () => {
  const contested = { ...base, conflicts: [{ id: 'c', path: AREA, value: 1 }] };
  expect(merge(base, contested, edited(removeNorth))).toEqual({
    content: contested,
    displaced: [{ path: NORTH }]
  });
});

test('a conflict that one side has settled stays settled', () => {
  const contested = { ...base, conflicts: [{ id: 'c', path: AREA, value: 1 }] };
  expect(merge(contested, base, contested).content.conflicts).toEqual([]);
});

test('finalizing does not hide an edit that it did not see', () => {
  const final = finalRecord(base.document, '2026-01-01T00:00:00.000Z');
  for (const merged of bothWays(edited(set(['final'], final)), edited(set(AREA, 1))))
    expect(merged).toEqual({ content: edited(set(AREA, 1)), displaced: [{ path: ['final'], value: final }] });
  expect(merge(base, edited(set(['final'], final)), base).content.document.final).toBe(final);
});

test("a signature does not pass to the other side's final record", () => {
  const finalized = ({ document }) =>
    contentOf({ ...document, final: finalRecord(document, '2026-01-01T00:00:00.000Z') });
  const signed = finalized(edited(set(['signature'], { name: 'Client' })));
  const unsigned = finalized(edited(set(AREA, 300)));
  const { content, displaced } = merge(base, signed, unsigned);
  expect([content, displaced.map(({ path }) => path)]).toEqual([unsigned, [['final'], ['signature']]]);
});

test('with no base, every difference is a conflict', () =>
  expect(merge(undefined, edited(set(AREA, 1), add('a')), base).displaced).toEqual([
    { path: AREA, value: 1 },
    { path: [...WALLS, 'a'] }
  ]));

test('against a side that changed nothing, any house comes through whole', () => {
  const stored = anyAudit().map((audit) => contentOf(JSON.parse(JSON.stringify(audit))));
  fc.assert(
    fc.property(stored, stored, (before, after) => {
      for (const { content, displaced } of [merge(before, before, after), merge(before, after, before)])
        expect([differences(content.document, after.document), displaced]).toEqual([[], []]);
    }),
    { seed: 1, numRuns: 25 }
  );
});

test.each([
  [AREA, 1300, 'North wall: Gross area', '1300 ft²'],
  [AREA, undefined, 'North wall: Gross area', 'Blank'],
  [['building', 'windows', 'windows-east', 'wallId'], 'wall-south', 'East windows: Wall', 'South wall'],
  [NORTH, undefined, 'North wall', 'Deleted'],
  [[...WALLS, 'gone', 'facing'], 'east', 'Wall (deleted): Faces', 'East'],
  [[], true, 'The whole audit', 'Kept']
])('%j is put in the words of the forms', (path, value, label, words) => {
  const place = placeAt(path, base.document);
  expect([place.label, place.inWords(value)]).toEqual([label, words]);
});
