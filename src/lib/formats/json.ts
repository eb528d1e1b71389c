import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { InputError } from '../engine/input-error.js';

/** Audits nest about ten deep. */
const MOST_DEPTH = 64;

function tooDeep(): never {
  throw new InputError(`The file nests more than ${MOST_DEPTH} levels deep.`);
}

/** How many brackets are open at the end of the text, or at least one if it ends inside a string. */
function openAtEnd(text: string): number {
  let depth = 0;
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (inString) {
      if (character === '\\') index++;
      else if (character === '"' || character === '\n') inString = false;
    } else if (character === '"') inString = true;
    else if (character === '{' || character === '[') {
      if (++depth > MOST_DEPTH) tooDeep();
    } else if (character === '}' || character === ']') depth--;
  }
  return depth;
}

const inWords = (code: string) => code.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase();

/** Parses JSON, allowing the comments and trailing commas that hand editing leaves. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const unclosed = openAtEnd(text) > 0;
    const errors: ParseError[] = [];
    const value: unknown = parse(text, errors, { allowTrailingComma: true });
    const [first] = errors;
    if (!first) return value;
    const lineOf = (offset: number) => text.slice(0, offset).split(/\r\n?|\n/).length;
    if (unclosed && lineOf(first.offset) === lineOf(text.length)) {
      throw new InputError(`The file is cut short: its JSON ends unfinished on line ${lineOf(text.length)}.`);
    }
    throw new InputError(
      `The file is not valid JSON: ${inWords(printParseErrorCode(first.error))} on line ${lineOf(first.offset)}.`
    );
  }
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Other programs write a blank as null. */
export function withoutNulls(value: unknown, depth = 0): unknown {
  if (depth > MOST_DEPTH) tooDeep();
  if (Array.isArray(value)) return value.map((item) => withoutNulls(item, depth + 1));
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, item]) =>
      item === null ? [] : [[key, withoutNulls(item, depth + 1)]]
    )
  );
}
