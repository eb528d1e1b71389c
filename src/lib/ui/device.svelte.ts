// The app's one database, and the one queue of edits to it, which outlives any page.
import { changeAudit } from '$lib/storage/audits.js';
import { Database } from '$lib/storage/database.js';
import { SaveQueue, type SaveState } from '$lib/storage/save-queue.js';

export const db = new Database();

let saveState = $state.raw<SaveState>({ kind: 'saved' });

export const currentSaveState = (): SaveState => saveState;

export const saveQueue = new SaveQueue(
  async (auditId, changes) => {
    // iOS drops the connection while the app is in the background.
    if (!db.isOpen()) await db.open();
    return changeAudit(db, auditId, changes);
  },
  (state) => (saveState = state)
);
