// What follows from the description alone, whichever model runs.
import type { Fuel } from '../fuels.js';
import { at, sum } from '../numbers.js';
import type { Overhang } from '../physics/glazing.js';
import { eerFromCeer, hspfFromHspf2, seerFromSeer2, tuneUpRatio } from '../physics/ratings.js';
import { shippedEfficiency, typicalSeer } from '../physics/shipments.js';
import type {
  Attic,
  CoolingSystem,
  Door,
  Ducts,
  Foundation,
  HeatingSystem,
  House,
  Wall,
  WaterHeater,
  Window
} from './house.js';

const FACING_DEG = { north: 0, east: 90, south: 180, west: 270 };

export const azimuthDeg = (wall: Wall): number => wall.azimuthDeg ?? FACING_DEG[wall.facing ?? 'north'];

export const wallAbsorptance = (wall: Wall): number => wall.solarAbsorptance ?? 0.8;

const STUD_DEPTH_IN = { '2x2': 1.5, '2x3': 2.5, '2x4': 3.5, '2x6': 5.5, '2x8': 7.5 };

export const studDepthIn = (wall: Wall): number => STUD_DEPTH_IN[wall.studSize];

export const isFramed = (wall: Wall): boolean =>
  wall.construction === 'platformFrame' || wall.construction === 'balloonFrame';

export const isMasonry = ({ construction }: Partial<Pick<Wall, 'construction'>>): boolean =>
  construction === 'masonry' || construction === 'block' || construction === 'adobe';

/** Finds the wall that each window or door of a house is in. */
export function wallFinder({ walls }: House): (opening: Window | Door) => Wall {
  const byId = new Map(walls.map((wall) => [wall.id, wall]));
  return ({ wallId }) => byId.get(wallId) as Wall;
}

/** The depth of a stud cavity that insulation does not take up, at an inch. */
export const freeCavityIn = (wall: Wall): number => studDepthIn(wall) - wall.insulationR / 3.5;

export const windowGrossAreaFt2 = (window: Window): number =>
  (window.widthIn * window.heightIn * window.count) / 144;

export const overhangOf = ({
  overhangDepthFt,
  overhangGapFt,
  heightIn
}: Pick<Window, 'overhangDepthFt' | 'overhangGapFt' | 'heightIn'>): Overhang | undefined =>
  overhangDepthFt
    ? { depth: (12 * overhangDepthFt) / heightIn, gap: (12 * overhangGapFt) / heightIn }
    : undefined;

/** The area of windows and doors in each wall, by the wall's id. */
export function openingAreasFt2(
  house: House,
  windowAreaFt2 = windowGrossAreaFt2
): ReadonlyMap<string, number> {
  const areas = new Map<string, number>();
  const add = (wallId: string, areaFt2: number) => areas.set(wallId, (areas.get(wallId) ?? 0) + areaFt2);
  for (const window of house.windows) add(window.wallId, windowAreaFt2(window));
  for (const door of house.doors) add(door.wallId, door.areaFt2 * door.count);
  return areas;
}

export const netAreaFt2 = (wall: Wall, openingsFt2: ReadonlyMap<string, number>): number =>
  Math.max(0, wall.grossAreaFt2 - (openingsFt2.get(wall.id) ?? 0));

/** Source: NEAT manual, 2.2. */
export const INSULATION_R_PER_IN = {
  none: 0,
  cellulose: 3.75,
  blownFiberglass: 3.09,
  rockwool: 3.09,
  batts: 3.33,
  other: 3.09
};

export const existingAtticR = (attic: Attic): number =>
  attic.insulationDepthIn * INSULATION_R_PER_IN[attic.insulation];

export const CEILING_JOIST_IN = 5.5;

/** Old and added insulation together, and the R-value of what lies above the joists. */
export function atticInsulation(attic: Attic): { r: number; depthIn: number; overJoistsR: number } {
  const { insulationDepthIn: oldIn, added = { r: 0, depthIn: 0 } } = attic;
  const overIn = Math.max(0, oldIn + added.depthIn - CEILING_JOIST_IN);
  const addedOverIn = Math.min(overIn, added.depthIn);
  const addedOverR = addedOverIn > 0 ? (added.r * addedOverIn) / added.depthIn : 0;
  return {
    r: existingAtticR(attic) + added.r,
    depthIn: oldIn + added.depthIn,
    overJoistsR: addedOverR + (overIn - addedOverIn) * INSULATION_R_PER_IN[attic.insulation]
  };
}

/** At NEAT's pitch of 1 in 3. */
export const ROOF_OVER_CEILING_AREA = 1.054;

export const ROOF_ABSORPTANCE = { normal: 0.7, white: 0.3 };

export const roofAbsorptance = (attic: Attic): number =>
  attic.roofAbsorptance ?? ROOF_ABSORPTANCE[attic.roofColor];

export const isSloped = (attic: Attic): boolean => attic.type === 'cathedral' || attic.type === 'roofRafter';

export const isSlab = ({ type }: Foundation): boolean => type === 'slab' || type === 'insulatedSlab';
export const isExposedFloor = ({ type }: Foundation): boolean =>
  type === 'openExposedFloor' || type === 'closedExposedFloor';

/** NEAT's line between a crawlspace and a basement. */
export const isCrawlspace = ({ wallHeightFt }: Foundation): boolean => wallHeightFt < 5;

export const wallAboveGradeFt = ({ wallHeightFt, wallExposedPercent }: Foundation): number =>
  (wallHeightFt * wallExposedPercent) / 100;
export const wallBelowGradeFt = (foundation: Foundation): number =>
  foundation.wallHeightFt - wallAboveGradeFt(foundation);

/** Ids settle a tie, so that the order of the components changes nothing. */
export const largest = <Part extends { id: string; areaFt2: number }>(
  parts: readonly Part[]
): Part | undefined => parts.toSorted((a, b) => b.areaFt2 - a.areaFt2 || (a.id < b.id ? -1 : 1))[0];

/** What a measure added to a floor. Filling a closed one loses its air space, worth R-1. */
export const addedFloorR = ({ type, addedToFloor }: Foundation): number =>
  addedToFloor ? Math.max(0, addedToFloor.r - (type === 'closedExposedFloor' ? 1 : 0)) : 0;

export const sillAreaFt2 = (foundation: Foundation): number =>
  (foundation.sillLengthFt * foundation.joistHeightIn) / 12;

export const volumeFt3 = (house: House): number => house.floorAreaFt2 * house.ceilingHeightFt;

export interface Reading {
  readonly cfm: number;
  readonly pressurePa: number;
}

/**
 * The shell's leakage as found, if it was measured. Where a blower door also measured the ducts, it is the
 * reading after duct sealing, since their leaks count in the duct efficiency.
 */
export function leakageAsFound({ airLeakage, ducts }: House): Reading | undefined {
  if (ducts.test === 'wholeHouse' || ducts.test === 'subtraction') {
    return { cfm: ducts.houseAfterCfm, pressurePa: ducts.houseAfterPressurePa };
  }
  return airLeakage.beforeCfm === undefined
    ? undefined
    : { cfm: airLeakage.beforeCfm, pressurePa: airLeakage.beforePressurePa };
}

/** The shell's leakage once any planned air sealing is done. */
export function leakageWhenSealed(house: House): Reading {
  const { afterCfm, afterPressurePa } = house.airLeakage;
  const reading =
    afterCfm === undefined ? leakageAsFound(house) : { cfm: afterCfm, pressurePa: afterPressurePa };
  if (!reading) throw new Error('A resolved house has a blower door reading.');
  return reading;
}

export const currentLeakage = (house: House): Reading =>
  (house.airLeakage.sealed ? undefined : leakageAsFound(house)) ?? leakageWhenSealed(house);

export const primaryHeating = ({ heatingSystems }: House): HeatingSystem =>
  heatingSystems.find((system) => system.role === 'primary') ?? at(heatingSystems, 0);

/** Those of the primary system and the main water heater, and all that are used or proposed. It allows for a house with no system yet. */
export function houseFuels({ heatingSystems, waterHeaters }: House): {
  heating: Fuel;
  hotWater: Fuel;
  all: Fuel[];
} {
  const heating = heatingSystems.find(({ role }) => role === 'primary')?.fuel ?? 'electricity';
  const [heater] = waterHeaters.toSorted((a, b) => b.sharePercent - a.sharePercent || (a.id < b.id ? -1 : 1));
  const all: Fuel[] = [];
  for (const { type, fuel, newFuel, backupFuel } of heatingSystems) {
    if (type) all.push(fuel, newFuel);
    if (type === 'heatPump' && backupFuel !== 'none') all.push(backupFuel);
  }
  for (const { fuel, newFuel, newType } of waterHeaters) all.push(fuel, newType === 'none' ? fuel : newFuel);
  return { heating, hotWater: heater?.fuel ?? heating, all };
}

export const isFurnace = ({ type }: HeatingSystem): boolean =>
  type === 'forcedAirFurnace' || type === 'gravityFurnace';
export const isBoiler = ({ type }: HeatingSystem): boolean =>
  type === 'hotWaterBoiler' || type === 'steamBoiler';
export const hasAirHandler = ({ type }: HeatingSystem): boolean =>
  type === 'forcedAirFurnace' || type === 'heatPump';
export const isCentral = (system: HeatingSystem): boolean => isFurnace(system) || isBoiler(system);
export const hasPilot = ({ pilot }: HeatingSystem): boolean => pilot === 'winter' || pilot === 'allYear';

/** A new thermostat's setback, as far as the primary system has the house in its control. */
export function addedSetbackF(house: House): number {
  const primary = primaryHeating(house);
  return ((primary.addedSetbackF ?? 0) * primary.sharePercent) / 100;
}

/** The share of the house's cooling load that a unit meets. */
export const cooledShare = (unit: CoolingSystem, { floorAreaFt2, coolingSystems }: House): number =>
  unit.cooledAreaFt2 /
  Math.max(
    floorAreaFt2,
    sum(coolingSystems, (each) => each.cooledAreaFt2)
  );

export const bareDuctAreaFt2 = ({ bareRuns }: Ducts): number =>
  sum(
    bareRuns,
    (run) =>
      (run.lengthFt * (run.shape === 'round' ? Math.PI * run.diameterIn : 2 * (run.widthIn + run.heightIn))) /
      12
  );

/** The SEER on the nameplate, or converted from what is there, or failing that typical of its year. */
export function ratedSeer(
  unit: CoolingSystem,
  seerOfYear: (type: CoolingSystem['type'], year: number) => number = typicalSeer
): number {
  if (unit.seer !== undefined) return unit.seer;
  if (unit.seer2 !== undefined)
    return seerFromSeer2(unit.seer2, unit.configuration, unit.type === 'heatPump');
  if (unit.ceer !== undefined) return eerFromCeer(unit.ceer);
  return seerOfYear(unit.type, unit.yearMade ?? 0);
}

/** The same, raised by any tune-up. */
export const tunedSeer = (unit: CoolingSystem): number =>
  ratedSeer(unit) * (unit.tunedUp ? tuneUpRatio(ratedSeer(unit)) : 1);

export const ratedHspf = ({ hspf, hspf2, configuration, yearMade = 0 }: HeatingSystem): number =>
  hspf ?? (hspf2 === undefined ? shippedEfficiency('hspf', yearMade) : hspfFromHspf2(hspf2, configuration));

const TANK_R_PER_IN = { fiberglass: 3.33, polyurethane: 6.25 };

/** The tank's own insulation, if the auditor recorded it. */
export const tankInsulationR = (heater: WaterHeater): number | undefined =>
  heater.tankInsulationR ??
  (heater.tankInsulationIn === undefined
    ? undefined
    : heater.tankInsulationIn * TANK_R_PER_IN[heater.tankInsulation]);
