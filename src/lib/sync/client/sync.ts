import type { Database } from '../../storage/database.js';
import { Unreachable, type Call } from '../api/client.js';
import { hasCode } from '../api/route.js';
import { Conversation, endsRound } from './conversation.js';
import { recoverLibrary } from './library.js';
import { exchangePhotos } from './photos.js';
import { pull } from './pull.js';
import { push } from './push.js';
import { confirmBases, noteRestore } from './recover.js';
import { shareStations } from './stations.js';

async function round(conversation: Conversation, retriesRefused: boolean): Promise<void> {
  await confirmBases(conversation);
  // A pull that cannot be stored, as on a full disk, must not keep work from going out.
  const steps = [
    pull,
    (each: Conversation) => push(each, retriesRefused),
    recoverLibrary,
    shareStations,
    exchangePhotos
  ];
  let failure: unknown;
  for (const step of steps) {
    try {
      await step(conversation);
    } catch (error) {
      const isOffline = step === pull && error instanceof Unreachable;
      if (isOffline || endsRound(error)) throw error;
      failure ??= error;
    }
  }
  if (failure) throw failure;
  await conversation.updateAgency(() => ({ syncedAt: Date.now() }));
}

/**
 * One round with the server, if someone is signed in. It may be cut off anywhere and loses nothing. Run one at a
 * time on a device. Rejects with `Unreachable`, or with what else went wrong; an audit that the server refuses is
 * noted on its link, and is sent again once it is edited or if `retriesRefused`.
 */
export async function sync(db: Database, call: Call, { retriesRefused = false } = {}): Promise<void> {
  const session = await db.session.get('current');
  if (session?.state !== 'signedIn') return;
  const conversation = new Conversation(db, call, session.account);
  try {
    await round(conversation, retriesRefused).catch(async (error: unknown) => {
      if (!hasCode(error, 'restored')) throw error;
      await noteRestore(conversation);
      await round(conversation, retriesRefused);
    });
  } catch (error) {
    if (!hasCode(error, 'signedOut', 'otherAccount')) throw error;
    await db.session
      .filter(({ account, state }) => account.userId === session.account.userId && state === 'signedIn')
      .modify({ state: 'ended' });
  }
}
