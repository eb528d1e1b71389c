// Giving a published library to an agency's open audits, a few at a time.
import { dequal } from 'dequal/lite';
import { and, eq, gt, inArray, isNull, sql, type SQL } from 'drizzle-orm';
import { applyChanges } from '../../engine/audit/changes.js';
import { libraryChanges } from '../../engine/library/library-changes.js';
import type { LibraryDocument } from '../../engine/library/library-spec.js';
import type { Status } from '../../sync/api/sync.js';
import { checkedLibrary, current } from '../audits/documents.js';
import type { Author } from '../audits/author.js';
import { serverRevision } from '../audits/state.js';
import { changeAudit, existing, type AuditKey } from '../audits/store.js';
import { audits, libraries, reruns, users } from '../database/schema.js';
import { faultOf } from '../log.js';
import type { Services } from '../services.js';

const OPEN: Status[] = ['open', 'returned'];
const STEP_MS = 5000;

export const openAuditsOf = (agencyId: string): SQL | undefined =>
  and(
    eq(audits.agencyId, agencyId),
    inArray(audits.status, OPEN),
    eq(audits.deleted, false),
    eq(audits.finalized, false)
  );

/** Returns whether the audit then runs. */
async function rerunAudit(
  { db, calculate }: Pick<Services, 'db' | 'calculate'>,
  key: AuditKey,
  library: LibraryDocument,
  by: Author
): Promise<boolean> {
  let runs = true;
  await changeAudit(db, key, async (stored) => {
    const { row, content: found } = existing(stored);
    if (!OPEN.includes(row.status) || row.deleted || row.finalized) return undefined;
    const before = current(found);
    const content = {
      ...before,
      document: applyChanges(before.document, libraryChanges(before.document, library).changes)
    };
    const write = [library, content.document.library].some((each) => dequal(before.document.library, each))
      ? { state: row, content, revisions: [] }
      : serverRevision(stored, content, 'library', by);
    const { figures } = await calculate(content.document);
    runs = figures !== null;
    return { ...write, state: { ...write.state, ...figures } };
  });
  return runs;
}

/** Works for a few seconds, and returns whether more remains. It is safe to run twice, or twice at once. */
export async function stepRerun(
  { db, log, calculate }: Pick<Services, 'db' | 'log' | 'calculate'>,
  rerunId: string
): Promise<boolean> {
  const isRunning = and(eq(reruns.id, rerunId), isNull(reruns.finishedAt));
  const [job] = await db
    .select({ rerun: reruns, published: libraries, name: users.name })
    .from(reruns)
    .innerJoin(libraries, and(eq(libraries.agencyId, reruns.agencyId), eq(libraries.id, reruns.libraryId)))
    .innerJoin(users, eq(users.id, reruns.userId))
    .where(isRunning);
  if (!job) return false;
  const { agencyId, userId } = job.rerun;
  const library = checkedLibrary(job.published);
  let last = job.rerun.lastAuditId;
  for (const until = Date.now() + STEP_MS; Date.now() < until;) {
    const [next] = await db
      .select({ id: audits.id })
      .from(audits)
      .where(and(openAuditsOf(agencyId), gt(audits.id, last)))
      .orderBy(audits.id)
      .limit(1);
    if (!next) {
      await db.update(reruns).set({ finishedAt: new Date(), total: reruns.done }).where(isRunning);
      return false;
    }
    const runs = await rerunAudit({ db, calculate }, { agencyId, id: next.id }, library, {
      userId,
      name: job.name
    }).catch((error: unknown) =>
      log.error({ auditId: next.id, fault: faultOf(error) }, 're-run of an audit failed')
    );
    const advanced = await db
      .update(reruns)
      .set({
        lastAuditId: next.id,
        done: sql`${reruns.done} + 1`,
        total: sql`greatest(${reruns.total}, ${reruns.done} + 1)`,
        incomplete: sql`${reruns.incomplete} + ${Number(runs === false)}`,
        failed: sql`${reruns.failed} + ${Number(runs === undefined)}`
      })
      .where(and(isRunning, eq(reruns.lastAuditId, last)))
      .returning();
    // Another process has it, or a newer re-run has ended it.
    if (advanced.length === 0) return false;
    last = next.id;
    // PGlite answers without leaving the event loop, so requests would wait for the whole step.
    await new Promise(setImmediate);
  }
  return true;
}
