// The routes by which an agency looks after its people and their devices.
import { and, desc, eq, gt, inArray, sql } from 'drizzle-orm';
import type { accountRoutes } from '../../sync/api/accounts.js';
import { ApiError } from '../../sync/api/route.js';
import type { Db } from '../database/database.js';
import { agencies, passes, sessions, users } from '../database/schema.js';
import type { User } from './auth.js';
import type { Handlers } from '../services.js';
import { isLive, issueLink } from './passes.js';
import { accountOf, type signingIn } from './signing-in.js';

export async function colleague(db: Db, { agencyId }: User, userId: string) {
  const [person] = await db
    .select()
    .from(users)
    .where(and(eq(users.agencyId, agencyId), eq(users.id, userId)));
  if (!person) throw new ApiError('notFound', 'There is no such person in your agency.');
  return person;
}

const openInvitations = ({ agencyId }: User) =>
  and(eq(passes.agencyId, agencyId), eq(passes.kind, 'invitation'), isLive);

const devicesUnder = (db: Db, { role, agencyId, userId }: User) =>
  and(
    gt(sessions.expiresAt, sql`now()`),
    role === 'administrator'
      ? inArray(sessions.userId, db.select({ id: users.id }).from(users).where(eq(users.agencyId, agencyId)))
      : eq(sessions.userId, userId)
  );

export const people: Handlers<Omit<typeof accountRoutes, keyof typeof signingIn>> = {
  async people({ user }, { db }) {
    const { id, name, email, role, disabled } = users;
    return {
      people: await db
        .select({ id, name, email, role, disabled })
        .from(users)
        .where(eq(users.agencyId, user.agencyId))
        .orderBy(name)
    };
  },

  changePerson: ({ user, params, body }, { db }) =>
    db.transaction(async (tx) => {
      // One change at a time, so that two administrators cannot each remove the other.
      await tx.select().from(agencies).where(eq(agencies.id, user.agencyId)).for('no key update');
      const { id, email } = await colleague(tx, user, params.userId);
      await tx.update(users).set(body).where(eq(users.id, id));
      const administrators = await tx.$count(
        users,
        and(eq(users.agencyId, user.agencyId), eq(users.role, 'administrator'), eq(users.disabled, false))
      );
      if (administrators === 0)
        throw new ApiError('invalid', 'The agency must keep at least one administrator.');
      if (body.disabled) {
        await tx.delete(sessions).where(eq(sessions.userId, id));
        await tx.delete(passes).where(and(eq(passes.agencyId, user.agencyId), eq(passes.email, email)));
      }
      return {};
    }),

  async resetPassword({ user, params }, { db }) {
    const { agencyId, email } = await colleague(db, user, params.userId);
    return issueLink(db, { kind: 'reset', agencyId, email });
  },

  async invitations({ user }, { db }) {
    const open = await db.select().from(passes).where(openInvitations(user)).orderBy(passes.email);
    return {
      invitations: open.map(({ id, email, role, expiresAt }) => ({
        id,
        email: email ?? '',
        role: role ?? 'auditor',
        expiresAt: expiresAt.toISOString()
      }))
    };
  },

  async invite({ user: { agencyId }, body }, { db }) {
    // An account in another agency is not given away here. Only someone who uses the link is told of it.
    if ((await accountOf(db, body.email))?.agencyId === agencyId)
      throw new ApiError('invalid', `${body.email} already has an account in your agency.`);
    return issueLink(db, { kind: 'invitation', agencyId, ...body });
  },

  async withdrawInvitation({ user, params }, { db }) {
    const removed = await db
      .delete(passes)
      .where(and(openInvitations(user), eq(passes.id, params.invitationId)))
      .returning();
    if (removed.length === 0) throw new ApiError('notFound', 'That invitation is no longer open.');
    return {};
  },

  async devices({ user }, { db }) {
    const found = await db
      .select()
      .from(sessions)
      .where(devicesUnder(db, user))
      .orderBy(desc(sessions.updatedAt));
    return {
      devices: found.map(({ id, userId, userAgent, createdAt, updatedAt }) => ({
        id,
        userId,
        name: decodeURIComponent(userAgent ?? ''),
        signedInAt: createdAt.toISOString(),
        renewedAt: updatedAt.toISOString(),
        isThis: id === user.sessionId
      }))
    };
  },

  async signOutDevice({ user, params }, { db }) {
    const removed = await db
      .delete(sessions)
      .where(and(devicesUnder(db, user), eq(sessions.id, params.deviceId)))
      .returning();
    if (removed.length === 0) throw new ApiError('notFound', 'That device is not signed in.');
    return {};
  }
};
