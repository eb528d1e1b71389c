import { parse, printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../engine/input-error.js';
import {
  checkCount,
  MOST_DEPTH,
  MOST_JSON_ENTRIES,
  MOST_JSON_VALUES,
  MOST_LIST_ITEMS
} from '../engine/limits.js';
import { lineAt } from './text.js';

const [QUOTE, BACKSLASH, SLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_SET, CLOSE_SET, CR, LF] = Array.from(
  '"\\/,[]{}\r\n',
  (character) => character.charCodeAt(0)
);

/** The position of a string's closing quote, or of the end of its line if it has none. */
function endOfString(text: string, start: number): number {
  for (let index = start + 1; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === BACKSLASH) index++;
    else if (code === QUOTE || code === LF || code === CR) return index;
  }
  return text.length;
}

const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/y;

function endOfComment(text: string, start: number): number {
  COMMENT.lastIndex = start;
  return COMMENT.test(text) ? COMMENT.lastIndex - 1 : start;
}

/** Refuses JSON that is too deep or holds too much, before any of it is built. Says whether it ends unclosed. */
function checkExtent(text: string, holder = 'The file'): { isUnclosed: boolean } {
  const outer: number[] = [];
  let [entries, values] = [1, 0];
  for (let index = 0; index < text.length && values <= MOST_JSON_VALUES; index++) {
    const code = text.charCodeAt(index);
    if (code === QUOTE) index = endOfString(text, index);
    else if (code === SLASH) index = endOfComment(text, index);
    else if (code === COMMA) {
      checkCount(++entries, MOST_JSON_ENTRIES, 'entries in one list', holder);
      values++;
    } else if (code === OPEN_LIST || code === OPEN_SET) {
      if (outer.push(entries) > MOST_DEPTH)
        throw new InputError(`${holder} nests more than ${MOST_DEPTH} levels deep.`);
      entries = 1;
      values++;
    } else if (code === CLOSE_LIST || code === CLOSE_SET) entries = outer.pop() ?? 1;
  }
  checkCount(values, MOST_JSON_VALUES, 'values', holder);
  return { isUnclosed: outer.length > 0 };
}

/** Far within every limit on lists and nesting. */
const MODEST = { depth: 16, entries: MOST_LIST_ITEMS };

/** Whether a value is small, and each number and text in it passes. It is many times quicker than a full check. */
export function isModest(
  value: unknown,
  passes: (leaf: unknown) => boolean = () => true,
  depth = 0
): boolean {
  if (typeof value !== 'object' || value === null) return passes(value);
  if (depth >= MODEST.depth) return false;
  if (Array.isArray(value))
    return value.length <= MODEST.entries && value.every((item) => isModest(item, passes, depth + 1));
  let entries = 0;
  for (const key in value)
    if (++entries > MODEST.entries || !isModest(value[key as keyof object], passes, depth + 1)) return false;
  return true;
}

/** Undefined unless it is short, sound and modest. Most JSON is, and need not be scanned character by character. */
function modestJsonIn(text: string): unknown {
  try {
    const value: unknown = text.length <= MOST_JSON_VALUES ? JSON.parse(text) : undefined;
    return isModest(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Throws an `InputError` past a limit, and a `SyntaxError` for what is not JSON. */
export function parseStrictJson(text: string, holder?: string): unknown {
  const modest = modestJsonIn(text);
  if (modest !== undefined) return modest;
  checkExtent(text, holder);
  return JSON.parse(text);
}

const inWords = (code: string) => code.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase();

const LENIENT = { allowTrailingComma: true };

/** Parses JSON, allowing the comments and trailing commas that hand editing leaves. */
export function parseJson(text: string): unknown {
  try {
    return parseStrictJson(text);
  } catch (error) {
    if (error instanceof InputError) throw error;
    visit(
      text,
      {
        onError(code, offset) {
          const line = lineAt(text, offset);
          throw new InputError(
            line === lineAt(text, text.length) && checkExtent(text).isUnclosed
              ? `The file is cut short: its JSON ends unfinished on line ${line}.`
              : `The file is not valid JSON: ${inWords(printParseErrorCode(code))} on line ${line}.`
          );
        }
      },
      LENIENT
    );
    return parse(text, [], LENIENT);
  }
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Other programs write a blank as null. */
export function withoutNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutNulls);
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, item]) => (item === null ? [] : [[key, withoutNulls(item)]]))
  );
}
