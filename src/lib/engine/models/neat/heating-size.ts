// The design heating load, by NEAT's fits to Manual J, 7th edition (manual 5.2). The fits are to descriptions, so a
// component with a rated value has the U-factor of the monthly loads instead.
import {
  addedFloorR,
  atticInsulation,
  bareDuctAreaFt2,
  currentLeakage,
  isExposedFloor,
  isMasonry,
  isSlab,
  leakageAsFound,
  leakageWhenSealed,
  primaryHeating,
  sillAreaFt2,
  volumeFt3,
  wallAboveGradeFt,
  wallBelowGradeFt
} from '../../audit/house-facts.js';
import type { Attic, Component, Door, Foundation, House, Wall, Window } from '../../audit/house.js';
import { at, sum } from '../../numbers.js';
import { designDifferenceF, designLoad } from '../design-day.js';
import { INFILTRATION, type DesignLoad } from '../model.js';
import { ceilingU } from './attics.js';
import type { Envelope } from './envelope.js';
import { floorU, SILL_R } from './foundations.js';
import type { Infiltration } from './infiltration.js';
import type { Setting } from './setting.js';
import { doorU, glazingOf, wallU, windowAreaFt2 } from './walls.js';

/** Manual J rounds the usual 1.08. */
const AIR_BTU_PER_HR_F_PER_CFM = 1.1;

const DOOR_U = {
  hollowWood: [0.56, 0.345],
  solidWood: [0.46, 0.305],
  insulatedSteel: [0.53, 0.342],
  singleSlidingGlass: [1.045, 0.525],
  doubleSlidingGlass: [0.609, 0.385]
} as const;

const DUCT_FACTOR = {
  portableResistance: 1,
  unventedSpaceHeater: 1,
  ventedSpaceHeater: 1,
  fixedResistance: 1,
  hotWaterBoiler: 1.01,
  steamBoiler: 1.02,
  forcedAirFurnace: 1.15,
  gravityFurnace: 1.15,
  heatPump: 1.15,
  other: 1.15
};
const BARE_DUCT_FACTOR = 1.2;

function designWallU(wall: Wall, setting: Setting): number {
  if (wall.assemblyR !== undefined) return wallU(wall, setting);
  const { shell, sizing: rules } = setting.edition;
  const cavityR = (described: Wall) => shell.wallPaths(described, setting.conditions).cavityR;
  const r = wall.insulationR + (wall.added ? cavityR(wall) - cavityR({ ...wall, added: undefined }) : 0);
  if (isMasonry(wall)) return rules.masonryU(r, wall.siding === 'brick');
  return r <= 2.6 ? 0.2714 * Math.exp(-0.2789 * r) : 0.1505 * Math.exp(-0.04908 * r);
}

const designWindowU = (window: Window, { edition }: Setting) =>
  window.uFactor === undefined ? edition.sizing.windowU(window) : glazingOf(window, edition).u;

const designDoorU = (door: Door, setting: Setting) =>
  door.assemblyR === undefined
    ? DOOR_U[door.replaced ? 'solidWood' : door.type][door.storm === 'adequate' ? 1 : 0]
    : doorU(door, setting);

function designCeilingU(attic: Attic, setting: Setting): number {
  if (attic.assemblyR !== undefined) return ceilingU(attic, setting);
  const { r } = atticInsulation(attic);
  if (attic.type === 'cathedral') return setting.edition.sizing.cathedralU(r);
  return r < 23 ? 1 / 206.9193 + 1 / (r + 1.683028) : 1 / (0.996 * r + 0.555);
}

function foundationUa(foundation: Foundation, setting: Setting): number {
  const rules = setting.edition.sizing;
  const { type, areaFt2, perimeterFt, wallInsulationR: r } = foundation;
  if (isSlab(foundation)) return perimeterFt * (type === 'insulatedSlab' ? 0.41 : 0.81);
  const sillUa = rules.countsSill ? sillAreaFt2(foundation) / (SILL_R + foundation.sillInsulationR) : 0;
  if (type === 'conditioned') {
    const [aboveFt, belowFt] = [wallAboveGradeFt(foundation), wallBelowGradeFt(foundation)];
    const belowU = 1 / (belowFt >= 5 ? 1.09 * r + 11.45 : 1.12 * r + 7.83);
    return sillUa + perimeterFt * (aboveFt * rules.foundationWallU(r) + belowFt * belowU) + 0.024 * areaFt2;
  }
  const skinR = type === 'closedExposedFloor' ? rules.closedFloorSkinR : 0;
  const describedR = 0.801 * (foundation.floorInsulationR + addedFloorR(foundation)) + 4.081 + skinR;
  const openUa =
    foundation.floorAssemblyR === undefined ? areaFt2 / describedR : areaFt2 * floorU(foundation, setting);
  if (type === 'vented' || isExposedFloor(foundation)) return openUa;
  return openUa / 2 + (type === 'unintentionallyHeated' ? sillUa : 0);
}

/** January's infiltration, or Table 5.2.3's air changes for a house that was not measured before sealing. */
function designInfiltrationCfm(house: House, infiltration: Infiltration): number {
  if (house.airLeakage.sealed || leakageAsFound(house))
    return at(infiltration.naturalCfm(currentLeakage(house)), 0);
  const { floorAreaFt2 } = house;
  const airChanges = floorAreaFt2 <= 900 ? 1.2 : floorAreaFt2 <= 1500 ? 1 : floorAreaFt2 <= 2100 ? 0.8 : 0.7;
  return Math.max(
    (airChanges * volumeFt3(house)) / 60,
    at(infiltration.naturalCfm(leakageWhenSealed(house)), 0)
  );
}

export function heatingSize(
  house: House,
  envelope: Envelope,
  infiltration: Infiltration,
  setting: Setting
): DesignLoad {
  const { edition } = setting;
  const { climate } = setting.site;
  const differenceF = designDifferenceF(climate, 'heating');
  const line = ({ id, name }: Component, ua: number) => ({ id, name, btuPerHr: ua * differenceF });
  const components = [
    ...house.walls.map((wall) => line(wall, designWallU(wall, setting) * envelope.netAreaFt2(wall))),
    ...house.windows.map((window) =>
      line(window, designWindowU(window, setting) * windowAreaFt2(window, edition))
    ),
    ...house.skylights.map((skylight) => line(skylight, skylight.uFactor * skylight.areaFt2)),
    ...house.doors.map((door) => line(door, designDoorU(door, setting) * door.areaFt2 * door.count)),
    ...house.attics.map((attic) => line(attic, designCeilingU(attic, setting) * attic.areaFt2)),
    ...house.foundations.map((foundation) => line(foundation, foundationUa(foundation, setting))),
    line(INFILTRATION, AIR_BTU_PER_HR_F_PER_CFM * designInfiltrationCfm(house, infiltration))
  ];
  const { ducts } = house;
  const bare =
    ducts.addedInsulationR === undefined &&
    edition.sizing.hasLongBareDucts(
      sum(ducts.bareRuns, (run) => run.lengthFt),
      bareDuctAreaFt2(ducts)
    );
  return designLoad(
    'Manual J, 7th edition, whole house, as NEAT applies it',
    climate.design.heatingF,
    components,
    {
      ductShare: (bare ? BARE_DUCT_FACTOR : DUCT_FACTOR[primaryHeating(house).type]) - 1
    }
  );
}
