// Brings the program's package to a budget's best, by declining the measures that stand in its way.
import type { Audit } from './audit/audit.js';
import { inForce } from './calibration/accepted.js';
import { titleOf } from './economics/candidates.js';
import { jobOf } from './economics/decisions.js';
import { outcomeOf } from './outcome.js';
import type { Package } from './result.js';
import { runAudit } from './run.js';
import { candidatesOf, studyOf } from './study.js';

export interface AdoptionRound {
  /** The package to install, as the audit stands. */
  readonly chosen: Package;
  /** Others may take their places, so the rounds go on until there are none. */
  readonly declines: readonly {
    readonly id: string;
    readonly name: string;
    readonly onlyThisLevel: boolean;
  }[];
}

/** The optional measures in an audit's package that are not among those wanted. */
export function adoptionRound(audit: Audit, wantedIds: readonly string[]): AdoptionRound {
  const { chosen } = outcomeOf(runAudit(audit));
  const { candidates } = candidatesOf(inForce(studyOf(audit)));
  const installed = new Set(chosen.measures.flatMap(({ parts }) => parts.map(({ id }) => id)));
  const wantedJobs = new Set(candidates.filter(({ id }) => wantedIds.includes(id)).map(jobOf));
  const declines = candidates
    .filter(
      ({ id, required, fallback }) => installed.has(id) && !wantedIds.includes(id) && !required && !fallback
    )
    .map((candidate) => ({
      id: candidate.id,
      name: titleOf(candidate.label, candidate.components),
      onlyThisLevel: wantedJobs.has(jobOf(candidate))
    }));
  return { chosen, declines };
}
