import type { Engine } from '$workers/engine.js';
import { workerClient } from './worker-client.js';

export const withEngine = workerClient<Engine>(
  () => new Worker(new URL('../../../../workers/engine.ts', import.meta.url), { type: 'module' })
);
