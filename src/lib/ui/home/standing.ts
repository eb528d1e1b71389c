import { version } from '$app/environment';
import { cacheStanding } from '$lib/storage/audits.js';
import type { AuditSummary, Standing } from '$lib/storage/database.js';
import { db } from '../device.svelte.js';
import { calculate, standingOf } from '../engine/calculate.js';

export const cachedStanding = ({ cached }: AuditSummary): Standing | undefined =>
  cached?.appVersion === version ? cached.standing : undefined;

/** Runs an audit, and keeps the answer for the next time that the list opens. */
export async function findStanding(id: string): Promise<Standing | undefined> {
  const stored = await db.audits.get(id);
  if (!stored) return undefined;
  const standing = standingOf(await calculate(stored.document));
  // On a full disk the answer is still good; it is only worked out again next time.
  if (standing.kind !== 'failed')
    cacheStanding(db, stored, { appVersion: version, standing }).catch(() => {});
  return standing;
}
