// Edits that the database has refused wait in localStorage, which has room and a connection of its own, so that
// they outlive the tab. A tab holds a lock on its own entry, and others take the entry over once that tab is gone.
import { newId } from './ids.js';
import type { Edit, SaveQueue } from './save-queue.js';

export class Journal {
  private readonly prefix: string;
  private readonly key: string;
  private locked = false;

  constructor(
    name: string,
    private readonly queue: Pick<SaveQueue<unknown>, 'pending' | 'save'>
  ) {
    this.prefix = `sillbox-unsaved-${name}-`;
    this.key = this.prefix + newId();
  }

  /** Writes down what the queue still holds. Where the browser gives no locks or no room, the edits stay in memory only. */
  keep(): void {
    const edits = this.queue.pending;
    if (!('locks' in navigator) || (edits.length === 0 && !this.locked)) return;
    if (!this.locked) navigator.locks.request(this.key, () => new Promise(() => {})).catch(() => {});
    this.locked = true;
    try {
      if (edits.length > 0) localStorage.setItem(this.key, JSON.stringify(edits));
      else localStorage.removeItem(this.key);
    } catch {
      // The failed save is already on screen, with the way to export it.
    }
  }

  /** Queues the edits of each other tab, as soon as that tab is gone. */
  async recover(): Promise<void> {
    if (!('locks' in navigator)) return;
    const left = Object.keys(localStorage).filter((key) => key.startsWith(this.prefix) && key !== this.key);
    await Promise.all(
      left.map((key) =>
        navigator.locks.request(key, () => {
          const edits = JSON.parse(localStorage.getItem(key) ?? '[]') as Edit[];
          // They move to this tab's entry, so that they are never replayed after edits that came later.
          for (const { id, changes } of edits) void this.queue.save(id, changes);
          this.keep();
          localStorage.removeItem(key);
        })
      )
    );
  }
}
