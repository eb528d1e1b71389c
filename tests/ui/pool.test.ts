import { expose } from 'comlink';
import { expect, onTestFinished, test, vi } from 'vitest';
import { simulate } from '$lib/engine/models/hourly/core/simulate.js';
import { BUFFALO_STATION, builtInClimate } from '$lib/engine/weather/built-in.js';
import { yearOf } from '$lib/engine/weather/year-of.js';
import { IDLE_LIMIT_MS, Pool, SILENCE_LIMIT_MS } from '$workers/pool.js';
import { simulatorApi } from '$workers/simulator-api.js';
import { sealed, zone } from '../engine/hourly/boxes.js';

// A copy, since the built-in one may hold a year that other tests have pushed out of the recent ones.
const climate = structuredClone(builtInClimate(BUFFALO_STATION));
const buildings = [50, 100, 150].map((cfm) => ({
  windRatio: 1,
  groundReflectance: 0.2,
  zones: [zone('room', cfm, { heatingF: 68 })],
  surfaces: [sealed('room')]
}));
const alone = buildings.map((building) => simulate(building, yearOf(climate)));

type Temper = 'answers' | 'cannot start' | 'throws' | 'crashes' | 'hangs';

/** A pool whose members all behave alike. `jobs` notes whether each job that they were sent came with a year. */
function poolOf(cores: number, temper: Temper = 'answers') {
  const jobs: boolean[] = [];
  const terminate = vi.fn();
  const start = vi.fn(() => {
    if (temper === 'cannot start') throw new ReferenceError('Worker is not defined');
    const { port1, port2 } = new MessageChannel();
    onTestFinished(() => port1.close());
    const api = simulatorApi();
    const answer = (...job: Parameters<typeof api.simulate>) => {
      jobs.push(job[1] !== undefined);
      if (temper === 'throws') throw new RangeError('Out of memory');
      if (temper === 'crashes') port1.dispatchEvent(new Event('error'));
      return temper === 'answers' ? api.simulate(...job) : new Promise(() => {});
    };
    expose({ simulate: answer }, port2);
    return Object.assign(port1, { terminate });
  });
  const pool = new Pool(cores, start);
  onTestFinished(() => pool.end());
  return { pool, jobs, start, terminate };
}

function withFakeTimers() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
}

test.each([
  [1, 0],
  [2, 1],
  [16, 3]
])('%i cores start %i more workers', (cores, more) => {
  expect(poolOf(cores).pool.wake()).toHaveLength(more);
});

test('shared runs give what one worker gives, and each member is sent the year once', async () => {
  const { pool, jobs } = poolOf(3);
  expect(await pool.simulate(buildings, climate)).toEqual(alone);
  expect(await pool.simulate(buildings, structuredClone(climate))).toEqual(alone);
  expect(jobs).toEqual([true, true, false, false]);
});

test.each<Temper>(['cannot start', 'throws', 'crashes'])('a member that %s loses no run', async (temper) => {
  expect(await poolOf(3, temper).pool.simulate(buildings, climate)).toEqual(alone);
});

test('a silent member is given up on, and is not waited for again', async () => {
  withFakeTimers();
  const { pool } = poolOf(3, 'hangs');
  const first = pool.simulate(buildings, climate);
  vi.advanceTimersByTime(SILENCE_LIMIT_MS);
  expect(await first).toEqual(alone);
  expect(await pool.simulate(buildings, climate)).toEqual(alone);
});

test('idle members end, and new ones start for the next run', async () => {
  withFakeTimers();
  const { pool, start, terminate } = poolOf(2);
  pool.wake();
  vi.advanceTimersByTime(IDLE_LIMIT_MS);
  expect(terminate).toHaveBeenCalledOnce();
  expect(await pool.simulate(buildings, climate)).toEqual(alone);
  expect(start).toHaveBeenCalledTimes(2);
});
