import { randomUUID } from 'node:crypto';
import { and, desc, eq, isNull } from 'drizzle-orm';
import type { officeRoutes, Rerun } from '../../sync/api/office.js';
import { ApiError } from '../../sync/api/route.js';
import { audits, reruns } from '../database/schema.js';
import type { Handlers } from '../services.js';
import { publishedLibrary, storeLibrary } from './library.js';
import { openAuditsOf } from './rerun.js';

type Row = typeof reruns.$inferSelect;

const progressOf = ({ id, total, done, incomplete, failed, startedAt, finishedAt }: Row): Rerun => ({
  id,
  total,
  done,
  incomplete,
  failed,
  startedAt: startedAt.toISOString(),
  finishedAt: finishedAt?.toISOString() ?? null
});

export const libraryHandlers: Handlers<Pick<typeof officeRoutes, 'library' | 'publishLibrary' | 'rerun'>> = {
  async library({ user: { agencyId } }, { db }) {
    const [latest] = await db
      .select()
      .from(reruns)
      .where(eq(reruns.agencyId, agencyId))
      .orderBy(desc(reruns.startedAt))
      .limit(1);
    return {
      library: (await publishedLibrary(db, agencyId)) ?? null,
      rerun: latest ? progressOf(latest) : null
    };
  },

  async publishLibrary({ user, body }, { db }) {
    const library = { ...body, id: randomUUID(), publishedAt: new Date().toISOString() };
    await storeLibrary(db, user, library);
    return library;
  },

  async rerun({ user: { agencyId, userId } }, { db, queueRerun }) {
    const library = await publishedLibrary(db, agencyId);
    if (!library) throw new ApiError('invalid', 'Publish a library first.');
    // One that is still going would hand out an older library.
    await db
      .update(reruns)
      .set({ finishedAt: new Date() })
      .where(and(eq(reruns.agencyId, agencyId), isNull(reruns.finishedAt)));
    const total = await db.$count(audits, openAuditsOf(agencyId));
    const [row] = (await db
      .insert(reruns)
      .values({ id: randomUUID(), agencyId, userId, libraryId: library.id, total })
      .returning()) as [Row];
    await queueRerun(row.id);
    return progressOf(row);
  }
};
