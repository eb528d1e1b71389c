import { resolve } from 'node:path';
import { DrizzleQueryError } from 'drizzle-orm';
import type { Logger } from 'pino';
import { InputError } from '../lib/engine/input-error.js';
import type { Connection } from '../lib/server/database/database.js';
import { causeOf } from './files.js';

export interface DataFlags {
  readonly data: string;
}

/** Said aloud, since a command that misses DATABASE_URL quietly uses another database than was meant. */
export const databaseName = ({ data }: DataFlags): string =>
  process.env.DATABASE_URL ? 'PostgreSQL at DATABASE_URL' : `the embedded database in ${resolve(data)}`;

async function open({ data }: DataFlags, log: Logger): Promise<Connection> {
  const url = process.env.DATABASE_URL;
  if (url) return (await import('../lib/server/database/postgres.js')).openPostgres(url, log);
  const { openEmbedded } = await import('../lib/server/database/embedded.js');
  return openEmbedded(data).catch((error: unknown) => {
    throw error instanceof InputError ? error : new InputError(`${data}: ${causeOf(error)}`);
  });
}

/** PostgreSQL if DATABASE_URL is set, or else the embedded database in the data folder. */
export async function withDatabase<T>(
  flags: DataFlags,
  log: Logger,
  work: (connection: Connection) => Promise<T>
): Promise<T> {
  const connection = await open(flags, log);
  try {
    return await work(connection);
  } catch (error) {
    // Its own message lists the query's values, and not the cause.
    throw error instanceof DrizzleQueryError
      ? new InputError(`The database failed: ${causeOf(error.cause)}`)
      : error;
  } finally {
    await connection.close();
  }
}
