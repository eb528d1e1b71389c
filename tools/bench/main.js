// `npm run bench`: prints every figure in docs/benchmarks.md, or those of the parts that are named.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { benchAnalyses } from './analyses.js';
import { benchApp } from './app.js';
import { benchCalibration } from './calibration.js';
import { benchEngine } from './engine.js';
import { benchHourly } from './hourly.js';
import { benchMultifamily } from './multifamily.js';
import { benchScaling } from './scaling.js';
import { benchServer } from './server.js';

const PARTS = {
  engine: benchEngine,
  analyses: benchAnalyses,
  hourly: benchHourly,
  multifamily: benchMultifamily,
  calibration: benchCalibration,
  scaling: benchScaling,
  app: benchApp,
  server: benchServer
};
const named = process.argv.slice(2);

for (const name of named) {
  if (!Object.hasOwn(PARTS, name)) throw new Error(`Name any of: ${Object.keys(PARTS).join(', ')}.`);
}
if (named.length === 1) {
  console.log(`\nNode ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
  await PARTS[named[0]]();
} else {
  // Each has a process of its own, since code that was compiled for one part runs slower in the next.
  for (const name of named.length > 0 ? named : Object.keys(PARTS)) {
    if (spawnSync(process.execPath, [process.argv[1], name], { stdio: 'inherit' }).status !== 0)
      process.exitCode = 1;
  }
}
