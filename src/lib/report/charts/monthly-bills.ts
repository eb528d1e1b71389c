import { MONTH_NAMES } from '../../engine/calendar.js';
import { END_USE_LABELS, type EndUse } from '../../engine/energy.js';
import { FUEL_LABELS, unitsText } from '../../engine/fuels.js';
import { at } from '../../engine/numbers.js';
import type { FuelByMonth } from '../../engine/result.js';
import { fixed } from '../format.js';
import { COLORS } from '../palette.js';
import { monthlySummary } from '../topics/monthly-bills.js';
import { scaleOf, valueAxis } from './axes.js';
import { element, label, picture, type Chart } from './svg.js';

/** Neighbors in a stack differ in lightness, so that they stay apart in grayscale. */
const FILLS: Readonly<Record<EndUse, string>> = {
  heating: '#c4572f',
  cooling: '#a9d3ee',
  hotWater: '#2f7f8f',
  refrigeration: '#b9a5d6',
  lighting: '#f5dd7a',
  appliances: '#6f8a4f',
  other: '#c9ceca'
};
const [LEFT, TOP, BOTTOM, KEY_TOP, KEY_ROW, KEY_WIDTH] = [58, 30, 190, 228, 20, 110];

const box = (endUse: EndUse, x: number, y: number, width: number, height: number) =>
  element('rect', { x, y, width, height, fill: FILLS[endUse], stroke: COLORS.ink, 'stroke-width': 0.5 });
const dot = (cx: number, cy: number) =>
  element('circle', { cx, cy, r: 5, fill: COLORS.ink, stroke: COLORS.surface, 'stroke-width': 1.5 });

/** Predicted use as stacks of end uses, with a dot for each billed month. */
export function monthlyBillsChart(use: FuelByMonth): Chart {
  const { fuel, unit, endUses, predicted, billed, billedMonths } = use;
  const keys = [...endUses.map(({ endUse }) => endUse), ...(billedMonths.length > 0 ? [undefined] : [])];
  return {
    title: `${FUEL_LABELS[fuel]} by month`,
    summary: monthlySummary(use),
    description: MONTH_NAMES.map((name, month) => {
      const usage = billed[month] ?? null;
      return `${name}: ${fixed(at(predicted, month))} predicted${usage === null ? '' : `, ${fixed(usage)} billed`}.`;
    }).join(' '),
    draw(width) {
      const y = scaleOf([...predicted, ...billed.map((usage) => usage ?? 0)], BOTTOM, TOP, 5);
      const band = (width - LEFT) / MONTH_NAMES.length;
      const months = MONTH_NAMES.flatMap((name, month) => {
        const middle = LEFT + band * (month + 0.5);
        const usage = billed[month] ?? null;
        let top = 0;
        const stack = endUses.flatMap((use) => {
          const bottom = top;
          top += Math.max(0, at(use.predicted, month));
          return top > bottom
            ? box(use.endUse, middle - 0.33 * band, y(top), 0.66 * band, y(bottom) - y(top))
            : [];
        });
        return [
          label(name.slice(0, band < 34 ? 1 : 3), middle, BOTTOM + 13, 'middle'),
          ...stack,
          usage === null ? '' : dot(middle, y(usage))
        ];
      });
      const across = Math.max(1, Math.floor(width / KEY_WIDTH));
      const key = keys.flatMap((endUse, index) => {
        const [x, middle] = [
          1 + KEY_WIDTH * (index % across),
          KEY_TOP + KEY_ROW * Math.floor(index / across)
        ];
        return [
          endUse ? box(endUse, x, middle - 6, 12, 12) : dot(x + 6, middle),
          label(endUse ? END_USE_LABELS[endUse] : 'Billed', x + 17, middle)
        ];
      });
      const height = KEY_TOP + KEY_ROW * (Math.ceil(keys.length / across) - 0.5);
      return picture(width, height, [...valueAxis(unitsText(unit), y, LEFT, width), ...months, ...key]);
    }
  };
}
