// Adopting a budget's best package: the decisions that make it the package to install.
import type { AdoptionRound } from '$lib/engine/adoption.js';
import type { Audit } from '$lib/engine/audit/audit.js';
import { applyChanges, type Change } from '$lib/engine/audit/changes.js';
import type { BudgetCurve, BudgetPoint } from '$lib/engine/budget.js';
import { MOST_TEXT_CHARACTERS } from '$lib/engine/limits.js';
import { at } from '$lib/engine/numbers.js';
import type { Package } from '$lib/engine/result.js';
import { measureTitle } from '$lib/report/format.js';
import { deciding, takingBack } from '../results/decide.js';

const declinedForLimit = ({ decisions = [] }: Audit) =>
  decisions.filter(({ declined, forLimitUsd }) => declined && forLimitUsd !== undefined);

/** Undefined unless a budget's package is adopted. */
export const adoptedLimitUsd = (audit: Audit): number | undefined => declinedForLimit(audit)[0]?.forLimitUsd;

export const leavingBudget = (audit: Audit): Change[] =>
  declinedForLimit(audit).flatMap((decision) => takingBack(decision, 'declined'));

/** The audit as it is before any package is adopted, so that the budget offers the same choices afterwards. */
export function beforeAdopting(audit: Audit): Audit {
  const { decisions, ...rest } = applyChanges(audit, leavingBudget(audit));
  return decisions?.length ? { ...rest, decisions } : rest;
}

export const measuresAt = (curve: BudgetCurve, point: BudgetPoint): BudgetCurve['measures'] =>
  point.measures.map((place) => at(curve.measures, place));

/** The titles of the wanted measures that a package lacks. */
export function lackedBy({ measures }: Package, wanted: BudgetCurve['measures']): string[] {
  const installed = new Set(measures.flatMap(({ parts }) => parts.map(({ id }) => id)));
  return wanted
    .filter(({ id }) => !installed.has(id))
    .map(({ label, components }) => measureTitle(label, components));
}

/** With all of a point's measures and at its cost, a package can hold no others. */
export const isPackageAt = (chosen: Package, curve: BudgetCurve, point: BudgetPoint): boolean =>
  lackedBy(chosen, measuresAt(curve, point)).length === 0 &&
  Math.abs(chosen.programCostUsd - point.costUsd) < 0.01;

export interface Adoption {
  /** They replace those of any package that was adopted before. */
  readonly changes: readonly Change[];
  /** The package to install once they are made. The program's rules select it, so it may lack some of those wanted. */
  readonly chosen: Package;
}

/** Undefined if a round is stopped. */
export async function adoptionOf(
  audit: Audit,
  wanted: BudgetCurve['measures'],
  forLimitUsd: number,
  roundOf: (audit: Audit, wantedIds: readonly string[]) => Promise<AdoptionRound | undefined>
): Promise<Adoption | undefined> {
  const wantedIds = wanted.map(({ id }) => id);
  const changes = leavingBudget(audit);
  for (;;) {
    const round = await roundOf(applyChanges(audit, changes), wantedIds);
    if (!round) return undefined;
    if (round.declines.length === 0) return { changes, chosen: round.chosen };
    for (const { id, name, onlyThisLevel } of round.declines)
      changes.push(
        ...deciding(id, {
          name: name.slice(0, MOST_TEXT_CHARACTERS),
          declined: true,
          onlyThisLevel: onlyThisLevel || undefined,
          forLimitUsd
        })
      );
  }
}
