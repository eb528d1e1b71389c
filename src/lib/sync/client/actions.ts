// What the user does about sync. None of it needs a connection.
import { parseAudit, type Audit } from '../../engine/audit/audit.js';
import { applyChanges, type Change } from '../../engine/audit/changes.js';
import type { Conflict } from '../../engine/audit/conflict.js';
import { changeAudit, erase, saveAudit } from '../../storage/audits.js';
import type { Database } from '../../storage/database.js';
import { newLink } from '../../storage/sync-records.js';
import type { Account } from '../api/accounts.js';
import { isItemAt } from '../shape.js';

/** Call it once the server has given a session, or has said anew whose it is. */
export function noteSignIn(db: Database, account: Account): Promise<void> {
  const { agencyId: id, agencyName: name } = account;
  return db.transaction('rw', db.session, db.agencies, async () => {
    await db.session.put({ key: 'current', account, state: 'signedIn' });
    await db.agencies.put({ id, cursors: {}, ...(await db.agencies.get(id)), name });
  });
}

/** Audits and the outbox stay on the device. */
export async function noteSignOut(db: Database, isOpenOnServer = false): Promise<void> {
  await db.session.update('current', { state: 'signedOut', isOpenOnServer });
}

/** Gives an agency those of these audits that belong to none, such as those made before anyone signed in. */
export function giveToAgency(db: Database, auditIds: readonly string[], agencyId: string): Promise<void> {
  return db.writingAudits(async () => {
    for (const id of auditIds) {
      if ((await db.links.get(id)) || !(await db.summaries.get(id))) continue;
      await Promise.all([db.links.put(newLink(id, agencyId)), db.outbox.put({ id })]);
    }
  });
}

/** It goes with the next push. */
export function submitForReview(db: Database, id: string): Promise<void> {
  return db.writingAudits(async () => {
    if (await db.links.update(id, { wantsSubmit: true })) await changeAudit(db, id, []);
  });
}

/** Erases this device's copy of an audit, and deletes it for nobody else. It rejects unless the server has all of it. */
export function removeCopy(db: Database, id: string): Promise<void> {
  return db.writingAudits(async () => {
    const [stored, link, unsent] = await Promise.all([
      db.audits.get(id),
      db.links.get(id),
      db.outbox.get(id)
    ]);
    if (!stored) return;
    if (!link || unsent || link.isUnconfirmed || link.photos.length > 0)
      throw new Error('It has edits or photos that are not synced yet.');
    await erase(db, [stored]);
  });
}

function changesTo({ path, value }: Conflict, { final }: Audit): Change[] {
  if (isItemAt(path)) return [{ op: 'remove', path: path.slice(0, -1), item: { id: path.at(-1) ?? '' } }];
  const set: Change = { op: 'set', path, value };
  // A signature goes with the record that is being replaced.
  return path[0] === 'final' && final ? [set, { op: 'set', path: ['signature'], value: undefined }] : [set];
}

/** Keeps what is in the audit, or puts the conflict's value in its place. Rejects if the audit cannot hold that. */
export function settleConflict(
  db: Database,
  id: string,
  conflictId: string,
  choice: 'current' | 'other'
): Promise<void> {
  return db.writingAudits(async () => {
    const stored = await db.audits.get(id);
    const conflict = stored?.conflicts.find((each) => each.id === conflictId);
    if (!stored || !conflict) return;
    const taken = () =>
      conflict.path.length === 0
        ? { binned: true }
        : { document: parseAudit(applyChanges(stored.document, changesTo(conflict, stored.document))) };
    await saveAudit(db, {
      ...stored,
      ...(choice === 'other' && taken()),
      revision: stored.revision + 1,
      conflicts: stored.conflicts.filter((each) => each !== conflict)
    });
  });
}
