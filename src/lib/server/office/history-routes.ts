// Who changed what, and going back to it.
import { and, desc, eq, isNotNull, lt } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { emptyAudit } from '../../engine/audit/audit.js';
import { REVISIONS_PER_PAGE, type officeRoutes } from '../../sync/api/office.js';
import { ApiError } from '../../sync/api/route.js';
import type { Content } from '../../sync/content.js';
import { placeAt } from '../../sync/describe.js';
import { differences } from '../../sync/differences.js';
import { current } from '../audits/documents.js';
import { creditTo } from '../audits/author.js';
import { awaitsFigures, serverRevision } from '../audits/state.js';
import {
  changeAudit,
  existing,
  findRevision,
  keyOf,
  readAudit,
  revisionsOf,
  type AuditKey
} from '../audits/store.js';
import type { Db } from '../database/database.js';
import { revisions, users } from '../database/schema.js';
import type { Handlers } from '../services.js';

async function revisionAt(db: Db, key: AuditKey, id: string) {
  const revision = await findRevision(db, key, id);
  if (!revision) throw new ApiError('notFound', 'There is no such revision of that audit in your agency.');
  return revision;
}

const senders = alias(users, 'senders');

function changesBetween(was: Content, is: Content) {
  const describe = (path: readonly string[], before: unknown, after: unknown) => {
    const { label, isItem, inWords } = placeAt(path, is.document, was.document);
    const words = isItem
      ? { before: '', after: after ? 'Added' : 'Deleted' }
      : { before: inWords(before), after: inWords(after) };
    return { path: [...path], label, ...words };
  };
  const conflicts = (side: Content, other: Content, after: string) =>
    side.conflicts
      .filter(({ id }) => !other.conflicts.some((each) => each.id === id))
      .map(({ path }) => ({ ...describe(path, undefined, undefined), before: '', after }));
  return [
    ...(was.deleted === is.deleted
      ? []
      : [{ ...describe([], true, true), after: is.deleted ? 'Moved to the bin' : 'Taken out of the bin' }]),
    ...differences(was.document, is.document).map(({ path, before, after }) => describe(path, before, after)),
    ...conflicts(is, was, 'Conflict found'),
    ...conflicts(was, is, 'Conflict settled')
  ];
}

export const historyHandlers: Handlers<Pick<typeof officeRoutes, 'revisions' | 'revision' | 'restore'>> = {
  async revisions(request, { db }) {
    const key = keyOf(request);
    await readAudit(db, key);
    const { id, kind, at, seq, wasHead, content, userId, senderId } = revisions;
    const { before } = request.query;
    const rows = await db
      .select({ id, kind, at, seq, name: users.name, senderName: senders.name })
      .from(revisions)
      .innerJoin(users, eq(users.id, userId))
      .leftJoin(senders, eq(senders.id, senderId))
      .where(and(revisionsOf(key), isNotNull(content), before === undefined ? undefined : lt(seq, before)))
      .orderBy(desc(seq), desc(wasHead))
      .limit(2 * REVISIONS_PER_PAGE + 2);
    // A merge shares its number with the revision that it took in, so a page ends between numbers.
    const last = rows[REVISIONS_PER_PAGE - 1]?.seq ?? 0;
    const page = rows.filter((row) => row.seq >= last);
    return {
      revisions: page.map((row) => ({
        id: row.id,
        kind: row.kind,
        at: row.at.toISOString(),
        by: creditTo(row.name, row.senderName)
      })),
      next: page.length < rows.length ? last : null
    };
  },

  async revision(request, { db }) {
    const key = keyOf(request);
    const { parentId, content } = await revisionAt(db, key, request.params.revisionId);
    const nothing = { document: { ...emptyAudit(), id: key.id }, deleted: false, conflicts: [] };
    const parent = parentId ? await findRevision(db, key, parentId) : undefined;
    return { changes: changesBetween(parent?.content ?? nothing, content) };
  },

  async restore(request, { db, queueFigures }) {
    const key = keyOf(request);
    const { document } = (await revisionAt(db, key, request.params.revisionId)).content;
    const { stored: restored } = await changeAudit(db, key, (stored) => {
      // Open conflicts stay open: nobody has chosen between their values.
      const { conflicts } = current(existing(stored).content);
      return serverRevision(stored, { document, deleted: false, conflicts }, 'restore', request.user);
    });
    if (awaitsFigures(restored.row)) await queueFigures(key);
    return {};
  }
};
