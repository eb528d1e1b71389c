import type { Change } from '../engine/audit/changes.js';

export type SaveState =
  { readonly kind: 'saved' | 'saving' } | { readonly kind: 'failed'; readonly error: unknown };

/** Changes to one document. */
export interface Edit {
  readonly id: string;
  readonly changes: readonly Change[];
}

interface Entry<Stored> extends Edit {
  readonly saved: (stored: Stored | undefined) => void;
}

export const RETRY_AFTER_MS = 3000;

/** Writes edits in order. Those that fail are kept, and tried again until they are stored. */
export class SaveQueue<Stored> {
  private entries: readonly Entry<Stored>[] = [];
  private writing = false;
  private attempt = Promise.resolve();
  private failed = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly write: (id: string, changes: readonly Change[]) => Promise<Stored | undefined>,
    private readonly report: (state: SaveState) => void
  ) {}

  /**
   * Resolves, with the document as stored, only once the changes are safe. It never rejects. The writing starts at
   * once, or at the latest after `waitMs`: later edits never put it off.
   */
  save(id: string, changes: readonly Change[], waitMs = 0): Promise<Stored | undefined> {
    return new Promise((saved) => {
      this.entries = [...this.entries, { id, changes, saved }];
      if (waitMs === 0 || this.writing || this.failed) void this.flush();
      else if (this.entries.length === 1) {
        this.report({ kind: 'saving' });
        this.timer = setTimeout(() => void this.flush(), waitMs);
      }
    });
  }

  unsaved(id: string): Change[] {
    return this.entries.filter((entry) => entry.id === id).flatMap(({ changes }) => changes);
  }

  /** All that is not yet stored, a document at a time. */
  get pending(): Edit[] {
    return [...new Set(this.entries.map(({ id }) => id))].map((id) => ({ id, changes: this.unsaved(id) }));
  }

  /** Resolves once everything is stored, or the attempt has failed. */
  flush(): Promise<void> {
    if (!this.writing) this.attempt = this.writeAll();
    return this.attempt;
  }

  private async writeAll(): Promise<void> {
    this.writing = true;
    clearTimeout(this.timer);
    if (!this.failed) this.report({ kind: 'saving' });
    try {
      while (this.entries[0]) await this.writeAllOf(this.entries[0].id);
      this.failed = false;
      this.report({ kind: 'saved' });
    } catch (error) {
      this.failed = true;
      this.report({ kind: 'failed', error });
      this.timer = setTimeout(() => void this.flush(), RETRY_AFTER_MS);
    } finally {
      this.writing = false;
    }
  }

  private async writeAllOf(id: string): Promise<void> {
    const batch = new Set(this.entries.filter((entry) => entry.id === id));
    const stored = await this.write(id, this.unsaved(id));
    this.entries = this.entries.filter((entry) => !batch.has(entry));
    for (const { saved } of batch) saved(stored);
  }
}
