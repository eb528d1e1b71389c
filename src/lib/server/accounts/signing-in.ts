// The routes by which someone gets an account or a session.
import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import type { Account, accountRoutes } from '../../sync/api/accounts.js';
import { ApiError } from '../../sync/api/route.js';
import type { Db } from '../database/database.js';
import { accounts, agencies, passes, sessions, users } from '../database/schema.js';
import { newToken } from '../history.js';
import type { Exchange, Handlers, Services } from '../services.js';
import { forgetAttempts, limited } from './attempts.js';
import { plainCode, readPass, spendPass } from './passes.js';

export async function accountOf(
  db: Db,
  email: string
): Promise<(Account & { disabled: boolean }) | undefined> {
  const { id: userId, name, role, agencyId, disabled } = users;
  const [account] = await db
    .select({ userId, name, email: users.email, role, agencyId, agencyName: agencies.name, disabled })
    .from(users)
    .innerJoin(agencies, eq(agencies.id, agencyId))
    .where(eq(users.email, email));
  return account;
}

function active(found: Awaited<ReturnType<typeof accountOf>>): Account {
  if (!found || found.disabled)
    throw new ApiError('forbidden', 'An administrator has disabled this account.');
  const { disabled, ...account } = found;
  return account;
}

async function createUser(tx: Db, user: Omit<typeof users.$inferInsert, 'id'>, passwordHash: string) {
  const id = randomUUID();
  const created = await tx
    .insert(users)
    .values({ ...user, id })
    .onConflictDoNothing()
    .returning();
  if (created.length === 0)
    throw new ApiError('invalid', 'That email address already has an account on this server.');
  await tx.insert(accounts).values({
    id: randomUUID(),
    accountId: id,
    userId: id,
    providerId: 'credential',
    password: passwordHash
  });
}

/** Whoever had the old password is signed out. */
async function replacePassword(tx: Db, email: string, password: string) {
  const { userId } = active(await accountOf(tx, email));
  await tx.update(accounts).set({ password, updatedAt: new Date() }).where(eq(accounts.userId, userId));
  await tx.delete(sessions).where(eq(sessions.userId, userId));
  await forgetAttempts(tx, email);
}

async function startSession(
  { email, password, deviceName }: { email: string; password: string; deviceName?: string },
  { db, auth }: Services,
  exchange: Exchange
): Promise<Account> {
  const headers = await auth.signIn(email, password, deviceName);
  // The password is checked first, so that only its holder learns that an account is disabled.
  const found = await accountOf(db, email);
  if (found?.disabled) await db.delete(sessions).where(eq(sessions.userId, found.userId));
  const account = active(found);
  exchange.setCookies(headers);
  return account;
}

async function readLink(db: Db, token: string, { address }: Exchange) {
  const { kind, agencyId, email, role } = await limited(db, { address }, () =>
    readPass(db, token, 'invitation', 'reset')
  );
  if (kind === 'setUp' || !agencyId || !email) throw new Error('A link lacks its agency or its address.');
  return { kind, agencyId, email, role: role ?? 'auditor' };
}

type Names = 'setUp' | 'signIn' | 'account' | 'signOut' | 'readLink' | 'useLink';

export const signingIn: Handlers<Pick<typeof accountRoutes, Names>> = {
  async setUp({ body }, services, exchange) {
    const { db, auth } = services;
    const code = plainCode(body.code);
    await limited(db, { address: exchange.address }, () => readPass(db, code, 'setUp'));
    const passwordHash = await auth.hash(body.password);
    await db.transaction(async (tx) => {
      await spendPass(tx, code, 'setUp');
      // Each start-up and each process prints a code of its own.
      await tx.delete(passes).where(eq(passes.kind, 'setUp'));
      const agencyId = randomUUID();
      await tx.insert(agencies).values({ id: agencyId, name: body.agencyName, seq: 0, token: newToken() });
      await createUser(
        tx,
        { name: body.name, email: body.email, agencyId, role: 'administrator' },
        passwordHash
      );
    });
    return startSession(body, services, exchange);
  },

  signIn: ({ body }, services, exchange) =>
    limited(services.db, { address: exchange.address, email: body.email }, () =>
      startSession(body, services, exchange)
    ),

  account: async ({ user }, { db }) => active(await accountOf(db, user.email)),

  async signOut(_request, { auth }, exchange) {
    exchange.setCookies(await auth.signOut(exchange.headers));
    return {};
  },

  async readLink({ body }, { db }, exchange) {
    const { kind, agencyId, email } = await readLink(db, body.token, exchange);
    const [agency] = await db.select().from(agencies).where(eq(agencies.id, agencyId));
    return { kind, email, agencyName: agency?.name ?? '' };
  },

  async useLink({ body }, services, exchange) {
    const { db, auth } = services;
    const { kind, agencyId, email, role } = await readLink(db, body.token, exchange);
    const passwordHash = await auth.hash(body.password);
    await db.transaction(async (tx) => {
      await spendPass(tx, body.token, kind);
      if (kind === 'reset') return replacePassword(tx, email, passwordHash);
      if (!body.name) throw new ApiError('invalid', 'name is missing.');
      return createUser(tx, { name: body.name, email, agencyId, role }, passwordHash);
    });
    return startSession({ ...body, email }, services, exchange);
  }
};
