// Seeded, damaged copies of a sound file. FUZZ_SCALE multiplies their number, and FUZZ_SEED gives other ones.
import { unzipSync, zipSync } from 'fflate';
import { Chance } from './chance.js';
import { ofBytes, ofCells, ofColumns, ofJson, ofLines, ofTokens, ofValue, ofXml } from './mutations.js';
import type { Mutation } from './mutations.js';

export const FUZZ_SCALE = Number(process.env.FUZZ_SCALE ?? 1);
const FUZZ_SEED = process.env.FUZZ_SEED ?? '';
export const FUZZ_TIMEOUT_MS = 60_000 * FUZZ_SCALE;

export interface Mutant<Contents> {
  readonly contents: Contents;
  /** What was changed, for a failure's message. */
  readonly note: string;
}

/** Makes one change, or sometimes up to three. */
export const repeated =
  <Subject>(...mutations: Mutation<Subject>[]): Mutation<Subject> =>
  (subject, chance) => {
    const notes = Array.from({ length: chance.pick([1, 1, 2, 3]) }, () => {
      const [changed, note] = chance.pick(mutations)(subject, chance);
      subject = changed;
      return note;
    });
    return [subject, notes.join('; ')];
  };

const STRUCTURED = {
  json: repeated(ofJson),
  xml: repeated(ofXml),
  csv: repeated(ofCells, ofCells, ofColumns, ofLines),
  text: repeated(ofTokens, ofTokens, ofLines)
};

export type Syntax = keyof typeof STRUCTURED | 'binary';

/** Most changes keep to the file's syntax, so that they reach past the parser. */
export const ofFile =
  (syntax: Syntax): Mutation<Uint8Array> =>
  (bytes, chance) => {
    const kind = chance.below(10);
    if (syntax === 'binary' || kind === 0) return repeated(ofBytes)(bytes, chance);
    const mutation = STRUCTURED[kind === 1 ? 'text' : syntax];
    const [text, note] = mutation(new TextDecoder().decode(bytes), chance);
    return [new TextEncoder().encode(text), note];
  };

/** The name seeds them, so each is the same on every run, however many there are. */
export function* mutants<Subject>(
  name: string,
  original: Subject,
  mutation: Mutation<Subject>,
  count: number
): Generator<Mutant<Subject>> {
  for (let index = 0; index < count * FUZZ_SCALE; index++) {
    const [contents, note] = mutation(original, new Chance(`${FUZZ_SEED} ${name} ${index}`));
    yield { contents, note: `${name} #${index}: ${note}` };
  }
}

export const fileMutants = (name: string, file: Uint8Array | string, syntax: Syntax, count: number) =>
  mutants(name, typeof file === 'string' ? new TextEncoder().encode(file) : file, ofFile(syntax), count);

/** Of a value such as a request's body. Write each out with `jsonText`, which keeps infinity. */
export const valueMutants = (name: string, value: unknown, count: number) =>
  mutants(name, value, repeated(ofValue), count);

/** Damages one file in a zip, so that the change gets past its checksum, or sometimes the zip itself. */
const ofZip: Mutation<Uint8Array> = (zip, chance) => {
  if (chance.below(4) === 0) return repeated(ofBytes)(zip, chance);
  const parts = unzipSync(zip);
  const [name, bytes] = chance.pick(Object.entries(parts));
  const syntax = (['json', 'csv'] as const).find((each) => name.endsWith(each));
  const [changed, note] = ofFile(syntax ?? (/(xml|rels)$/.test(name) ? 'xml' : 'binary'))(bytes, chance);
  return [zipSync({ ...parts, [name]: changed }, { level: 1, mtime: '2026-01-01' }), `in ${name}, ${note}`];
};

export const zipMutants = (name: string, zip: Uint8Array, count: number) => mutants(name, zip, ofZip, count);
