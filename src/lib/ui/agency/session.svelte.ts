// Who is signed in, and the running of sync. Every page loads this, so the sync itself is fetched when first needed.
import type { Session } from '$lib/storage/sync-records.js';
import { db } from '../device.svelte.js';
import { messageOf } from '../error-message.js';
import { follow } from '../live.svelte.js';
import { takingTurns } from './turns.js';

let row = $state.raw<{ value: Session | undefined }>();

follow(
  () => db.session.get('current'),
  (value) => (row = { value }),
  // The pages say that the database cannot be read.
  () => (row ??= { value: undefined })
);

export const session = {
  get current(): Session | undefined {
    return row?.value;
  },
  get loaded(): boolean {
    return row !== undefined;
  }
};

/** How this tab's latest round is going or went, and how many in a row have failed. */
export const syncing = $state({ isRunning: false, failures: 0, failure: undefined as string | undefined });

/** Whether there is anything to say to the server: edits, or a sign-out that it has not heard of. */
export const hasBusiness = (current: Session | undefined): boolean =>
  current?.state === 'signedIn' || current?.isOpenOnServer === true;

let retriesRefused = false;

/** Runs a round, or one more after the running one. It leaves alone what the server has refused, and never rejects. */
export const syncRound = takingTurns(async () => {
  const options = { retriesRefused };
  retriesRefused = false;
  try {
    if (!hasBusiness(await db.reconnecting(() => db.session.get('current')))) return;
    syncing.isRunning = true;
    await (await import('./round.js')).runRound(options);
    [syncing.failure, syncing.failures] = [undefined, 0];
  } catch (error) {
    syncing.failure = messageOf(error);
    syncing.failures++;
  } finally {
    syncing.isRunning = false;
  }
});

/** The same, but it also sends again what the server has refused. */
export function syncNow(): Promise<void> {
  retriesRefused = true;
  return syncRound();
}
