// From the size of a building's leaks to the air that stack and wind drive through them.
import { interpolate } from '../numbers.js';
import { FT_PER_MIN_PER_MPH, M_PER_S_PER_MPH } from '../units.js';
import { HOUSE_FLOW_EXPONENT } from './air-flow.js';

/** Flow in cfm is √((stack·ΔTⁿ)² + (wind·U²ⁿ)²), with ΔT in °F and the station's wind U in mph. */
export interface Leaks {
  readonly stack: number;
  readonly wind: number;
  readonly exponent: number;
}

/** The wind's profile as exponent and layer thickness in feet. Source: ASHRAE Fundamentals, Airflow Around Buildings. */
const TERRAIN = {
  water: [0.1, 700],
  open: [0.14, 900],
  // Halfway between its neighbors.
  rural: [0.18, 1050],
  suburban: [0.22, 1200],
  city: [0.33, 1500]
} as const;

export type Terrain = keyof typeof TERRAIN;

/** The wind at a height over that at the station, which stands 33 ft above open ground. */
export function windRatio(terrain: Terrain, heightFt: number): number {
  const [exponent, layerFt] = TERRAIN[terrain];
  return (TERRAIN.open[1] / 33) ** TERRAIN.open[0] * (heightFt / layerFt) ** exponent;
}

/** Walker and Wilson's shelter factor, and Sherman and Grimsrud's shielding coefficient. */
const SHELTER = {
  none: [1, 0.324],
  light: [0.9, 0.285],
  moderate: [0.7, 0.24],
  heavy: [0.5, 0.185],
  veryHeavy: [0.3, 0.102]
} as const;

export type Shelter = keyof typeof SHELTER;

export const shieldingCoefficient = (shelter: Shelter): number => SHELTER[shelter][1];

export interface Exposure {
  readonly terrain: Terrain;
  readonly shelter: Shelter;
  /** Of the top of the space above the ground. */
  readonly topFt: number;
}

// For heights of one, two and three stories. Source: ASHRAE Fundamentals, Ventilation and Infiltration, enhanced model.
const HEIGHTS_FT = [8.2, 16.4, 24.6];
const TABLE_EXPONENT = 0.67;
const STACK_PA_PER_FT_C = 0.01225;
const STACK = { noFlue: [0.054, 0.078, 0.098], flue: [0.069, 0.089, 0.107] };
const WIND = {
  noFlue: { onGround: [0.156, 0.17, 0.17], raised: [0.128, 0.142, 0.151] },
  flue: { onGround: [0.142, 0.156, 0.167], raised: [0.128, 0.142, 0.154] }
};
/** A flue's top is unsheltered, which makes up this share of its part in the shelter factor. */
const FLUE_SHARE = [0.2, 0.14, 0.12];

export interface LeakyBuilding extends Exposure {
  readonly cfm50: number;
  /** From its lowest leaks to its highest. */
  readonly heightFt: number;
  readonly hasFlue: boolean;
  /** Whether the floor is over a vented crawlspace or open air. */
  readonly isRaised: boolean;
}

/** Walker and Wilson's model of a house, as ASHRAE tabulates it. */
export function houseLeaks({
  cfm50,
  heightFt,
  topFt,
  terrain,
  shelter,
  hasFlue,
  isRaised
}: LeakyBuilding): Leaks {
  const exponent = HOUSE_FLOW_EXPONENT;
  const cfmAt1Pa = cfm50 / 50 ** exponent;
  const flue = hasFlue ? 'flue' : 'noFlue';
  const atHeight = (values: readonly number[]) => interpolate(HEIGHTS_FT, values, heightFt);
  // The table's stack coefficients hold the stack pressure to the table's own exponent.
  const rescaled =
    (STACK_PA_PER_FT_C * heightFt) ** exponent / (STACK_PA_PER_FT_C * atHeight(HEIGHTS_FT)) ** TABLE_EXPONENT;
  const [sheltered] = SHELTER[shelter];
  const shelterFactor = sheltered + (hasFlue ? atHeight(FLUE_SHARE) * (1.5 - sheltered) : 0);
  return {
    stack: (cfmAt1Pa * atHeight(STACK[flue]) * rescaled) / 1.8 ** exponent,
    wind:
      cfmAt1Pa *
      atHeight(WIND[flue][isRaised ? 'raised' : 'onGround']) *
      (shelterFactor * windRatio(terrain, topFt) * M_PER_S_PER_MPH) ** (2 * exponent),
    exponent
  };
}

/** Half of a sash can open, a fifth of them are open, and 60% of that is in cross draft. Source: Building America's protocols. */
export const OPEN_WINDOW_AREA_SHARE = 0.5 * 0.2 * 0.6;

export interface Openings extends Exposure {
  readonly areaFt2: number;
  readonly heightFt: number;
  /** The share of the area that is in floor and ceiling, not in walls. */
  readonly levelShare: number;
}

export const GRAVITY_FT_PER_S2 = 32.17;
const ROOM_RANKINE = 530;

/** Sherman and Grimsrud's model of vents and other wide openings, with as much area above the middle as below. */
export function openingLeaks({ areaFt2, heightFt, topFt, levelShare, terrain, shelter }: Openings): Leaks {
  return {
    stack: areaFt2 * 20 * (1 + levelShare / 2) * Math.sqrt((GRAVITY_FT_PER_S2 * heightFt) / ROOM_RANKINE),
    wind:
      areaFt2 *
      FT_PER_MIN_PER_MPH *
      SHELTER[shelter][1] *
      Math.cbrt(1 - levelShare) *
      windRatio(terrain, topFt),
    exponent: 0.5
  };
}
