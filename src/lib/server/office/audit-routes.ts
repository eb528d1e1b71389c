// Listing, assigning and reviewing an agency's audits.
import { randomUUID } from 'node:crypto';
import { and, desc, eq, ilike, lt, sql } from 'drizzle-orm';
import { emptyAudit } from '../../engine/audit/audit.js';
import { AUDITS_PER_PAGE, type ListedAudit, type officeRoutes } from '../../sync/api/office.js';
import { ApiError } from '../../sync/api/route.js';
import { colleague } from '../accounts/people.js';
import { checkedLibrary, current } from '../audits/documents.js';
import { figuresIn, serverRevision, withEvent, withFollower } from '../audits/state.js';
import {
  changeAudit,
  existing,
  headOf,
  keyOf,
  readAudit,
  type AuditKey,
  type AuditRow,
  type AuditState
} from '../audits/store.js';
import type { Db } from '../database/database.js';
import { audits } from '../database/schema.js';
import type { User } from '../accounts/auth.js';
import type { Handlers } from '../services.js';
import { publishedLibrary } from './library.js';

function listed(row: AuditRow): ListedAudit {
  const { id, name, client, address, jobNumber, status, assigneeId, deleted, conflicts } = row;
  const updatedAt = row.updatedAt.toISOString();
  return {
    id,
    name,
    client,
    address,
    jobNumber,
    status,
    assigneeId,
    deleted,
    conflicts,
    updatedAt,
    figures: figuresIn(row)
  };
}

async function libraryOf(db: Db, { agencyId }: User) {
  const published = await publishedLibrary(db, agencyId);
  return published && checkedLibrary(published);
}

/** A change that leaves the audit's content as it is. */
async function changeState(db: Db, key: AuditKey, change: (row: AuditRow) => AuditState) {
  await changeAudit(db, key, (stored) => {
    const { row, content } = existing(stored);
    return { state: change(row), content, revisions: [] };
  });
  return {};
}

/** The last assignee goes on getting the audit, since their tablet may hold work on it. */
async function assignmentTo(db: Db, user: User, assigneeId: string) {
  const { name, disabled } = await colleague(db, user, assigneeId);
  if (disabled) throw new ApiError('invalid', `${name}'s account is disabled.`);
  return (state: AuditState) =>
    withEvent(withFollower({ ...state, assigneeId }, assigneeId), {
      kind: 'assigned',
      by: user.name,
      comment: name
    });
}

type Names = 'audits' | 'createJob' | 'audit' | 'assign' | 'follow' | 'unfollow' | 'review';

export const auditHandlers: Handlers<Pick<typeof officeRoutes, Names>> = {
  async audits({ user, query: { status, assigneeId, search = '', before } }, { db }) {
    const text = sql`concat_ws(' ', ${audits.name}, ${audits.client}, ${audits.address}, ${audits.jobNumber})`;
    const rows = await db
      .select()
      .from(audits)
      .where(
        and(
          eq(audits.agencyId, user.agencyId),
          eq(audits.deleted, status === 'deleted'),
          status && status !== 'deleted' ? eq(audits.status, status) : undefined,
          assigneeId ? eq(audits.assigneeId, assigneeId) : undefined,
          before === undefined ? undefined : lt(audits.seq, before),
          ...(search.match(/\S+/g) ?? []).map((word) => ilike(text, `%${word.replace(/[\\%_]/g, '\\$&')}%`))
        )
      )
      .orderBy(desc(audits.seq))
      .limit(AUDITS_PER_PAGE + 1);
    const page = rows.slice(0, AUDITS_PER_PAGE);
    return { audits: page.map(listed), next: rows.length > page.length ? (page.at(-1)?.seq ?? null) : null };
  },

  async createJob({ user, body: { id = randomUUID(), name, job, assigneeId } }, { db }) {
    const assign = await assignmentTo(db, user, assigneeId);
    const document = { ...emptyAudit(), id, name, job, library: await libraryOf(db, user) };
    const write = serverRevision(undefined, { document, deleted: false, conflicts: [] }, 'edit', user);
    await changeAudit(db, { agencyId: user.agencyId, id }, (stored) =>
      stored ? undefined : { ...write, state: assign(write.state) }
    );
    return { id };
  },

  async audit(request, { db, calculate }) {
    const stored = await readAudit(db, keyOf(request));
    const { revisionId, office } = headOf(stored);
    const { document } = current(stored.content);
    return {
      audit: listed(stored.row),
      revisionId,
      office,
      recomputed: await calculate(document, await libraryOf(db, request.user)),
      isFinalized: document.final !== undefined,
      signedBy: (document.final && document.signature?.name) ?? null
    };
  },

  assign: async (request, { db }) =>
    changeState(db, keyOf(request), await assignmentTo(db, request.user, request.body.assigneeId)),

  follow: (request, { db }) =>
    changeState(db, keyOf(request), (row) => withFollower(row, request.user.userId)),

  unfollow: (request, { db }) =>
    changeState(db, keyOf(request), (row) => {
      const { userId } = request.user;
      if (row.assigneeId === userId)
        throw new ApiError('invalid', 'It is assigned to you. Reassign it first.');
      return { ...row, followerIds: row.followerIds.filter((each) => each !== userId) };
    }),

  review(request, { db }) {
    const { revisionId, decision, comment } = request.body;
    return changeState(db, keyOf(request), (row) => {
      if (row.headId !== revisionId)
        throw new ApiError('outdated', 'The audit has changed since you opened it. Look at it again.');
      if (row.deleted) throw new ApiError('outdated', 'The audit is in the bin.');
      if (row.status !== 'submitted' && !(row.status === 'approved' && decision === 'returned'))
        throw new ApiError('outdated', `The audit is ${row.status}, not waiting for review.`);
      if (decision === 'returned' && !comment)
        throw new ApiError('invalid', 'Say why the audit is returned.');
      if (decision === 'approved' && row.conflicts > 0)
        throw new ApiError(
          'invalid',
          'The audit has conflicting edits. Someone must choose between them first.'
        );
      return withEvent({ ...row, status: decision }, { kind: decision, by: request.user.name, comment });
    });
  }
};
