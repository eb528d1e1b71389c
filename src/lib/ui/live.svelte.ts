import { liveQuery, type Subscription } from 'dexie';
import { db } from './device.svelte.js';

/** The answer to a database query, kept up to date across tabs for as long as the calling component lives. */
export function live<T>(query: () => Promise<T>): { readonly value: T | undefined } {
  let answer = $state.raw<{ value?: T; error?: unknown }>({});
  $effect(() => {
    let ended = false;
    let retried = false;
    const follow = (): Subscription =>
      liveQuery(query).subscribe({
        next(value) {
          retried = false;
          answer = { value };
        },
        async error(error: unknown) {
          if (retried) return void (answer = { error });
          retried = true;
          // If this fails too, so does the query, and that failure is the one shown.
          await db.reconnect().catch(() => {});
          subscription.unsubscribe();
          if (!ended) subscription = follow();
        }
      });
    let subscription = follow();
    return () => {
      ended = true;
      subscription.unsubscribe();
    };
  });
  return {
    /** Undefined until the first answer. A failure is thrown, for the error page to show. */
    get value() {
      if (answer.error) throw answer.error;
      return answer.value;
    }
  };
}
