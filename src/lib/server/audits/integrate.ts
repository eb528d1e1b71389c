// What a pushed revision does to an audit.
import { randomUUID } from 'node:crypto';
import { dequal } from 'dequal/lite';
import { and, desc, eq, gt, inArray, isNotNull, ne, sql } from 'drizzle-orm';
import { valueAt } from '../../engine/audit/changes.js';
import type { Conflict } from '../../engine/audit/conflict.js';
import { MB, MOST_LIST_ITEMS } from '../../engine/limits.js';
import { ApiError } from '../../sync/api/route.js';
import { MOST_REVISION_BYTES, type Push } from '../../sync/api/sync.js';
import type { Content } from '../../sync/content.js';
import { merge, type Displaced } from '../../sync/merge.js';
import type { Db } from '../database/database.js';
import { revisions, users } from '../database/schema.js';
import type { Author } from './author.js';
import { checked, current } from './documents.js';
import { withFollower, withHead } from './state.js';
import {
  findRevision,
  revisionsOf,
  type AuditKey,
  type AuditState,
  type NewRevision,
  type Stored,
  type Write
} from './store.js';
import { revisionContent } from './years.js';

export type Incoming = Omit<Push, 'content'> & { readonly content: Content };

interface Known {
  readonly id: string;
  readonly seq: number;
  readonly wasHead: boolean;
  readonly isStored: boolean;
}

async function knownOf(db: Db, key: AuditKey, ids: string[]): Promise<Map<string, Known>> {
  const { id, seq, wasHead, content } = revisions;
  const rows = await db
    .select({ id, seq, wasHead, isStored: sql<boolean>`${content} is not null` })
    .from(revisions)
    .where(and(revisionsOf(key), inArray(id, ids)));
  return new Map(rows.map((row) => [row.id, row]));
}

/**
 * The revision that holds all that the two sides share. For an ordinary push that is its parent. After a restore
 * there may be none, and an older one would let a value that was changed back be lost without a conflict.
 */
function baseOf({ ancestors, recovered }: Incoming, known: ReadonlyMap<string, Known>): Known | undefined {
  const parent = known.get(ancestors[0] ?? '');
  if (parent?.isStored && !recovered) return parent;
  const shared = ancestors.flatMap((id) => known.get(id) ?? []);
  const latest = Math.max(...shared.map(({ seq }) => seq));
  return shared.find(({ seq, wasHead }) => wasHead && seq === latest);
}

const MOST_SEARCHED = 30;

/** Credits each displaced value to the first of the recent edits that had it. */
async function attributed(
  db: Db,
  key: AuditKey,
  sinceSeq: number,
  displaced: readonly Displaced[],
  push: Incoming,
  by: Author
) {
  if (displaced.length === 0) return [];
  const edits = await db
    .select({ name: users.name, content: revisionContent })
    .from(revisions)
    .innerJoin(users, eq(users.id, revisions.userId))
    .where(
      and(
        revisionsOf(key),
        gt(revisions.seq, sinceSeq),
        ne(revisions.kind, 'merge'),
        isNotNull(revisions.content)
      )
    )
    .orderBy(desc(revisions.seq))
    .limit(MOST_SEARCHED);
  return displaced.map(({ path, value }): Conflict => {
    const has = ({ content }: Pick<NewRevision, 'content'>) =>
      path.length === 0 ? content?.deleted : dequal(valueAt(content?.document, path), value);
    return { id: randomUUID(), path: [...path], value, by: has(push) ? by.name : edits.findLast(has)?.name };
  });
}

/** A merge is refused if the tablets could not take it, or could not send it back. */
function checkedMerge(content: Content): Content {
  const refuse = (cause: string) =>
    new ApiError(
      'invalid',
      `Merged with the edits of others, the audit would ${cause}. Duplicate it on this device to keep your version.`
    );
  if (content.conflicts.length > MOST_LIST_ITEMS) throw refuse(`have more than ${MOST_LIST_ITEMS} conflicts`);
  if (Buffer.byteLength(JSON.stringify(content)) > MOST_REVISION_BYTES)
    throw refuse(`be larger than ${MOST_REVISION_BYTES / MB} MB`);
  return checked(content);
}

/** Both the author's devices and the one that sent it get what follows. */
const withFollowers = (state: AuditState, { userId, sender }: Author) =>
  withFollower(withFollower(state, userId), sender?.userId ?? userId);

/** Undefined for a repeat. */
export async function integrate(
  db: Db,
  key: AuditKey,
  stored: Stored | undefined,
  push: Incoming,
  by: Author
): Promise<Write | undefined> {
  const { revisionId: id, ancestors, content, recovered, submit } = push;
  const credit = { userId: by.userId, senderId: by.sender?.userId ?? null };
  const head = stored && current(stored.content);
  const followsHead =
    stored !== undefined && !recovered && ancestors[0] === stored.row.headId && id !== ancestors[0];
  const known =
    followsHead || !stored ? new Map<string, Known>() : await knownOf(db, key, [id, ...ancestors]);
  const base = baseOf(push, known);
  const parentId = followsHead ? stored.row.headId : (base?.id ?? null);
  const revision: NewRevision = {
    id,
    kind: recovered ? 'recovered' : 'edit',
    parentId,
    wasHead: true,
    ...credit,
    content
  };

  const seen = known.get(id);
  if (seen && stored) {
    const state = withFollowers(stored.row, by);
    if (seen.isStored && state === stored.row) return undefined;
    // The head has its work already, but a later push may need it as a base.
    return { state, content: stored.content, revisions: seen.isStored ? [] : [revision] };
  }

  const lostIds = followsHead
    ? []
    : [...new Set(ancestors)].filter((each) => each !== id && !known.has(each));
  const lost = lostIds.map((each): NewRevision => ({
    id: each,
    kind: 'recovered',
    parentId: null,
    wasHead: false,
    ...credit,
    content: null
  }));
  if (!stored || !head || parentId === stored.row.headId) {
    const state = withFollowers(withHead(stored, content, [id, ...lostIds], by, submit), by);
    return { state, content, revisions: [...lost, revision] };
  }

  const merged = merge(base && (await findRevision(db, key, base.id))?.content, head, content);
  const conflicts = await attributed(db, key, base?.seq ?? 0, merged.displaced, push, by);
  const outcome = checkedMerge({ ...merged.content, conflicts: [...merged.content.conflicts, ...conflicts] });
  const mergeId = randomUUID();
  return {
    state: withFollowers(withHead(stored, outcome, [mergeId, id, ...lostIds], by, submit), by),
    content: outcome,
    revisions: [
      ...lost,
      { ...revision, wasHead: false },
      { id: mergeId, kind: 'merge', parentId: stored.row.headId, wasHead: true, ...credit, content: outcome }
    ]
  };
}
