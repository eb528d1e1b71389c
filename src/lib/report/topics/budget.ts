// The best package for a limit beside the program's, in words and as a table.
import type { BudgetCurve, BudgetPoint } from '../../engine/budget.js';
import { numbers, table, words, type Table } from '../document.js';
import { dollars, NO_FIGURE } from '../format.js';

export const OVER_BUDGET = 'The required work alone costs more than this limit.';

export const proofText = (isProven: boolean): string =>
  isProven
    ? 'Proved the best: no other set of these measures is worth more within the limit.'
    : 'Not proved the best: there were too many sets to try them all, so a better one may exist. It is never worse than SIR order.';

export function gainText(best: BudgetPoint, sirOrder: BudgetPoint): string {
  const gainUsd = best.npvUsd - sirOrder.npvUsd;
  return gainUsd < 0.5
    ? 'At this limit SIR order does as well as the best package.'
    : `The best package is worth ${dollars(gainUsd)} more than SIR order over the lives of its measures.`;
}

export function budgetTable({ measures }: BudgetCurve, best: BudgetPoint, sirOrder: BudgetPoint): Table {
  const both = [best, sirOrder];
  const rows = measures.flatMap(({ label, components, costUsd, isMandatory }, place) => {
    const held = both.map((point) => point.measures.includes(place));
    const strong = held.includes(false);
    const name = {
      text: label,
      detail: components.join(', '),
      mark: isMandatory ? 'Required' : undefined,
      strong
    };
    return held.includes(true)
      ? { cells: [name, ...held.map((isHeld) => (isHeld ? { text: dollars(costUsd), strong } : NO_FIGURE))] }
      : [];
  });
  const totals = {
    'Cost to the program': 'costUsd',
    'Saves a year': 'savingsUsdPerYear',
    'Net present value': 'npvUsd'
  } as const;
  return table(
    'Packages within the limit',
    [words('Measure', 3), numbers('Best'), numbers('SIR order')],
    [
      ...rows,
      ...Object.entries(totals).map(([label, key], index) => ({
        cells: [label, ...both.map((point) => ({ text: dollars(point[key]), strong: true }))],
        total: index === 0
      }))
    ]
  );
}
