import { sql, type SQL } from 'drizzle-orm';
import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';

/** The database, or a transaction on it. On PGlite, using the database inside one of its transactions hangs. */
export type Db = PgDatabase<PgQueryResultHKT>;

/** PostgreSQL or PGlite. */
export interface Connection {
  readonly db: Db;
  /** For pg-boss. Without values, the text may hold several statements. */
  executeSql(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
  /** Does the work while no other process on the database is doing any through this method. */
  alone<T>(work: () => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

export const CASING = { casing: 'snake_case' } as const;

/** A bigint comes back as text from PostgreSQL and as a number from PGlite, so cast it in the query. */
export const rowsOf = async <Row>(db: Db, query: SQL): Promise<Row[]> =>
  ((await db.execute(query)) as { rows: Row[] }).rows;

export const hasTable = async (db: Db, name: string): Promise<boolean> =>
  (await rowsOf(db, sql`select 1 where to_regclass(${name}::text) is not null`)).length > 0;
