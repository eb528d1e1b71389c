import { MONTH_NAMES } from '../../engine/calendar.js';
import type { Performance } from '../../engine/models/model.js';
import { sum } from '../../engine/numbers.js';
import { fixed } from '../format.js';
import { scaleOf, valueAxis } from './axes.js';
import { bar, legend, SIDES } from './before-after.js';
import { label, picture, type Chart } from './svg.js';

const [LEFT, TOP, BOTTOM, HEIGHT] = [40, 34, 206, 230];

const useIn = ({ energy }: Performance, month: number) =>
  sum(energy, ({ monthlyMMBtu }) => monthlyMMBtu[month] ?? 0);

export function energyByMonthChart(before: Performance, after: Performance): Chart {
  const months = MONTH_NAMES.map((name, month) => ({
    name,
    before: useIn(before, month),
    after: useIn(after, month)
  }));
  const year = (side: 'before' | 'after') =>
    fixed(
      sum(months, (month) => month[side]),
      1
    );
  return {
    title: 'Energy use by month',
    summary: `Predicted use of all fuels is ${year('before')} MMBtu a year, and ${year('after')} with the package. Only the uses that the audit describes are counted.`,
    description: months
      .map((month) => `${month.name}: ${fixed(month.before, 1)} before, ${fixed(month.after, 1)} after.`)
      .join(' '),
    draw(width) {
      const y = scaleOf(
        months.flatMap((month) => [month.before, month.after]),
        BOTTOM,
        TOP,
        5
      );
      const band = (width - LEFT) / months.length;
      const thickness = 0.36 * band;
      const bars = months.flatMap((month, index) => {
        const middle = LEFT + band * (index + 0.5);
        return [
          label(month.name.slice(0, band < 34 ? 1 : 3), middle, BOTTOM + 13, 'middle'),
          ...SIDES.map((side, order) =>
            bar(side, middle + thickness * (order - 1), y(month[side]), thickness, y(0) - y(month[side]))
          )
        ];
      });
      return picture(width, HEIGHT, [...valueAxis('MMBtu', y, LEFT, width), ...legend(width), ...bars]);
    }
  };
}
