export interface Pair<T> {
  /** Whichever side has it, for its name. */
  readonly either: T;
  readonly left: T | undefined;
  readonly right: T | undefined;
}

/** Two lists side by side, in the order of the first and then of what only the second has. Repeats of a key pair in order. */
export function pairedRows<T>(
  left: readonly T[],
  right: readonly T[],
  keyOf: (item: T) => string
): Pair<T>[] {
  const unpaired = [...right];
  const pairs = left.map((item) => {
    const index = unpaired.findIndex((other) => keyOf(other) === keyOf(item));
    return { either: item, left: item, right: index < 0 ? undefined : unpaired.splice(index, 1)[0] };
  });
  return [...pairs, ...unpaired.map((item) => ({ either: item, left: undefined, right: item }))];
}
