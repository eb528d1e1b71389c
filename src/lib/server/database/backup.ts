// A backup is gzipped JSON lines: a heading, `[table, row]` for each row, and an ending with their count.
// It is the same for PGlite and PostgreSQL, so it also moves a server from one to the other.
import { DrizzleQueryError, sql } from 'drizzle-orm';
import { InputError } from '../../engine/input-error.js';
import { isRecord } from '../../formats/json.js';
import { hasTable, rowsOf, type Db } from './database.js';
import { migrate, SCHEMA_VERSION, versionOf } from './migrate.js';
import { agencies } from './schema.js';

const FORMAT = 'sillbox-server-backup';

/**
 * Each after those that it refers to. Sessions and links are left out, so that a restore never brings back one
 * that had been withdrawn.
 */
export const BACKED_UP = [
  'agencies',
  'marks',
  'users',
  'accounts',
  'audits',
  'revisions',
  'years',
  'photos',
  'stations',
  'libraries',
  'reruns'
];

const ROWS_AT_A_TIME = 20;
const CHARACTERS_AT_A_TIME = 4_000_000;
const DAMAGED = 'The backup is cut short or damaged. Nothing was restored.';

/**
 * Writes the database as it is at one moment, while others go on using it. Returns the number of rows. It does not
 * migrate, so that a backup made just before an upgrade is one that the older version can restore.
 */
export function backUp(db: Db, write: (line: string) => Promise<void>): Promise<number> {
  return db.transaction(
    async (tx) => {
      const schemaVersion = await versionOf(tx);
      if (schemaVersion === 0)
        throw new InputError('No Sillbox server has used this database, so there is nothing to back up.');
      await write(JSON.stringify({ format: FORMAT, schemaVersion }));
      let count = 0;
      for (const table of BACKED_UP) {
        if (!(await hasTable(tx, table))) continue;
        await tx.execute(
          sql`declare reading no scroll cursor for select row_to_json(t)::text as json from ${sql.identifier(table)} t`
        );
        let rows;
        do {
          rows = await rowsOf<{ json: string }>(tx, sql.raw(`fetch ${ROWS_AT_A_TIME} from reading`));
          for (const { json } of rows) await write(`["${table}",${json}]`);
          count += rows.length;
        } while (rows.length > 0);
        await tx.execute(sql`close reading`);
      }
      await write(JSON.stringify({ rows: count }));
      return count;
    },
    { isolationLevel: 'repeatable read', accessMode: 'read only' }
  );
}

function parsed(line: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(line);
    return isRecord(value) ? value : {};
  } catch {
    return {};
  }
}

async function prepareFor(tx: Db, heading: string): Promise<void> {
  const { format, schemaVersion } = parsed(heading);
  if (format !== FORMAT) throw new InputError('The file is not a backup of a Sillbox server.');
  if (typeof schemaVersion !== 'number' || !Number.isInteger(schemaVersion) || schemaVersion < 1)
    throw new InputError(DAMAGED);
  if (schemaVersion > SCHEMA_VERSION)
    throw new InputError(
      `A newer Sillbox made this backup (version ${schemaVersion}). This one reads up to version ${SCHEMA_VERSION}: update it, then restore again.`
    );
  await migrate(tx, schemaVersion);
  if ((await tx.$count(agencies)) > 0)
    throw new InputError(
      'The database is not empty, and is left as it is. Restore into a new folder or database.'
    );
  if ((await versionOf(tx)) > schemaVersion)
    throw new InputError(
      'A server has already made newer tables in the database than the backup has. Restore into a new folder or database, before any server is started on it.'
    );
  // A server that was started on the empty database has printed a set-up code.
  await tx.execute(sql`delete from passes`);
}

/** The failed query's own message quotes every row in it. */
function refuseRows(error: unknown): never {
  const cause = error instanceof DrizzleQueryError ? error.cause : error;
  // PostgreSQL's classes of bad data, broken constraints and passed limits, and a table that this version lacks.
  throw /^(22|23|54|42P01)/.test((cause as NodeJS.ErrnoException).code ?? '')
    ? new InputError(DAMAGED)
    : cause;
}

/** Fills an empty database with all of a backup or none of it. Returns the number of rows. */
export const restore = (db: Db, lines: AsyncIterable<string>): Promise<number> =>
  db.transaction(async (tx) => {
    let batch = { table: '', rows: [] as string[], characters: 0 };
    async function flush(next: string) {
      const table = sql.identifier(batch.table);
      const rows = `[${batch.rows.join()}]`;
      if (batch.rows.length > 0)
        await tx
          .execute(
            sql`insert into ${table} select * from json_populate_recordset(null::${table}, ${rows}::text::json)`
          )
          .catch(refuseRows);
      batch = { table: next, rows: [], characters: 0 };
    }
    let count = -1;
    let ending: unknown;
    for await (const line of lines) {
      const table = /^\["(\w+)",/.exec(line)?.[1] ?? '';
      if (count < 0) await prepareFor(tx, line);
      else if (ending !== undefined) throw new InputError(DAMAGED);
      else if (BACKED_UP.includes(table)) {
        if (table !== batch.table || batch.characters > CHARACTERS_AT_A_TIME) await flush(table);
        batch.rows.push(line.slice(table.length + 4, -1));
        batch.characters += line.length;
      } else {
        ending = parsed(line).rows ?? NaN;
        continue;
      }
      count++;
    }
    if (ending !== count) throw new InputError(DAMAGED);
    await flush('');
    await migrate(tx);
    return count;
  });
