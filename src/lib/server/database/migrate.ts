import { sql } from 'drizzle-orm';
import { InputError } from '../../engine/input-error.js';
import { hasTable, rowsOf, type Db } from './database.js';

// Built into the command, so that it needs no files beside it.
const FILES = import.meta.glob<string>('./migrations/*.sql', {
  query: '?raw',
  import: 'default',
  eager: true
});
const MIGRATIONS = Object.entries(FILES).sort(([a], [b]) => (a < b ? -1 : 1));

export const SCHEMA_VERSION = MIGRATIONS.length;

/** Any number that all of Sillbox's processes agree on. */
const LOCK = 7_455_262;

/** 0 for a database that Sillbox has not used. Throws if it has migrations that this version does not know. */
export async function versionOf(db: Db): Promise<number> {
  if (!(await hasTable(db, 'migrations'))) return 0;
  const applied = await rowsOf<{ version?: unknown }>(db, sql`select * from migrations order by 1`);
  const latest = applied.at(-1)?.version;
  if (typeof latest === 'number' && latest > SCHEMA_VERSION) {
    throw new InputError(
      `A newer Sillbox has used this database: it is at version ${latest}, and this one knows ${SCHEMA_VERSION}. It is left untouched.`
    );
  }
  if (applied.some(({ version }, index) => version !== index + 1)) {
    throw new InputError(
      'The database has a table of migrations that is damaged, or belongs to another program. It is left untouched.'
    );
  }
  return applied.length;
}

/** Brings the tables up to a version. Call it in a transaction; other processes wait until that ends. */
export async function migrate(tx: Db, target = SCHEMA_VERSION): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(${LOCK})`);
  await tx.execute(sql`create table if not exists migrations (version integer primary key)`);
  const from = await versionOf(tx);
  for (const [index, [, text]] of MIGRATIONS.slice(from, target).entries()) {
    for (const statement of text.split('--> statement-breakpoint')) await tx.execute(sql.raw(statement));
    await tx.execute(sql`insert into migrations values (${from + index + 1})`);
  }
}
