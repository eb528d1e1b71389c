// Files in and out of the device.
import type { Audit } from '$lib/engine/audit/audit.js';
import { checkFileSize } from '$lib/engine/limits.js';
import { hashesIn } from '$lib/formats/images.js';
import { applyChanges } from '$lib/engine/audit/changes.js';
import type { StoredAudit } from '$lib/storage/database.js';
import { imagesOf } from '$lib/storage/photos.js';
import { auditSaver, db } from './device.svelte.js';
import { withEngine } from './workers/engine.js';
import { auditTitle } from './wording.js';

export async function bytesOf(file: File): Promise<Uint8Array> {
  checkFileSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

/** Long enough for a browser that asks before it saves. */
const DOWNLOAD_LIFE_MS = 60_000;

/** Saves a file under a name made from the title's letters and digits. */
export function download(contents: Blob, title: string, ending: string): void {
  const stem =
    title
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join('-')
      .slice(0, 80) ?? 'sillbox';
  const link = document.createElement('a');
  link.href = URL.createObjectURL(contents);
  link.download = `${stem}.${ending}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFE_MS);
}

/** If its photos cannot be read, the audit is saved without them before the failure is reported. */
export async function exportAudit(audit: Audit): Promise<void> {
  const images = await db.reconnecting(() => imagesOf(db, audit)).catch(() => undefined);
  const text = await withEngine((engine) => engine.writeAudit(audit, images));
  download(new Blob([text], { type: 'application/json' }), auditTitle(audit.name), 'json');
  if (!images && hashesIn(audit).length > 0)
    throw new Error('Its photos could not be read from storage. A file with everything else was saved.');
}

/** An audit with the edits that are still on their way to storage. */
export async function latestAudit(id: string): Promise<StoredAudit> {
  const stored = await auditSaver.read(id);
  if (!stored) throw new Error('The audit is no longer on this device.');
  return { ...stored, document: applyChanges(stored.document, auditSaver.queue.unsaved(id)) };
}
