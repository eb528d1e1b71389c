import { liveQuery } from 'dexie';

/** The answer to a database query, kept up to date across tabs for as long as the calling component lives. */
export function live<T>(query: () => Promise<T>): { readonly value: T | undefined } {
  let answer = $state.raw<{ value?: T; error?: unknown }>({});
  $effect(() => {
    const subscription = liveQuery(query).subscribe({
      next: (value) => (answer = { value }),
      error: (error: unknown) => (answer = { error })
    });
    return () => subscription.unsubscribe();
  });
  return {
    /** Undefined until the first answer. A failure is thrown, for the error page to show. */
    get value() {
      if (answer.error) throw answer.error;
      return answer.value;
    }
  };
}
