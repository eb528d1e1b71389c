// MulTEA's model of a multifamily building, on the hourly solver.
import type { Multifamily } from '../../../audit/multifamily/building.js';
import { roomsOf, type Rooms } from '../../../audit/multifamily/zones.js';
import { memo } from '../../../memo.js';
import { windRatio } from '../../../physics/leakage.js';
import { heatLossOf, type Model } from '../../model.js';
import type { ThermalBuilding } from '../core/building.js';
import { BALANCE_RULES, balanceFigures, loadsOf } from '../readings.js';
import { simulationWarnings, simulatorFor } from '../simulator.js';
import type { Setting } from './setting.js';
import { designLoads } from './shell/design-loads.js';
import { componentsOf } from './shell/heat-loss.js';
import { shellOf } from './shell/shell.js';
import { systemFigures } from './systems/figures.js';
import { energyOf, operationOf } from './systems/systems.js';

/** Source: MulTEA manual, Table A.1.2. */
const GROUND_REFLECTANCE = {
  darkSoil: 0.08,
  newAsphalt: 0.1,
  grass: 0.15,
  oldAsphalt: 0.18,
  gravel: 0.2,
  oldConcrete: 0.22,
  dryGrass: 0.24,
  newConcrete: 0.32
};

export function thermalMultifamily(
  building: Multifamily,
  rooms: readonly Rooms[],
  setting: Setting
): ThermalBuilding {
  const shell = shellOf(building, rooms, setting);
  const operation = operationOf(building, rooms, setting);
  return {
    windRatio: windRatio(building.terrain, (building.floorsAboveGrade * building.floorHeightFt) / 2),
    groundReflectance: GROUND_REFLECTANCE[building.groundSurface],
    zones: [
      ...rooms.map((each) => {
        const { fans, ...run } = operation(each);
        return {
          id: each.id,
          volumeFt3: each.count * each.areaFt2 * each.heightFt,
          air: { ...shell.airOf(each), fans },
          ...run
        };
      }),
      ...shell.zones
    ],
    surfaces: shell.surfaces
  };
}

export const multifamilyModel: Model<Multifamily> = (base, climate, library) => {
  const setting: Setting = { base, climate, library };
  const rooms = roomsOf(base);
  const conditioned = rooms.filter(({ isConditioned }) => isConditioned).map(({ id }) => id);
  const thermalBuilding = memo((building: Multifamily) => thermalMultifamily(building, rooms, setting));
  const simulationOf = (building: Multifamily) => simulatorFor(climate).run(thermalBuilding(building));
  const components = (building: Multifamily) =>
    componentsOf(building, rooms, simulationOf(building), setting);

  return {
    get warnings() {
      return simulationWarnings(climate, simulationOf(base));
    },
    thermalBuilding,
    evaluate(building) {
      const simulation = simulationOf(building);
      return { ...loadsOf(simulation, conditioned), energy: energyOf(building, simulation, setting) };
    },
    explain: (building) => ({
      components: components(building),
      constants: systemFigures(building, simulationOf(building), setting),
      monthly: balanceFigures(simulationOf(building), conditioned),
      rules: {
        loads: BALANCE_RULES,
        fuel: "Fuel is added up hour by hour, from each system's running time and its efficiency in that hour's weather."
      }
    }),
    heatLoss: (building) => heatLossOf(components(building)),
    size: (building) => designLoads(building, rooms, thermalBuilding(building), setting)
  };
};
