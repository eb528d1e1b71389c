// Files in and out of the device.
import type { Audit } from '$lib/engine/audit/audit.js';
import { checkFileSize } from '$lib/formats/text.js';
import { withEngine } from './engine/engine.js';
import { auditTitle } from './wording.js';

export async function bytesOf(file: File): Promise<Uint8Array> {
  checkFileSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

/** Long enough for a browser that asks before it saves. */
const DOWNLOAD_LIFE_MS = 60_000;

export async function exportAudit(audit: Audit): Promise<void> {
  const text = await withEngine((engine) => engine.writeAudit(audit));
  const stem =
    auditTitle(audit.name)
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join('-')
      .slice(0, 80) ?? 'audit';
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  link.download = `${stem}.json`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFE_MS);
}
