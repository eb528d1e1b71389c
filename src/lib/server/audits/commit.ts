// The write of one audit. It is one statement, which takes effect only if the audit is still as it was read, so the
// agency's row is locked for no round trip and any number of processes may write.
import { getTableColumns, sql, type SQL } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import type { PgTable } from 'drizzle-orm/pg-core';
import type { Mark } from '../../sync/api/sync.js';
import type { AnyContent } from '../../sync/content.js';
import type { Db } from '../database/database.js';
import { prepared } from '../database/prepared.js';
import { audits, revisions } from '../database/schema.js';
import { newToken, WITH_TICK } from '../history.js';
import { setYearAside } from './years.js';

const SET_HERE: Readonly<Record<string, SQL>> = { seq: sql`seq`, at: sql`now()`, updatedAt: sql`now()` };

const columnsOf = (table: PgTable) => Object.entries(getTableColumns(table));

const namesOf = (table: PgTable, prefix = '') =>
  sql.raw(
    columnsOf(table)
      .map(([key, { name, keyAsName }]) => `${prefix}"${keyAsName ? toSnakeCase(key) : name}"`)
      .join()
  );

const placesFor = (table: PgTable, row: string) =>
  sql.join(
    columnsOf(table).map(
      ([key, column]) => SET_HERE[key] ?? sql`${sql.placeholder(row + key)}::${sql.raw(column.getSQLType())}`
    ),
    sql`, `
  );

function fill(values: Record<string, unknown>, table: PgTable, row: string, given: Record<string, unknown>) {
  for (const [key, column] of columnsOf(table))
    if (!SET_HERE[key]) values[row + key] = given[key] === null ? null : column.mapToDriverValue(given[key]);
}

function statementFor(revisionCount: number) {
  const rows = Array.from(
    { length: revisionCount },
    (_, row) => sql`select ${placesFor(revisions, `${row}`)} from written`
  );
  const added = sql`, added as (
    insert into revisions (${namesOf(revisions)}) ${sql.join(rows, sql` union all `)}
    on conflict (agency_id, audit_id, id) do update
      set content = excluded.content, year_sha256 = excluded.year_sha256, parent_id = excluded.parent_id
  )`;
  return prepared<Mark>(
    `commit${revisionCount}`,
    sql`${WITH_TICK}, written as (
      insert into audits (${namesOf(audits)}) select ${placesFor(audits, 'audit')} from tick
      on conflict (agency_id, id) do update set (${namesOf(audits)}) = (${namesOf(audits, 'excluded.')})
        where audits.seq = ${sql.placeholder('readSeq')}
      returning seq
    ) ${revisionCount > 0 ? added : undefined}
    select seq::float8, token from tick join written using (seq)`
  );
}

const statements: ReturnType<typeof statementFor>[] = [];

/** Undefined if someone else has written the audit since it was read, at `readSeq`. */
export async function commit(
  db: Db,
  { agencyId, id }: { agencyId: string; id: string },
  readSeq: number,
  state: object,
  added: readonly { readonly content: AnyContent | null }[]
): Promise<Mark | undefined> {
  const values = { agencyId, token: newToken(), readSeq };
  fill(values, audits, 'audit', { ...state, agencyId, id });
  for (const [row, revision] of added.entries()) {
    const columns = await setYearAside(db, agencyId, revision.content);
    fill(values, revisions, `${row}`, { ...revision, ...columns, agencyId, auditId: id });
  }
  return (await (statements[added.length] ??= statementFor(added.length))(db, values))[0];
}
