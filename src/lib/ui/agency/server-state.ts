import { ApiError } from '$lib/sync/api/route.js';
import { call } from './call.js';

export type ServerState = 'ready' | 'awaitsSetUp' | 'appOnly' | 'unreachable';

export const isAppOnly = (error: unknown): boolean => error instanceof ApiError && error.code === 'notFound';

/** Never rejects. */
export async function serverState(): Promise<ServerState> {
  try {
    return (await call('health')).awaitsSetUp ? 'awaitsSetUp' : 'ready';
  } catch {
    // A server with no accounts gives a shorter health answer, and says why on any other route.
    return (await call('account').then(() => false, isAppOnly)) ? 'appOnly' : 'unreachable';
  }
}
