/**
 * For `$derived.by`: gives the same array for as long as its items are the same, so that a keystroke elsewhere
 * in the audit re-renders nothing that reads it.
 */
export function steadyList<T>(compute: () => readonly T[]): () => readonly T[] {
  let last: readonly T[] = [];
  return () => {
    const next = compute();
    if (next.length !== last.length || next.some((item, index) => item !== last[index])) last = next;
    return last;
  };
}
