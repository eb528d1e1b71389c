import { element, picture } from './charts/svg.js';
import { COLORS } from './palette.js';

export const SIGNATURE_BOX = { width: 600, height: 200 } as const;

export type Stroke = readonly (readonly [x: number, y: number])[];

/** A lone point is doubled, so that a dot leaves a mark. */
export const pathOf = (strokes: readonly Stroke[]): string =>
  strokes
    .map((stroke) => (stroke.length === 1 ? [...stroke, ...stroke] : stroke))
    .map((stroke) => `M${stroke.map(([x, y]) => `${Math.round(x)} ${Math.round(y)}`).join('L')}`)
    .join('');

/** Drops ever more points, but never a stroke's ends, until the path is short enough to store. */
export function pathWithin(mostCharacters: number, strokes: readonly Stroke[]): string | undefined {
  for (let every = 1; every <= 16; every++) {
    const path = pathOf(
      strokes.map((stroke) => stroke.filter((_, index) => index % every === 0 || index === stroke.length - 1))
    );
    if (path.length <= mostCharacters) return path;
  }
  return undefined;
}

/** Only numbers are taken from the stored text, so a file cannot put anything else into the picture. */
function strokesIn(path: string): Stroke[] {
  if (/[^ML\d\s.,-]/.test(path)) return [];
  return path
    .split('M')
    .map((stroke) =>
      [...stroke.matchAll(/(-?\d{1,4}(?:\.\d+)?)[\s,]+(-?\d{1,4}(?:\.\d+)?)/g)].map(
        ([, x, y]) => [Number(x), Number(y)] as const
      )
    )
    .filter((stroke) => stroke.length > 0);
}

export const PEN = {
  fill: 'none',
  stroke: COLORS.ink,
  'stroke-width': 4,
  'stroke-linecap': 'round',
  'stroke-linejoin': 'round'
} as const;

/** Undefined if the text holds no drawing. */
export function signatureSvg(path: string): string | undefined {
  const d = pathOf(strokesIn(path));
  return d ? picture(SIGNATURE_BOX.width, SIGNATURE_BOX.height, [element('path', { d, ...PEN })]) : undefined;
}
