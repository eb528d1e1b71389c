import {
  closeSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync
} from 'node:fs';
import { InputError } from '../lib/engine/input-error.js';
import { checkFileSize, MOST_FILE_BYTES } from '../lib/engine/limits.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file or folder.',
  ENOTDIR: 'There is no such file or folder.',
  EISDIR: 'It is a folder, not a file.',
  EEXIST: 'It is a file, not a folder.',
  EACCES: 'Permission is denied.',
  EPERM: 'Permission is denied.',
  EROFS: 'The disk is read-only.',
  ENOSPC: 'The disk is full.'
};

/** What went wrong, in words for the user. */
export function causeOf(error: unknown): string {
  if (error instanceof InputError) return error.message;
  const { code = '', message = String(error) } = error as Partial<NodeJS.ErrnoException>;
  return CAUSES[code] ?? message;
}

/** Runs some work on a file, and puts the file's name in front of whatever goes wrong. */
export function aboutFile<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new InputError(`${name}: ${causeOf(error)}`, { cause: error });
  }
}

export function readBytes(path: string): Uint8Array {
  const stats = statSync(path);
  checkFileSize(stats.size);
  if (stats.isFile()) return readFileSync(path);
  // A pipe or a device does not say how much it holds.
  const bytes = readStart(path, MOST_FILE_BYTES + 1);
  checkFileSize(bytes.length);
  return bytes;
}

export function readStart(path: string, mostBytes: number): Uint8Array {
  const bytes = new Uint8Array(mostBytes);
  const file = openSync(path, 'r');
  try {
    let length = 0;
    for (let read = 1; read > 0 && length < mostBytes; length += read)
      read = readSync(file, bytes, length, mostBytes - length, null);
    return bytes.subarray(0, length);
  } finally {
    closeSync(file);
  }
}

/** Writes beside the file and then renames, so that a failure leaves an existing file whole. */
export function writeWhole(path: string, contents: string | Uint8Array): void {
  const draft = `${path}.${process.pid}.part`;
  try {
    writeFileSync(draft, contents);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Control characters in a user's text must not drive the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, '\uFFFD');

export const complain = (message: string): void => console.error(printable(message));
