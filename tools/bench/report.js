export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** Prints a figure beside its target. A miss sets the exit status. */
export function report(what, value, unit, target) {
  const missed = target !== undefined && value > target;
  const verdict = target === undefined ? '' : `  (${missed ? 'MISSES' : 'within'} ${target} ${unit})`;
  console.log(`${what.padEnd(72)} ${Number(value.toPrecision(3))} ${unit}${verdict}`);
  if (missed) process.exitCode = 1;
}
