// The hourly model of a house.
import type { House } from '../../../audit/house.js';
import type { EnergyUse } from '../../../energy.js';
import { memo } from '../../../memo.js';
import { groundworkFor } from '../../groundwork.js';
import { addFanEnergy } from '../../house/use.js';
import { heatLossOf, type Model } from '../../model.js';
import { loadsOf } from '../readings.js';
import { simulatorFor, simulationWarnings } from '../simulator.js';
import { stackHeightFt } from './air.js';
import { addHotWaterEnergy } from './hot-water.js';
import { addHvacEnergy } from './hvac.js';
import { LIVING, type Setting } from './setting.js';
import { thermalHouse } from './thermal-house.js';
import { componentsOf, working } from './working.js';

export const hourlyHouseModel: Model<House> = (base, climate, library) => {
  const setting: Setting = {
    ...groundworkFor(base, climate, library),
    exposure: { terrain: base.terrain, shelter: base.shelter, topFt: stackHeightFt(base) }
  };
  const thermalBuilding = memo((house: House) => thermalHouse(house, setting));
  const simulationOf = (house: House) => simulatorFor(climate).run(thermalBuilding(house));

  return {
    get warnings() {
      return simulationWarnings(climate, simulationOf(base));
    },
    thermalBuilding,
    evaluate(house) {
      const simulation = simulationOf(house);
      const energy: EnergyUse[] = [];
      addHvacEnergy(energy, house, simulation, setting);
      addHotWaterEnergy(energy, house, simulation, setting);
      energy.push(...setting.appliancesOf(house));
      addFanEnergy(energy, house);
      return { ...loadsOf(simulation, [LIVING]), energy };
    },
    explain: (house) => working(house, simulationOf(house), setting),
    heatLoss: (house) => heatLossOf(componentsOf(house, simulationOf(house), setting)),
    size: setting.size
  };
};
