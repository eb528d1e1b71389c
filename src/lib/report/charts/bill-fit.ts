import { dailyMMBtuAt } from '../../engine/bills/change-point.js';
import type { NormalizedFuel } from '../../engine/bills/normalize.js';
import { FUEL_LABELS, unitsText } from '../../engine/fuels.js';
import { clamp } from '../../engine/numbers.js';
import { fitSummary, useText } from '../topics/bill-fit.js';
import { dateText, fixed } from '../format.js';
import { COLORS } from '../palette.js';
import { scaleOf, valueAxis } from './axes.js';
import { element, label, line, picture, type Chart } from './svg.js';

const [LEFT, RIGHT_ROOM, TOP, BOTTOM, KEY, HEIGHT] = [52, 14, 30, 210, 272, 284];
const STEP_F = 10;

const PARTS = {
  baseLoad: { name: 'Base load', fill: '#c9ceca' },
  heating: { name: 'Heating', fill: '#e8b09a' },
  cooling: { name: 'Cooling', fill: '#a9d3ee' }
};

const billedDot = (cx: number, cy: number) =>
  element('circle', { cx, cy, r: 4.5, fill: COLORS.ink, stroke: COLORS.surface });

/** Each bill's daily use against its mean temperature, over the fitted line and the uses that make it up. */
export function billFitChart(normalized: NormalizedFuel): Chart {
  const { fuel, unit, mmBtuPerUnit, periods, fit, weather, weatherNote } = normalized;
  const temperaturesF = [...periods.map(({ meanF }) => meanF), 50, 65];
  const coldF = STEP_F * Math.floor((Math.min(...temperaturesF) - 1) / STEP_F);
  const warmF = STEP_F * Math.ceil((Math.max(...temperaturesF) + 1) / STEP_F);
  const bendF = (balanceF: number) => clamp(balanceF, coldF, warmF);
  const [heatingF, coolingF] = [bendF(fit.heating?.balanceF ?? coldF), bendF(fit.cooling?.balanceF ?? warmF)];
  const base = fit.baseMMBtuPerDay;
  return {
    title: `${FUEL_LABELS[fuel]} against temperature`,
    summary: `${fitSummary(normalized)} ${weatherNote}`,
    description: periods
      .map(
        ({ end, days, meanF, billedMMBtu }) =>
          `To ${dateText(end)}: ${useText(normalized, billedMMBtu / days)} a day at ${fixed(meanF)} °F.`
      )
      .join(' '),
    draw(width) {
      const right = width - RIGHT_ROOM;
      const x = (meanF: number) => LEFT + ((right - LEFT) * (meanF - coldF)) / (warmF - coldF);
      const highs = [
        ...periods.map(({ billedMMBtu, days }) => billedMMBtu / days),
        ...[coldF, warmF].map((meanF) => dailyMMBtuAt(fit, meanF))
      ];
      const y = scaleOf(
        highs.map((mmBtu) => mmBtu / mmBtuPerUnit),
        BOTTOM,
        TOP,
        6
      );
      const point = (meanF: number, mmBtu = dailyMMBtuAt(fit, meanF)) =>
        `${x(meanF).toFixed(1)},${y(mmBtu / mmBtuPerUnit).toFixed(1)}`;
      const areas = [
        {
          ...PARTS.baseLoad,
          isFitted: base > 0,
          points: [point(coldF, 0), point(coldF, base), point(warmF, base), point(warmF, 0)]
        },
        {
          ...PARTS.heating,
          isFitted: fit.heating,
          points: [point(coldF, base), point(coldF), point(heatingF), point(heatingF, base)]
        },
        {
          ...PARTS.cooling,
          isFitted: fit.cooling,
          points: [point(coolingF, base), point(coolingF), point(warmF), point(warmF, base)]
        }
      ].filter(({ isFitted }) => isFitted);
      const ticksF = Array.from({ length: (warmF - coldF) / STEP_F + 1 }, (_, step) => coldF + STEP_F * step);
      const keyX = (index: number) => 1 + Math.min(100, width / 4 + 6) * index;
      const axisTitle = `${weather === 'actual' ? 'Actual' : weather === 'typical' ? 'Typical' : 'Mean'} outdoor temperature, °F`;
      return picture(width, HEIGHT, [
        ...areas.map(({ fill, points }) =>
          element('polygon', { points: points.join(' '), fill, 'fill-opacity': 0.8 })
        ),
        ...valueAxis(`${unitsText(unit)} a day`, y, LEFT, right),
        ...ticksF.flatMap((meanF) => [
          line(x(meanF), BOTTOM, x(meanF), BOTTOM + 4),
          label(fixed(meanF), x(meanF), BOTTOM + 14, 'middle')
        ]),
        label(axisTitle, (LEFT + right) / 2, BOTTOM + 35, 'middle', { fill: COLORS.inkSoft }),
        element('polyline', {
          points: [coldF, heatingF, coolingF, warmF].map((meanF) => point(meanF)).join(' '),
          fill: 'none',
          stroke: COLORS.action,
          'stroke-width': 2.5
        }),
        ...periods.map(({ meanF, billedMMBtu, days }) =>
          billedDot(x(meanF), y(billedMMBtu / days / mmBtuPerUnit))
        ),
        ...areas.flatMap(({ name, fill }, index) => [
          element('rect', { x: keyX(index), y: KEY - 6, width: 12, height: 12, fill }),
          label(name, keyX(index) + 17, KEY)
        ]),
        billedDot(keyX(areas.length) + 6, KEY),
        label('Billed', keyX(areas.length) + 17, KEY)
      ]);
    }
  };
}
