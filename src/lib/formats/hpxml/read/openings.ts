import { clamp, mean, rounded, sum } from '../../../engine/numbers.js';
import { RADIANS_PER_DEG } from '../../../engine/units.js';
import type { XmlElement } from '../../xml/element.js';
import { CARRIED, carriedIn } from '../extension.js';
import { choiceFor, DOOR_WORDS, LEAKINESS_WORDS } from '../vocabulary.js';
import { azimuthOf, idOf, referentAmong, type Draft, type Dwelling } from './dwelling.js';
import { describedGlazing, ratedGlazing, sunPast, USUAL_OPERABLE_SHARE } from './glazing.js';
import type { Remarks } from './remarks.js';
import type { Surface } from './surfaces.js';

const USUAL_WINDOW = { widthFt: 3, heightFt: 5 };
const USUAL_DOOR_FT2 = 20;
/** The sun's usual angle above the horizon, seen along a wall, for the one shaded share that NEAT takes. */
const USUAL_PROFILE_DEG = 45;

function countOf(element: XmlElement, likely: number): number {
  return clamp(Math.round(element.positive('Count') ?? element.positive('Quantity') ?? likely), 1, 1000);
}

function overhangOf(element: XmlElement, { version }: Dwelling) {
  // Version 2 gives these in inches.
  const scale = version < 3 ? 1 / 12 : 1;
  const overhang = element.first('Overhangs');
  const depthFt = overhang?.positive('Depth');
  if (!overhang || !depthFt) return undefined;
  const gapFt = overhang.number('DistanceToTopOfWindow') ?? 0;
  const heightFt = (overhang.number('DistanceToBottomOfWindow') ?? 0) - gapFt;
  return {
    depthFt: depthFt * scale,
    gapFt: gapFt * scale,
    heightFt: heightFt > 0 ? heightFt * scale : undefined
  };
}

/** The share that eaves or an awning cover, where the file gives no shading coefficient for them. */
function statedShade(element: XmlElement): number | undefined {
  const shading = element.first('ExteriorShading');
  const type = shading?.word('Type') ?? element.word('ExteriorShading') ?? '';
  if (!shading || !/overhangs|awnings/.test(type) || shading.first('SummerShadingCoefficient'))
    return undefined;
  const shares = ['Summer', 'Winter'].flatMap(
    (season) => shading.number(`${season}FractionCovered`, 1) ?? []
  );
  return shares.length > 0 ? mean(shares) : element.first('Overhangs') ? undefined : 1;
}

const percentPast = (share: number) => (share === 1 ? undefined : 100 * share);

export function readWindow(element: XmlElement, areaFt2: number, dwelling: Dwelling): Draft<'windows'> {
  const carried = carriedIn(element, CARRIED.window);
  const rated = ratedGlazing(element, dwelling);
  const overhang = overhangOf(element, dwelling);
  const likelyHeightFt = overhang?.heightFt ?? USUAL_WINDOW.heightFt;
  const count = countOf(element, Math.min(50, areaFt2 / (likelyHeightFt * USUAL_WINDOW.widthFt)));
  const uprightFt = Math.sqrt(((areaFt2 / count) * USUAL_WINDOW.heightFt) / USUAL_WINDOW.widthFt);
  const heightIn = overhang?.heightFt
    ? rounded(12 * overhang.heightFt, 3)
    : (carried.heightIn ?? Math.ceil(12 * Math.min(uprightFt, 8)));
  const shadowFt = overhang
    ? overhang.depthFt * Math.tan(USUAL_PROFILE_DEG * RADIANS_PER_DEG) - overhang.gapFt
    : 0;
  return {
    name: idOf(element),
    ...carried,
    count,
    widthIn: (144 * areaFt2) / (count * heightIn),
    heightIn,
    ...describedGlazing(element),
    leakiness: choiceFor(LEAKINESS_WORDS, element.word('LeakinessDescription')),
    shadePercent:
      100 * (statedShade(element) ?? Math.round(100 * clamp((12 * shadowFt) / heightIn, 0, 1)) / 100),
    ...rated,
    winterSunPercent: percentPast(sunPast(element, 'Winter', rated.shgc, dwelling)),
    summerSunPercent: percentPast(sunPast(element, 'Summer', rated.shgc, dwelling)),
    overhangDepthFt: overhang?.depthFt,
    overhangGapFt: overhang?.gapFt
  };
}

export function operableWindowsPercent({ details }: Dwelling): number | undefined {
  const windows = details.all('Enclosure/Windows/Window');
  const areaOf = (window: XmlElement) => window.number('Area') ?? 0;
  const shareOf = (window: XmlElement) =>
    window.number('FractionOperable', 1) ?? Number(window.flag('Operable') ?? USUAL_OPERABLE_SHARE);
  if (details.number('BuildingSummary/extension/NaturalVentilationAvailabilityDaysperWeek') === 0) return 0;
  const isStated = windows.some((window) => window.first('FractionOperable') ?? window.first('Operable'));
  const wholeFt2 = sum(windows, areaOf);
  return isStated && wholeFt2 > 0
    ? (100 * sum(windows, (window) => areaOf(window) * shareOf(window))) / wholeFt2
    : undefined;
}

export const doorAreaFt2 = (element: XmlElement, remarks: Remarks): number =>
  element.number('Area') ?? remarks.assume('doors of 20 ft²', USUAL_DOOR_FT2 * countOf(element, 1));

export function readDoor(element: XmlElement, areaFt2: number): Draft<'doors'> {
  const assemblyR = element.positive('RValue');
  const count = countOf(element, areaFt2 / USUAL_DOOR_FT2);
  const leakiness = choiceFor(LEAKINESS_WORDS, element.word('LeakinessDescription'));
  return {
    name: idOf(element),
    count,
    areaFt2: areaFt2 / count,
    type:
      choiceFor(DOOR_WORDS, element.word('DoorMaterial')) ??
      ((assemblyR ?? 0) > 4 ? 'insulatedSteel' : undefined),
    storm: element.flag('StormDoor') ? 'adequate' : undefined,
    leakiness: leakiness === 'veryTight' ? 'tight' : leakiness === 'veryLoose' ? 'loose' : leakiness,
    assemblyR,
    ...carriedIn(element, CARRIED.door)
  };
}

export function readSkylights(surfaces: readonly Surface[], dwelling: Dwelling): Draft<'skylights'>[] {
  const roofOver = referentAmong(surfaces);
  return dwelling.details.all('Enclosure/Skylights/Skylight').flatMap((element) => {
    const areaFt2 = element.number('Area') ?? element.fail('Area', 'is missing');
    const roof = roofOver(element, 'AttachedToRoof')?.element;
    const pitch = element.number('Pitch') ?? roof?.number('Pitch') ?? 0;
    const { uFactor, shgc } = ratedGlazing(element, dwelling);
    const past = mean(
      (['Summer', 'Winter'] as const).map((season) => sunPast(element, season, shgc, dwelling))
    );
    if (element.first('extension/Curb') ?? element.first('extension/Shaft'))
      dwelling.remarks.add('leftOut', 'skylight curbs and shafts');
    if (areaFt2 === 0) return [];
    return {
      name: idOf(element),
      areaFt2,
      uFactor,
      shgc: shgc * past,
      tiltDeg: pitch > 0 ? Math.atan(pitch / 12) / RADIANS_PER_DEG : undefined,
      azimuthDeg: azimuthOf(element) ?? (roof && azimuthOf(roof)),
      ...carriedIn(element, CARRIED.skylight)
    };
  });
}
