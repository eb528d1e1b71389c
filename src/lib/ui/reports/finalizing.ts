// A signature exists only beside a final record, so the package that was signed for cannot change under it.
import type { Audit } from '$lib/engine/audit/audit.js';
import type { OpenAudit } from '../audit/open-audit.svelte.js';
import { withEngine } from '../workers/engine.js';

function setRecord(audit: OpenAudit, final: Audit['final'], signature: Audit['signature']): void {
  audit.edit([
    { op: 'set', path: ['final'], value: final },
    { op: 'set', path: ['signature'], value: signature }
  ]);
}

/** `shown` is the audit as it was when the auditor, or the client, began to confirm it. */
export async function finalize(
  audit: OpenAudit,
  shown: Audit,
  signature?: Audit['signature']
): Promise<void> {
  const final =
    shown.final ?? (await withEngine((engine) => engine.finalRecord(shown, new Date().toISOString())));
  if (audit.document !== shown)
    throw new Error('The audit was changed elsewhere in the meantime. Look it over, and try again.');
  setRecord(audit, final, signature);
}

export const reopen = (audit: OpenAudit): void => setRecord(audit, undefined, undefined);
