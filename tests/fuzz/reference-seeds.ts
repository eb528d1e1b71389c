import { readdirSync, readFileSync } from 'node:fs';
import { DATA, hasData } from '../support/reference-data.js';
import { FUZZ_SCALE, fileMutants, type Syntax } from './mutants.js';

/** Mutants of the reference files in a folder: of `files` of them, evenly spaced, or of more in a longer run. */
export function* referenceMutants(
  folder: string,
  ending: RegExp,
  syntax: Syntax,
  files: number,
  count: number
) {
  const names = hasData ? readdirSync(`${DATA}/${folder}`).filter((name) => ending.test(name)) : [];
  const step = Math.ceil(names.length / (files * FUZZ_SCALE));
  const chosen = names.sort().filter((_, index) => index % step === 0);
  for (const name of chosen)
    yield* fileMutants(
      name,
      readFileSync(`${DATA}/${folder}/${name}`),
      syntax,
      (files * count) / chosen.length
    );
}
