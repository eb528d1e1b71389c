import { MONTH_NAMES } from '../../engine/calendar.js';
import type { FuelFit } from '../../engine/calibration/types.js';
import { FUEL_LABELS, unitsText } from '../../engine/fuels.js';
import { sum } from '../../engine/numbers.js';
import type { FuelFits } from '../topics/calibration.js';
import { counted, dateText, fixed } from '../format.js';
import { COLORS, TONES } from '../palette.js';
import { scaleOf, valueAxis } from './axes.js';
import { bar } from './before-after.js';
import { element, label, picture, type Chart } from './svg.js';

type Point = readonly [x: number, y: number];

const [LEFT, TOP, BOTTOM, KEY_MIDDLE, LABEL_WIDTH] = [50, 30, 190, 244, 46];

/** Dashed with open dots, and solid with full ones, stay apart in grayscale. */
const TRACES = {
  before: { color: TONES.error.ink, dot: COLORS.surface, line: { 'stroke-dasharray': '5 4' } },
  after: { color: COLORS.action, dot: COLORS.action, line: {} }
};

function trace(side: keyof typeof TRACES, points: readonly Point[], dots = points): string[] {
  const { color, dot, line } = TRACES[side];
  const stroke = { stroke: color, 'stroke-width': 2 };
  const path = points.map((point) => point.map((at) => at.toFixed(1)).join()).join(' ');
  return [
    element('polyline', { points: path, fill: 'none', ...stroke, ...line }),
    ...dots.map(([cx, cy]) => element('circle', { cx, cy, r: 3.5, fill: dot, ...stroke }))
  ];
}

const keyOf = (side: keyof typeof TRACES, text: string, x: number) => [
  ...trace(
    side,
    [x, x + 26].map((end) => [end, KEY_MIDDLE]),
    [[x + 13, KEY_MIDDLE]]
  ),
  label(text, x + 31, KEY_MIDDLE)
];

/** A bar for each bill, and a line for the model on each side of calibration. All by the day, as bills differ in length. */
export function calibrationFitChart({ before, after }: FuelFits): Chart {
  const { fuel, periods, weather, undescribedPerYear } = after;
  const units = unitsText(after.unit);
  const totalOf = (fit: FuelFit, key: 'billed' | 'predicted') => fixed(sum(fit.periods, (each) => each[key]));
  const daily = (fit: FuelFit, key: 'billed' | 'predicted') =>
    fit.periods.map((each) => each[key] / each.days);
  return {
    title: `${FUEL_LABELS[fuel]}: the model beside the bills`,
    summary: [
      `Over ${counted(periods.length, 'bill')}, ${totalOf(after, 'billed')} ${units} were used${weather === 'typical' ? '' : ', once corrected to typical weather'}.`,
      `The model gives ${totalOf(before, 'predicted')} as entered, and ${totalOf(after, 'predicted')} calibrated.`,
      ...(undescribedPerYear >= 1
        ? [
            `That includes ${fixed(undescribedPerYear)} a year of steady use that the audit does not describe.`
          ]
        : [])
    ].join(' '),
    description: periods
      .map(
        ({ end, billed, predicted }, index) =>
          `To ${dateText(end)}: ${fixed(billed)} billed, ${fixed(before.periods[index]?.predicted ?? 0)} as entered, ${fixed(predicted)} calibrated.`
      )
      .join(' '),
    draw(width) {
      const [billed, entered, calibrated] = [
        daily(after, 'billed'),
        daily(before, 'predicted'),
        daily(after, 'predicted')
      ];
      const y = scaleOf([...billed, ...entered, ...calibrated], BOTTOM, TOP, 5);
      const band = (width - LEFT) / periods.length;
      const middle = (index: number) => LEFT + band * (index + 0.5);
      const pointsOf = (values: number[]) => values.map((value, index): Point => [middle(index), y(value)]);
      const every = Math.ceil(LABEL_WIDTH / band);
      const dates = periods.flatMap(({ end }, index) => {
        if (index % every > 0 || middle(index) > width - LABEL_WIDTH / 3) return [];
        const [year = '', month] = end.split('-');
        return [
          label(MONTH_NAMES[Number(month) - 1]?.slice(0, 3) ?? '', middle(index), BOTTOM + 13, 'middle'),
          periods[index - every]?.end.startsWith(year)
            ? ''
            : label(year, middle(index), BOTTOM + 29, 'middle', { fill: COLORS.inkSoft })
        ];
      });
      return picture(width, KEY_MIDDLE + 10, [
        ...valueAxis(`${units} a day, by read date`, y, LEFT, width),
        ...pointsOf(billed).map(([x, top]) => bar('before', x - 0.36 * band, top, 0.72 * band, BOTTOM - top)),
        ...trace('before', pointsOf(entered)),
        ...trace('after', pointsOf(calibrated)),
        ...dates,
        bar('before', 1, KEY_MIDDLE - 6, 12, 12),
        label('Billed', 18, KEY_MIDDLE),
        ...keyOf('before', 'As entered', 68),
        ...keyOf('after', 'Calibrated', 180)
      ]);
    }
  };
}
