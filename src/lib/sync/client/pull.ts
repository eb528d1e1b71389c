import { AUDIT_FORMAT_VERSION } from '../../engine/audit/format-version.js';
import type { Conversation } from './conversation.js';
import { receiveLibrary } from './library.js';
import { receive } from './receive.js';
import { receiveStation } from './stations.js';

const MOST_HELD = 50;

/** What came in answer to this device's own pushes is still ahead of its cursor, and need not come twice. */
async function heldSince({ db, account }: Conversation, cursor: number): Promise<string | undefined> {
  const ahead = await db.links
    .where('[agencyId+seq]')
    .between([account.agencyId, cursor + 1], [account.agencyId, Infinity])
    .limit(MOST_HELD)
    .primaryKeys();
  const exchanged = await db.exchanged.bulkGet(ahead);
  return exchanged.flatMap((each) => (each?.base?.content ? each.base.revisionId : [])).join() || undefined;
}

/** The cursor moves only once a page is stored, and storing a page twice does no harm. */
export async function pull(conversation: Conversation): Promise<void> {
  const { db, call, account } = conversation;
  if ((await conversation.agency()).formatVersion !== AUDIT_FORMAT_VERSION)
    await conversation.updateAgency(() => ({ cursors: {}, formatVersion: AUDIT_FORMAT_VERSION }));
  for (let more = true; more;) {
    const cursor = (await conversation.agency()).cursors[account.userId] ?? 0;
    const held = await heldSince(conversation, cursor);
    const page = await conversation.ask((query) => call('pull', { query: { ...query, cursor, held } }));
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
