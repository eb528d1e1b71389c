// What a window or skylight lets through. Source of the figures: OpenStudio-HPXML's documentation, "Workflow Inputs".
import type { XmlElement } from '../../xml/element.js';
import { entryFor } from '../vocabulary.js';
import type { Draft, Dwelling } from './dwelling.js';

type Described = Required<Pick<Draft<'windows'>, 'frame' | 'glazing' | 'storm'>>;
type Rating = readonly [uFactor: number, shgc: number];

const RATINGS: Record<string, Record<Described['frame'], Rating>> = {
  single: { metal: [1.27, 0.75], improvedMetal: [1.27, 0.75], woodOrVinyl: [0.89, 0.64] },
  double: { metal: [0.81, 0.67], improvedMetal: [0.6, 0.67], woodOrVinyl: [0.51, 0.56] },
  lowE: { metal: [0.67, 0.62], improvedMetal: [0.47, 0.62], woodOrVinyl: [0.42, 0.52] },
  lowSolarGain: { metal: [0.67, 0.37], improvedMetal: [0.47, 0.37], woodOrVinyl: [0.39, 0.31] }
};
const TRIPLE: Rating = [0.27, 0.31];
const GLASS_BLOCK: Rating = [0.6, 0.6];
const GAS_FILL_U = 0.03;
const TINTED_SHARE = 0.83;
const SKYLIGHT_OVER_WINDOW_U = 1.62;

function frameOf(element: XmlElement, uFactor = 0): Described['frame'] {
  const frame = element.chosen('FrameType');
  if (!frame) return uFactor > 1 || (uFactor > 0.65 && uFactor < 0.85) ? 'metal' : 'woodOrVinyl';
  if (frame.name !== 'Aluminum' && frame.name !== 'Metal') return 'woodOrVinyl';
  return frame.flag('ThermalBreak') ? 'improvedMetal' : 'metal';
}

export function describedGlazing(element: XmlElement): Described {
  const uFactor = element.positive('UFactor');
  const layers = element.word('GlassLayers');
  const isSingle = layers ? layers.startsWith('single') : uFactor === undefined || uFactor >= 0.85;
  const isLowE = layers
    ? layers === 'triple-pane' || /low-e/.test(element.word('GlassType') ?? '')
    : (uFactor ?? 1) < 0.45;
  const storm = element.first('StormWindow');
  const hasStorm = storm !== undefined || /storms/.test(layers ?? '');
  const stormKind =
    storm?.word('Condition') === 'poor'
      ? 'poor'
      : /Aluminum|Metal/.test(storm?.chosen('FrameType')?.name ?? '')
        ? 'metal'
        : 'wood';
  return {
    frame: frameOf(element, uFactor),
    glazing: isSingle ? 'single' : isLowE ? 'doubleLowE' : 'double',
    storm: hasStorm ? stormKind : 'none'
  };
}

function typicalRating(element: XmlElement, { frame, glazing }: Described): Rating {
  const layers = element.word('GlassLayers');
  const glass = element.word('GlassType') ?? '';
  if (layers === 'glass block') return GLASS_BLOCK;
  const row = glazing !== 'doubleLowE' ? glazing : /low-solar/.test(glass) ? 'lowSolarGain' : 'lowE';
  const [u, shgc] = layers === 'triple-pane' ? TRIPLE : (RATINGS[row]?.[frame] ?? GLASS_BLOCK);
  const hasGas =
    layers === 'double-pane' &&
    glazing === 'doubleLowE' &&
    frame === 'woodOrVinyl' &&
    element.word('GasFill') !== 'air';
  return [
    (hasGas ? u - GAS_FILL_U : u) * (element.name === 'Skylight' ? SKYLIGHT_OVER_WINDOW_U : 1),
    /tinted/.test(glass) ? TINTED_SHARE * shgc : shgc
  ];
}

/** The window itself, and then with any storm. Sillbox's own files rate the two together. */
export function ratedGlazing(element: XmlElement, { remarks, isOwn }: Dwelling) {
  const described = describedGlazing(element);
  const typical = () =>
    remarks.assume('U-factors and SHGCs typical of the frame and glass', typicalRating(element, described));
  const uFactor = element.positive('UFactor') ?? typical()[0];
  const shgc = element.number('SHGC', 1) ?? typical()[1];
  const isInRating = isOwn || (!element.first('StormWindow') && element.first('UFactor'));
  if (described.storm === 'none' || isInRating) return { uFactor, shgc };
  return /low-e/.test(`${element.word('StormWindow/GlassType')} ${element.word('GlassLayers')}`)
    ? { uFactor: Math.min(uFactor, 0.234 * uFactor + 0.1532), shgc: 0.8 * shgc }
    : { uFactor: Math.min(uFactor, 0.3565 * uFactor + 0.1533), shgc: 0.9 * shgc };
}

export type Season = 'Summer' | 'Winter';

/** What passes a covering is the first figure, less the second times the window's SHGC. */
const INSIDE: Record<string, readonly [number, number]> = {
  'dark curtains': [0.98, 0.25],
  'medium curtains': [0.94, 0.37],
  'light curtains': [0.84, 0.42],
  'dark shades': [0.98, 0.33],
  'medium shades': [0.9, 0.38],
  'light shades': [0.82, 0.42],
  'dark blinds, closed': [0.98, 0.25],
  'medium blinds, closed': [0.9, 0.41],
  'light blinds, closed': [0.78, 0.47],
  'dark blinds, half open': [1, 0.19],
  'medium blinds, half open': [0.95, 0.26],
  'light blinds, half open': [0.93, 0.38],
  'dark blinds, open': [0.99, 0],
  'medium blinds, open': [0.98, 0],
  'light blinds, open': [0.98, 0],
  other: [0.5, 0]
};

const OUTSIDE: Record<string, { passes: number } & Record<Season, number>> = {
  'solar screens': { passes: 0.3, Summer: 1, Winter: 1 },
  'solar film': { passes: 0.7, Summer: 1, Winter: 1 },
  'deciduous tree': { passes: 0, Summer: 0.5, Winter: 0.25 },
  'evergreen tree': { passes: 0, Summer: 0.5, Winter: 0.5 },
  building: { passes: 0, Summer: 0.5, Winter: 0.5 },
  other: { passes: 0.5, Summer: 0.5, Winter: 0.5 }
};

export const USUAL_OPERABLE_SHARE = 0.67;

const past = (covering: XmlElement | undefined, season: Season, passes: number, usualCover: number) =>
  1 - (covering?.number(`${season}FractionCovered`, 1) ?? usualCover) * (1 - passes);

function pastInside(element: XmlElement, season: Season, shgc: number, { remarks }: Dwelling): number {
  const covering = element.first('InteriorShading');
  const isBare = element.name === 'Skylight' || element.word('GlassLayers') === 'glass block';
  const type =
    covering?.word('Type') ??
    (isBare ? 'none' : remarks.assume('light curtains, half drawn', 'light curtains'));
  const isBlind = type.endsWith('blinds');
  const position = covering?.word(`Blinds${season}ClosedOrOpen`) ?? 'half open';
  const [base, slope] = entryFor(INSIDE, isBlind ? `${type}, ${position}` : type) ?? [1, 0];
  return past(covering, season, base - slope * shgc, isBlind ? 1 : 0.5);
}

/** The share of the sun that gets past blinds, screens and trees. Overhangs and awnings are not among them. */
export function sunPast(element: XmlElement, season: Season, shgc: number, dwelling: Dwelling): number {
  const stated = (name: string) => element.number(`${name}/${season}ShadingCoefficient`, 1);
  const outside = entryFor(OUTSIDE, element.word('ExteriorShading/Type') ?? element.word('ExteriorShading'));
  const screen = element.first('InsectScreen');
  const screenPasses = screen?.word('Location') === 'interior' ? 0.99 - 0.1 * shgc : 0.64;
  return (
    (stated('InteriorShading') ??
      element.number('InteriorShadingFactor', 1) ??
      pastInside(element, season, shgc, dwelling)) *
    (stated('ExteriorShading') ??
      (outside ? past(element.first('ExteriorShading'), season, outside.passes, outside[season]) : 1)) *
    (stated('InsectScreen') ??
      (screen
        ? past(screen, season, screenPasses, element.number('FractionOperable', 1) ?? USUAL_OPERABLE_SHARE)
        : 1))
  );
}
