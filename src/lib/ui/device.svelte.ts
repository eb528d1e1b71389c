// The app's one database, and the queues of edits to it, which outlive any page.
import type { Table } from 'dexie';
import { changeAudit } from '$lib/storage/audits.js';
import type { Change } from '$lib/engine/audit/changes.js';
import { Database } from '$lib/storage/database.js';
import { Journal } from '$lib/storage/journal.js';
import { changeLibrary } from '$lib/storage/libraries.js';
import { SaveQueue, type SaveState } from '$lib/storage/save-queue.js';

export const db = new Database();

/** The saving of one table's documents. */
class Saver<Stored> {
  state = $state.raw<SaveState>({ kind: 'saved' });
  readonly queue: SaveQueue<Stored>;
  readonly journal: Journal;
  private readonly lastSeen = new Map<string, Stored | undefined>();

  constructor(
    private readonly table: Table<Stored, string>,
    change: (db: Database, id: string, changes: readonly Change[]) => Promise<Stored | undefined>
  ) {
    this.queue = new SaveQueue(
      async (id, changes) => this.seen(id, await db.reconnecting(() => change(db, id, changes))),
      (state) => {
        this.state = state;
        if (state.kind !== 'saving') this.journal.keep();
      }
    );
    this.journal = new Journal(table.name, this.queue);
  }

  /** A document as it is stored or, if the database cannot be read, as this tab last saw it. */
  async read(id: string): Promise<Stored | undefined> {
    try {
      return this.seen(id, await this.table.get(id));
    } catch (error) {
      if (this.lastSeen.has(id)) return this.lastSeen.get(id);
      throw error;
    }
  }

  private seen(id: string, stored: Stored | undefined): Stored | undefined {
    this.lastSeen.set(id, stored);
    return stored;
  }
}

export const auditSaver = new Saver(db.audits, changeAudit);
export const librarySaver = new Saver(db.libraries, changeLibrary);
const SAVERS = [auditSaver, librarySaver];

export const saveQueue = auditSaver.queue;

export const currentSaveState = (): SaveState =>
  auditSaver.state.kind === 'failed' || librarySaver.state.kind === 'saved'
    ? auditSaver.state
    : librarySaver.state;

export const SAVE_TEXT = { saved: 'Saved on this device', saving: 'Saving…', failed: 'Not saved' };

/** Tries at once to store whatever is waiting. It never rejects. */
export const flushSaves = (): Promise<unknown> => Promise.all(SAVERS.map(({ queue }) => queue.flush()));

/** For when the app leaves the screen or comes back to it, perhaps to a connection that iOS has dropped. */
export async function checkStorage(): Promise<void> {
  await flushSaves();
  // If it stays down, the next read or save reports that.
  if (!document.hidden) await db.reconnecting(() => db.settings.count()).catch(() => {});
}

/** Rejects if anything is left unsaved. */
export async function saveEverything(): Promise<void> {
  await flushSaves();
  if (currentSaveState().kind === 'failed') throw new Error('Your latest edits have to be saved first.');
}

/** Takes up the edits that a closed tab could not save. */
export const recoverEdits = (): Promise<unknown> =>
  Promise.all(SAVERS.map(({ journal }) => journal.recover()));
