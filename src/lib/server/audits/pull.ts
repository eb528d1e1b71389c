import { and, arrayContains, eq, gt, lte, type Column } from 'drizzle-orm';
import type { RequestOf, ResponseOf } from '../../sync/api/route.js';
import type { Mark, syncRoutes } from '../../sync/api/sync.js';
import type { Db } from '../database/database.js';
import { audits, libraries, stations } from '../database/schema.js';
import { publishedLibrary } from '../office/library.js';
import type { User } from '../services.js';
import { headOf, selectStored } from './store.js';

/** Small enough for a page to get through on a poor connection. */
const PAGE = 20;

/** `mark` must be read first. All up to it has committed; what is written later gets a higher number. */
export async function changesSince(
  db: Db,
  { agencyId, userId }: User,
  { cursor: since, held }: RequestOf<typeof syncRoutes.pull>['query'],
  mark: Mark
): Promise<ResponseOf<typeof syncRoutes.pull>> {
  if (since >= mark.seq) return { mark, cursor: mark.seq, more: false, audits: [], stations: [] };
  const upTo = (last: number, table: { agencyId: Column; seq: Column }) =>
    and(eq(table.agencyId, agencyId), gt(table.seq, since), lte(table.seq, last));

  const changed = await selectStored(db, held?.split(','))
    .where(and(upTo(mark.seq, audits), arrayContains(audits.followerIds, [userId])))
    .orderBy(audits.seq)
    .limit(PAGE);
  const lastAudit = changed[PAGE - 1]?.row.seq ?? mark.seq;
  const shared = await db
    .select()
    .from(stations)
    .where(upTo(lastAudit, stations))
    .orderBy(stations.seq)
    .limit(PAGE);
  const cursor = shared[PAGE - 1]?.seq ?? lastAudit;
  const hasLibrary = (await db.$count(libraries, upTo(cursor, libraries))) > 0;
  return {
    mark,
    cursor,
    more: cursor < mark.seq,
    audits: changed.filter(({ row }) => row.seq <= cursor).map(headOf),
    stations: shared.map(({ key, fileName, climate }) => ({ key, fileName, climate })),
    library: hasLibrary ? await publishedLibrary(db, agencyId) : undefined
  };
}
