// The auditor's decisions, each with what came of it in a package.
import type { Audit } from '../../engine/audit/audit.js';
import { whyDeclined } from '../../engine/economics/decisions.js';
import { sum } from '../../engine/numbers.js';
import type { Package, PackageMeasure } from '../../engine/result.js';
import { dollars, measureTitle } from '../format.js';

export type Decision = NonNullable<Audit['decisions']>[number];

export interface DecisionLine {
  readonly decision: Decision;
  readonly title: string;
  readonly kind: 'declined' | 'cost' | 'buyDown';
  readonly mark: string;
  readonly effect: string;
  readonly reason: string | undefined;
}

export const COST_OVERRIDDEN = 'Cost overridden';

/** What a line would cost without the auditor's figures, or undefined if it has none. */
export const calculatedCostOf = ({ parts }: PackageMeasure): number | undefined =>
  parts.some((part) => part.calculatedCostUsd !== null)
    ? sum(parts, (part) => part.calculatedCostUsd ?? part.costUsd)
    : undefined;

export const BOUGHT_DOWN = 'Bought down';
const MARKS = { declined: 'Declined', cost: COST_OVERRIDDEN, buyDown: BOUGHT_DOWN };

function kindsOf({ declined, costUsd, buyDownUsd }: Decision): DecisionLine['kind'][] {
  if (declined) return ['declined'];
  return [
    ...(costUsd === undefined ? [] : ['cost' as const]),
    ...(buyDownUsd === undefined ? [] : ['buyDown' as const])
  ];
}

function lineOf(
  decision: Decision,
  kind: DecisionLine['kind'],
  { measures, notRecommended }: Package
): DecisionLine {
  const { id, name, declined, costUsd = 0, buyDownUsd = 0, buyDownPaidBy } = decision;
  const installed = measures
    .flatMap(({ label, parts }) => parts.map((part) => ({ ...part, label })))
    .find((part) => part.id === id);
  const measure = installed ?? notRecommended.find((entry) => entry.id === id);
  const title = measure ? measureTitle(measure.label, measure.components) : (name ?? id);
  const reason = kind === 'buyDown' ? undefined : whyDeclined(decision);
  const line = (effect: string) => ({ decision, title, kind, mark: MARKS[kind], effect, reason });
  if (!measure) return line('It has no effect: this measure is no longer weighed.');
  if (declined)
    return line(
      decision.onlyThisLevel
        ? 'Left out, so that another level can take its place.'
        : 'Left out of the package.'
    );
  if (kind === 'buyDown') {
    const paid = `${dollars(installed?.buyDownUsd ?? buyDownUsd)} from ${buyDownPaidBy || 'outside the program'}`;
    return line(
      installed
        ? `${paid} leaves the program ${dollars(installed.costUsd - installed.buyDownUsd)} to pay.`
        : `Even with ${paid} it is not in the package.`
    );
  }
  return installed
    ? line(
        `${dollars(costUsd)} in place of the calculated ${dollars(installed.calculatedCostUsd ?? costUsd)}.`
      )
    : line(`At ${dollars(costUsd)} it is not in the package.`);
}

export const decisionLines = (decisions: Audit['decisions'] = [], chosen: Package): DecisionLine[] =>
  decisions.flatMap((decision) => kindsOf(decision).map((kind) => lineOf(decision, kind, chosen)));

export const decisionsTitle = (lines: readonly DecisionLine[]): string =>
  lines.some(({ kind }) => kind === 'buyDown')
    ? 'Declined measures, overridden costs and buy-downs'
    : 'Declined measures and overridden costs';
