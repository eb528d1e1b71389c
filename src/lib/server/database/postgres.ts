import { drizzle } from 'drizzle-orm/node-postgres';
import pg from 'pg';
import type { Logger } from 'pino';
import { InputError } from '../../engine/input-error.js';
import { faultOf } from '../log.js';
import { CASING, type Connection } from './database.js';

const CONNECTIONS = 10;
/** Any number that all of Sillbox's processes agree on, other than that of the migrations. */
const LOCK = 7_455_263;

const NOT_AN_ADDRESS =
  'DATABASE_URL is not a valid address. In a password, write @ as %40, / as %2F, ? as %3F, # as %23 and % as %25.';

export async function openPostgres(url: string, log: Logger): Promise<Connection> {
  if (!/^postgres(ql)?:\/\//.test(url))
    throw new InputError('DATABASE_URL must begin with postgres:// or postgresql://.');
  // Such a password would be read as part of the host's name, and the rest of it sent there.
  if (/^[^/]*\/\/[^/?]*\/[^?]*@|#/.test(url)) throw new InputError(NOT_AN_ADDRESS);
  const pool = new pg.Pool({ connectionString: url, max: CONNECTIONS, connectionTimeoutMillis: 15_000 });
  // Without listeners, a connection that drops would end the process. The pool opens another.
  pool.on('error', (error) => log.warn({ fault: faultOf(error) }, 'database connection lost'));
  pool.on('connect', (client) => client.on('error', () => undefined));
  try {
    const [found] = (await pool.query<{ server_encoding: string }>('show server_encoding')).rows;
    if (found?.server_encoding !== 'UTF8')
      throw new Error(`its encoding is ${found?.server_encoding}, and must be UTF8.`);
  } catch (error) {
    await pool.end();
    const { message, code } = error as NodeJS.ErrnoException;
    if (code === 'ERR_INVALID_URL' || error instanceof URIError) throw new InputError(NOT_AN_ADDRESS);
    throw new InputError(`Cannot use the database at DATABASE_URL: ${message || code}`);
  }
  return {
    db: drizzle(pool, CASING),
    executeSql: (text, values) => pool.query(text, values),
    async alone(work) {
      const client = await pool.connect();
      try {
        await client.query('select pg_advisory_lock($1)', [LOCK]);
        return await work();
      } finally {
        // Ending the connection lets go of the lock.
        client.release(true);
      }
    },
    close: () => pool.end()
  };
}
