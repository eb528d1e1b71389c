// The NEAT Engineering Manual (ORNL/CON-469/R1, 2003), with its misprints corrected. Section numbers are the manual's.
import { atticInsulation, isSloped, ROOF_OVER_CEILING_AREA } from '../../audit/house-facts.js';
import type { Window } from '../../audit/house.js';
import { isOil } from '../../fuels.js';
import { clamp, interpolate, polynomial } from '../../numbers.js';
import { VENT_BTU_PER_HR_F_FT2 } from '../../physics/air-flow.js';
import { addR } from '../../physics/conduction.js';
import { SUPPLY_AIR_F } from '../../physics/duct-efficiency.js';
import { MANUAL_SOIL_BTU_PER_HR_FT_F, slabOnGradeUa } from '../../physics/subfloor.js';
import type {
  AirRules,
  BaseLoadRules,
  DuctRules,
  Edition,
  EquipmentRules,
  ShellRules,
  SizingRules
} from './edition.js';

const FRAME_WALL = { framingR: 6.8, cavityR: 3.46 };
const BLOCK_WALL = { framingR: 4.07, cavityR: 4.14 };
const MASONRY_WALL = { framingR: 3.67, cavityR: 3.74 };
const BARE_WALLS = {
  platformFrame: FRAME_WALL,
  balloonFrame: FRAME_WALL,
  masonry: MASONRY_WALL,
  block: BLOCK_WALL,
  adobe: BLOCK_WALL,
  other: BLOCK_WALL
};
const LOST_AIR_SPACE_R = 1.1;

const WINDOW_R = {
  single: { woodOrVinyl: 1.19, improvedMetal: 0.97, metal: 0.8 },
  double: { woodOrVinyl: 1.89, improvedMetal: 1.45, metal: 1.09 },
  // The manual has low-e only as a replacement, with one figure for any frame.
  doubleLowE: { woodOrVinyl: 2.2, improvedMetal: 2.2, metal: 2.2 }
};
const STORM_R = { none: 0, poor: 0, metal: 0.36, wood: 0.89 };
const SOLAR_GAIN = { single: 0.884, double: 0.789, doubleLowE: 0.68 };
const stormSolarLoss = (window: Window) => (window.glazing === 'single' ? 0.093 : 0.075);

// Sliding glass doors are not in the manual, and take the R-value of a window in improved metal.
const DOOR_R = {
  hollowWood: 2.17,
  solidWood: 2.56,
  insulatedSteel: 2.5,
  singleSlidingGlass: 0.97,
  doubleSlidingGlass: 1.45
};

/** 2.2 */
const shell: ShellRules = {
  wallFramingFraction: 0.15,
  wallPaths(wall) {
    const { framingR, cavityR } = BARE_WALLS[wall.construction];
    const addedR = wall.added
      ? Math.max(0, wall.added.r - (wall.added.depthIn > 0 ? LOST_AIR_SPACE_R : 0))
      : 0;
    return { framingR, cavityR: cavityR + wall.insulationR + addedR };
  },
  windowAreaFt2: ({ widthIn, heightIn, count }) =>
    (Math.max(0, heightIn - 7) * Math.max(0, widthIn - 4) * count) / 144,
  describedGlazing: (window) => ({
    u: 1 / (WINDOW_R[window.glazing][window.frame] + STORM_R[window.storm]),
    shgc: SOLAR_GAIN[window.glazing] - (window.storm === 'none' ? 0 : stormSolarLoss(window))
  }),
  withStorm: ({ u, shgc }, _storm, window) => ({
    u: addR(u, 0.59),
    shgc: Math.max(0, shgc - stormSolarLoss(window))
  }),
  withFilm: ({ u, shgc }) => ({ u, shgc: 0.26 * shgc }),
  screens: { upInWinter: false, uRatio: 0.9 },
  doorU: (door) => 1 / DOOR_R[door.type],
  roofU: 0.1 / 6.41 + 0.9 / 2.06,
  atticShape: (attic) => ({
    framingFraction: 0.15,
    ceilingFt2: 1,
    roofFt2: isSloped(attic) ? 1 : ROOF_OVER_CEILING_AREA,
    ventBtuPerHrF: VENT_BTU_PER_HR_F_FT2.attic,
    otherBtuPerHrF: 0
  }),
  ceilingPaths(attic) {
    const { r, overJoistsR } = atticInsulation(attic);
    return { framingR: 8.5 + overJoistsR, cavityR: 1.61 + r };
  },
  soilBtuPerHrFtF: MANUAL_SOIL_BTU_PER_HR_FT_F,
  floorPaths: ({ floorInsulationR, addedToFloor }) => ({
    // Less than is taken to be a floor covering.
    framingR: 12.71 + (floorInsulationR < 3.5 ? floorInsulationR : 0),
    cavityR: 3.65 + floorInsulationR + (addedToFloor?.r ?? 0)
  }),
  sillHeightFt: () => 0.667,
  foundationWallR: () => 1.72,
  crawlspaceVentBtuPerHrFFt2: 0,
  slabUa: ({ type, areaFt2, perimeterFt }) => slabOnGradeUa(areaFt2, perimeterFt, type === 'insulatedSlab')
};

/** 2.2 to 2.4 */
const air: AirRules = {
  pressureExponent: 0.5,
  flowFactor: (stories) => 1 / (1.2 * interpolate([1, 1.5, 2, 3, 4], [1, 0.9, 0.8, 0.7, 0.6], stories)),
  outdoorShare: 0.83,
  unmeasuredCfm50PerFt2: undefined,
  doorFlowCoefficient: () => 0,
  crackScales({ windowsCfm, houseCfm, volumeFt3 }) {
    const limitCfm = houseCfm * interpolate([0.5, 1.2], [0.2, 0.1], (60 * houseCfm) / volumeFt3);
    const scale = windowsCfm > limitCfm ? limitCfm / windowsCfm : 1;
    return { windowTotal: scale, doorTotal: 1, oneWindow: scale };
  },
  latentBtuPerHr: ({ moistCfm, savedCfm }, perCfm) => Math.max(0, moistCfm - savedCfm) * Math.max(0, perCfm),
  latentShare: () => 1,
  nightSolarShare: () => 0.5
};

/** 2.5 and 4.4 */
const ducts: DuctRules = {
  pressureExponent: 0.6,
  usesMeasuredArea: true,
  fanCfmPerFt2: [0, Infinity],
  winterMonths: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11],
  lossShare: 1,
  bareU: 1 / 1.5,
  supplyAirF: ({ type }) => SUPPLY_AIR_F[type === 'heatPump' ? 'heatPump' : 'furnace'],
  runTimeFrom: 'load',
  holdsCoolingLoss: false
};

/** 2.6 and 4.4 */
const equipment: EquipmentRules = {
  seerOfYear: (_type, year) => clamp(10 - (3 / 16) * (1992 - year), 6.8, 10.4),
  seerInClimate: (seer) => seer,
  hspfInClimate: (hspf) => hspf,
  tuneUpPoints({ fuel, burner }, percent) {
    if (burner === 'conversion') return clamp(72 - percent, 0, 7);
    return isOil(fuel) ? clamp(76 - percent, 0, 7) : clamp(0.67 * (76 - percent), 0, 4);
  },
  tuneUpAlwaysGainsInDucts: true,
  damperShare: () => 1,
  mostIidShare: 1,
  ratesReplacementAtSteadyState: true
};

const AGE_FACTOR = { under5: 1, from5: 1.1, from10: 1.2, from15: 1.3 };
const SHUT_DOOR_SHARE = 0.882;

/** 4.4 */
const baseLoad: BaseLoadRules = {
  // The manual knows only storage heaters; the others take the 2021 figures.
  defaultEnergyFactor({ type, fuel }) {
    if (type === 'heatPump') return 3;
    if (type === 'tankless') return fuel === 'electricity' ? 0.91 : 0.76;
    return fuel === 'electricity' ? 0.9 : 0.56;
  },
  unheatedWaterHeaterF: ({ dayF }) => dayF,
  refrigeratorFactors: ({ method, age }) => ({
    old: method === 'metered' ? 1 / SHUT_DOOR_SHARE : AGE_FACTOR[age],
    new: 1
  })
};

// Table 5.2.1, with its misprinted low-e row corrected.
const MANUAL_J_WINDOW_U = {
  single: { woodOrVinyl: 0.99, metal: 1.155, improvedMetal: 1.045 },
  singleWithStorm: { woodOrVinyl: 0.475, metal: 0.65, improvedMetal: 0.525 },
  double: { woodOrVinyl: 0.551, metal: 0.725, improvedMetal: 0.609 },
  doubleWithStorm: { woodOrVinyl: 0.341, metal: 0.49, improvedMetal: 0.385 },
  doubleLowE: { woodOrVinyl: 0.361, metal: 0.475, improvedMetal: 0.399 }
};

/** The masonry quadratics turn upward past this. */
const MOST_MASONRY_R = 18;

function masonryU(insulationR: number, brickFaced: boolean): number {
  if (insulationR <= 5)
    return polynomial(brickFaced ? [0.4, -0.0732, 0.00396] : [0.51, -0.1014, 0.00564], insulationR);
  return polynomial(
    brickFaced ? [0.20754, -0.01721, 0.00046] : [0.22946, -0.01979, 0.00054],
    Math.min(insulationR, MOST_MASONRY_R)
  );
}

/** 5.2 */
const sizing: SizingRules = {
  windowU({ glazing, frame, storm, addedStorm, replacement }) {
    if (replacement) return MANUAL_J_WINDOW_U[replacement.glazing][frame];
    const hasStorm = storm === 'wood' || storm === 'metal' || addedStorm !== undefined;
    return MANUAL_J_WINDOW_U[
      !hasStorm ? glazing : glazing === 'single' ? 'singleWithStorm' : 'doubleWithStorm'
    ][frame];
  },
  masonryU,
  foundationWallU: (insulationR) => masonryU(insulationR, false),
  countsSill: false,
  closedFloorSkinR: 0,
  cathedralU: (insulationR) => 1 / (0.83 * insulationR + 3.945),
  hasLongBareDucts: (lengthFt) => lengthFt > 10
};

export const EDITION_2003: Edition = { shell, air, ducts, equipment, baseLoad, sizing };
