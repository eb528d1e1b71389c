// For the few statements that every sync runs. Building and planning one costs more than running it.
import type { SQL } from 'drizzle-orm';
import { PgDialect } from 'drizzle-orm/pg-core';
import { weakMemo } from '../../engine/memo.js';
import type { Db } from './database.js';

/** `query` takes its values through `sql.placeholder`. Each connection plans it once, under this name. */
export function prepared<Row>(name: string, query: SQL) {
  const built = new PgDialect().sqlToQuery(query);
  const statementOn = weakMemo((db: Db) => db._.session.prepareQuery(built, undefined, name, false));
  return async (db: Db, values: Record<string, unknown>): Promise<Row[]> =>
    ((await statementOn(db).execute(values)) as { rows: Row[] }).rows;
}
