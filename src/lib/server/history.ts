// Each write that tablets must hear of takes its agency's next number. Taking it locks the agency's row until the
// write commits, so numbers become visible in order, and a cursor cannot pass one that is still to come.
// Each number also gets a random token, by which a tablet can tell that a restored server has used it twice.
import { randomBytes } from 'node:crypto';
import { sql } from 'drizzle-orm';
import { ApiError } from '../sync/api/route.js';
import type { Mark } from '../sync/api/sync.js';
import type { Db } from './database/database.js';
import { prepared } from './database/prepared.js';

export const newToken = (): string => randomBytes(9).toString('base64url');

const agencyId = sql.placeholder('agencyId');

/** The start of a statement, in whose further parts `tick` has the new `seq`. It needs an `agencyId` and a `token`. */
export const WITH_TICK = sql`
  with tick as (
    update agencies set seq = seq + 1, token = ${sql.placeholder('token')} where id = ${agencyId}
    returning id, seq, token
  ), marked as (insert into marks (agency_id, seq, token) select * from tick)`;

const tick = prepared<Mark>('tick', sql`${WITH_TICK} select seq::float8, token from tick`);

const markAndProof = prepared<Mark & { isKnown: boolean }>(
  'mark',
  sql`select seq::float8, token, exists (
        select from marks
        where agency_id = ${agencyId} and seq = ${sql.placeholder('seq')} and token = ${sql.placeholder('token')}
      ) as "isKnown"
      from agencies where id = ${agencyId}`
);

/** Makes a write under the next number. */
export const marked = (
  db: Db,
  agencyId: string,
  write: (tx: Db, seq: number) => Promise<unknown>
): Promise<Mark> =>
  db.transaction(async (tx) => {
    const [mark] = (await tick(tx, { agencyId, token: newToken() })) as [Mark];
    await write(tx, mark.seq);
    return mark;
  });

/** The agency's latest mark. Throws if the mark that a tablet knows of is not in its history. */
export async function latestMark(db: Db, agencyId: string, known: Partial<Mark> = {}): Promise<Mark> {
  const asked = { agencyId, seq: known.seq ?? 0, token: known.token ?? '' };
  const [{ seq, token, isKnown }] = (await markAndProof(db, asked)) as [Mark & { isKnown: boolean }];
  if (known.seq && !isKnown)
    throw new ApiError('restored', 'The server has been restored from a backup. Send it what it lacks.');
  return { seq, token };
}
