import { call } from './call.js';

export type ServerState = 'ready' | 'awaitsSetUp' | 'appOnly' | 'unreachable';

/** Never rejects. */
export async function serverState(): Promise<ServerState> {
  try {
    const { hasAccounts, awaitsSetUp } = await call('health');
    if (!hasAccounts) return 'appOnly';
    return awaitsSetUp ? 'awaitsSetUp' : 'ready';
  } catch {
    return 'unreachable';
  }
}
