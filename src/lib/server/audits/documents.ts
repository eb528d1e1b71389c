// Between what is sent or stored, in whatever version of the format, and audits that this version can work on.
import { AUDIT_FORMAT, parseAudit } from '../../engine/audit/audit.js';
import { AUDIT_FORMAT_VERSION, isNewerFormat } from '../../engine/audit/format-version.js';
import type { LibraryDocument } from '../../engine/library/library-spec.js';
import { ApiError } from '../../sync/api/route.js';
import type { PublishedLibrary } from '../../sync/api/sync.js';
import type { AnyContent, Content } from '../../sync/content.js';

function refuseNewer(formatVersion: number): void {
  if (isNewerFormat({ formatVersion }))
    throw new ApiError(
      'newerFormat',
      'This comes from a newer Sillbox than the server has. The server must be updated.'
    );
}

/** Throws an `InputError` that names each fault. */
export function checked(content: AnyContent): Content {
  refuseNewer(content.document.formatVersion);
  return { ...content, document: parseAudit(content.document) };
}

/** For content that was checked when it was stored. */
export const current = (content: AnyContent): Content =>
  content.document.formatVersion === AUDIT_FORMAT_VERSION ? (content as Content) : checked(content);

export function checkedLibrary({
  formatVersion,
  document
}: Pick<PublishedLibrary, 'formatVersion' | 'document'>): LibraryDocument {
  refuseNewer(formatVersion);
  return parseAudit({ format: AUDIT_FORMAT, formatVersion, library: document }).library ?? {};
}
