// The auditor's say over the candidates: declining one, setting its cost, or buying it down.
import type { ResolvedAudit } from '../audit/resolved-audit.js';
import { quotedJob } from '../measures/costs.js';
import type { Candidate } from '../measures/measure.js';
import type { NotRecommended } from '../result.js';
import { namesOf, titleOf, type Candidates } from './candidates.js';

type Decision = ResolvedAudit['decisions'][number];

/** The same for every level of one job, such as in one attic. */
export const jobOf = <Building>({ id, measure }: Candidate<Building>): string =>
  `${measure.family ?? measure.kind}${id.slice(measure.kind.length)}`;

function atCost<Building>(candidate: Candidate<Building>, costUsd: number | undefined): Candidate<Building> {
  if (costUsd === undefined) return candidate;
  const adjustment = quotedJob(`Auditor's cost adjustment: ${candidate.label}`, {
    otherUsd: costUsd - candidate.costUsd
  });
  return {
    ...candidate,
    costUsd,
    calculatedCostUsd: candidate.costUsd,
    materials: [...candidate.materials, { ...adjustment, isAdjustment: true }]
  };
}

const boughtDown = <Building>(candidate: Candidate<Building>, decision?: Decision): Candidate<Building> =>
  decision?.buyDownUsd === undefined
    ? candidate
    : { ...candidate, buyDown: { usd: decision.buyDownUsd, paidBy: decision.buyDownPaidBy } };

/** Why a measure was declined, if that is known. */
export const whyDeclined = ({ forLimitUsd, reason }: Partial<Decision>): string | undefined =>
  forLimitUsd === undefined
    ? reason
    : `It is not in the best package within $${Math.round(forLimitUsd).toLocaleString('en-US')}.`;

/** Unless it says otherwise, declining one level of insulation declines the job, so that no other level takes its place. */
export function applyDecisions<Building>(
  gathered: Candidates<Building>,
  decisions: readonly Decision[]
): Candidates<Building> {
  if (decisions.length === 0) return gathered;
  const byId = new Map(decisions.map((decision) => [decision.id, decision]));
  const declined = gathered.candidates.filter(({ id }) => byId.get(id)?.declined);
  const declinedJobs = new Set(declined.filter(({ id }) => !byId.get(id)?.onlyThisLevel).map(jobOf));
  const entryOf = ({ id, measure, label, components }: Candidate<Building>): NotRecommended => ({
    id,
    kind: measure.kind,
    label,
    components: namesOf(components),
    reason: 'declined',
    explanation: `Declined: ${whyDeclined(byId.get(id) ?? {}) ?? 'no reason is given.'}`
  });
  return {
    candidates: gathered.candidates
      .filter((candidate) => !declined.includes(candidate) && !declinedJobs.has(jobOf(candidate)))
      .map((candidate) => atCost(candidate, byId.get(candidate.id)?.costUsd))
      .map((candidate) => boughtDown(candidate, byId.get(candidate.id))),
    passedOver: [...declined.map(entryOf), ...gathered.passedOver],
    warnings: [
      ...gathered.warnings,
      ...declined
        .filter(({ required }) => required)
        .map(
          ({ label, components }) =>
            `${titleOf(label, components)} would be in the package whatever its SIR, but is declined.`
        )
    ]
  };
}
