import type { Change } from './changes.js';
import type { StoredAudit } from './database.js';

export type SaveState =
  { readonly kind: 'saved' | 'saving' } | { readonly kind: 'failed'; readonly error: unknown };

type Write = (auditId: string, changes: readonly Change[]) => Promise<StoredAudit | undefined>;

interface Entry {
  readonly auditId: string;
  readonly changes: readonly Change[];
  readonly saved: (stored: StoredAudit | undefined) => void;
}

export const RETRY_AFTER_MS = 3000;

/** Writes edits at once and in order. Those that fail are kept, and tried again until they are stored. */
export class SaveQueue {
  private entries: readonly Entry[] = [];
  private writing = false;
  private failed = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly write: Write,
    private readonly report: (state: SaveState) => void
  ) {}

  /** Resolves, with the audit as stored, only once the changes are safe. It never rejects. */
  save(auditId: string, changes: readonly Change[]): Promise<StoredAudit | undefined> {
    return new Promise((saved) => {
      this.entries = [...this.entries, { auditId, changes, saved }];
      void this.flush();
    });
  }

  unsaved(auditId: string): Change[] {
    return this.entries.filter((entry) => entry.auditId === auditId).flatMap(({ changes }) => changes);
  }

  async flush(): Promise<void> {
    if (this.writing) return;
    this.writing = true;
    clearTimeout(this.timer);
    if (!this.failed) this.report({ kind: 'saving' });
    try {
      while (this.entries[0]) await this.writeAllOf(this.entries[0].auditId);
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

  private async writeAllOf(auditId: string): Promise<void> {
    const batch = new Set(this.entries.filter((entry) => entry.auditId === auditId));
    const stored = await this.write(auditId, this.unsaved(auditId));
    this.entries = this.entries.filter((entry) => !batch.has(entry));
    for (const { saved } of batch) saved(stored);
  }
}
