// `npm run bench`: prints every figure in docs/benchmarks.md.
import { cpus } from 'node:os';
import { benchApp } from './app.js';
import { benchEngine } from './engine.js';

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
benchEngine();
await benchApp();
