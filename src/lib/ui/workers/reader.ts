import type { Reader } from '$workers/reader.js';
import { oneJobClient } from './worker-client.js';

/** Reads bills and libraries, whose files can be large enough to freeze the page. */
export const withReader = oneJobClient<Reader>(
  () => new Worker(new URL('../../../../workers/reader.ts', import.meta.url), { type: 'module' }),
  'Reading stopped unexpectedly, and nothing was changed. Try again, or try a smaller file.'
);
