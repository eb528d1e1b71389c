// After the server, or this device, has been restored from a backup.
import { MOST_ASKED_ABOUT } from '../api/sync.js';
import type { Conversation } from './conversation.js';
import { withPhotosOf } from './receive.js';

export function* inBatches<T>(items: readonly T[]): Iterable<T[]> {
  for (let start = 0; start < items.length; start += MOST_ASKED_ABOUT)
    yield items.slice(start, start + MOST_ASKED_ABOUT);
}

/** Doubts all that the server has acknowledged. */
export function noteRestore(conversation: Conversation): Promise<unknown> {
  const { db, account } = conversation;
  const { agencyId } = account;
  return db.transaction('rw', db.links, db.stations, db.agencies, async () => {
    await db.links.where({ agencyId }).modify({ isUnconfirmed: true, seq: 0 });
    await db.stations.where({ sharedWith: agencyId }).modify({ sharedWith: undefined });
    return conversation.updateAgency(() => ({ mark: undefined, cursors: {}, isLibraryUnconfirmed: true }));
  });
}

/** Clears the doubt from each base that the server has. The others are left for the push to give back. */
export async function confirmBases(conversation: Conversation): Promise<void> {
  const { db, call } = conversation;
  for (const links of inBatches(await conversation.unconfirmedLinks())) {
    const revisions: { auditId: string; revisionId: string }[] = [];
    for (const link of links) {
      const { id } = link;
      const base = (await db.exchanged.get(id))?.base;
      if (base) revisions.push({ auditId: id, revisionId: base.revisionId });
      if (base?.content) await db.links.update(id, { photos: withPhotosOf(link, base.content).photos });
    }
    const answer = await conversation.ask((query) =>
      call('lacking', { query, body: { revisions, photos: [] } })
    );
    const lacking = new Set(answer.revisions.map(({ auditId }) => auditId));
    const held = links.filter(({ id }) => !lacking.has(id));
    if (held.length === 0) continue;
    // Their heads were passed over while they were in doubt.
    await conversation.updateAgency(() => ({ cursors: {} }));
    await db.links.bulkUpdate(held.map(({ id }) => ({ key: id, changes: { isUnconfirmed: false } })));
  }
}
