// Reading and writing one audit. A write is one statement, which takes effect only if the audit is still as it was
// read, so the agency's row is locked for no round trip and any number of processes may write.
import { and, eq, getTableColumns, notInArray, sql, type SQL } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import type { PgTable } from 'drizzle-orm/pg-core';
import { ApiError } from '../../sync/api/route.js';
import type { Head, Mark } from '../../sync/api/sync.js';
import type { AnyContent } from '../../sync/content.js';
import { rowsOf, type Db } from '../database/database.js';
import { audits, revisions } from '../database/schema.js';
import { withTick } from '../history.js';

export interface AuditKey {
  readonly agencyId: string;
  readonly id: string;
}

export type AuditRow = typeof audits.$inferSelect;
export type AuditState = Omit<AuditRow, keyof AuditKey | 'seq' | 'updatedAt'>;
export type NewRevision = Omit<typeof revisions.$inferSelect, 'agencyId' | 'auditId' | 'seq' | 'at'>;

export interface Stored {
  readonly row: AuditRow;
  /** Of its head. */
  readonly content: AnyContent;
}

export interface Write {
  readonly state: AuditState;
  readonly content: AnyContent;
  readonly revisions: readonly NewRevision[];
}

export const revisionsOf = ({ agencyId, id }: AuditKey): SQL | undefined =>
  and(eq(revisions.agencyId, agencyId), eq(revisions.auditId, id));

/** The content of a head in `held` is not read, and comes as null. */
export const selectStored = (db: Db, held: string[] = []) =>
  db
    .select({
      row: audits,
      content: sql`case when ${notInArray(audits.headId, held)} then ${revisions.content} end`.mapWith(
        revisions.content
      ) as SQL<AnyContent>
    })
    .from(audits)
    .innerJoin(
      revisions,
      and(
        eq(revisions.agencyId, audits.agencyId),
        eq(revisions.auditId, audits.id),
        eq(revisions.id, audits.headId)
      )
    );

const findAudit = async (db: Db, { agencyId, id }: AuditKey): Promise<Stored | undefined> =>
  (await selectStored(db).where(and(eq(audits.agencyId, agencyId), eq(audits.id, id))))[0];

export function existing(stored: Stored | undefined): Stored {
  if (!stored) throw new ApiError('notFound', 'There is no such audit in your agency.');
  return stored;
}

export const readAudit = async (db: Db, key: AuditKey): Promise<Stored> => existing(await findAudit(db, key));

export const headOf = ({ row, content }: Stored): Head => ({
  auditId: row.id,
  seq: row.seq,
  revisionId: row.headId,
  ancestors: row.ancestors,
  content: content ?? undefined,
  office: { status: row.status, assigneeId: row.assigneeId, events: row.events }
});

/** Each column's name, and its value with its type, for `insert … select`. */
function cells(table: PgTable, values: Record<string, unknown>, fixed: Record<string, SQL>) {
  const columns = Object.entries(getTableColumns(table));
  return {
    names: sql.raw(
      columns.map(([key, { name, keyAsName }]) => `"${keyAsName ? toSnakeCase(key) : name}"`).join()
    ),
    values: sql.join(
      columns.map(
        ([key, column]) =>
          fixed[key] ?? sql`${sql.param(values[key], column)}::${sql.raw(column.getSQLType())}`
      ),
      sql`, `
    )
  };
}

/** Undefined if someone else has written the audit since it was read. */
async function commit(db: Db, key: AuditKey, readSeq: number, write: Write): Promise<Mark | undefined> {
  const { agencyId, id } = key;
  const seq = sql`seq`;
  const audit = cells(audits, { ...write.state, agencyId, id }, { seq, updatedAt: sql`now()` });
  const added = write.revisions.map((revision) =>
    cells(revisions, { ...revision, agencyId, auditId: id }, { seq, at: sql`now()` })
  );
  const addRevisions =
    added[0] &&
    sql`, added as (
      insert into revisions (${added[0].names})
      ${sql.join(
        added.map(({ values }) => sql`select ${values} from written`),
        sql` union all `
      )}
      on conflict (agency_id, audit_id, id) do update set content = excluded.content, parent_id = excluded.parent_id
    )`;
  const [mark] = await rowsOf<Mark>(
    db,
    sql`${withTick(agencyId)}, written as (
      insert into audits (${audit.names}) select ${audit.values} from tick
      on conflict (agency_id, id) do update set (${audit.names}) = row (excluded.*) where audits.seq = ${readSeq}
      returning seq
    ) ${addRevisions}
    select seq::float8, token from tick join written using (seq)`
  );
  return mark;
}

const MOST_TRIES = 50;

/** Runs `plan` again if the audit changes meanwhile. A plan of nothing writes nothing, and gives no mark. */
export async function changeAudit(
  db: Db,
  key: AuditKey,
  plan: (stored: Stored | undefined) => Write | undefined | Promise<Write | undefined>
): Promise<{ stored: Stored; mark?: Mark }> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const stored = await findAudit(db, key);
    const write = await plan(stored);
    if (!write) return { stored: existing(stored) };
    const mark = await commit(db, key, stored?.row.seq ?? 0, write);
    if (mark) {
      const row = { ...write.state, ...key, seq: mark.seq, updatedAt: new Date() };
      return { stored: { row, content: write.content }, mark };
    }
  }
  throw new ApiError('unavailable', 'Too many are changing this audit at once. Try again.');
}
