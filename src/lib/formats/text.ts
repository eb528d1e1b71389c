import { InputError } from '../engine/input-error.js';
import {
  checkCount,
  checkFileSize,
  MOST_LINE_CHARACTERS,
  MOST_LINES,
  MOST_TEXT_BYTES
} from '../engine/limits.js';
import { fromCodePage } from './code-pages.js';

/** A file's bytes, or its text. */
export type Contents = Uint8Array | string;

export type Warn = (warning: string) => void;

const SIGNATURES: readonly (readonly [start: string, kind: string])[] = [
  ['%PDF', 'a PDF'],
  ['PK\x03\x04', 'a zip archive or an Office document'],
  ['\x89PNG', 'an image'],
  ['\xff\xd8\xff', 'an image'],
  ['\x1f\x8b', 'a gzip archive'],
  ['\xd0\xcf\x11\xe0', 'an Office document'],
  ['\x00\x01\x00\x00Standard ', 'an Access database']
];

const notText = () => new InputError('The file is not text, or is damaged.');

/** UTF-16 by its byte-order mark, or else by the zero half of its first, plain characters. */
function utf16Order([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

function decode(bytes: Uint8Array, warn: Warn): string {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  const kind = SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
  if (kind) throw new InputError(`The file is ${kind}, which Sillbox does not read.`);
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  if (bytes.includes(0)) throw notText();
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return fromCodePage(bytes, warn);
  }
}

const END_OF_FILE_MARK = '\x1a';

/**
 * The text of a file saved as UTF-8, UTF-16 or in a code page, without the marks that editors put around it.
 * `warn` is told if the code page seems to have been guessed wrong.
 */
export function textOf(contents: Contents, warn: Warn = () => {}): string {
  checkFileSize(contents.length);
  const whole = typeof contents === 'string' ? contents : decode(contents, warn);
  let text = whole.replace(/^\uFEFF+/, '').trimEnd();
  while (text.endsWith(END_OF_FILE_MARK)) text = text.slice(0, -1).trimEnd();
  if (text === '') throw new InputError('The file is empty.');
  if (text.includes('\0')) throw notText();
  return text;
}

/** How often a character occurs. Counting stops once it is past `most`. */
export function countOf(text: string, character: string, most = Infinity): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0 && count <= most; at = text.indexOf(character, at + 1))
    count++;
  return count;
}

/** The number of the line that holds a position, whichever way lines end. */
export function lineAt(text: string, index: number): number {
  const before = text.slice(0, index);
  return 1 + (countOf(before, '\n') || countOf(before, '\r'));
}

/** The text with a line feed alone at the end of each line. Throws an `InputError` if there is too much of it. */
export function withLineFeeds(text: string): string {
  checkFileSize(text.length, MOST_TEXT_BYTES);
  for (const ending of '\n\r') checkCount(countOf(text, ending, MOST_LINES), MOST_LINES, 'lines');
  return text.replace(/\r\r?\n|\r/g, '\n');
}

/** The same for a table, whose lines must be short enough to take apart. */
export function tableText(contents: string): string {
  const text = withLineFeeds(contents);
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = text.indexOf('\n', start) + 1 || text.length + 1;
    if (end - start > MOST_LINE_CHARACTERS)
      checkCount(end - start - 1, MOST_LINE_CHARACTERS, 'characters', `Line ${line}`);
    start = end;
  }
  return text;
}
