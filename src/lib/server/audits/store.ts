// Reading and changing one audit.
import { and, eq, sql, type SQL } from 'drizzle-orm';
import { weakMemo } from '../../engine/memo.js';
import { ApiError } from '../../sync/api/route.js';
import type { Head, Mark } from '../../sync/api/sync.js';
import type { AnyContent, Content } from '../../sync/content.js';
import type { Db } from '../database/database.js';
import { audits, revisions } from '../database/schema.js';
import { commit } from './commit.js';
import { current } from './documents.js';
import { revisionContent, wholeContent } from './years.js';

export interface AuditKey {
  readonly agencyId: string;
  readonly id: string;
}

export type AuditRow = typeof audits.$inferSelect;
export type AuditState = Omit<AuditRow, keyof AuditKey | 'seq' | 'updatedAt'>;
export type NewRevision = Omit<
  typeof revisions.$inferSelect,
  'agencyId' | 'auditId' | 'seq' | 'at' | 'yearSha256'
>;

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

export const keyOf = ({
  user,
  params
}: {
  user: { agencyId: string };
  params: { auditId: string };
}): AuditKey => ({
  agencyId: user.agencyId,
  id: params.auditId
});

export const revisionsOf = ({ agencyId, id }: AuditKey): SQL | undefined =>
  and(eq(revisions.agencyId, agencyId), eq(revisions.auditId, id));

/** `content` is that of its head, or what a caller puts in its place. */
export const selectStored = <Selected = AnyContent>(db: Db, content: SQL = sql`${wholeContent}`) =>
  db
    .select({ row: audits, content: content.mapWith(revisions.content) as SQL<Selected> })
    .from(audits)
    .innerJoin(
      revisions,
      and(
        eq(revisions.agencyId, audits.agencyId),
        eq(revisions.auditId, audits.id),
        eq(revisions.id, audits.headId)
      )
    );

const hasKey = and(eq(audits.agencyId, sql.placeholder('agencyId')), eq(audits.id, sql.placeholder('id')));
const byKey = weakMemo((db: Db) => selectStored(db).where(hasKey).prepare('audit'));

const findAudit = async (db: Db, key: AuditKey): Promise<Stored | undefined> =>
  (await byKey(db).execute({ ...key }))[0];

export function existing(stored: Stored | undefined): Stored {
  if (!stored) throw new ApiError('notFound', 'There is no such audit in your agency.');
  return stored;
}

export const readAudit = async (db: Db, key: AuditKey): Promise<Stored> => existing(await findAudit(db, key));

/** Undefined if the audit has no such revision, or knows it only as an ancestor. */
export async function findRevision(
  db: Db,
  key: AuditKey,
  id: string
): Promise<{ parentId: string | null; content: Content } | undefined> {
  const [row] = await db
    .select({ parentId: revisions.parentId, content: revisionContent })
    .from(revisions)
    .where(and(revisionsOf(key), eq(revisions.id, id)));
  return row?.content ? { parentId: row.parentId, content: current(row.content) } : undefined;
}

export const headOf = ({ row, content }: { row: AuditRow; content: AnyContent | null }): Head => ({
  auditId: row.id,
  seq: row.seq,
  revisionId: row.headId,
  ancestors: row.ancestors,
  content: content ?? undefined,
  office: { status: row.status, assigneeId: row.assigneeId, events: row.events }
});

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
    const mark = await commit(db, key, stored?.row.seq ?? 0, write.state, write.revisions);
    if (mark) {
      const row = { ...write.state, ...key, seq: mark.seq, updatedAt: new Date() };
      return { stored: { row, content: write.content }, mark };
    }
  }
  throw new ApiError('unavailable', 'Too many are changing this audit at once. Try again.');
}
