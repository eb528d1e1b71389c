import { existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { drizzle } from 'drizzle-orm/pglite';
import { InputError } from '../../engine/input-error.js';
import { CASING, type Connection } from './database.js';
import { lockFolder } from './folder-lock.js';

/** The major version of the PostgreSQL inside PGlite, which opens no folder that another has made. */
export const EMBEDDED_POSTGRES = 19;

function refuseNewer(path: string): void {
  if (Number(readFileSync(join(path, 'PG_VERSION'), 'utf8')) > EMBEDDED_POSTGRES)
    throw new InputError(`A newer Sillbox has used the database in ${path}. It is left untouched.`);
}

/** Made aside and then renamed, so that a first start that is cut off leaves no half of a database. */
async function create(path: string): Promise<void> {
  const draft = `${path}.part`;
  rmSync(draft, { recursive: true, force: true });
  await (await PGlite.create(draft)).close();
  renameSync(draft, path);
}

/** After a panic, such as over a full disk, PGlite would spin for ever on the next message that it is sent. */
function watchForPanic(client: PGlite, onPanic: (cause: Error) => void): void {
  const watched =
    <Args extends unknown[], Result>(send: (...message: Args) => Promise<Result>) =>
    (...message: Args) =>
      send.apply(client, message).catch((error: Error & { severity?: string }) => {
        if (error.severity === 'PANIC') onPanic(error);
        throw error;
      });
  client.execProtocol = watched(client.execProtocol);
  client.execProtocolStream = watched(client.execProtocolStream);
}

export const embeddedPath = (folder: string): string => join(resolve(folder), 'database');

/** `onPanic` should end the process. The next start recovers all that was committed. */
export async function openEmbedded(folder: string, onPanic?: (cause: Error) => never): Promise<Connection> {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const unlock = lockFolder(folder);
  try {
    const path = embeddedPath(folder);
    if (!existsSync(path)) await create(path);
    refuseNewer(path);
    const client = await PGlite.create(path).catch((cause: unknown) => {
      throw new Error('The database does not start. Its disk may be full, or it may be damaged.', { cause });
    });
    if (onPanic) watchForPanic(client, onPanic);
    return {
      db: drizzle(client, CASING),
      // pg-boss sends its own BEGIN. If that were left open by a failure, the one connection would be useless.
      executeSql: async (text, values) =>
        values?.length
          ? client.query(text, values)
          : ((await client.transaction((tx) => tx.exec(text))).at(-1) ?? { rows: [] }),
      alone: (work) => work(),
      close: () => client.close().finally(unlock)
    };
  } catch (error) {
    unlock();
    throw error;
  }
}
