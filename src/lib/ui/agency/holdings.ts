// What this device holds, as the agency that was last signed in to sees it.
import type { AuditSummary } from '$lib/storage/database.js';
import { sorted } from '$lib/storage/summary.js';
import { db } from '../device.svelte.js';
import { counted } from '../wording.js';
import { syncStatus } from './audit-state.js';

export interface Trouble {
  readonly id: string;
  /** Undefined if the audit is not on this device. */
  readonly summary: AuditSummary | undefined;
  readonly label: string;
  readonly meaning: string;
}

export interface Holdings {
  /** Audits with edits that the server lacks. */
  readonly waiting: number;
  readonly photos: number;
  readonly troubles: readonly Trouble[];
  readonly unowned: readonly AuditSummary[];
  readonly ofOthers: number;
}

export async function holdings(): Promise<Holdings> {
  const [session, links, summaries, outbox] = await Promise.all([
    db.session.get('current'),
    db.links.toArray(),
    db.summaries.toArray(),
    db.outbox.toCollection().primaryKeys()
  ]);
  const unsent = new Set(outbox);
  const linked = new Set(links.map(({ id }) => id));
  const summaryOf = new Map(summaries.map((summary) => [summary.id, summary]));
  const ours = links.filter(({ agencyId }) => agencyId === session?.account.agencyId);
  return {
    waiting: ours.filter(({ id, isUnconfirmed }) => unsent.has(id) || isUnconfirmed).length,
    photos: new Set(ours.flatMap(({ photos }) => photos)).size,
    troubles: ours.flatMap((link): Trouble[] => {
      const { id } = link;
      const summary = summaryOf.get(id);
      if (link.refusal || link.isNewer)
        return [{ id, summary, ...syncStatus({ link, isUnsent: unsent.has(id) }, session) }];
      if (!summary?.conflicts || summary.binned) return [];
      return [{ id, summary, label: counted(summary.conflicts, 'conflict'), meaning: 'Open it to choose.' }];
    }),
    unowned: sorted(
      summaries.filter(({ id, binned }) => !binned && !linked.has(id)),
      'newest'
    ),
    ofOthers: links.filter(({ id, agencyId }) => agencyId !== session?.account.agencyId && summaryOf.has(id))
      .length
  };
}
