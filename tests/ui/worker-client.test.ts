import { expose } from 'comlink';
import { expect, onTestFinished, test, vi } from 'vitest';
import { latestOnly } from '$lib/ui/workers/latest.js';
import { oneJobClient, SILENCE_LIMIT_MS, workerClient } from '$lib/ui/workers/worker-client.js';

type Temper = 'answers' | 'throws' | 'crashes' | 'hangs';

/** Clients whose workers behave as listed, in the order in which they start. */
function clientOf(...tempers: Temper[]) {
  const terminate = vi.fn();
  const start = () => {
    const temper = tempers.shift();
    const { port1, port2 } = new MessageChannel();
    onTestFinished(() => port1.close());
    const ask = () => {
      if (temper === 'throws') throw new Error('The file is empty.');
      if (temper === 'crashes') port1.dispatchEvent(new Event('error'));
      return temper === 'answers' ? 42 : new Promise(() => {});
    };
    expose({ ask }, port2);
    return Object.assign(port1, { terminate });
  };
  const [call, job] = [
    workerClient<{ ask(): number }>(start),
    oneJobClient<{ ask(): number }>(start, 'It broke.')
  ];
  return {
    ask: () => call((api) => api.ask()),
    askOnce: (signal?: AbortSignal) => job((api) => api.ask(), signal),
    terminate
  };
}

test("the engine's own error comes through, and the worker is kept", async () => {
  const { ask, terminate } = clientOf('throws');
  await expect(ask()).rejects.toThrow('The file is empty.');
  expect(terminate).not.toHaveBeenCalled();
});

test('calls that a crash interrupts are answered by one new worker', async () => {
  const { ask } = clientOf('crashes', 'answers');
  expect(await Promise.all([ask(), ask()])).toEqual([42, 42]);
});

test('a second crash fails the call, and the next call starts afresh', async () => {
  const { ask } = clientOf('crashes', 'crashes', 'answers');
  await expect(ask()).rejects.toThrow('stopped unexpectedly');
  expect(await ask()).toBe(42);
});

test('a silent worker is replaced', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const { ask, terminate } = clientOf('hangs', 'answers');
  const answer = ask();
  vi.advanceTimersByTime(SILENCE_LIMIT_MS);
  expect(await answer).toBe(42);
  expect(terminate).toHaveBeenCalledOnce();
});

test('a worker for one job ends with its answer, its crash or the wish to stop', async () => {
  const { askOnce, terminate } = clientOf('answers', 'crashes', 'hangs');
  expect(await askOnce()).toBe(42);
  expect(terminate).toHaveBeenCalledOnce();
  await expect(askOnce()).rejects.toThrow('It broke.');
  const stopping = new AbortController();
  const answer = askOnce(stopping.signal);
  stopping.abort();
  await expect(answer).rejects.toThrow('It broke.');
});

test('only the newest input is answered, and those between are never run', async () => {
  const job = vi.fn(async (input: number) => 10 * input);
  const first = await new Promise((deliver) => [1, 2, 3].forEach(latestOnly(job, deliver)));
  expect(first).toBe(30);
  expect(job.mock.calls.map(([input]) => input)).toEqual([1, 3]);
});
