import type { Audit } from '$lib/engine/audit/audit.js';
import { outcomeOf } from '$lib/engine/outcome.js';
import type { Progress, Purpose } from '$lib/engine/rehearsal.js';
import type { AuditResult } from '$lib/engine/result.js';
import type { Standing } from '$lib/storage/database.js';
import { messageOf } from '../error-message.js';
import { withEngine } from './engine.js';

export type Calculation =
  | { readonly kind: 'incomplete'; readonly inputsNeeded: number }
  | { readonly kind: 'failed'; readonly message: string }
  | { readonly kind: 'stopped' }
  | { readonly kind: 'result'; readonly result: AuditResult };

function allFinite(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  return typeof value !== 'object' || value === null || Object.values(value).every(allFinite);
}

/** Hears how far a long calculation has come, and stops it by answering false. */
export type Watcher = (progress: Progress) => boolean;

/** Whether its calculation may take seconds. */
export const isSimulated = ({ final, model, buildingType }: Audit): boolean =>
  !final && (model === 'hourly' || buildingType === 'multifamily');

let tickets = 0;

/** Whether the audit's simulations were run to their end. */
export async function simulated(
  audit: Audit,
  goesOn: Watcher,
  purpose: Purpose = 'package'
): Promise<boolean> {
  const ticket = `${tickets++}`;
  for (;;) {
    const progress = await withEngine((engine) => engine.advance(ticket, audit, purpose));
    if (!progress) return true;
    if (!goesOn(progress)) return false;
  }
}

async function resultOf(audit: Audit, goesOn: Watcher): Promise<Calculation> {
  if (isSimulated(audit) && !(await simulated(audit, goesOn))) return { kind: 'stopped' };
  const result = audit.final
    ? (await withEngine((engine) => engine.recordOf(audit))).result
    : await withEngine((engine) => engine.runAudit(audit));
  return allFinite(result)
    ? { kind: 'result', result }
    : { kind: 'failed', message: 'These inputs give no meaningful result. Look for an extreme value.' };
}

/** Never rejects, and never gives a figure that is not a number. A finalized audit gives its frozen result. */
export async function calculate(audit: Audit, goesOn: Watcher = () => true): Promise<Calculation> {
  try {
    // Tried before any review, so that a complete audit takes one trip to the worker.
    return await resultOf(audit, goesOn);
  } catch (error) {
    const review = audit.final
      ? undefined
      : await withEngine((engine) => engine.reviewAudit(audit)).catch(() => undefined);
    const inputsNeeded = review?.findings.filter(({ severity }) => severity !== 'question').length;
    return inputsNeeded
      ? { kind: 'incomplete', inputsNeeded }
      : { kind: 'failed', message: messageOf(error) };
  }
}

export function standingOf(calculation: Calculation): Standing {
  if (calculation.kind === 'stopped') return { kind: 'failed' };
  if (calculation.kind !== 'result') return calculation;
  const { costUsd, savingsUsdPerYear, sir } = outcomeOf(calculation.result).chosen;
  return { kind: 'package', costUsd, savingsUsdPerYear, sir, usesExamples: calculation.result.usesExamples };
}
