import type { Database } from '../../storage/database.js';
import { newId } from '../../storage/ids.js';
import {
  contentOf,
  type Base,
  type Exchanged,
  type Link,
  type Snapshot
} from '../../storage/sync-records.js';
import { Unreachable } from '../api/client.js';
import { ERROR_STATUS, hasCode, type ApiError } from '../api/route.js';
import { MOST_ANCESTORS, type Head, type Push } from '../api/sync.js';
import type { Content } from '../content.js';
import { withYear, yearHash, yearIn } from '../year.js';
import { isRefusal, type Conversation } from './conversation.js';
import { receive, withPhotosOf } from './receive.js';

const lineageOf = (base: Base | undefined) =>
  base ? [base.revisionId, ...base.ancestors].slice(0, MOST_ANCESTORS) : [];

async function snapshotOf(db: Database, { id, erased }: Exchanged): Promise<Snapshot | undefined> {
  const stored = await db.audits.get(id);
  return stored ? { revision: stored.revision, content: contentOf(stored) } : erased;
}

const send = (conversation: Conversation, auditId: string, body: Push): Promise<{ head: Head }> =>
  conversation.ask((query) => conversation.call('push', { params: { auditId }, query, body }));

/** Leaves out a year of weather that went up with the base, unless the server turns out to lack it. */
async function sendEdits(
  conversation: Conversation,
  auditId: string,
  body: Push & { content: Content },
  base: Base | undefined
): Promise<{ head: Head }> {
  const year = yearIn(body.content);
  if (year && base?.content && yearIn(base.content) === year) {
    try {
      const content = withYear(body.content, undefined);
      return await send(conversation, auditId, { ...body, content, yearSha256: yearHash(year) });
    } catch (error) {
      if (!hasCode(error, 'outdated')) throw error;
    }
  }
  return send(conversation, auditId, body);
}

/** Gives a base back to a server that has lost it. */
async function offerBase(conversation: Conversation, { id, office }: Link): Promise<void> {
  const { db, account } = conversation;
  const base = (await db.exchanged.get(id))?.base;
  // The approval itself is lost, and only a reviewer can give it again.
  const submit = office?.status === 'submitted' || office?.status === 'approved';
  const answer =
    base?.content &&
    (await send(conversation, id, { ...base, content: base.content, recovered: true, submit }));
  await db.writingAudits(async () => {
    await db.links.update(id, { isUnconfirmed: false, refusal: undefined, failures: 0 });
    if (answer) await receive(db, account.agencyId, answer.head);
  });
}

/** Fixes what is to be sent before it is sent. Undefined if there is nothing, or only what was refused before. */
const prepare = (db: Database, id: string, retriesRefused: boolean) =>
  db.writingAudits(async () => {
    const [link, exchanged = { id }, unsent] = await Promise.all([
      db.links.get(id),
      db.exchanged.get(id),
      db.outbox.get(id)
    ]);
    const { base, pending: earlier } = exchanged;
    if (!link || !unsent) return undefined;
    const { authorId } = unsent;
    if (earlier) return { base, pending: earlier, authorId };
    const snapshot = await snapshotOf(db, exchanged);
    if (!snapshot || (!retriesRefused && link.refusal?.revision === snapshot.revision)) return undefined;
    const pending = { ...snapshot, revisionId: newId(), submit: link.wantsSubmit ?? false };
    await db.exchanged.put({ ...exchanged, pending });
    return { base, pending, authorId };
  });

/** Returns whether the audit has been edited since what was sent. */
async function pushEdits(conversation: Conversation, id: string, retriesRefused: boolean): Promise<boolean> {
  const { db, account } = conversation;
  const prepared = await prepare(db, id, retriesRefused);
  if (!prepared) return false;
  const { revision, revisionId, content, submit } = prepared.pending;
  const ancestors = lineageOf(prepared.base);
  const { head } = await sendEdits(
    conversation,
    id,
    { revisionId, ancestors, content, submit, authorId: prepared.authorId },
    prepared.base
  );
  return db.writingAudits(async () => {
    const [link, exchanged] = await Promise.all([db.links.get(id), db.exchanged.get(id)]);
    // Another tab has had the same answer.
    if (!link || exchanged?.pending?.revisionId !== revisionId) return false;
    const isEdited = (await snapshotOf(db, exchanged))?.revision !== revision;
    await db.exchanged.put({ ...exchanged, pending: undefined, base: { revisionId, ancestors, content } });
    const wantsSubmit = link.wantsSubmit && !submit;
    await db.links.put({ ...withPhotosOf(link, content), wantsSubmit, refusal: undefined, failures: 0 });
    if (!isEdited) await db.outbox.delete(id);
    await receive(db, account.agencyId, head);
    return isEdited;
  });
}

/** What the server has turned down for good is let go, so that a corrected audit can take its place. */
const noteRefusal = (db: Database, id: string, { code, message }: ApiError) =>
  db.writingAudits(async () => {
    const revision = ERROR_STATUS[code] < 500 ? (await db.exchanged.get(id))?.pending?.revision : undefined;
    if (revision !== undefined) await db.exchanged.update(id, { pending: undefined });
    await db.links.update(id, { refusal: { message, revision } });
  });

/** Those with edits or a base to send. One that keeps failing goes last. */
async function dueLinks(conversation: Conversation): Promise<Link[]> {
  const { links, outbox } = conversation.db;
  const edited = (await links.bulkGet(await outbox.toCollection().primaryKeys())).filter(conversation.isOurs);
  return [...(await conversation.unconfirmedLinks()), ...edited.filter((link) => !link.isUnconfirmed)].sort(
    (a, b) => a.failures - b.failures
  );
}

export async function push(conversation: Conversation, retriesRefused: boolean): Promise<void> {
  const { db } = conversation;
  for (const link of await dueLinks(conversation)) {
    try {
      if (link.isUnconfirmed) await offerBase(conversation, link);
      // The first may be an old push that was never acknowledged. Edits after the second wait for the next round.
      if (await pushEdits(conversation, link.id, retriesRefused))
        await pushEdits(conversation, link.id, retriesRefused);
    } catch (error) {
      if (error instanceof Unreachable) await db.links.update(link.id, { failures: link.failures + 1 });
      if (!isRefusal(error)) throw error;
      await noteRefusal(db, link.id, error);
    }
  }
}
