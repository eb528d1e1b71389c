import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { newLink } from '../../src/lib/storage/sync-records.js';
import { syncStatus } from '../../src/lib/ui/agency/audit-state.js';
import { disputeOf } from '../../src/lib/ui/agency/disputes.js';
import { takingTurns } from '../../src/lib/ui/agency/turns.js';

const audit = JSON.parse(readFileSync('examples/buffalo-house.json', 'utf8'));
const finalized = { ...audit, final: {} };
const WALL = ['building', 'walls', 'wall-north'];
const NO_WALL = ['building', 'walls', 'gone'];

test.each([
  ['a deleted component', WALL, undefined, audit, { label: 'North wall', current: 'Kept', other: 'Deleted' }],
  ['a deleted audit', [], undefined, finalized, { label: 'The whole audit', deletes: true }],
  ['a field of a component that is gone', [...NO_WALL, 'name'], 'A', audit, { obstacle: 'gone' }],
  ['a component that is gone', NO_WALL, undefined, audit, { obstacle: 'gone' }],
  ['a field of a finalized audit', [...WALL, 'name'], 'A', finalized, { obstacle: 'finalized' }],
  ['a signature without its record', ['signature'], { name: 'A' }, audit, { obstacle: 'gone' }]
])('a conflict over %s', (_, path, value, document, expected) => {
  const dispute = disputeOf({ id: 'c', path, value }, document, false);
  expect(dispute).toMatchObject(expected);
  expect(dispute.obstacle).toBe(expected.obstacle);
});

test.each([
  [{ refusal: { message: 'Too large.' } }, { label: 'Refused', meaning: 'Too large.' }],
  [{ isNewer: true, refusal: { message: 'Newer.' } }, { label: 'Needs a newer app' }],
  [{ isUnconfirmed: true }, { label: 'Waiting to sync' }],
  [{ agencyId: 'other', isNewer: true }, { label: "Another agency's" }]
])('an audit with %j is not shown as synced', (state, expected) => {
  const session = { state: 'signedIn', account: { agencyId: 'ours' } };
  const link = { ...newLink('a', 'ours'), ...state };
  expect(syncStatus({ link, isUnsent: false }, session)).toMatchObject(expected);
});

test('calls during a run share one more run after it', async () => {
  const log = [];
  let during;
  const run = takingTurns(async () => {
    log.push('start');
    during ??= [run(), run()];
    await Promise.resolve();
    log.push('end');
  });
  await run();
  await Promise.all(during);
  expect(log).toEqual(['start', 'end', 'start', 'end']);
});
