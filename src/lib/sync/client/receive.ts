// Taking the server's head of an audit onto the device. All merging is the server's: a device with edits of its own
// leaves the head alone, and gets the merged one in answer to its push.
import { parseAudit } from '../../engine/audit/audit.js';
import { isNewerFormat } from '../../engine/audit/format-version.js';
import { InputError } from '../../engine/input-error.js';
import { hashesIn } from '../../formats/images.js';
import { forgetLink, putAudit } from '../../storage/audits.js';
import type { Database } from '../../storage/database.js';
import { newLink, type Link } from '../../storage/sync-records.js';
import { sha256, type Head } from '../api/sync.js';
import type { AnyContent, Content } from '../content.js';

/** An audit file may name anything as a photo, and only a hash can be asked for. */
export const withPhotosOf = (link: Link, { document }: Content): Link => ({
  ...link,
  photos: [
    ...new Set([...link.photos, ...hashesIn(document).filter((hash) => sha256.safeParse(hash).success)])
  ]
});

/** Undefined for what only a newer app can hold without damage. */
function readable(content: AnyContent): Content | undefined {
  try {
    return { ...content, document: parseAudit(content.document) };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Call inside `writingAudits`. */
export async function receive(db: Database, agencyId: string, head: Head): Promise<unknown> {
  const { auditId: id, seq, revisionId, ancestors, office } = head;
  const [known, stored, exchanged, unsent] = await Promise.all([
    db.links.get(id),
    db.audits.get(id),
    db.exchanged.get(id),
    db.outbox.get(id)
  ]);
  const isOthers = known ? known.agencyId !== agencyId : stored !== undefined;
  // While the base is in doubt, the server may know less than this device does.
  if (isOthers || known?.isUnconfirmed || seq < (known?.seq ?? 0)) return undefined;
  const link = { ...(known ?? newLink(id, agencyId)), seq, office };
  if (stored && isNewerFormat(stored.document)) return db.links.put({ ...link, isNewer: true });
  const isBase = revisionId === exchanged?.base?.revisionId;
  const content = head.content ? readable(head.content) : isBase ? exchanged.base?.content : undefined;
  if (unsent) return db.links.put({ ...link, isNewer: head.content && !content });
  // What was deleted elsewhere, or erased here, stays in the office's bin alone.
  if (!stored && (head.content?.deleted ?? true)) return forgetLink(db, id);
  if (!content) return db.links.put({ ...link, isNewer: head.content !== undefined });

  const isSame = stored !== undefined && isBase;
  await db.exchanged.put({ id, base: { revisionId, ancestors, content } });
  await db.links.put({ ...(isSame ? link : withPhotosOf(link, content)), isNewer: false });
  if (isSame) return undefined;
  const { document, deleted: binned, conflicts } = content;
  const revision = (stored?.revision ?? 0) + 1;
  return putAudit(db, {
    importWarnings: [],
    imageHashes: [],
    ...stored,
    id,
    revision,
    document,
    binned,
    conflicts
  });
}
