import { latestAudits, listAudits } from '$lib/storage/audits.js';
import type { AuditSummary } from '$lib/storage/database.js';
import { db } from '../device.svelte.js';
import { live } from '../live.svelte.js';
import { painted } from './painted.js';

/** As many rows as a tablet shows upright. */
const SCREENFUL = 9;

export interface Summaries {
  /** Those last edited, which are there at once however many audits the device holds. */
  readonly latest: readonly AuditSummary[];
  /** Read once the latest are on screen, and kept up to date. */
  readonly all: readonly AuditSummary[] | undefined;
}

/** Call while a component initializes. */
export function summariesInTwoSteps(): Summaries {
  let latest = $state.raw<readonly AuditSummary[]>([]);
  let isShown = $state(false);
  void latestAudits(db, SCREENFUL)
    .then((found) => (latest = found))
    // The reading of them all connects again, or says what is wrong.
    .then(painted, () => {})
    .then(() => (isShown = true));
  const all = live(
    () => listAudits(db),
    () => isShown
  );
  return {
    get latest() {
      return latest;
    },
    get all() {
      return all.value;
    }
  };
}
