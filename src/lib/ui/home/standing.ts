import { version } from '$app/environment';
import type { Audit } from '$lib/engine/audit/audit.js';
import { inTurn } from '$lib/engine/in-turn.js';
import type { CachedStanding } from '$lib/storage/database.js';
import { db } from '../device.svelte.js';
import { calculate, isSimulated, standingOf, type Calculation } from '../workers/calculate.js';
import { painted } from './painted.js';

async function isDeferred(audit: Audit, calculation: Calculation): Promise<boolean> {
  if (calculation.kind === 'result') return calculation.result.safety.deferred;
  // A job is often deferred before the rest is entered. The specs that this takes are too large for the first page.
  return audit.safety !== undefined && (await import('./deferred.js')).isDeferredSoFar(audit);
}

const queued = inTurn();

/** Long calculations go one at a time, and end with their row, so that they never hold up an audit that is opened. */
function calculateWhile(isWanted: () => boolean, audit: Audit): Promise<Calculation> {
  if (!isSimulated(audit)) return calculate(audit);
  return queued(async () => (isWanted() ? calculate(audit, isWanted) : { kind: 'stopped' }));
}

/** Runs an audit unless its answer is known, and keeps the answer for the next time that the list opens. */
export async function findStanding(
  id: string,
  revision: number,
  isWanted: () => boolean
): Promise<CachedStanding | undefined> {
  // The rows come first.
  await painted();
  const cached = await db.standings.get(id);
  if (cached?.revision === revision && cached.appVersion === version) return cached;
  const stored = await db.audits.get(id);
  if (!stored) return undefined;
  const calculation = await calculateWhile(isWanted, stored.document);
  if (calculation.kind === 'stopped') return undefined;
  const found = {
    id,
    revision: stored.revision,
    appVersion: version,
    standing: standingOf(calculation),
    deferred: await isDeferred(stored.document, calculation)
  };
  // On a full disk the answer is still good; it is only worked out again next time.
  if (calculation.kind !== 'failed') db.standings.put(found).catch(() => {});
  return found;
}
