import { liveQuery, type Subscription } from 'dexie';
import { db } from './device.svelte.js';

/** Reports each new answer to a database query, across tabs, until the function that it returns is called. */
export function follow<T>(
  query: () => Promise<T>,
  answered: (value: T) => void,
  failed: (error: unknown) => void
): () => void {
  let ended = false;
  let retried = false;
  const subscribe = (): Subscription =>
    liveQuery(query).subscribe({
      next(value) {
        retried = false;
        answered(value);
      },
      async error(error: unknown) {
        if (retried) return failed(error);
        retried = true;
        // If this fails too, so does the query, and that failure is the one shown.
        await db.reconnect().catch(() => {});
        subscription.unsubscribe();
        if (!ended) subscription = subscribe();
      }
    });
  let subscription = subscribe();
  return () => {
    ended = true;
    subscription.unsubscribe();
  };
}

/** The answer to a database query, kept up to date from when it is due, for as long as the calling component lives. */
export function live<T>(query: () => Promise<T>, isDue = () => true): { readonly value: T | undefined } {
  let answer = $state.raw<{ value?: T; error?: unknown }>({});
  $effect(() => {
    if (!isDue()) return;
    return follow(
      query,
      (value) => (answer = { value }),
      (error) => (answer = { error })
    );
  });
  return {
    /** Undefined until the first answer. A failure is thrown, for the error page to show. */
    get value() {
      if (answer.error) throw answer.error;
      return answer.value;
    }
  };
}
