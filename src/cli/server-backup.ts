import { existsSync } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { InputError } from '../lib/engine/input-error.js';
import { backUp, restore } from '../lib/server/database/backup.js';
import { embeddedPath } from '../lib/server/database/embedded.js';
import { createLog } from '../lib/server/log.js';
import { withDatabase, type DataFlags } from './database.js';
import { causeOf } from './files.js';

const naming = (file: string) => (error: unknown) => {
  throw new InputError(`${file}: ${causeOf(error)}`);
};

/** Writes beside the file and then renames, so that a failure leaves an earlier backup whole. */
export async function backUpServer(file: string, flags: DataFlags): Promise<void> {
  if (!process.env.DATABASE_URL && !existsSync(embeddedPath(flags.data)))
    throw new InputError(
      `${flags.data}: There is no database there. Name the server's folder with --data, or set DATABASE_URL.`
    );
  const draft = `${file}.${process.pid}.part`;
  const handle = await open(draft, 'w', 0o600).catch(naming(file));
  const gzip = createGzip();
  const written = pipeline(gzip, handle.createWriteStream({ flush: true })).catch(naming(file));
  const write = (line: string) =>
    new Promise<void>((resolve, reject) =>
      gzip.write(`${line}\n`, (error) => (error ? reject(error) : resolve()))
    );
  try {
    const reading = withDatabase(flags, createLog(), ({ db }) => backUp(db, write)).finally(() => gzip.end());
    const [rows] = await Promise.all([reading, written]);
    await rename(draft, file).catch(naming(file));
    console.log(`Wrote ${rows} rows to ${file}.`);
  } finally {
    await rm(draft, { force: true });
  }
}

/** Not `readline`, which reads a thousand lines ahead, and in later versions of Node also breaks at U+2028. */
async function* linesOf(input: NodeJS.ReadableStream): AsyncIterable<string> {
  const bytes = createGunzip();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  // A fault in either stream also ends the loop below, which reports it.
  pipeline(input, bytes).catch(() => undefined);
  try {
    let begun = '';
    for await (const chunk of bytes as AsyncIterable<Buffer>) {
      const [rest = '', ...later] = decoder.decode(chunk, { stream: true }).split('\n');
      begun += rest;
      for (const line of later) {
        if (begun.trim()) yield begun.trim();
        begun = line;
      }
    }
    if (begun.trim()) yield begun.trim();
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (code === 'ERR_ENCODING_INVALID_ENCODED_DATA')
      throw new InputError('The file is not a backup of a Sillbox server: its text is not UTF-8.');
    if (!code.startsWith('Z_')) throw error;
    throw new InputError(
      'The file is cut short, damaged or not a backup of a Sillbox server. Nothing was restored.'
    );
  }
}

export async function restoreServer(file: string, flags: DataFlags): Promise<void> {
  const handle = await open(file).catch(naming(file));
  const rows = await withDatabase(flags, createLog(), ({ db }) =>
    restore(db, linesOf(handle.createReadStream())).catch(naming(file))
  ).finally(() => handle.close());
  console.log(`Restored ${rows} rows. Everyone must sign in again; their tablets then send what is newer.`);
}
