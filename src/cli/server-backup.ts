import { existsSync } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { InputError } from '../lib/engine/input-error.js';
import { linesOf } from '../lib/server/database/backup-lines.js';
import { backUp, restore } from '../lib/server/database/backup.js';
import { embeddedPath } from '../lib/server/database/embedded.js';
import { createLog } from '../lib/server/log.js';
import { databaseName, withDatabase, type DataFlags } from './database.js';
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
    console.log(`Wrote ${rows} rows from ${databaseName(flags)} to ${file}.`);
  } finally {
    await rm(draft, { force: true });
  }
}

export async function restoreServer(file: string, flags: DataFlags): Promise<void> {
  const handle = await open(file).catch(naming(file));
  const rows = await withDatabase(flags, createLog(), ({ db }) =>
    restore(db, linesOf(handle.createReadStream())).catch(naming(file))
  ).finally(() => handle.close());
  console.log(
    `Restored ${rows} rows into ${databaseName(flags)}. Everyone must sign in again; their tablets then send what is newer.`
  );
}
