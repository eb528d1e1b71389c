// From surfaces to panels, and from the faces around each room to its paths for radiation and sun.
import { groupBy } from '../../../lists.js';
import { at, sum } from '../../../numbers.js';
import { diffuseGainRatio } from '../../../physics/glazing.js';
import { GLASS_EMITTANCE, radiantFilmBtuPerHrFt2F, USUAL_EMITTANCE } from '../../../physics/radiation.js';
import { RADIANS_PER_DEG } from '../../../units.js';
import type { Glass, Surface } from './building.js';
import { keyOfLayers, responseOf, type Response } from './modes.js';
import { ROUGHNESS } from './outdoors.js';
import { ROOM_F } from './room-air.js';
import { addSun, type Sunlight, type SunTerms } from './sunlight.js';

/** Free convection over ∛ΔT in Btu/h·ft²·°F, for a face that is warmer than the air and one that is cooler. Source: Walton, TARP. */
const CONVECTION = { wall: [0.19, 0.19], floor: [0.22, 0.11], ceiling: [0.11, 0.22] } as const;
type Lie = keyof typeof CONVECTION;

const INSIDE_ABSORPTANCE = 0.6;
/** Of the sun that comes in, this share strikes the floor first. The rest is diffuse. */
const ONTO_FLOOR = 0.6;

const lieOf = (tiltDeg: number): Lie => (tiltDeg < 60 ? 'ceiling' : tiltDeg > 120 ? 'floor' : 'wall');
const glassOf = ({ beyond }: Surface): Glass | undefined =>
  beyond.kind === 'outdoors' ? beyond.glass : undefined;

/** Surfaces that differ only in area and in the sun that they get behave as one, since conduction is linear. */
function likeness(surface: Surface): string {
  const { zone, beyond, tiltDeg, layers, emittance } = surface;
  const far =
    beyond.kind === 'zone'
      ? beyond.zone
      : beyond.kind === 'ground'
        ? `${beyond.swingShare} ${beyond.followsAir}`
        : glassOf(surface) !== undefined;
  return `${zone}|${beyond.kind}|${far}|${lieOf(tiltDeg)}|${emittance}|${keyOfLayers(layers)}`;
}

interface Inside {
  readonly areaFt2: number;
  readonly lie: Lie;
  readonly emittance: number;
  readonly surfaces: readonly Surface[];
  /** As in `CONVECTION`. */
  readonly rising: number;
  readonly sinking: number;
  /** To the room's radiant node, at room temperature. */
  radiation: number;
  /** Of the sun that enters the room, for each square foot. */
  sunShare: number;
}

/** A face is in a room, in the outdoor air or in the ground. If in none, no heat passes it. */
export interface FacePlan {
  readonly room?: Inside;
  /** `skyView` is its share of a flat roof's loss to the sky, and `sun` what it absorbs. */
  readonly air?: { readonly roughness: number; readonly skyView: number; readonly sun?: SunTerms };
  readonly ground?: { readonly swingShare: number; readonly followsAir?: true };
}

/** Where both faces are in rooms, `near` is in the one that is solved later. */
export interface PanelPlan {
  readonly response: Response;
  readonly near: FacePlan;
  readonly far: FacePlan;
}

export interface Enclosure {
  readonly panels: readonly PanelPlan[];
  /** For each zone, its faces and the sun that they absorb in winter and in summer. */
  readonly rooms: readonly {
    readonly faces: readonly { readonly room: Inside }[];
    readonly sun: readonly [SunTerms, SunTerms];
  }[];
}

/** Carroll's star network (1980). No face counts as more than half of its room, which keeps the iteration finite. */
function linkByRadiation(linings: readonly Inside[]): void {
  // One construction is one plane, however many zones lie behind it.
  const planeOf = ({ lie, surfaces }: Inside, index: number) => {
    const { beyond, layers } = at(surfaces, 0);
    return beyond.kind === 'zone' ? `${lie}|${keyOfLayers(layers)}` : index;
  };
  const planes = linings.map(planeOf);
  const planesFt2 = planes.map((plane) =>
    sum(linings, ({ areaFt2 }, index) => (planes[index] === plane ? areaFt2 : 0))
  );
  let views = linings.map(() => 1);
  for (let round = 0; round < 12; round++) {
    const all = sum(linings, ({ areaFt2 }, index) => areaFt2 * at(views, index));
    views = planesFt2.map((areaFt2, index) => 1 / (1 - Math.min(0.5, (areaFt2 * at(views, index)) / all)));
  }
  const black = radiantFilmBtuPerHrFt2F(ROOM_F);
  linings.forEach(
    (lining, index) => (lining.radiation = black / (1 / at(views, index) + 1 / lining.emittance - 1))
  );
}

/** What the floor does not absorb at once is spread by area, and some of that leaves through the windows again. */
function admitSun(linings: readonly Inside[], sunlight: Sunlight): [SunTerms, SunTerms] {
  const isGlazed = ({ surfaces }: Inside) => glassOf(at(surfaces, 0)) !== undefined;
  const windows = linings.filter(isGlazed).flatMap(({ surfaces }) => surfaces);
  const opaque = linings.filter((lining) => !isGlazed(lining));
  const areaOf = (some: readonly Inside[]) => sum(some, ({ areaFt2 }) => areaFt2);
  const takers = opaque.length > 0 ? opaque : linings;
  const floorFt2 = areaOf(opaque.filter(({ lie }) => lie === 'floor'));
  const atOnce = floorFt2 > 0 ? ONTO_FLOOR * INSIDE_ABSORPTANCE : 0;
  const exitFt2 = sum(windows, (window) => {
    const { shgc, panes } = glassOf(window) as Glass;
    return (window.areaFt2 * diffuseGainRatio(panes) * (shgc.winter + shgc.summer)) / 2;
  });
  const absorbingFt2 = INSIDE_ABSORPTANCE * areaOf(takers);
  const spread = ((1 - atOnce) * absorbingFt2) / (absorbingFt2 + exitFt2);
  const kept = atOnce + spread;
  for (const lining of takers)
    lining.sunShare =
      (spread / areaOf(takers) + (lining.lie === 'floor' && floorFt2 > 0 ? atOnce / floorFt2 : 0)) / kept;
  function inSeason(season: 'winter' | 'summer'): SunTerms {
    const terms: SunTerms = new Map();
    for (const window of windows) {
      const glass = glassOf(window) as Glass;
      addSun(
        terms,
        sunlight.through(window, glass, glass.unshaded[season]),
        kept * window.areaFt2 * glass.shgc[season]
      );
    }
    return terms;
  }
  return [inSeason('winter'), inSeason('summer')];
}

function outerFace(alike: readonly Surface[], sunlight: Sunlight): FacePlan {
  const { beyond } = at(alike, 0);
  if (beyond.kind === 'ground') return { ground: beyond };
  if (beyond.kind === 'stillAir') return { air: { roughness: 0, skyView: 0 } };
  if (beyond.kind !== 'outdoors') return {};
  const areaFt2 = sum(alike, (each) => each.areaFt2);
  const sun: SunTerms = new Map();
  for (const each of alike) {
    if (each.beyond.kind === 'outdoors' && each.beyond.absorptance > 0)
      addSun(sun, sunlight.on(each), (each.beyond.absorptance * each.areaFt2) / areaFt2);
  }
  // The low sky is nearly as warm as the air, so a wall loses less to it than its view would suggest.
  const skyFt2 = sum(
    alike,
    (each) => each.areaFt2 * ((1 + Math.cos(each.tiltDeg * RADIANS_PER_DEG)) / 2) ** 1.5
  );
  return { air: { roughness: beyond.glass ? 1 : ROUGHNESS, skyView: skyFt2 / areaFt2, sun } };
}

/** `zones` are in the order in which they are solved. */
export function enclose(
  surfaces: readonly Surface[],
  zones: readonly string[],
  sunlight: Sunlight
): Enclosure {
  const faces = new Map(zones.map((zone) => [zone, [] as { room: Inside }[]]));
  const groups = groupBy(
    surfaces.filter(({ areaFt2 }) => areaFt2 > 0),
    likeness
  );

  const panels = [...groups.values()].map((alike): PanelPlan => {
    const surface = at(alike, 0);
    const { zone, beyond, tiltDeg, layers } = surface;
    const areaFt2 = sum(alike, (each) => each.areaFt2);
    function faceIn(owner: string, lie: Lie, emittance: number): FacePlan {
      const [rising, sinking] = CONVECTION[lie];
      const face = {
        room: { areaFt2, lie, emittance, surfaces: alike, rising, sinking, radiation: 0, sunShare: 0 }
      };
      if (!faces.get(owner)?.push(face))
        throw new RangeError(`A surface names the zone "${owner}", which does not exist.`);
      return face;
    }
    const own = faceIn(
      zone,
      lieOf(tiltDeg),
      surface.emittance ?? (glassOf(surface) ? GLASS_EMITTANCE : USUAL_EMITTANCE)
    );
    const other =
      beyond.kind === 'zone'
        ? faceIn(beyond.zone, lieOf(180 - tiltDeg), USUAL_EMITTANCE)
        : outerFace(alike, sunlight);
    return beyond.kind === 'zone' && zones.indexOf(beyond.zone) > zones.indexOf(zone)
      ? { response: responseOf(layers.toReversed()), near: other, far: own }
      : { response: responseOf(layers), near: own, far: other };
  });

  const rooms = [...faces].map(([zone, lined]) => {
    if (lined.length === 0) throw new RangeError(`The zone "${zone}" has no surface.`);
    const linings = lined.map(({ room }) => room);
    linkByRadiation(linings);
    return { faces: lined, sun: admitSun(linings, sunlight) };
  });
  return { panels, rooms };
}
