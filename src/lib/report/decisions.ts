// The auditor's decisions, each with what came of it in a package.
import type { Audit } from '../engine/audit/audit.js';
import type { Package, PackageMeasure } from '../engine/result.js';
import { dollars, measureTitle } from './format.js';

export type Decision = NonNullable<Audit['decisions']>[number];

export interface DecisionLine {
  readonly decision: Decision;
  readonly title: string;
  readonly mark: string;
  readonly effect: string;
}

export const COST_OVERRIDDEN = 'Cost overridden';

/** What a line would cost without the auditor's figures, or undefined if it has none. */
export const calculatedCostOf = ({ parts }: PackageMeasure): number | undefined =>
  parts.some((part) => part.calculatedCostUsd !== null)
    ? parts.reduce((usd, part) => usd + (part.calculatedCostUsd ?? part.costUsd), 0)
    : undefined;

function lineOf(decision: Decision, { measures, notRecommended }: Package): DecisionLine {
  const { id, name, declined, costUsd = 0 } = decision;
  const installed = measures
    .flatMap(({ label, parts }) => parts.map((part) => ({ ...part, label })))
    .find((part) => part.id === id);
  const measure = installed ?? notRecommended.find((entry) => entry.id === id);
  const title = measure ? measureTitle(measure.label, measure.components) : (name ?? id);
  const mark = declined ? 'Declined' : COST_OVERRIDDEN;
  const line = (effect: string) => ({ decision, title, mark, effect });
  if (!measure) return line('It has no effect: this measure is no longer weighed.');
  if (declined) return line('Left out of the package.');
  return installed
    ? line(
        `${dollars(costUsd)} in place of the calculated ${dollars(installed.calculatedCostUsd ?? costUsd)}.`
      )
    : line(`At ${dollars(costUsd)} it is not in the package.`);
}

export const decisionLines = (decisions: Audit['decisions'] = [], chosen: Package): DecisionLine[] =>
  decisions
    .filter(({ declined, costUsd }) => declined || costUsd !== undefined)
    .map((decision) => lineOf(decision, chosen));
