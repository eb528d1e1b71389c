import { changedLibrary } from '$lib/storage/libraries.js';
import { auditSaver, librarySaver } from '../device.svelte.js';
import { exportAudit, latestAudit } from '../files.js';
import { exportLibrary } from '../library/export-library.js';

/** A file for each audit and library that has edits waiting, with those edits in it. */
export async function exportUnsaved(): Promise<void> {
  await Promise.all([
    ...auditSaver.queue.pending.map(async ({ id }) => exportAudit((await latestAudit(id)).document)),
    ...librarySaver.queue.pending.map(async ({ id, changes }) => {
      const stored = await librarySaver.read(id);
      if (stored) await exportLibrary(changedLibrary(stored.document, changes), 'xlsx');
    })
  ]);
}
