// What must hold of every damaged file: it gives a sound result, or is refused in clear words.
import { expect } from 'vitest';
import { InputError } from '../../src/lib/engine/input-error.js';
import { FUZZ_SCALE, type Mutant } from './mutants.js';

/** What a slip in the code leaves in a sentence. */
const SLIP = /\bNaN\b|\bInfinity\b|∞|\bundefined\b|\[object |\[native code\]|Invalid Date/;
const LONGEST_MESSAGE = 4000;
const CHART_PX = 600;

/** Each number that is not finite and each text with a slip in it, with the way to it. Charts are drawn. */
export function flawsIn(value: unknown, path = ''): string[] {
  if (typeof value === 'number') return Number.isFinite(value) ? [] : [`${path} is ${value}`];
  if (typeof value === 'string') {
    const at = value.search(SLIP);
    return at < 0 ? [] : [`${path} says: ${value.slice(Math.max(0, at - 80), at + 40)}`];
  }
  if (typeof value === 'function')
    return path.endsWith('/draw') ? flawsIn(value(CHART_PX), path) : [`${path} is a function`];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => flawsIn(inner, `${path}/${key}`));
}

type Refusal = abstract new (...details: never[]) => Error;

/** The work's result, or its message if it refuses. Any other error is let through. */
export function orRefusal<Result>(work: () => Result): Result | string {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** `use` gives all that came of a file, and is told how many were accepted before it. */
export async function expectSound<Contents>(
  mutants: Iterable<Mutant<Contents>>,
  use: (contents: Contents, accepted: number) => unknown,
  refusal: Refusal = InputError
): Promise<void> {
  const faults = new Map<string, string>();
  const counts = { accepted: 0, refused: 0 };
  for (const { contents, note } of mutants) {
    let flaws: string[];
    try {
      flaws = flawsIn(await use(contents, counts.accepted));
      counts.accepted++;
    } catch (error) {
      const { message, stack = message } = error as Error;
      const isClear = error instanceof refusal && message.endsWith('.');
      flaws = isClear && message.length < LONGEST_MESSAGE ? flawsIn(message) : [stack.slice(0, 500)];
      counts.refused++;
    }
    // A file that says NaN may be quoted.
    const [flaw] = /"-?(NaN|Infinity)"/.test(note) ? flaws.filter((each) => !/ says: /.test(each)) : flaws;
    if (flaw) faults.set(flaw.replace(/\d+/g, ''), `${note}\n${flaw}`);
  }
  if (FUZZ_SCALE > 1) console.log(`${expect.getState().currentTestName}: ${JSON.stringify(counts)}`);
  expect([...faults.values()].join('\n\n')).toBe('');
  expect(counts.accepted + counts.refused).toBeGreaterThan(0);
}
