import type { BudgetCurve, BudgetPoint } from '../../engine/budget.js';
import { withinBudget } from '../../engine/economics/within-budget.js';
import { dollars } from '../format.js';
import { COLORS, TONES } from '../palette.js';
import { costAxis, costScale, roomFor, scaleOf, valueAxis } from './axes.js';
import { element, label, line, picture, type Chart } from './svg.js';

export const SAVINGS_SHOWN = { npvUsd: 'Net present value', savingsUsdPerYear: 'Savings a year' } as const;
export type SavingsShown = keyof typeof SAVINGS_SHOWN;

const [TOP, BOTTOM, HEIGHT] = [52, 236, 280];
const BEST = { stroke: COLORS.action, 'stroke-width': 3 };
const SIR_ORDER = { stroke: TONES.caution.ink, 'stroke-width': 2, 'stroke-dasharray': '5 3' };

export function budgetCurveChart(
  { best, sirOrder }: BudgetCurve,
  shown: SavingsShown,
  limitUsd: number,
  mostUsd: number
): Chart {
  const valueAt = (points: readonly BudgetPoint[], usd: number) => withinBudget(points, usd)[shown];
  return {
    title: `${SAVINGS_SHOWN[shown]} against the limit`,
    summary:
      shown === 'npvUsd'
        ? "Net present value is lifetime savings, in today's dollars, less cost. Each step is a package that the limit now pays for."
        : 'Packages are chosen by net present value, so one with longer lives may win although it saves less a year.',
    description: [0.25, 0.5, 0.75, 1]
      .map((share) => share * mostUsd)
      .map(
        (usd) =>
          `At ${dollars(usd)}: ${dollars(valueAt(best, usd))} for the best, ${dollars(valueAt(sirOrder, usd))} in SIR order.`
      )
      .join(' '),
    draw(width) {
      const y = scaleOf([10, ...[...best, ...sirOrder].map((point) => point[shown])], BOTTOM, TOP, 6);
      const left = roomFor(y);
      const { x, right } = costScale(mostUsd, left, width);
      const steps = (points: readonly BudgetPoint[], look: Record<string, string | number>) =>
        element('path', {
          d: `${points
            .map(
              (point, index) =>
                `${index === 0 ? 'M' : 'H'}${x(point.costUsd).toFixed(1)}${index === 0 ? ' ' : 'V'}${y(point[shown]).toFixed(1)}`
            )
            .join('')}H${right}`,
          fill: 'none',
          ...look
        });
      const limit = Math.min(right, x(limitUsd));
      const dot = (points: readonly BudgetPoint[], fill: string) =>
        element('circle', {
          cx: limit,
          cy: y(valueAt(points, limitUsd)),
          r: 5.5,
          fill,
          stroke: COLORS.surface,
          'stroke-width': 1.5
        });
      return picture(width, HEIGHT, [
        ...valueAxis(`${SAVINGS_SHOWN[shown]}, $`, y, left, right),
        ...costAxis('Spending limit', x, BOTTOM),
        line(width - 190, 30, width - 164, 30, BEST),
        label('Best', width - 158, 30),
        line(width - 116, 30, width - 90, 30, SIR_ORDER),
        label('SIR order', width - 84, 30),
        line(limit, TOP - 6, limit, BOTTOM, { stroke: COLORS.edge }),
        steps(sirOrder, SIR_ORDER),
        steps(best, BEST),
        dot(sirOrder, SIR_ORDER.stroke),
        dot(best, BEST.stroke)
      ]);
    }
  };
}
