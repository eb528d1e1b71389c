import { clamp, mean } from '../../engine/numbers.js';
import { dollars, fixed } from '../format.js';
import { COLORS } from '../palette.js';
import { label, line } from './svg.js';

export interface Scale {
  /** The position of a value. */
  (value: number): number;
  readonly ticks: readonly { readonly value: number; readonly text: string }[];
}

/** A straight scale that takes in zero and every value, and ends on round numbers. */
export function scaleOf(values: readonly number[], from: number, to: number, mostSteps: number): Scale {
  const [least, most] = [Math.min(0, ...values), Math.max(0, ...values)];
  const rough = (most - least || 1) / mostSteps;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= rough) ?? 10);
  const first = Math.floor(least / step);
  const steps = Math.max(1, Math.ceil(most / step) - first);
  const decimals = Math.min(6, Math.max(0, -Math.floor(Math.log10(step))));
  const ticks = Array.from({ length: steps + 1 }, (_, index) => (first + index) * step);
  return Object.assign((value: number) => from + ((to - from) * (value / step - first)) / steps, {
    ticks: ticks.map((value) => ({ value, text: fixed(value, decimals) }))
  });
}

/** As wide as a digit is in the widest of the fonts that a chart may be set in. */
const DIGIT_PX = 8;

/** The room at the left of a plot that a scale's numbers need. */
export const roomFor = ({ ticks }: Scale): number =>
  8 + DIGIT_PX * Math.max(...ticks.map(({ text }) => text.length));

/** Dollars from `left`, with as few steps as keep their labels apart and inside a picture of this width. */
export function costScale(mostUsd: number, left: number, width: number): { x: Scale; right: number } {
  // The last label is at a round number above the most, which may have one more digit.
  const labelPx = DIGIT_PX * dollars(2 * mostUsd).length;
  const right = width - labelPx / 2;
  return {
    x: scaleOf([mostUsd], left, right, clamp(Math.floor((right - left) / (labelPx + 8)), 1, 7)),
    right
  };
}

/** Rules across the plot, numbered at the left, under the axis's title. */
export const valueAxis = (title: string, y: Scale, left: number, right: number): string[] => [
  label(title, 0, 9, 'start', { fill: COLORS.inkSoft }),
  ...y.ticks.flatMap(({ value, text }) => [
    line(left, y(value), right, y(value), value === 0 ? {} : { stroke: COLORS.rule }),
    label(text, left - 6, y(value), 'end')
  ])
];

/** Dollars along the foot of a plot, over the axis's title. */
export const costAxis = (title: string, x: Scale, bottom: number): string[] => [
  ...x.ticks.flatMap(({ value, text }) => [
    line(x(value), bottom, x(value), bottom + 4),
    label(`$${text}`, x(value), bottom + 14, 'middle')
  ]),
  label(title, mean(x.ticks.map(({ value }) => x(value))), bottom + 35, 'middle', { fill: COLORS.inkSoft })
];
