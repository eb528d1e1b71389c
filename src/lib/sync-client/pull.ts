import { AUDIT_FORMAT_VERSION } from '../engine/audit/audit.js';
import type { Conversation } from './conversation.js';
import { receiveLibrary } from './library.js';
import { receive } from './receive.js';
import { receiveStation } from './stations.js';

/** The cursor moves only once a page is stored, and storing a page twice does no harm. */
export async function pull(conversation: Conversation): Promise<void> {
  const { db, call, account } = conversation;
  if ((await conversation.agency()).formatVersion !== AUDIT_FORMAT_VERSION)
    await conversation.updateAgency(() => ({ cursors: {}, formatVersion: AUDIT_FORMAT_VERSION }));
  for (let more = true; more;) {
    const cursor = (await conversation.agency()).cursors[account.userId] ?? 0;
    const page = await conversation.ask((query) => call('pull', { query: { ...query, cursor } }));
    for (const head of page.audits) await db.writingAudits(() => receive(db, account.agencyId, head));
    for (const station of page.stations) await receiveStation(conversation, station);
    if (page.library) await receiveLibrary(conversation, page.library);
    if (page.cursor !== cursor)
      await conversation.updateAgency(({ cursors }) => ({
        cursors: { ...cursors, [account.userId]: page.cursor }
      }));
    more = page.more;
  }
}
