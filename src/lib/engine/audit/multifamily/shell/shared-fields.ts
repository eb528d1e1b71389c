import { choice } from '../../../spec/builders.js';
import type { Condition } from '../../shared-fields.js';
import { SPACE_LABELS } from '../layout.js';

/** Source: MulTEA manual, Table A.2.1. */
export const FRAME_DEPTH_IN = {
  '2x2': 1.5,
  '2x3': 2.5,
  '2x4': 3.5,
  '2x6': 5.5,
  '2x8': 7.5,
  '2x10': 9.5,
  '2x12': 11.5
};

export const FRAME_LABELS = { woodFrame: 'Wood frame', steelFrame: 'Steel frame' } as const;

export const AREA = { unit: 'ft²', limits: [0, 10_000_000], plausible: [0, 200_000] } as const;
export const PERIMETER = { unit: 'ft', limits: [0, 100_000], plausible: [0, 3000] } as const;

export const space = (help: string) => choice('Space', SPACE_LABELS, { assume: 'unit', help });

export const joistSize = (assume: '2x6' | '2x10', condition: Condition) =>
  choice(
    'Joists',
    { '2x4': '2×4', '2x6': '2×6', '2x8': '2×8', '2x10': '2×10', '2x12': '2×12' },
    { assume, help: 'Measure their depth where they are open to view.', ...condition }
  );

export const spacing = (label: string, condition: Condition) =>
  choice(
    label,
    { '16in': '16 in', '24in': '24 in' },
    { assume: '16in', help: 'From center to center.', ...condition }
  );

export const color = (condition: Condition = {}) =>
  choice(
    'Color',
    {
      dark: 'Dark',
      mediumDark: 'Medium-dark',
      medium: 'Medium',
      mediumLight: 'Medium-light',
      light: 'Light'
    },
    { assume: 'medium', help: 'Sets how much sun it takes in.', ...condition }
  );
