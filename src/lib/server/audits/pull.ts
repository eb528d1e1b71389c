import { and, eq, gt, inArray, lte, sql, type Column } from 'drizzle-orm';
import { unionAll } from 'drizzle-orm/pg-core';
import { weakMemo } from '../../engine/memo.js';
import type { RequestOf, ResponseOf } from '../../sync/api/route.js';
import type { Mark, syncRoutes } from '../../sync/api/sync.js';
import type { AnyContent } from '../../sync/content.js';
import { yearIn } from '../../sync/year.js';
import type { Db } from '../database/database.js';
import { audits, libraries, stations } from '../database/schema.js';
import { publishedLibrary } from '../office/library.js';
import type { User } from '../accounts/auth.js';
import { headOf, selectStored } from './store.js';
import { wholeContent } from './years.js';

/** Small enough for a page to get through on a poor connection. */
const PAGE = 20;
/** A page ends early once it has this many audits, or stations, that carry a year of weather. */
const YEARS_TO_A_PAGE = 4;

const [agencyId, since, last] = [
  sql.placeholder('agencyId'),
  sql.placeholder('since'),
  sql.placeholder('last')
];
const isNew = (table: { agencyId: Column; seq: Column }) =>
  and(eq(table.agencyId, agencyId), gt(table.seq, since), lte(table.seq, last));

const statementsOn = weakMemo((db: Db) => ({
  audits: selectStored<AnyContent | null>(
    db,
    sql`case when ${audits.headId} <> all(string_to_array(${sql.placeholder('held')}, ',')) then ${wholeContent} end`
  )
    .where(and(isNew(audits), sql`${sql.placeholder('userId')} = any(${audits.followerIds})`))
    .orderBy(audits.seq)
    .limit(PAGE)
    .prepare('changedAudits'),
  /** Each new station, and each new library as a row with no key. */
  shared: unionAll(
    db
      .select({ seq: stations.seq, key: sql<string | null>`${stations.key}` })
      .from(stations)
      .where(isNew(stations)),
    db
      .select({ seq: libraries.seq, key: sql<string | null>`null` })
      .from(libraries)
      .where(isNew(libraries))
  )
    .orderBy(sql`1`)
    .limit(PAGE)
    .prepare('changedShared')
}));

const stationsOf = (db: Db, user: User, keys: string[]) =>
  db
    .select({ seq: stations.seq, key: stations.key, fileName: stations.fileName, climate: stations.climate })
    .from(stations)
    .where(and(eq(stations.agencyId, user.agencyId), inArray(stations.key, keys)))
    .orderBy(stations.seq);

/** `mark` must be read first. All up to it has committed; what is written later gets a higher number. */
export async function changesSince(
  db: Db,
  user: User,
  { cursor: since, held = '' }: RequestOf<typeof syncRoutes.pull>['query'],
  mark: Mark
): Promise<ResponseOf<typeof syncRoutes.pull>> {
  if (since >= mark.seq) return { mark, cursor: mark.seq, more: false, audits: [], stations: [] };
  const statements = statementsOn(db);
  const changed = await statements.audits.execute({ ...user, since, last: mark.seq, held });
  const heavy = changed.filter(({ content }) => content && yearIn(content));
  const lastAudit = (heavy[YEARS_TO_A_PAGE - 1] ?? changed[PAGE - 1])?.row.seq ?? mark.seq;
  const shared = await statements.shared.execute({ ...user, since, last: lastAudit });
  const keys = shared.flatMap(({ key }) => key ?? []);
  const found = keys.length > 0 ? await stationsOf(db, user, keys) : [];
  const lastShared = shared[PAGE - 1]?.seq ?? lastAudit;
  // One that was shared again meanwhile has a later number, and comes on a later page.
  const due = found.filter(({ seq }) => seq <= lastShared);
  const cursor = due.filter(({ climate }) => climate.year)[YEARS_TO_A_PAGE - 1]?.seq ?? lastShared;
  return {
    mark,
    cursor,
    more: cursor < mark.seq,
    audits: changed.filter(({ row }) => row.seq <= cursor).map(headOf),
    stations: due.filter(({ seq }) => seq <= cursor).map(({ seq, ...station }) => station),
    library: keys.length < shared.length ? await publishedLibrary(db, user.agencyId) : undefined
  };
}
