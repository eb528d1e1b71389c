import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { outlineIn, textOf } from './outlines/outline.js';
import { shapes, unsampled, unversionedChanges } from './outlines/shapes.js';
import { additions, ADDITIONS_PATH, brokenPromises, surface } from './outlines/surface.js';
import { recordRelease } from './record/record.js';
import { RELEASES } from './releases.js';

const latest = RELEASES.at(-1);
const failWith = (faults) => expect(faults.length, `\n${faults.join('\n')}\n`).toBe(0);

test('all that any release made public is still there', () => failWith(brokenPromises(surface(), RELEASES)));

test('each addition to the public surface is recorded', () =>
  expect(
    additions(surface(), latest),
    'The public surface has grown. If that is meant to be kept for ever, record it with `npm run surface`.'
  ).toBe(readFileSync(ADDITIONS_PATH, 'utf8').replaceAll('\r', '')));

test('no stored shape changes without a new version', () => failWith(unversionedChanges(shapes(), RELEASES)));

test('the present version of each stored format has samples', () =>
  expect(
    unsampled(shapes(), latest),
    "These formats have a new version. Raise the package's version, and run `npm run samples`."
  ).toEqual([]));

test("a release's samples are never written again", () =>
  expect(recordRelease(latest.version)).rejects.toThrow('never written again'));

describe('the checks themselves', () => {
  const releaseOf = (text) => [{ version: '1.0.0', text: () => text }];
  const PROMISED = `audit = object
audit.kind? = "a" | "b"
export run = function
export run(1) = string
type Result = object
type Result.fuel = "gas"
type Result.sir = number
sillbox run = command
POST /api/x = x, for auditor
POST /api/x body = object
POST /api/x answer = object
POST /api/x answer.status = "open"
`;
  const brokenBy = (text) => brokenPromises(outlineIn(text), releaseOf(PROMISED)).join();

  test.each([
    ['a field that is removed', 'type Result.sir = number\n', ''],
    ['a field that becomes optional', 'Result.sir', 'Result.sir?'],
    ['a field that may now be null', 'sir = number', 'sir = null | number'],
    ['a choice that is removed', '"a" | "b"', '"a"'],
    ['a new choice in an answer', '"open"', '"open" | "shut"'],
    ['a route that needs a higher role', 'for auditor', 'for reviewer'],
    ['a new required argument', /$/, 'export run(2) = number'],
    ['a new required option', /$/, 'sillbox run --out = value'],
    ['a new required field of a request', /$/, 'POST /api/x body.name = string'],
    ['a new required field of an audit', /$/, 'audit.name = string']
  ])('%s breaks the promise', (_, from, to) =>
    expect(brokenBy(PROMISED.replace(from, to))).toContain('kept for ever')
  );

  test.each([
    'type Result.more = number',
    'audit.items? = array\naudit.items?[] = object\naudit.items?[].id = string',
    'export run(2)? = object\nexport run(2)?.fast? = boolean',
    'export walk = function\nexport walk(1) = string',
    'sillbox walk = command\nsillbox walk(1) = one',
    'POST /api/x answer.more = string\nPOST /api/x query:page? = integer'
  ])('%j is only an addition', (lines) => {
    expect(brokenBy(PROMISED + lines)).toBe('');
    expect(additions(outlineIn(PROMISED + lines), releaseOf(PROMISED)[0])).toBe(textOf(outlineIn(lines)));
  });

  test('a changed shape needs a higher version, and then samples', () => {
    const released = textOf(shapes());
    const changed = `${released}IndexedDB: row.links.more = number\n`;
    const raised = outlineIn(changed.replace(/(?<=IndexedDB: version = ).*/, '999'));
    expect(unversionedChanges(outlineIn(changed), releaseOf(released))).toEqual([
      expect.stringMatching(/Add a Dexie version.*\n\+ IndexedDB: row.links.more/)
    ]);
    expect(unversionedChanges(raised, releaseOf(released))).toEqual([]);
    expect(unsampled(raised, releaseOf(released)[0])).toEqual(['IndexedDB']);
    const edited = outlineIn(released.replace(/(?<=first-tables.sql = )/, '0'));
    expect(unversionedChanges(edited, releaseOf(released)).join()).toContain('has been edited');
  });
});
