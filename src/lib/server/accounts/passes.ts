// Secrets that work once: the set-up code, invitations and password links.
import { createHash, randomBytes, randomInt, randomUUID } from 'node:crypto';
import { and, eq, gt, inArray, sql } from 'drizzle-orm';
import { ApiError } from '../../sync/api/route.js';
import type { Db } from '../database/database.js';
import { passes } from '../database/schema.js';

export type Pass = typeof passes.$inferSelect;

const LIFE_HOURS = { setUp: 24, invitation: 7 * 24, reset: 24 };
/** Without those that are easily taken for each other. */
const CODE_CHARACTERS = 'ABCDEFGHJKMNPQRSTVWXYZ23456789';

const hashOf = (secret: string) => createHash('sha256').update(secret).digest('base64url');

async function issue(
  db: Db,
  secret: string,
  pass: Omit<typeof passes.$inferInsert, 'id' | 'hash' | 'expiresAt'>
) {
  const expiresAt = new Date(Date.now() + LIFE_HOURS[pass.kind] * 3_600_000);
  await db.insert(passes).values({ ...pass, id: randomUUID(), hash: hashOf(secret), expiresAt });
  return expiresAt.toISOString();
}

/** As it is checked, however it was typed. */
export const plainCode = (code: string): string => code.toUpperCase().replace(/[^A-Z\d]/g, '');

export async function issueSetUpCode(db: Db): Promise<string> {
  const code = 'xxxx-xxxx-xxxx-xxxx'.replace(/x/g, () =>
    CODE_CHARACTERS.charAt(randomInt(CODE_CHARACTERS.length))
  );
  await issue(db, plainCode(code), { kind: 'setUp' });
  return code;
}

/** It takes the place of any earlier link for that person. The secret follows a #, which browsers do not send. */
export async function issueLink(
  db: Db,
  pass: { kind: 'invitation' | 'reset'; agencyId: string; email: string; role?: Pass['role'] }
): Promise<{ path: string; expiresAt: string }> {
  const token = randomBytes(24).toString('base64url');
  await db.delete(passes).where(and(eq(passes.agencyId, pass.agencyId), eq(passes.email, pass.email)));
  return { path: `/join#${token}`, expiresAt: await issue(db, token, pass) };
}

export const isLive = gt(passes.expiresAt, sql`now()`);

const matching = (secret: string, kinds: Pass['kind'][]) =>
  and(eq(passes.hash, hashOf(secret)), inArray(passes.kind, kinds), isLive);

function found([pass]: Pass[], kinds: Pass['kind'][]): Pass {
  if (pass) return pass;
  throw new ApiError(
    'wrongCredentials',
    kinds.includes('setUp')
      ? 'That set-up code is wrong, used or more than a day old. Restart the server for a new one.'
      : 'This link has been used, withdrawn or has expired. Ask your administrator for a new one.'
  );
}

export const readPass = async (db: Db, secret: string, ...kinds: Pass['kind'][]): Promise<Pass> =>
  found(await db.select().from(passes).where(matching(secret, kinds)), kinds);

/** Call it in the transaction that does what the pass allows. */
export const spendPass = async (tx: Db, secret: string, ...kinds: Pass['kind'][]): Promise<Pass> =>
  found(await tx.delete(passes).where(matching(secret, kinds)).returning(), kinds);
