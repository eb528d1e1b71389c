/** Runs work that never rejects, one run at a time. All the calls made during a run share the one run after it. */
export function takingTurns(work: () => Promise<void>): () => Promise<void> {
  let last = Promise.resolve();
  let isWaiting = false;
  return () => {
    if (isWaiting) return last;
    isWaiting = true;
    return (last = last.then(() => {
      isWaiting = false;
      return work();
    }));
  };
}
