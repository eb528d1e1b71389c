// Apart from the audit's specs, so that the app's first page can check a version without loading them.
import { InputError } from '../input-error.js';

/** Rises with every change to the format, additions included, so that an older app never edits a newer audit. */
export const AUDIT_FORMAT_VERSION = 1;

export const isNewerFormat = ({ formatVersion }: { readonly formatVersion?: unknown }): boolean =>
  typeof formatVersion === 'number' && formatVersion > AUDIT_FORMAT_VERSION && formatVersion < Infinity;

export function refuseNewerAudit(document: { readonly formatVersion?: unknown }): void {
  if (isNewerFormat(document))
    throw new InputError(
      `formatVersion is ${document.formatVersion}: a newer Sillbox saved this audit. This one reads up to version ${AUDIT_FORMAT_VERSION}; update it to open the audit.`
    );
}
