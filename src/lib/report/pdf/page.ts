// The paper, in points, and what every part of a PDF is drawn with.
import type { Content, CustomTableLayout } from 'pdfmake/interfaces.js';
import { total } from '../../engine/numbers.js';
import type { Lettering } from './lettering.js';

export const PAGE = { width: 612, height: 792, side: 48, top: 58, bottom: 56 } as const;
export const TEXT_WIDTH = PAGE.width - 2 * PAGE.side;
export const BLOCK_GAP = 8;

export interface Press {
  readonly lettering: Lettering;
  readonly fontSize: number;
  /** The name by which the PDF knows a photo's image, or undefined if it is missing or damaged. */
  imageName(sha256: string): string | undefined;
}

/** A table with no rules and no padding, but for those given. */
export const layoutOf = (changes: CustomTableLayout): CustomTableLayout => ({
  hLineWidth: () => 0,
  vLineWidth: () => 0,
  paddingLeft: () => 0,
  paddingRight: () => 0,
  paddingTop: () => 0,
  paddingBottom: () => 0,
  ...changes
});

export const padding = (across: number, down: number): CustomTableLayout => ({
  paddingLeft: () => across,
  paddingRight: () => across,
  paddingTop: () => down,
  paddingBottom: () => down
});

export const rule = (width: number, lineWidth: number, lineColor: string): Content => ({
  canvas: [{ type: 'line', x1: 0, y1: 0, x2: width, y2: 0, lineWidth, lineColor }]
});

/** Widths are always given in points: pdfmake would stretch any other kind of column to hold a long word. */
export function widthsOf(shares: readonly number[], whole: number, gapEach = 0): number[] {
  const all = total(shares);
  return shares.map((share) => (whole * share) / all - gapEach);
}
