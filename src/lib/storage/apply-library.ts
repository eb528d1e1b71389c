import { libraryChanges } from '../engine/library/library-changes.js';
import type { LibraryDocument } from '../engine/library/library-spec.js';
import { changeAudit } from './audits.js';
import type { Database } from './database.js';

/** Returns false, and changes nothing, if the audit is finalized, in the bin or gone. */
export function applyLibrary(db: Database, auditId: string, library: LibraryDocument): Promise<boolean> {
  return db.writingAudits(async () => {
    const stored = await db.audits.get(auditId);
    if (!stored || stored.binned || stored.document.final) return false;
    await changeAudit(db, auditId, libraryChanges(stored.document, library).changes);
    return true;
  });
}
