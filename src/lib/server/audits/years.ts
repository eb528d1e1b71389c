// A year of weather is several times the size of the rest of an audit, and the same in revision after revision.
// An agency's copy of it is stored once, and a revision's JSON has a mark in its place.
import { and, eq, sql, type SQL } from 'drizzle-orm';
import { ApiError } from '../../sync/api/route.js';
import type { AnyContent, Content } from '../../sync/content.js';
import { withYear, yearHash, yearIn } from '../../sync/year.js';
import type { Db } from '../database/database.js';
import { revisions, years } from '../database/schema.js';

const MARK = 'sha256:';

/** The JSON of a revision as it was sent. One whose year has been lost keeps the mark, so that it can still be read. */
export const wholeContent = sql`coalesce(replace(
  ${revisions.content}, ${sql.raw(`'"${MARK}'`)} || ${revisions.yearSha256} || '"',
  (select packed from years where years.agency_id = revisions.agency_id and years.sha256 = revisions.year_sha256)
), ${revisions.content})`;

export const revisionContent = sql`${wholeContent}`.mapWith(revisions.content) as SQL<AnyContent | null>;

/** Stores the content's year, and gives the columns of its revision. */
export async function setYearAside(
  db: Db,
  agencyId: string,
  content: AnyContent | null
): Promise<{ content: AnyContent | null; yearSha256: string | null }> {
  const packed = content && yearIn(content);
  if (!packed) return { content, yearSha256: null };
  const sha256 = yearHash(packed);
  const mark = MARK + sha256;
  // A mark that someone has typed would be read back as a year.
  if (JSON.stringify(content).includes(mark)) return { content, yearSha256: null };
  await db.insert(years).values({ agencyId, sha256, packed }).onConflictDoNothing();
  // The final record has it too.
  const marked = JSON.stringify(content, (_, value: unknown) => (value === packed ? mark : value));
  return { content: JSON.parse(marked) as AnyContent, yearSha256: sha256 };
}

/** Puts back the year that a tablet has left out of a push. */
export async function withStoredYear(
  db: Db,
  agencyId: string,
  content: Content,
  sha256: string | undefined
): Promise<Content> {
  if (sha256 === undefined) return content;
  const [year] = await db
    .select()
    .from(years)
    .where(and(eq(years.agencyId, agencyId), eq(years.sha256, sha256)));
  if (!year) throw new ApiError('outdated', 'The server does not have that year of weather. Send it whole.');
  return withYear(content, year.packed);
}
