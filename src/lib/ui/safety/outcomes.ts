import { leadsTo } from '$lib/engine/spec/spec.js';
import type { Resolution } from '$lib/engine/review.js';
import { assessSafety, type Safety } from '$lib/engine/safety/assess.js';
import type { SafetyFinding } from '$lib/engine/safety/finding.js';

/** From the gravest down. */
export const OUTCOMES = {
  defer: { label: 'Job deferred', tone: 'error' },
  fix: { label: 'To be fixed', tone: 'caution' },
  advise: { label: 'Advise', tone: 'caution' },
  pass: { label: 'Passes', tone: 'good' }
} as const;

export const gravestOf = (findings: readonly SafetyFinding[]) =>
  Object.entries(OUTCOMES).find(([kind]) => findings.some(({ outcome }) => outcome === kind))?.[1];

/** Every check that has its own inputs, however much else the audit lacks. */
export function safetyOf({ audit, assumptions, findings }: Resolution): Safety {
  // A slip in the price of a repair must not hide the danger that calls for it.
  const faults = findings.filter(
    ({ severity, path }) => severity !== 'question' && !path.at(-1)?.endsWith('Usd')
  );
  return assessSafety({ audit, assumptions }, (start) => faults.some(({ path }) => leadsTo(start, path)));
}
