// How time and memory grow with the input, and how soon oversized input is refused. Each measurement has a process
// of its own, so that its peak memory is its own.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { report } from './report.js';

/** Some readers are no part of the library's entry point, so the cases are built by themselves. */
const BUILT = resolve('.svelte-kit/scaling');

/** Ten times, with half as much again for noise and for collecting a larger heap. */
const MOST_TIMES_SLOWER = 15;
/** Node lets this much garbage gather whatever the job. */
const GARBAGE_MB = 64;
const REFUSAL = { mostMs: 1000, mostMb: 200 };

export async function benchScaling() {
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    build: {
      ssr: true,
      outDir: BUILT,
      rolldownOptions: { input: ['cases', 'measure'].map((name) => `tools/bench/scaling-${name}.ts`) }
    }
  });
  const { CASES, OVERSIZED } = await import(pathToFileURL(join(BUILT, 'scaling-cases.js')).href);
  const folder = mkdtempSync(join(tmpdir(), 'sillbox-bench-'));
  const measured = (work, contents) => {
    const file = join(folder, 'input');
    writeFileSync(file, contents);
    const command = [process.execPath, join(BUILT, 'scaling-measure.js'), work, file];
    // Through a shell, since a child that is started directly takes over this process's peak.
    return JSON.parse(execFileSync('sh', ['-c', '"$@"; exit', 'sh', ...command]));
  };
  try {
    for (const [what, work, file] of CASES) {
      const [one, ten] = [measured(work, await file(1)), measured(work, await file(10))];
      if (one.refusal ?? ten.refusal) throw new Error(`${what}: ${one.refusal ?? ten.refusal}`);
      report(what, one.ms, 'ms');
      report(`  at ten times that, ${Math.round(ten.ms)} ms`, ten.ms / one.ms, '×', MOST_TIMES_SLOWER);
      report(`  peak memory at ten times, against ${one.mb} MB`, ten.mb, 'MB', 10 * one.mb + GARBAGE_MB);
    }
    for (const [what, work, file] of OVERSIZED) {
      const { ms, mb, refusal } = measured(work, file());
      if (!refusal) throw new Error(`${what} was not refused.`);
      report(`Refusing ${what}, in ${mb} MB`, ms, 'ms', REFUSAL.mostMs);
      if (mb > REFUSAL.mostMb) report('  its peak memory', mb, 'MB', REFUSAL.mostMb);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
