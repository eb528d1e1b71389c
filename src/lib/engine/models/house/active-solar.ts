// Solar collectors, which take their share off the fuel that any model of a house finds (CIRA's way, by f-chart).
import type { House } from '../../audit/house.js';
import { hoursIn } from '../../calendar.js';
import { addEnergy, annualUseMMBtu, monthlyUseMMBtu, type EndUse, type EnergyUse } from '../../energy.js';
import { at, sum } from '../../numbers.js';
import {
  fChartGroups,
  solarFraction,
  STANDARD_GAL_PER_FT2,
  storageFactor,
  waterHeatingFactor
} from '../../physics/f-chart.js';
import { monthlyMainsF, TANK_F } from '../../physics/hot-water-use.js';
import { ELEMENT_EFFICIENCY } from '../../physics/water-heater.js';
import { BTU_PER_MMBTU } from '../../units.js';
import { monthlyDryBulbF, type Climate } from '../../weather/climate.js';
import { monthlySunOn } from '../../weather/monthly-sun.js';
import type { Model, Performance } from '../model.js';

/** Round figures for the heat that reaches the water, tank losses included, over the fuel. */
const RECOVERY = { fired: 0.76, electric: ELEMENT_EFFICIENCY, heatPump: 2.4 };

const UNCONFIRMED =
  "Solar collectors are rated by f-chart, whose range and corrections were not confirmed against its source. Their pumps' power is not counted.";

type Served = Extract<EndUse, 'heating' | 'hotWater'>;
const SERVES: Record<House['solarCollectors'][number]['use'], Served[]> = {
  water: ['hotWater'],
  space: ['heating'],
  both: ['heating', 'hotWater']
};

function withCollectors(house: House, performance: Performance, climate: Climate): Performance {
  const fuelPerHeat = sum(
    house.waterHeaters,
    ({ type, fuel, sharePercent }) =>
      sharePercent /
      100 /
      RECOVERY[type === 'heatPump' ? type : fuel === 'electricity' ? 'electric' : 'fired']
  );
  const heatPerFuel = {
    hotWater: 1 / fuelPerHeat,
    heating: performance.heatingLoadMMBtu / annualUseMMBtu(performance.energy, 'heating')
  };
  const [outdoorF, mainsF] = [monthlyDryBulbF(climate), monthlyMainsF(climate)];
  let { energy } = performance;
  for (const system of house.solarCollectors.toSorted((a, b) => (a.id < b.id ? -1 : 1))) {
    if (system.status !== 'existing') continue;
    const served = SERVES[system.use].filter((endUse) => annualUseMMBtu(energy, endUse) > 0);
    const loads = served.map((endUse) =>
      monthlyUseMMBtu(energy, (use) => use.endUse === endUse).map((mmBtu) => mmBtu * heatPerFuel[endUse])
    );
    const left = monthlySunOn(climate, system).map(({ direct, diffuse }, month) => {
      const loadBtu = BTU_PER_MMBTU * sum(loads, (load) => at(load, month));
      if (!(loadBtu > 0)) return 1;
      const airF = at(outdoorF, month);
      const { x, y } = fChartGroups({
        ...system,
        hours: hoursIn(month),
        outdoorF: airF,
        sunBtuPerHrFt2: direct + diffuse,
        loadBtu
      });
      const forWater = system.use === 'water' ? waterHeatingFactor(TANK_F, at(mainsF, month), airF) : 1;
      const galPerFt2 =
        system.storageGal === undefined ? STANDARD_GAL_PER_FT2 : system.storageGal / system.areaFt2;
      return 1 - solarFraction(system.fluid, { x: x * forWater * storageFactor(galPerFt2), y });
    });
    const reduced: EnergyUse[] = [];
    for (const { fuel, endUse, monthlyMMBtu } of energy)
      addEnergy(
        reduced,
        fuel,
        endUse,
        served.includes(endUse as Served)
          ? monthlyMMBtu.map((mmBtu, month) => mmBtu * at(left, month))
          : monthlyMMBtu
      );
    energy = reduced;
  }
  return { ...performance, energy };
}

export const withActiveSolar =
  (model: Model<House>): Model<House> =>
  (base, climate, library) => {
    const prepared = model(base, climate, library);
    if (base.solarCollectors.length === 0) return prepared;
    const { explain, size, heatLoss, thermalBuilding } = prepared;
    return {
      explain,
      size,
      heatLoss,
      thermalBuilding,
      get warnings() {
        return [...prepared.warnings, UNCONFIRMED];
      },
      evaluate: (house) => withCollectors(house, prepared.evaluate(house), climate)
    };
  };
