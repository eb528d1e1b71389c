// From monthly loads to fuel (manual 2.6).
import { primaryHeating } from '../../audit/house-facts.js';
import type { CoolingSystem, HeatingSystem, House } from '../../audit/house.js';
import type { Monthly } from '../../calendar.js';
import { memo } from '../../memo.js';
import { sum, total } from '../../numbers.js';
import { BTU_PER_WH } from '../../units.js';
import { addEnergy } from '../energy-use.js';
import type { EnergyUse } from '../model.js';
import { seasonalSeer } from './cooling.js';
import { ductEfficiency, ductUaSavedBtuPerHrF } from './ducts.js';
import { offCycleSavingMMBtu, seasonalEfficiency } from './heating.js';
import type { MonthLoad } from './loads.js';
import type { Setting } from './setting.js';
import type { Spaces } from './spaces.js';

const COOLING_SUPPLY_AIR_F = 55;

export interface Hvac {
  ductEfficiency(house: House): number;
  heatingEfficiency(system: HeatingSystem): number;
  seer(unit: CoolingSystem): number;
  addEnergy(uses: EnergyUse[], house: House, loads: Monthly<MonthLoad>): void;
}

/** The share of the house's cooling load that a unit meets. */
export const cooledShare = (unit: CoolingSystem, house: House): number =>
  unit.cooledAreaFt2 /
  Math.max(
    house.floorAreaFt2,
    sum(house.coolingSystems, (each) => each.cooledAreaFt2)
  );

/** `heatingCapacityBtuPerHr` is called only if ducts need it, since it may take a sizing calculation. */
export function prepareHvac(setting: Setting, spaces: Spaces, heatingCapacityBtuPerHr: () => number): Hvac {
  const rules = setting.edition.ducts;
  const heatingEfficiency = memo((system: HeatingSystem) => seasonalEfficiency(system, setting));
  const seer = memo((unit: CoolingSystem) => seasonalSeer(unit, setting));
  const delivery = memo((ducts: House['ducts']) =>
    ducts.test === 'none' ? 1 : ductEfficiency(ducts.sealed === true, heatingCapacityBtuPerHr(), setting)
  );

  /** The share of a unit's output that duct insulation keeps from being lost, while the unit runs. */
  function keptShare(
    house: House,
    differenceF: number,
    capacityBtuPerHr: number,
    efficiency: number
  ): number {
    const hoursPerBtu = 1 / (capacityBtuPerHr * (rules.runTimeFrom === 'energy' ? efficiency : 1));
    return Math.min(1, ductUaSavedBtuPerHrF(house, setting) * Math.max(0, differenceF) * hoursPerBtu);
  }

  function heatingFuel(system: HeatingSystem, house: House, loads: Monthly<MonthLoad>): Monthly {
    const isPrimary = system === primaryHeating(house);
    const efficiency = heatingEfficiency(system) * (isPrimary ? delivery(house.ducts) : 1);
    const perLoad = system.sharePercent / 100 / efficiency;
    let fuel = loads.map((load) => load.heatingMMBtu * perLoad);
    if (isPrimary && house.ducts.addedInsulationR !== undefined) {
      const aroundF =
        house.ducts.location === 'attic'
          ? spaces.atticF(house)
          : (spaces.subspaceF(house) ?? spaces.outdoorF);
      const capacity = heatingCapacityBtuPerHr();
      fuel = fuel.map(
        (used, month) =>
          used *
          (1 - keptShare(house, rules.supplyAirF(system) - (aroundF[month] as number), capacity, efficiency))
      );
    }
    const annual = total(fuel);
    const saved = annual > 0 ? offCycleSavingMMBtu(system, annual, setting) : 0;
    return saved > 0 ? fuel.map((used) => used * (1 - saved / annual)) : fuel;
  }

  function coolingPower(unit: CoolingSystem, house: House, loads: Monthly<MonthLoad>): Monthly {
    const efficiency = (seer(unit) / BTU_PER_WH) * (unit.type === 'central' ? delivery(house.ducts) : 1);
    const perLoad = cooledShare(unit, house) / efficiency;
    const power = loads.map((load) => load.coolingMMBtu * perLoad);
    const ducted = unit.type === 'central' || unit.type === 'heatPump';
    if (!ducted || house.ducts.addedInsulationR === undefined || house.ducts.location !== 'attic')
      return power;
    const atticF = spaces.atticF(house);
    return power.map(
      (used, month) =>
        used *
        (1 -
          keptShare(
            house,
            (atticF[month] as number) - COOLING_SUPPLY_AIR_F,
            unit.capacityKBtuPerHr * 1000,
            efficiency
          ))
    );
  }

  return {
    ductEfficiency: (house) => delivery(house.ducts),
    heatingEfficiency,
    seer,
    addEnergy(uses, house, loads) {
      for (const system of house.heatingSystems)
        addEnergy(uses, system.fuel, 'heating', heatingFuel(system, house, loads));
      for (const unit of house.coolingSystems)
        addEnergy(uses, 'electricity', 'cooling', coolingPower(unit, house, loads));
    }
  };
}
