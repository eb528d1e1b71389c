// Does one kind of work on one file, and prints its processor time and how far it raised the peak of memory.
import { readFileSync } from 'node:fs';
import { mean } from '../../src/lib/engine/numbers.js';
import { InputError } from '../../src/lib/index.js';
import { WORK, type Work } from './scaling-cases.js';

/** Work is repeated, and the mean of the later half counts. A refusal is timed cold. */
const ENOUGH = { runs: 4, ms: 1000 };

const [name, path] = process.argv.slice(2) as [Work, string];
const bytes = readFileSync(path);

function usedMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

async function once(): Promise<{ ms: number; refusal?: string }> {
  const start = usedMs();
  try {
    await WORK[name](bytes);
    return { ms: usedMs() - start };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ms: usedMs() - start, refusal: error.message };
  }
}

const [start, beforeKb] = [usedMs(), process.memoryUsage.rss() / 1024];
const first = await once();
const mb = Math.max(0, Math.round((process.resourceUsage().maxRSS - beforeKb) / 1024));
const times = [first.ms];
while (!first.refusal && (times.length < ENOUGH.runs || usedMs() - start < ENOUGH.ms))
  times.push((await once()).ms);
console.log(JSON.stringify({ ...first, ms: mean(times.slice(times.length / 2)), mb }));
