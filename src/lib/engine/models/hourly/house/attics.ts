// Sloped ceilings, and the attics over flat ones and behind kneewalls.
import { CEILING_JOIST_IN, isSloped, largest, roofAbsorptance } from '../../../audit/house-facts.js';
import type { Attic, House } from '../../../audit/house.js';
import { groupBy } from '../../../lists.js';
import { sum } from '../../../numbers.js';
import { openingLeaks } from '../../../physics/leakage.js';
import { FOIL_EMITTANCE } from '../../../physics/radiation.js';
import { RADIANS_PER_DEG } from '../../../units.js';
import { BARE_ROOF_R, SLOPED_ROOF_R } from '../../assemblies.js';
import type { Air, Layer, Surface } from '../core/building.js';
import { FILMS_R, fitted } from '../films.js';
import { framingBtuPerF, GYPSUM, SHINGLES, wood } from '../materials.js';
import { COMPASS_DEG, facing, LIVING, type Parts, type Setting } from './setting.js';

export const ROOF_DECK = [SHINGLES, wood(0.5)];
export const UNVENTED_AIR_CHANGES_PER_HR = 0.1;

const GABLE_R = 2.5;
const VENT_AREA_SHARE = 1 / 300;
/** Most of the vents are in the soffits and the ridge. */
const LEVEL_VENT_SHARE = 0.75;
/** The floor behind a kneewall at a pitch of 4 in 12, for each square foot of kneewall. */
const FLOOR_BEHIND_KNEEWALL = 3;

const zoneOf = ({ unvented }: Attic) => (unvented ? 'unvented attic' : 'attic');
const isKneewall = ({ type }: Attic) => type === 'kneewall';
const slopeOf = ({ roofPitch }: Attic) => Math.atan(roofPitch / 12);
const roofAreaOf = (attic: Attic) => attic.roofAreaFt2 ?? attic.areaFt2 / Math.cos(slopeOf(attic));

/** Of a roof over a square. */
export const ridgeHeightFt = (floorFt2: number, pitch: number): number => (Math.sqrt(floorFt2) * pitch) / 24;

/** The attic that ducts and kneewalls are in, if there is one. */
export function mainAttic({ attics }: House): string | undefined {
  const spaces = attics.filter((attic) => !isSloped(attic));
  const main = largest(spaces.filter((attic) => !isKneewall(attic))) ?? largest(spaces);
  return main && zoneOf(main);
}

function roofOf(attic: Attic, zone: string, areaFt2: number, layers: readonly Layer[]): Surface[] {
  const { roofAzimuthDeg: azimuthDeg, radiantBarrier } = attic;
  return facing(azimuthDeg === undefined ? COMPASS_DEG : [azimuthDeg, (azimuthDeg + 180) % 360], {
    zone,
    beyond: { kind: 'outdoors', absorptance: roofAbsorptance(attic) },
    areaFt2,
    tiltDeg: slopeOf(attic) / RADIANS_PER_DEG,
    layers,
    emittance: radiantBarrier ? FOIL_EMITTANCE : undefined
  });
}

function roofOver(attic: Attic, zone: string, areaFt2: number): Surface[] {
  const { roofAssemblyR = BARE_ROOF_R, roofAzimuthDeg: azimuthDeg, gableAreaFt2 = 0 } = attic;
  return [
    ...roofOf(attic, zone, areaFt2, fitted(roofAssemblyR - FILMS_R.roof, ROOF_DECK, 0, [])),
    ...facing(azimuthDeg === undefined ? COMPASS_DEG : [(azimuthDeg + 90) % 360, (azimuthDeg + 270) % 360], {
      zone,
      beyond: { kind: 'outdoors', absorptance: roofAbsorptance(attic) },
      areaFt2: gableAreaFt2,
      tiltDeg: 90,
      layers: fitted(GABLE_R - FILMS_R.wall, [wood(1)], 0, [])
    })
  ];
}

function ceilingUnder(attic: Attic, zone: string, { assemblies }: Setting): Surface {
  const r = assemblies.ceilingR(attic) - (isKneewall(attic) ? FILMS_R.innerWall : FILMS_R.innerFloor);
  return {
    zone: LIVING,
    beyond: { kind: 'zone', zone },
    areaFt2: attic.areaFt2,
    tiltDeg: isKneewall(attic) ? 90 : 0,
    azimuthDeg: 0,
    layers: fitted(r, [], framingBtuPerF(isKneewall(attic) ? 3.5 : CEILING_JOIST_IN), [GYPSUM])
  };
}

function atticSpace(zone: string, parts: readonly Attic[], setting: Setting): Parts {
  // Kneewalls stand under the roof of the ceilings beside them. With none of those, they bring their own.
  const ceilings = parts.filter((attic) => !isKneewall(attic));
  const covered =
    ceilings.length > 0
      ? ceilings
      : parts.map((attic) => ({ ...attic, areaFt2: FLOOR_BEHIND_KNEEWALL * attic.areaFt2 }));
  const floorFt2 = sum(covered, (attic) => attic.areaFt2);
  const meanOf = (value: (attic: Attic) => number) =>
    sum(covered, (attic) => attic.areaFt2 * value(attic)) / floorFt2;
  const heightFt = Math.max(
    1,
    ridgeHeightFt(
      floorFt2,
      meanOf((attic) => attic.roofPitch)
    )
  );
  // Between a hip roof's third and a gable roof's half.
  const volumeFt3 = 0.4 * heightFt * floorFt2;
  const statedPerHr = (attic: Attic) =>
    attic.airChangesPerHr ?? (attic.unvented ? UNVENTED_AIR_CHANGES_PER_HR : undefined);
  const air: Air = {
    steadyCfm: (meanOf((attic) => statedPerHr(attic) ?? 0) * volumeFt3) / 60,
    leaks: openingLeaks({
      ...setting.exposure,
      topFt: setting.exposure.topFt + heightFt,
      heightFt,
      areaFt2: VENT_AREA_SHARE * floorFt2 * meanOf((attic) => (statedPerHr(attic) === undefined ? 1 : 0)),
      levelShare: LEVEL_VENT_SHARE
    })
  };
  return {
    zones: [{ id: zone, volumeFt3, air }],
    surfaces: [
      ...parts.map((attic) => ceilingUnder(attic, zone, setting)),
      ...covered.flatMap((attic) => roofOver(attic, zone, roofAreaOf(attic)))
    ]
  };
}

export function atticParts(house: House, setting: Setting): Parts[] {
  const sloped = house.attics.filter(isSloped).flatMap((attic) => {
    const r = setting.assemblies.ceilingR(attic) + SLOPED_ROOF_R - FILMS_R.roof;
    return roofOf(
      attic,
      LIVING,
      roofAreaOf(attic),
      fitted(r, ROOF_DECK, framingBtuPerF(CEILING_JOIST_IN), [GYPSUM])
    );
  });
  const spaces = groupBy(
    house.attics.filter((attic) => !isSloped(attic)),
    (attic) => (isKneewall(attic) ? (mainAttic(house) as string) : zoneOf(attic))
  );
  return [
    { zones: [], surfaces: sloped },
    ...[...spaces].map(([zone, parts]) => atticSpace(zone, parts, setting))
  ];
}
