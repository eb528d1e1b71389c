// ORNL's 2021 engine, where it differs from the 2003 manual. docs/methods.md sets the two side by side.
import {
  addedFloorR,
  atticInsulation,
  CEILING_JOIST_IN,
  freeCavityIn,
  isFramed,
  isSloped,
  ROOF_OVER_CEILING_AREA,
  studDepthIn,
  windowGrossAreaFt2
} from '../../audit/house-facts.js';
import type { Attic, Wall, Window } from '../../audit/house.js';
import { polynomial } from '../../numbers.js';
import { VENT_BTU_PER_HR_F_FT2 } from '../../physics/air-flow.js';
import { BARE_DUCT_U, SUPPLY_AIR_F } from '../../physics/duct-efficiency.js';
import { SOIL_BTU_PER_HR_FT_F } from '../../physics/ground.js';
import { GLASS_EMITTANCE } from '../../physics/radiation.js';
import { useByOccupants, useByWear } from '../../physics/refrigerator.js';
import { addR, WOOD_R_PER_IN } from '../../physics/conduction.js';
import { hspfInClimate, seerInClimate } from '../../physics/ratings.js';
import { typicalSeer } from '../../physics/shipments.js';
import { MASSES, solarStorageRoot } from '../../physics/thermal-mass.js';
import { EDITION_2003 as MANUAL } from './edition-2003.js';
import type {
  AirRules,
  AtticShape,
  BaseLoadRules,
  DuctRules,
  Edition,
  EquipmentRules,
  ShellRules,
  SizingRules
} from './edition.js';

const SOLID_WALLS = {
  masonry: { framingR: 3.67, cavityR: 4.74 },
  block: { framingR: 4.07, cavityR: 4.77 },
  adobe: { framingR: 4.98, cavityR: 4.98 }
};
const FRAME_WALL_SKIN_R = 2.45;

function airSpaceR(wall: Wall): number {
  const gapIn = freeCavityIn(wall);
  const leavesGap =
    wall.insulation === 'none' || wall.insulation === 'batts' || wall.insulation === 'rockwool';
  return leavesGap && gapIn > 0 ? 1.01 - Math.exp(-4.434 * gapIn) : 0;
}

function bareWall(wall: Wall, otherWallR: number) {
  if (isFramed(wall)) {
    return {
      framingR: FRAME_WALL_SKIN_R + WOOD_R_PER_IN * studDepthIn(wall),
      cavityR: FRAME_WALL_SKIN_R + airSpaceR(wall)
    };
  }
  const { construction } = wall;
  return construction in SOLID_WALLS
    ? SOLID_WALLS[construction as keyof typeof SOLID_WALLS]
    : { framingR: otherWallR, cavityR: otherWallR };
}

const WINDOW_U = {
  single: { woodOrVinyl: 0.78, metal: 1.08, improvedMetal: 0.93 },
  wood: { woodOrVinyl: 0.46, metal: 0.55, improvedMetal: 0.51 },
  metal: { woodOrVinyl: 0.61, metal: 0.78, improvedMetal: 0.69 },
  double: { woodOrVinyl: 0.49, metal: 0.76, improvedMetal: 0.57 },
  doubleLowE: { woodOrVinyl: 0.42, metal: 0.66, improvedMetal: 0.49 }
};
const WINDOW_SHGC = {
  single: { woodOrVinyl: 0.64, metal: 0.76, improvedMetal: 0.7 },
  double: { woodOrVinyl: 0.56, metal: 0.68, improvedMetal: 0.62 },
  doubleLowE: { woodOrVinyl: 0.42, metal: 0.53, improvedMetal: 0.44 }
};

/** ORNL tabulates storms on single glazing only. On any other, a storm adds the same R and blocks the same share of sun. */
function describedGlazing({ glazing, frame, storm }: Window) {
  const stormR =
    storm === 'wood' || storm === 'metal' ? 1 / WINDOW_U[storm][frame] - 1 / WINDOW_U.single[frame] : 0;
  const stormShare = storm === 'none' ? 1 : WINDOW_SHGC.double[frame] / WINDOW_SHGC.single[frame];
  return { u: addR(WINDOW_U[glazing][frame], stormR), shgc: WINDOW_SHGC[glazing][frame] * stormShare };
}

const DOOR_U = {
  hollowWood: [0.46, 0.315],
  solidWood: [0.4, 0.286],
  insulatedSteel: [0.4, 0.286],
  singleSlidingGlass: [0.93, 0.482],
  doubleSlidingGlass: [0.57, 0.363]
} as const;

const GABLE_BTU_PER_HR_F = 0.0513;
const KNEEWALL: AtticShape = {
  framingFraction: 0.2,
  ceilingFt2: 1,
  roofFt2: 3.1623,
  ventBtuPerHrF: 0.972,
  otherBtuPerHrF: 0.255
};

function atticShape(attic: Attic): AtticShape {
  if (attic.type === 'kneewall') return KNEEWALL;
  const hasGables = !isSloped(attic) && attic.type !== 'collarBeam';
  return {
    framingFraction: 0.15,
    ceilingFt2: isSloped(attic) ? ROOF_OVER_CEILING_AREA : 1,
    roofFt2: ROOF_OVER_CEILING_AREA,
    ventBtuPerHrF: VENT_BTU_PER_HR_F_FT2.attic + (hasGables ? GABLE_BTU_PER_HR_F : 0),
    otherBtuPerHrF: 0
  };
}

const BARE_FLOOR_R = { overSpace: 3.95, open: 3.19, closed: 4.14 };

const shell: ShellRules = {
  wallFramingFraction: 0.2,
  wallPaths(wall, { otherWallR }) {
    const { framingR, cavityR } = bareWall(wall, otherWallR);
    const { added, insulationR } = wall;
    const addedR = added ? Math.max(0, added.r - (added.depthIn > 0 ? airSpaceR(wall) : 0)) : 0;
    return {
      framingR: framingR + (wall.insulation === 'other' ? insulationR : 0),
      cavityR: cavityR + insulationR + addedR
    };
  },
  windowAreaFt2: windowGrossAreaFt2,
  describedGlazing,
  withStorm({ u, shgc }, storm) {
    const emittance = 1 / (1 / GLASS_EMITTANCE + 1 / storm.emittance - 1);
    return { u: addR(u, 2.4 * Math.exp(0.1 - 1.5 * emittance)), shgc: shgc * storm.shgc };
  },
  withFilm({ u }, film, { glazing, storm }) {
    const onePane = glazing === 'single' && (storm === 'none' || storm === 'poor');
    const filmR = film.emittance < GLASS_EMITTANCE ? 0.9 / (film.emittance + 0.492) - 0.676 : 0;
    return { u: addR(u, filmR), shgc: film.shgc * (onePane ? 1 : 1.1) };
  },
  screens: { upInWinter: true, uRatio: 1 },
  doorU: ({ type, storm }) => DOOR_U[type][storm === 'adequate' ? 1 : 0],
  roofU: 0.443,
  atticShape,
  ceilingPaths(attic) {
    const { r, depthIn, overJoistsR } = atticInsulation(attic);
    if (attic.type === 'kneewall')
      return { framingR: 1.81 + WOOD_R_PER_IN * Math.min(depthIn, 3.5), cavityR: 1.81 + r };
    return {
      framingR: 1.97 + WOOD_R_PER_IN * Math.min(depthIn, CEILING_JOIST_IN) + overJoistsR,
      cavityR: 1.97 + r
    };
  },
  soilBtuPerHrFtF: SOIL_BTU_PER_HR_FT_F,
  floorPaths(foundation) {
    const { type, floorInsulationR, addedToFloor } = foundation;
    const bareR =
      BARE_FLOOR_R[
        type === 'openExposedFloor' ? 'open' : type === 'closedExposedFloor' ? 'closed' : 'overSpace'
      ];
    return {
      framingR: bareR + WOOD_R_PER_IN * (floorInsulationR / 3.5 + (addedToFloor?.depthIn ?? 0)),
      cavityR: bareR + floorInsulationR + addedFloorR(foundation)
    };
  },
  sillHeightFt: ({ joistHeightIn }) => joistHeightIn / 12,
  foundationWallR: ({ type }) => (type === 'conditioned' ? 3.17 : 1.72),
  crawlspaceVentBtuPerHrFFt2: VENT_BTU_PER_HR_F_FT2.crawlspace,
  slabUa({ type, areaFt2, perimeterFt }, degreeDays) {
    const edge =
      type === 'insulatedSlab' ? 0.45907 + 0.0000154311 * degreeDays : 1.01058 + 0.0000418394 * degreeDays;
    return areaFt2 / (areaFt2 / (edge * perimeterFt) + 1 / 0.442);
  }
};

const DOOR_FLOW_COEFFICIENT = { tight: 0.012, medium: 0.046, loose: 0.24 };

const air: AirRules = {
  pressureExponent: 0.65,
  flowFactor: (stories, altitudeFt) =>
    (0.83 * 0.75 * Math.exp(-0.0000186 * altitudeFt)) /
    (1.2 * polynomial([1.225373, -0.2549041, 0.0249467], stories)),
  outdoorShare: 1,
  unmeasuredCfm50PerFt2: 2.133,
  doorFlowCoefficient: (door) => DOOR_FLOW_COEFFICIENT[door.leakiness],
  // Single windows are scaled otherwise than their total. It looks unintended, and is kept so that results match.
  crackScales({ windowsCfm, doorsCfm, houseCfm }) {
    const scaleFor = (cfm: number) => (cfm > houseCfm / 2 ? houseCfm / 2 / cfm : 1);
    const first = scaleFor(windowsCfm + doorsCfm);
    const second = scaleFor(first * windowsCfm + doorsCfm);
    const third = scaleFor(first * windowsCfm + second * doorsCfm);
    return { windowTotal: first, doorTotal: second, oneWindow: second * third };
  },
  // Windows and doors are counted on top of the house's flow, which already holds them. Kept so that results match.
  latentBtuPerHr: ({ moistCfm, windowsCfm, doorsCfm }, perCfm) =>
    (moistCfm + Math.max(0, windowsCfm) + Math.max(0, doorsCfm)) * Math.max(0, perCfm),
  latentShare: (degreeDays) => Math.min(1, 0.0433 * degreeDays ** 0.372),
  // CIRA's solar storage factor for a light house, whose exponent is 2.
  nightSolarShare(floatingDayF) {
    const root = solarStorageRoot(floatingDayF);
    return Math.min(1, MASSES.light.storage * root * root);
  }
};

const ducts: DuctRules = {
  pressureExponent: 0.65,
  usesMeasuredArea: false,
  fanCfmPerFt2: [0.5, 1],
  winterMonths: [11, 0, 1, 2],
  lossShare: 0.5,
  bareU: BARE_DUCT_U,
  supplyAirF: ({ type }) => SUPPLY_AIR_F[type === 'forcedAirFurnace' ? 'furnace' : 'heatPump'],
  runTimeFrom: 'energy',
  holdsCoolingLoss: true
};

const DAMPER_SHARE = { heated: 1, unintentionallyHeated: 0.5, unconditioned: 0 };

const equipment: EquipmentRules = {
  seerOfYear: typicalSeer,
  seerInClimate: (seer, { design }) => seerInClimate(seer, design.ratingSummerF),
  hspfInClimate: (hspf, { design }) => hspfInClimate(hspf, design.ratingWinterF),
  tuneUpPoints: (system, percent) =>
    MANUAL.equipment.tuneUpPoints({ ...system, burner: 'atmospheric' }, percent),
  tuneUpAlwaysGainsInDucts: false,
  damperShare: (location) => DAMPER_SHARE[location],
  mostIidShare: 0.1,
  ratesReplacementAtSteadyState: false
};

const baseLoad: BaseLoadRules = {
  defaultEnergyFactor(heater) {
    if (heater.type !== 'storage') return MANUAL.baseLoad.defaultEnergyFactor(heater);
    return heater.fuel === 'electricity' ? 0.87 : 0.54;
  },
  unheatedWaterHeaterF: ({ weather }) => weather.dryBulbF,
  refrigeratorFactors({ method, age, doorSeal }, occupants) {
    const inUse = 1 + useByOccupants(Math.max(1, occupants));
    return { old: inUse + (method === 'label' ? useByWear(age, doorSeal) : 0), new: inUse };
  }
};

const sizing: SizingRules = {
  ...MANUAL.sizing,
  countsSill: true,
  closedFloorSkinR: BARE_FLOOR_R.closed - BARE_FLOOR_R.open,
  masonryU: (r, brickFaced) => 1 / (brickFaced ? 0.988394 * r + 2.553782 : 0.994092 * r + 1.983091),
  cathedralU: (r) => (r < 15 ? 1 / 524.07 + 1 / (r + 2.267) : 1 / (0.79365 * r + 4.62963)),
  hasLongBareDucts: (_lengthFt, areaFt2) => areaFt2 > 40
};

export const EDITION_2021: Edition = { shell, air, ducts, equipment, baseLoad, sizing };
