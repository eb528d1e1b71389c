import { resolve } from 'node:path';
import { DrizzleQueryError } from 'drizzle-orm';
import type { Logger } from 'pino';
import { InputError } from '../lib/engine/input-error.js';
import type { Connection } from '../lib/server/database/database.js';
import { causeOf, complain } from './files.js';

const INSUFFICIENT_PRIVILEGE = '42501';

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
  function stop({ message }: Error): never {
    complain(`${data}: The database has stopped: ${message}. Put that right, then start Sillbox again.`);
    process.exit(1);
  }
  return openEmbedded(data, stop).catch((error: unknown) => {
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
    if (!(error instanceof DrizzleQueryError)) throw error;
    // Its own message lists the query's values, and not the cause.
    const isDenied = (error.cause as NodeJS.ErrnoException | undefined)?.code === INSUFFICIENT_PRIVILEGE;
    const advice = isDenied ? '. Make the user in DATABASE_URL the owner of the database.' : '';
    throw new InputError(`The database failed: ${causeOf(error.cause)}${advice}`);
  } finally {
    await connection.close();
  }
}
