// Limits on guessing. They are counted in the database, so that they hold across server processes.
import { createHash } from 'node:crypto';
import { eq, sql } from 'drizzle-orm';
import { ApiError } from '../../sync/api/route.js';
import type { Db } from '../database/database.js';
import { attempts } from '../database/schema.js';

const WINDOW_MINUTES = 15;
/** A whole office may share an address. */
const MOST_FAILURES = { email: 10, address: 100 };

const keyOf = (kind: string, value: string) =>
  createHash('sha256').update(`${kind} ${value}`).digest('base64url');

async function count(db: Db, key: string): Promise<number> {
  const expiresAt = sql`now() + make_interval(mins => ${WINDOW_MINUTES})`;
  const hasLapsed = sql`${attempts.expiresAt} <= now()`;
  const [row] = await db
    .insert(attempts)
    .values({ key, count: 1, expiresAt })
    .onConflictDoUpdate({
      target: attempts.key,
      set: {
        count: sql`case when ${hasLapsed} then 1 else ${attempts.count} + 1 end`,
        expiresAt: sql`case when ${hasLapsed} then ${expiresAt} else ${attempts.expiresAt} end`
      }
    })
    .returning();
  return row?.count ?? 1;
}

export async function forgetAttempts(db: Db, email: string): Promise<void> {
  await db.delete(attempts).where(eq(attempts.key, keyOf('email', email)));
}

/** Counts the attempt before it is made, so that many at once cannot slip past, and takes it back if it works. */
export async function limited<T>(
  db: Db,
  by: { address: string; email?: string },
  attempt: () => Promise<T>
): Promise<T> {
  for (const kind of ['address', 'email'] as const) {
    const value = by[kind];
    if (value !== undefined && (await count(db, keyOf(kind, value))) > MOST_FAILURES[kind])
      throw new ApiError(
        'tooManyAttempts',
        `Too many attempts have failed. Try again in ${WINDOW_MINUTES} minutes.`
      );
  }
  const outcome = await attempt();
  await db
    .update(attempts)
    .set({ count: sql`${attempts.count} - 1` })
    .where(eq(attempts.key, keyOf('address', by.address)));
  if (by.email) await forgetAttempts(db, by.email);
  return outcome;
}
