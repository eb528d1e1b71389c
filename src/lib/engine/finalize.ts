// A finalized audit keeps its own copy of all that its reports rest on, so that they reprint the same.
import type { Audit } from './audit/audit.js';
import { canonical } from './canonical.js';
import { InputError } from './input-error.js';
import { libraryFor } from './library/building-types.js';
import { starterLibrary } from './library/starter.js';
import type { AuditResult } from './result.js';
import { climateOf } from './review.js';
import { runAudit } from './run.js';
import { ENGINE_VERSION } from './version.js';

/** What a report is made from. */
export interface AuditRecord {
  /** With its library and climate, and without the signature, which may come later. */
  readonly inputs: Audit;
  readonly result: AuditResult;
  readonly engineVersion: string;
  /** An ISO time. Undefined for a draft. */
  readonly finalizedAt: string | undefined;
}

/** FNV-1a. It shows damage and slips, and is no defense against forgery. */
function checksumOf(value: unknown): string {
  const text = canonical(value);
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

function draftRecord(audit: Audit): AuditRecord {
  const { final, signature, library = starterLibrary(), ...rest } = audit;
  const inputs = {
    ...rest,
    library: libraryFor(audit, library),
    weather: { ...audit.weather, climate: climateOf(audit) }
  };
  return { inputs, result: runAudit(inputs), engineVersion: ENGINE_VERSION, finalizedAt: undefined };
}

/** The value for an audit's `final` field. Throws an `InputError` if the audit is incomplete. */
export function finalRecord(audit: Audit, finalizedAt: string): NonNullable<Audit['final']> {
  const record = JSON.parse(JSON.stringify({ ...draftRecord(audit), finalizedAt })) as Omit<
    NonNullable<Audit['final']>,
    'checksum'
  >;
  return { ...record, checksum: checksumOf(record) };
}

/**
 * The frozen record of a finalized audit, or else today's result. Throws an `InputError` if there is neither.
 * When results gain a field, it is to be filled in here for older records, with nothing worked out again.
 */
export function recordOf(audit: Audit): AuditRecord {
  if (!audit.final) return draftRecord(audit);
  const { checksum, ...record } = audit.final;
  if (checksum !== checksumOf(record)) {
    throw new InputError(
      'final has been changed or damaged since the audit was finalized. Restore a copy, or reopen the audit and finalize it again.'
    );
  }
  return record as unknown as AuditRecord;
}
