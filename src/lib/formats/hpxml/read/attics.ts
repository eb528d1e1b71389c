import { CEILING_JOIST_IN, INSULATION_R_PER_IN } from '../../../engine/audit/house-facts.js';
import { groupBy } from '../../../engine/lists.js';
import { once } from '../../../engine/memo.js';
import { SLOPED_ROOF_R } from '../../../engine/models/assemblies.js';
import { at, rounded, sum } from '../../../engine/numbers.js';
import { CARRIED, carriedIn } from '../extension.js';
import { entryFor } from '../vocabulary.js';
import { azimuthOf, isAttic, isHeated, referentAmong, type Draft, type Dwelling } from './dwelling.js';
import { assemblyR, combinedR, fillOf } from './insulation.js';
import { areaOf, enclosures, meanOver, type Surface } from './surfaces.js';

type Attic = Draft<'attics'>;

/** Source: OpenStudio-HPXML's documentation, "Workflow Inputs". */
const ABSORPTANCE = {
  shingles: {
    dark: 0.92,
    'medium dark': 0.89,
    medium: 0.85,
    'medium light': 0.8,
    light: 0.75,
    reflective: 0.5
  },
  smooth: { dark: 0.9, 'medium dark': 0.83, medium: 0.75, 'medium light': 0.67, light: 0.6, reflective: 0.3 }
};
const COOL_ROOF_ABSORPTANCE = 0.3;
const WHITE_UP_TO_ABSORPTANCE = 0.4;
const USUAL_PITCH = 4;

function absorptanceOf({ element }: Surface, { remarks }: Dwelling): number {
  const type = element.word('RoofType') ?? '';
  const colors = ABSORPTANCE[/tile|metal|plastic|concrete/.test(type) ? 'smooth' : 'shingles'];
  return (
    element.number('SolarAbsorptance', 1) ??
    (type === 'cool roof' ? COOL_ROOF_ABSORPTANCE : entryFor(colors, element.word('RoofColor'))) ??
    remarks.assume('a roof of a medium color', colors.medium)
  );
}

const pitchOf = ({ element, owner }: Surface) =>
  element.number('Pitch') ??
  ((owner?.first('AtticType/FlatRoof') ?? owner?.word('AtticType') === 'flat roof') ? 0 : USUAL_PITCH);

/** Sillbox marks what it filled in for the file's sake, and takes that back as a blank. */
const wasBlank = (roofs: readonly Surface[], path: string, { isOwn }: Dwelling) =>
  isOwn && roofs.every(({ element }) => element.first(path)?.attributes.dataSource === 'software');

const slopeFactor = (pitch: number) => Math.hypot(1, pitch / 12);

/** The way that either slope faces, if the roof has two like slopes back to back. */
function ridgeAzimuth(roofs: readonly Surface[]): number | undefined {
  const [firstDeg] = roofs.map(({ element }) => azimuthOf(element));
  if (firstDeg === undefined) return undefined;
  const facing = (degrees: number) =>
    areaOf(roofs.filter(({ element }) => Math.abs((azimuthOf(element) ?? NaN) - degrees) < 1));
  const half = areaOf(roofs) / 2;
  return [firstDeg, (firstDeg + 180) % 360].every((degrees) => Math.abs(facing(degrees) - half) < 0.1 * half)
    ? firstDeg
    : undefined;
}

function roofOf(roofs: readonly Surface[], dwelling: Dwelling): Attic {
  const roofAbsorptance = meanOver(roofs, (roof) => absorptanceOf(roof, dwelling));
  return {
    roofColor: roofAbsorptance <= WHITE_UP_TO_ABSORPTANCE ? 'white' : 'normal',
    roofAbsorptance,
    roofPitch: meanOver(roofs, pitchOf),
    roofAzimuthDeg: ridgeAzimuth(roofs)
  };
}

function insulationOf(surface: Surface, usual: 'batts' | 'blownFiberglass'): Attic {
  const { r, material = usual, depthIn } = fillOf(surface);
  const insulation = material === 'polystyrene' ? 'other' : material;
  return r > 0
    ? { insulation, insulationDepthIn: depthIn ?? rounded(r / INSULATION_R_PER_IN[insulation]) }
    : { insulation: 'none' };
}

/** Slopes that are written apart only because they face opposite ways make one entry. */
function slopedRoofs(surfaces: readonly Surface[], dwelling: Dwelling): Attic[] {
  const roofs = surfaces.filter(({ kind, inside }) => kind === 'roof' && isHeated(inside));
  const roofOver = referentAmong(roofs);
  const skylights = groupBy(dwelling.details.all('Enclosure/Skylights/Skylight'), (skylight) =>
    roofOver(skylight, 'AttachedToRoof')
  );
  const owners = new Map(roofs.map(({ owner }, index) => [owner, index]));
  const likenessOf = (roof: Surface) =>
    [owners.get(roof.owner), pitchOf(roof), assemblyR(roof, dwelling)].join();
  return [...groupBy(roofs, likenessOf).values()].map((slopes) => {
    const roof = at(slopes, 0);
    const glassFt2 = sum(
      slopes.flatMap((slope) => skylights.get(slope) ?? []),
      (skylight) => skylight.number('Area') ?? 0
    );
    const roofAreaFt2 = rounded(Math.max(0, areaOf(slopes) - glassFt2), 2);
    const insulation = insulationOf(roof, 'batts');
    return {
      name: roof.name,
      type: 'cathedral',
      areaFt2: Math.max(0.1, roofAreaFt2 / slopeFactor(pitchOf(roof))),
      ...insulation,
      assemblyR: Math.max(0.5, assemblyR(roof, dwelling) - SLOPED_ROOF_R),
      roofAreaFt2: wasBlank(slopes, 'Area', dwelling) ? undefined : roofAreaFt2,
      ...roofOf(slopes, dwelling),
      maxDepthIn: dwelling.isOwn
        ? undefined
        : dwelling.remarks.assume(
            'rafters no deeper than their insulation, or 2×6',
            Math.max(CEILING_JOIST_IN, insulation.insulationDepthIn ?? 0)
          ),
      ...carriedIn(roof.owner, CARRIED.attic)
    };
  });
}

const isCeiling = ({ kind, inside }: Surface) => kind === 'ceiling' && isHeated(inside);
const isKneewall = ({ kind, inside }: Surface) => (kind === 'wall' || kind === 'rim') && isHeated(inside);
const isRoof = ({ kind }: Surface) => kind === 'roof';

/** An attic's roof and gables are shared among its ceilings by area, a garage's ceiling included. */
function atticEntries(group: readonly Surface[], dwelling: Dwelling): Attic[] {
  const roofs = group.filter((surface) => isRoof(surface) && surface.areaFt2 > 0);
  const floorFt2 = areaOf(group.filter(({ kind }) => kind === 'ceiling'));
  const gableFt2 = areaOf(group.filter(({ kind, outside }) => kind === 'wall' && outside === 'outside'));
  const vents = group.map(({ owner }) => owner?.first('VentilationRate')).find((rate) => rate !== undefined);
  const isNatural = vents?.word('UnitofMeasure') === 'achnatural';
  // Version 2 may give a roof no area; it then follows the ceiling.
  const described = roofs.length > 0 ? roofs : group.filter(isRoof).map((roof) => ({ ...roof, areaFt2: 1 }));
  const roofFt2 = roofs.length === 0 || wasBlank(roofs, 'Area', dwelling) ? undefined : areaOf(roofs);
  const roof = once((): Attic => ({
    ...(described.length > 0 && {
      roofAssemblyR: wasBlank(described, 'Insulation/AssemblyEffectiveRValue', dwelling)
        ? undefined
        : combinedR(described, dwelling),
      ...roofOf(described, dwelling)
    }),
    radiantBarrier: group.some(({ element }) => element.flag('RadiantBarrier')) || undefined
  }));
  const ceilings = group.filter(isCeiling).map((ceiling): Attic => {
    const share = ceiling.areaFt2 / floorFt2;
    return {
      name: ceiling.name,
      type: 'unfloored',
      areaFt2: ceiling.areaFt2,
      ...insulationOf(ceiling, 'blownFiberglass'),
      assemblyR: assemblyR(ceiling, dwelling),
      roofAreaFt2: roofFt2 === undefined ? undefined : rounded(share * roofFt2, 2),
      ...roof(),
      gableAreaFt2: share * gableFt2 || undefined,
      unvented: ceiling.outside === 'unventedAttic' || undefined,
      airChangesPerHr: isNatural ? vents?.number('Value') : undefined,
      ...carriedIn(ceiling.owner, CARRIED.attic)
    };
  });
  const kneewalls = group.filter(isKneewall).map((wall): Attic => ({
    name: wall.name,
    type: 'kneewall',
    areaFt2: wall.areaFt2,
    ...insulationOf(wall, 'batts'),
    assemblyR: assemblyR(wall, dwelling),
    ...carriedIn(wall.owner, CARRIED.attic)
  }));
  return [...ceilings, ...kneewalls];
}

export function readAttics(surfaces: readonly Surface[], dwelling: Dwelling): Attic[] {
  const isUnderBuffer = (surface: Surface) =>
    isCeiling(surface) && ['buffer', 'garage', 'outside'].includes(surface.outside);
  if (surfaces.some(isUnderBuffer))
    dwelling.remarks.add('approximated', 'a ceiling under an unheated room, as one under an attic');
  const groups = enclosures(
    surfaces.filter(
      (surface) => isAttic(surface.inside) || isAttic(surface.outside) || isUnderBuffer(surface)
    ),
    ({ inside, outside }) => (isAttic(inside) ? inside : outside),
    (group) => group.every(isKneewall) || (group.some(isCeiling) && group.some(isRoof))
  );
  return [...groups.flatMap((group) => atticEntries(group, dwelling)), ...slopedRoofs(surfaces, dwelling)];
}
