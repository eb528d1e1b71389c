// better-auth keeps passwords, sessions and cookies. None of its own routes is served, so there is no open sign-up.
import { createHash, randomBytes } from 'node:crypto';
import { drizzleAdapter } from 'better-auth/adapters/drizzle';
import { isAPIError } from 'better-auth/api';
import { betterAuth } from 'better-auth/minimal';
import { eq, sql } from 'drizzle-orm';
import { LEAST_PASSWORD_LENGTH, MOST_PASSWORD_LENGTH, type Account } from '../../sync/api/accounts.js';
import { ApiError, type Role } from '../../sync/api/route.js';
import type { Db } from '../database/database.js';
import { prepared } from '../database/prepared.js';
import { accounts, sessions, settings, users, verifications } from '../database/schema.js';

const DAY_SECONDS = 86_400;
const SESSION_DAYS = 30;

/** Made once, and shared by every process on the database. */
async function cookieSecret(db: Db): Promise<string> {
  const key = 'cookieSecret';
  await db
    .insert(settings)
    .values({ key, value: randomBytes(32).toString('base64url') })
    .onConflictDoNothing();
  const [{ value }] = (await db.select().from(settings).where(eq(settings.key, key))) as [
    { key: string; value: string }
  ];
  return value;
}

/** Finds nothing once the session has ended or is due to be renewed. */
const freshSession = prepared<User>(
  'session',
  sql`select u.id as "userId", name, email, agency_id as "agencyId", role, s.id as "sessionId"
      from sessions s join users u on u.id = s.user_id
      where s.id = ${sql.placeholder('id')} and not disabled
        and expires_at > now() + make_interval(days => ${SESSION_DAYS - 1})`
);
const MOST_COOKIES_REMEMBERED = 20_000;

/** Who is calling. */
export interface User extends Omit<Account, 'agencyName'> {
  readonly sessionId: string;
}

/** `secure` keeps the cookie off plain HTTP. */
export async function createAuth(db: Db, secure: boolean) {
  const auth = betterAuth({
    secret: await cookieSecret(db),
    // Only its own routes and emails would use this.
    baseURL: 'http://localhost',
    database: drizzleAdapter(db, {
      provider: 'pg',
      schema: { user: users, session: sessions, account: accounts, verification: verifications }
    }),
    emailAndPassword: {
      enabled: true,
      disableSignUp: true,
      minPasswordLength: LEAST_PASSWORD_LENGTH,
      maxPasswordLength: MOST_PASSWORD_LENGTH
    },
    user: {
      additionalFields: {
        agencyId: { type: 'string', input: false },
        role: { type: 'string', input: false },
        disabled: { type: 'boolean', input: false }
      }
    },
    session: { expiresIn: SESSION_DAYS * DAY_SECONDS, updateAge: DAY_SECONDS },
    advanced: { useSecureCookies: secure, cookiePrefix: 'sillbox', ipAddress: { disableIpTracking: true } },
    logger: { disabled: true },
    telemetry: { enabled: false }
  });
  const { password } = await auth.$context;
  // better-auth's check costs more than the rest of a sync. A cookie that it has passed needs only its session read.
  const sessionIds = new Map<string, string>();
  return {
    hash: (text: string) => password.hash(text),

    /** Returns headers that set the cookie. The device's name is kept as the session's user agent. */
    async signIn(email: string, secret: string, deviceName = 'A program'): Promise<Headers> {
      try {
        const headers = new Headers({ 'user-agent': encodeURIComponent(deviceName.toWellFormed()) });
        return (
          await auth.api.signInEmail({ body: { email, password: secret }, headers, returnHeaders: true })
        ).headers;
      } catch (error) {
        if (isAPIError(error) && error.statusCode < 500)
          throw new ApiError('wrongCredentials', 'The email address or the password is wrong.');
        throw error;
      }
    },

    signOut: async (headers: Headers) => (await auth.api.signOut({ headers, returnHeaders: true })).headers,

    /** `headers` renew the cookie when that is due. */
    async identify(request: Headers): Promise<{ user: User; headers: Headers } | undefined> {
      const cookie = createHash('sha256')
        .update(request.get('cookie') ?? '')
        .digest('base64');
      const id = sessionIds.get(cookie);
      const [user] = id ? await freshSession(db, { id }) : [];
      if (user) return { user, headers: new Headers() };
      const { response, headers } = await auth.api.getSession({ headers: request, returnHeaders: true });
      if (!response || response.user.disabled) return undefined;
      if (sessionIds.size >= MOST_COOKIES_REMEMBERED) sessionIds.clear();
      sessionIds.set(cookie, response.session.id);
      const { id: userId, name, email, agencyId, role } = response.user;
      return {
        user: { userId, name, email, agencyId, role: role as Role, sessionId: response.session.id },
        headers
      };
    }
  };
}

export type Auth = Awaited<ReturnType<typeof createAuth>>;
