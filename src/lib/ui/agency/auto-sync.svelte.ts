// When sync runs by itself. It uses timers and page events alone, since iPads have no Background Sync.
import { untrack } from 'svelte';
import { db } from '../device.svelte.js';
import { follow } from '../live.svelte.js';
import { hasBusiness, session, syncing, syncNow, syncRound } from './session.svelte.js';

const AFTER_SAVE_MS = 3000;
const USUAL_PAUSE_MS = 60_000;
const FIRST_RETRY_MS = 10_000;
const LONGEST_PAUSE_MS = 300_000;

/** Spread out, so that an agency's tablets do not all come back to a restarted server at once. */
const pauseAfter = (failures: number) =>
  (failures === 0 ? USUAL_PAUSE_MS : Math.min(FIRST_RETRY_MS * 2 ** (failures - 1), LONGEST_PAUSE_MS)) *
  (0.8 + 0.4 * Math.random());

function syncAfterSaves(): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop = follow(
    () => db.outbox.count(),
    (unsent) => {
      clearTimeout(timer);
      // While rounds fail, typing must not undo the back-off.
      if (unsent > 0) timer = setTimeout(() => syncing.failures === 0 && syncRound(), AFTER_SAVE_MS);
    },
    // The regular rounds go on.
    () => {}
  );
  return () => {
    clearTimeout(timer);
    stop();
  };
}

/** Call while the root layout initializes. It does nothing while nobody is signed in. */
export function keepInSync(): void {
  const userId = $derived(hasBusiness(session.current) ? session.current?.account.userId : undefined);

  $effect(() => {
    if (!userId) return;
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('online', syncRound, { signal });
    document.addEventListener('visibilitychange', () => document.hidden || syncRound(), { signal });
    signal.addEventListener('abort', syncAfterSaves());
    void untrack(syncNow);
    return () => listening.abort();
  });

  $effect(() => {
    if (!userId || syncing.isRunning) return;
    const timer = setInterval(() => document.hidden || syncRound(), pauseAfter(syncing.failures));
    return () => clearInterval(timer);
  });
}
