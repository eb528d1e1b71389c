/** Remembers a result for each object. Measures leave untouched parts as they are, so variants share most work. */
export function memo<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) results.set(key, (result = compute(key)));
    return result;
  };
}

const REMEMBERED = 4;

/** Remembers the last few results of a function that reads only the named parts of its argument. */
export function memoOn<Whole, Result>(
  parts: readonly (keyof Whole)[],
  compute: (whole: Whole) => Result
): (whole: Whole) => Result {
  const recent: { whole: Whole; result: Result }[] = [];
  return (whole) => {
    const index = recent.findIndex((entry) => parts.every((part) => entry.whole[part] === whole[part]));
    const entry = recent[index] ?? { whole, result: compute(whole) };
    if (index !== 0) {
      recent.splice(index < 0 ? REMEMBERED - 1 : index, 1);
      recent.unshift(entry);
    }
    return entry.result;
  };
}

/** Puts a calculation off until it is first needed. */
export function once<Result>(compute: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= compute());
}
