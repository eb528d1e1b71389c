import { expect, onTestFinished, test, vi } from 'vitest';
import type { Change } from '$lib/engine/audit/changes.js';
import { RETRY_AFTER_MS, SaveQueue } from '$lib/storage/save-queue.js';

const named = (value: string): Change => ({ op: 'set', path: ['name'], value });

function queueOnDisk() {
  const disk = { full: false, writes: [] as unknown[], states: [] as string[] };
  const queue = new SaveQueue(
    async (id, changes) => {
      if (disk.full) throw new Error('Full');
      disk.writes.push([id, ...changes]);
      return undefined;
    },
    ({ kind }) => disk.states.push(kind)
  );
  return { disk, queue };
}

test('the first edit is written at once, and those that come meanwhile follow in order', async () => {
  const { disk, queue } = queueOnDisk();
  const saves = [
    queue.save('a', [named('1')]),
    queue.save('a', [named('2')]),
    queue.save('b', [named('3')]),
    queue.save('a', [named('4')])
  ];
  expect(disk.writes).toHaveLength(1);
  await Promise.all(saves);
  expect(disk.writes).toEqual([
    ['a', named('1')],
    ['a', named('2'), named('4')],
    ['b', named('3')]
  ]);
});

test('edits that fail are kept, reported and retried until they are stored', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { disk, queue } = queueOnDisk();
  disk.full = true;
  const saved = Promise.all([queue.save('a', [named('1')]), queue.save('a', [named('2')])]);
  await vi.advanceTimersByTimeAsync(RETRY_AFTER_MS);
  expect(queue.unsaved('a')).toEqual([named('1'), named('2')]);
  disk.full = false;
  await vi.advanceTimersByTimeAsync(RETRY_AFTER_MS);
  await saved;
  expect(disk.writes).toEqual([['a', named('1'), named('2')]]);
  expect(disk.states).toEqual(['saving', 'failed', 'failed', 'saved']);
});

test('an edit that may wait counts as unsaved, and neither more typing nor a flush holds it up', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { disk, queue } = queueOnDisk();
  void queue.save('a', [named('1')], 100);
  await vi.advanceTimersByTimeAsync(99);
  void queue.save('a', [named('2')], 100);
  expect([disk.writes, disk.states]).toEqual([[], ['saving']]);
  await vi.advanceTimersByTimeAsync(1);
  expect(disk.writes).toEqual([['a', named('1'), named('2')]]);
  void queue.save('a', [named('3')], 100);
  await queue.flush();
  expect([disk.writes.at(-1), disk.states.at(-1)]).toEqual([['a', named('3')], 'saved']);
});
