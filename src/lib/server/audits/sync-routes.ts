import { createHash } from 'node:crypto';
import { and, eq, inArray, sql } from 'drizzle-orm';
import { ApiError, type RequestOf } from '../../sync/api/route.js';
import type { Mark, syncRoutes } from '../../sync/api/sync.js';
import { rowsOf, type Db } from '../database/database.js';
import { photos, stations } from '../database/schema.js';
import { latestMark, marked } from '../history.js';
import { storeLibrary } from '../office/library.js';
import type { User } from '../accounts/auth.js';
import type { Handlers } from '../services.js';
import { authorOf } from './author.js';
import { checked } from './documents.js';
import { integrate } from './integrate.js';
import { changesSince } from './pull.js';
import { awaitsFigures } from './state.js';
import { changeAudit, headOf, keyOf, readAudit } from './store.js';
import { withStoredYear } from './years.js';

type Caller = Pick<RequestOf<typeof syncRoutes.push>, 'query'> & { readonly user: User };

/** Before anything else: is this the account, and the history, that the tablet thinks it is? */
function admit(db: Db, { user, query }: Caller): Promise<Mark> {
  if (query.userId !== user.userId)
    throw new ApiError('otherAccount', 'Someone else has signed in on this device.');
  return latestMark(db, user.agencyId, { seq: query.markSeq, token: query.markToken });
}

export const syncHandlers: Handlers<typeof syncRoutes> = {
  pull: async (request, { db }) => changesSince(db, request.user, request.query, await admit(db, request)),

  async head(request, { db }) {
    const { agencyId } = request.user;
    await admit(db, request);
    const head = headOf(await readAudit(db, keyOf(request)));
    return { head, mark: await latestMark(db, agencyId) };
  },

  async push(request, { db, queueFigures }) {
    const { user, body } = request;
    await admit(db, request);
    const whole = await withStoredYear(db, user.agencyId, checked(body.content), body.yearSha256);
    const push = { ...body, content: whole };
    const key = keyOf(request);
    if (push.content.document.id !== key.id)
      throw new ApiError('invalid', 'content.document.id must be the id in the address.');
    const author = await authorOf(db, user, body.authorId);
    const { stored, mark } = await changeAudit(db, key, (found) => integrate(db, key, found, push, author));
    if (awaitsFigures(stored.row)) await queueFigures(key);
    const { content, ...head } = headOf(stored);
    return {
      // A tablet's mark must cover all that it has been told.
      mark: mark ?? (await latestMark(db, user.agencyId)),
      head: head.revisionId === push.revisionId ? head : { ...head, content }
    };
  },

  async lacking(request, { db }) {
    const { user, body } = request;
    await admit(db, request);
    const column = (key: 'auditId' | 'revisionId') => sql.param(body.revisions.map((each) => each[key]));
    const revisions = await rowsOf<{ auditId: string; revisionId: string }>(
      db,
      sql`select * from unnest(${column('auditId')}::text[], ${column('revisionId')}::text[]) as asked ("auditId", "revisionId")
          where not exists (
            select from revisions where agency_id = ${user.agencyId}
              and audit_id = "auditId" and id = "revisionId" and content is not null
          )`
    );
    const held = await db
      .select({ sha256: photos.sha256 })
      .from(photos)
      .where(and(eq(photos.agencyId, user.agencyId), inArray(photos.sha256, body.photos)));
    return {
      mark: await latestMark(db, user.agencyId),
      revisions,
      photos: body.photos.filter((hash) => !held.some(({ sha256 }) => sha256 === hash))
    };
  },

  async putPhoto(request, { db }) {
    const { user, params, body: jpeg } = request;
    await admit(db, request);
    if (jpeg[0] !== 0xff || jpeg[1] !== 0xd8) throw new ApiError('invalid', 'The photo is not a JPEG.');
    if (createHash('sha256').update(jpeg).digest('hex') !== params.sha256)
      throw new ApiError('invalid', 'The photo does not have the hash that it was sent under.');
    // Stored before it is marked, so that a large write does not hold up the agency's others.
    await db
      .insert(photos)
      .values({ agencyId: user.agencyId, sha256: params.sha256, jpeg })
      .onConflictDoNothing();
    return { mark: await marked(db, user.agencyId, async () => undefined) };
  },

  async photo({ user, params }, { db }) {
    const [photo] = await db
      .select()
      .from(photos)
      .where(and(eq(photos.agencyId, user.agencyId), eq(photos.sha256, params.sha256)));
    if (!photo) throw new ApiError('notFound', 'The server does not have that photo yet.');
    return new Uint8Array(photo.jpeg);
  },

  async putStation(request, { db }) {
    const { agencyId } = request.user;
    await admit(db, request);
    const mark = await marked(db, agencyId, (tx, seq) =>
      tx
        .insert(stations)
        .values({ ...request.body, agencyId, seq })
        .onConflictDoUpdate({ target: [stations.agencyId, stations.key], set: { ...request.body, seq } })
    );
    return { mark };
  },

  async recoverLibrary(request, { db }) {
    await admit(db, request);
    return { mark: await storeLibrary(db, request.user, request.body) };
  }
};
