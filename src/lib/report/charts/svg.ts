// The little that the charts need in order to write SVG with no DOM.
import { COLORS } from '../palette.js';

export interface Chart {
  readonly title: string;
  /** What to take from it, for a caption. */
  readonly summary: string;
  /** Every figure in it, for those who cannot see it. */
  readonly description: string;
  /** Lettering keeps its size at any width. */
  draw(widthPx: number): string;
}

/** The width that fills a letter page with lettering of about 10 points. */
export const PAGE_CHART_PX = 720;

type Attributes = Readonly<Record<string, string | number>>;

const escaped = (text: string) => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

export function element(name: string, attributes: Attributes, inner = ''): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'number' ? Number(value.toFixed(2)) : escaped(value)}"`
  );
  return `<${name}${written.join('')}>${inner}</${name}>`;
}

/** `y` is the middle of the lettering. */
export const label = (
  text: string,
  x: number,
  y: number,
  anchor: 'start' | 'middle' | 'end' = 'start',
  more: Attributes = {}
): string =>
  element('text', { x, y: y + 4.5, 'text-anchor': anchor, fill: COLORS.ink, ...more }, escaped(text));

export const line = (x1: number, y1: number, x2: number, y2: number, more: Attributes = {}): string =>
  element('line', { x1, y1, x2, y2, stroke: COLORS.ink, ...more });

export const picture = (width: number, height: number, marks: readonly string[]): string =>
  element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      'font-family': 'Roboto, system-ui, sans-serif',
      'font-size': 13
    },
    marks.join('')
  );
