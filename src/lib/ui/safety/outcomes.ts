import { leadsTo } from '$lib/engine/spec/spec.js';
import type { Resolution } from '$lib/engine/review.js';
import { assessSafety, type Safety } from '$lib/engine/safety/assess.js';
import type { SafetyFinding } from '$lib/engine/safety/finding.js';
import { OUTCOME_LABELS } from '$lib/report/topics/safety.js';

/** From the gravest down. */
export const OUTCOMES = {
  defer: { label: OUTCOME_LABELS.defer, tone: 'error' },
  fix: { label: OUTCOME_LABELS.fix, tone: 'caution' },
  advise: { label: OUTCOME_LABELS.advise, tone: 'caution' },
  pass: { label: OUTCOME_LABELS.pass, tone: 'good' }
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
