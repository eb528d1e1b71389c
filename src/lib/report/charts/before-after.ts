// Bars in pairs. Pale with an outline and solid dark stay apart in glare and in grayscale.
import { COLORS } from '../palette.js';
import { element, label } from './svg.js';

export const SIDES = ['before', 'after'] as const;
type Side = (typeof SIDES)[number];

const FILLS = { before: COLORS.rule, after: COLORS.action };

export const bar = (side: Side, x: number, y: number, width: number, height: number): string =>
  width > 0 && height > 0
    ? element('rect', { x, y, width, height, fill: FILLS[side], stroke: COLORS.ink, 'stroke-width': 0.75 })
    : '';

export const legend = (right: number): string[] => [
  bar('before', right - 126, 3, 12, 12),
  label('Before', right - 109, 9),
  bar('after', right - 54, 3, 12, 12),
  label('After', right - 37, 9)
];
