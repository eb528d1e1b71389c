// The library that an agency publishes to its tablets.
import { desc, eq } from 'drizzle-orm';
import { AUDIT_FORMAT_VERSION } from '../../engine/audit/format-version.js';
import type { Mark, PublishedLibrary } from '../../sync/api/sync.js';
import { checkedLibrary } from '../audits/documents.js';
import type { Db } from '../database/database.js';
import { libraries } from '../database/schema.js';
import { marked } from '../history.js';
import type { User } from '../accounts/auth.js';

export async function publishedLibrary(db: Db, agencyId: string): Promise<PublishedLibrary | undefined> {
  const { id, publishedAt, formatVersion, document } = libraries;
  const [row] = await db
    .select({ id, publishedAt, formatVersion, document })
    .from(libraries)
    .where(eq(libraries.agencyId, agencyId))
    .orderBy(desc(publishedAt), desc(libraries.seq))
    .limit(1);
  return row && { ...row, publishedAt: row.publishedAt.toISOString() };
}

/** Does nothing if the server has one of that id. */
export function storeLibrary(db: Db, { agencyId, userId }: User, library: PublishedLibrary): Promise<Mark> {
  const row = {
    agencyId,
    userId,
    id: library.id,
    // Never in the future, where no later one could take its place, nor in a year that PostgreSQL lacks.
    publishedAt: new Date(Math.max(0, Math.min(Date.parse(library.publishedAt), Date.now()))),
    formatVersion: AUDIT_FORMAT_VERSION,
    document: checkedLibrary(library)
  };
  return marked(db, agencyId, (tx, seq) =>
    tx
      .insert(libraries)
      .values({ ...row, seq })
      .onConflictDoNothing()
  );
}
