import type { Engine } from '$workers/engine.js';
import EngineWorker from '$workers/engine.js?worker';
import { workerClient } from './worker-client.js';

export const withEngine = workerClient<Engine>(() => new EngineWorker());
