import { dequal } from 'dequal/lite';
import { noteSignIn, noteSignOut } from '$lib/sync/client/actions.js';
import { sync } from '$lib/sync/client/sync.js';
import { hasCode } from '$lib/sync/api/route.js';
import { db } from '../device.svelte.js';
import { call } from './call.js';

const ACCOUNT_HOLDS_MS = 10 * 60_000;

let accountReadAt = -Infinity;

/** Takes up a new name or role. Someone else's cookie is left for the round, which ends the session over it. */
async function refreshAccount(): Promise<void> {
  const account = await call('account').catch((error: unknown) => {
    if (!hasCode(error, 'signedOut')) throw error;
  });
  if (!account) return;
  accountReadAt = performance.now();
  await db.transaction('rw', db.session, db.agencies, async () => {
    const stored = await db.session.get('current');
    const isSamePerson = stored?.state === 'signedIn' && stored.account.userId === account.userId;
    if (isSamePerson && !dequal(stored.account, account)) await noteSignIn(db, account);
  });
}

/** Only the server can end a session. One with no accounts has none to end. */
async function finishSignOut(): Promise<void> {
  await call('signOut').catch((error: unknown) => {
    if (!hasCode(error, 'signedOut', 'notFound')) throw error;
  });
  await noteSignOut(db);
}

/** One round at a time, across tabs where the browser has locks. */
export async function runRound(options: { retriesRefused: boolean }): Promise<void> {
  async function round() {
    if ((await db.session.get('current'))?.isOpenOnServer) return finishSignOut();
    if (options.retriesRefused || performance.now() - accountReadAt > ACCOUNT_HOLDS_MS)
      await refreshAccount();
    await sync(db, call, options);
  }
  await ('locks' in navigator ? navigator.locks.request('sillbox-sync', round) : round());
}
