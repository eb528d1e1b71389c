import { AUDIT_FORMAT, parseAudit } from '../../engine/audit/audit.js';
import { isNewerFormat } from '../../engine/audit/format-version.js';
import { createLibrary, setDefaultLibrary } from '../../storage/libraries.js';
import type { PublishedLibrary } from '../api/sync.js';
import { isRefusal, type Conversation } from './conversation.js';

/** It becomes the default for new audits. The one before it goes, unless it has been edited on this device. */
export async function receiveLibrary(conversation: Conversation, library: PublishedLibrary): Promise<void> {
  const { db } = conversation;
  const { id, formatVersion, publishedAt } = library;
  await conversation.updateAgency(() => ({ isLibraryNewer: isNewerFormat(library) }));
  if (isNewerFormat(library)) return;
  const { library: document = {} } = parseAudit({
    format: AUDIT_FORMAT,
    formatVersion,
    library: library.document
  });
  await db.transaction('rw', db.libraries, db.settings, db.agencies, async () => {
    const before = (await conversation.agency()).library;
    // A restored server may offer an older one. Both times are the server's.
    if (before && before.publishedAt >= publishedAt) return;
    if (!(await db.libraries.get(id))) await createLibrary(db, document, id);
    await setDefaultLibrary(db, id);
    if (before && before.id !== id && (await db.libraries.get(before.id))?.revision === 1)
      await db.libraries.delete(before.id);
    await conversation.updateAgency(() => ({ library }));
  });
}

/** Only an administrator may publish, so only an administrator's device can give a lost library back. */
export async function recoverLibrary(conversation: Conversation): Promise<void> {
  const { library: body, isLibraryUnconfirmed } = await conversation.agency();
  if (!body || !isLibraryUnconfirmed || conversation.account.role !== 'administrator') return;
  try {
    await conversation.ask((query) => conversation.call('recoverLibrary', { query, body }));
    await conversation.updateAgency(() => ({ isLibraryUnconfirmed: false }));
  } catch (error) {
    if (!isRefusal(error)) throw error;
  }
}
