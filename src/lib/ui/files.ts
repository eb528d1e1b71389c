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

/**
 * On the home screen of an iPad or iPhone the app has no downloads: a link to a file does nothing, or opens a preview
 * with no way back. A Mac's Dock app is `standalone` too, but has them.
 */
const lacksDownloads = () =>
  'standalone' in navigator && navigator.standalone && navigator.maxTouchPoints > 1;

/** Saves a file under a name made from the title's letters and digits. False if the user was asked, and declined. */
export async function download(contents: Blob, title: string, ending: string): Promise<boolean> {
  const stem =
    title
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join('-')
      .slice(0, 80) ?? 'sillbox';
  const file = new File([contents], `${stem}.${ending}`, { type: contents.type });
  if (lacksDownloads() && navigator.canShare?.({ files: [file] }))
    return (await import('./shell/share.js')).share(file);
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFE_MS);
  return true;
}

/** If its photos cannot be read, the audit is saved without them before the failure is reported. */
export async function exportAudit(audit: Audit): Promise<void> {
  const images = await db.reconnecting(() => imagesOf(db, audit)).catch(() => undefined);
  const text = await withEngine((engine) => engine.writeAudit(audit, images));
  await download(new Blob([text], { type: 'application/json' }), auditTitle(audit.name), 'json');
  if (!images && hashesIn(audit).length > 0)
    throw new Error('Its photos could not be read from storage. A file with everything else was saved.');
}

/** An audit with the edits that are still on their way to storage. */
export async function latestAudit(id: string): Promise<StoredAudit> {
  const stored = await auditSaver.read(id);
  if (!stored) throw new Error('The audit is no longer on this device.');
  return { ...stored, document: applyChanges(stored.document, auditSaver.queue.unsaved(id)) };
}
