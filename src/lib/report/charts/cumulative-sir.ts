import type { Package } from '../../engine/result.js';
import { dollars, sirText } from '../format.js';
import { COLORS, TONES } from '../palette.js';
import { costAxis, costScale, scaleOf, valueAxis } from './axes.js';
import { element, label, line, picture, type Chart } from './svg.js';

const [LEFT, TOP, BOTTOM, HEIGHT] = [40, 44, 216, 260];
const MINIMUM = { stroke: TONES.error.ink, 'stroke-width': 2, 'stroke-dasharray': '7 4' };
/** Numbers closer than this would run together. */
const NUMBER_ROOM = 19;
const NUMBER_RISE = 15;

type Spot = { readonly x: number; readonly y: number; readonly number: number };

/** Those with room for a number above them. From the last back, so that the whole package comes first. */
function numbered(spots: readonly Spot[]): Spot[] {
  const kept: Spot[] = [];
  for (const spot of spots.toReversed()) {
    const isInTheWay = spots.some(({ x, y }) => Math.abs(x - spot.x) < 10 && y < spot.y - 3);
    if (!isInTheWay && kept.every(({ x, y }) => Math.hypot(x - spot.x, y - spot.y) >= NUMBER_ROOM))
      kept.push(spot);
  }
  return kept;
}

/** Undefined if nothing counts toward the package's SIR. */
export function cumulativeSirChart({ measures }: Package, minimumSir: number): Chart | undefined {
  const points = measures.flatMap(({ label: name, cumulativeCostUsd: costUsd, cumulativeSir: sir }, index) =>
    sir === null ? [] : { number: index + 1, name, costUsd, sir }
  );
  const last = points.at(-1);
  if (!last) return undefined;
  return {
    title: 'Cumulative SIR against cost',
    summary: `Each point adds the next numbered line of the package. Without health and safety it ends at an SIR of ${sirText(last.sir)} for ${dollars(last.costUsd)}.`,
    description: `${points
      .map(({ number, name, sir, costUsd }) => `${number}, ${name}: ${sirText(sir)} at ${dollars(costUsd)}.`)
      .join(' ')} The minimum is ${minimumSir}.`,
    draw(width) {
      const { x, right } = costScale(Math.max(10, last.costUsd), LEFT, width);
      const y = scaleOf([minimumSir, ...points.map(({ sir }) => sir)], BOTTOM, TOP, 6);
      const spots = points.map(({ number, costUsd, sir }) => ({ number, x: x(costUsd), y: y(sir) }));
      return picture(width, HEIGHT, [
        ...valueAxis('Cumulative SIR', y, LEFT, right),
        ...costAxis('Cumulative cost', x, BOTTOM),
        line(width - 134, 9, width - 105, 9, MINIMUM),
        label(`Minimum, ${sirText(minimumSir)}`, width - 99, 9),
        line(LEFT, y(minimumSir), right, y(minimumSir), MINIMUM),
        element('polyline', {
          points: spots.map((spot) => `${spot.x.toFixed(1)},${spot.y.toFixed(1)}`).join(' '),
          fill: 'none',
          stroke: COLORS.action,
          'stroke-width': 2.5
        }),
        ...spots.map((spot) =>
          element('circle', { cx: spot.x, cy: spot.y, r: 4.5, fill: COLORS.action, stroke: COLORS.surface })
        ),
        ...numbered(spots).map((spot) => label(String(spot.number), spot.x, spot.y - NUMBER_RISE, 'middle'))
      ]);
    }
  };
}
