// From monthly loads to fuel (manual 2.6).
import { primaryHeating } from '../../audit/house-facts.js';
import type { CoolingSystem, HeatingSystem, House } from '../../audit/house.js';
import type { Monthly } from '../../calendar.js';
import { memo } from '../../memo.js';
import { sum } from '../../numbers.js';
import { BTU_PER_WH } from '../../units.js';
import { addEnergy, type EnergyUse } from '../../energy.js';
import { seasonalSeer } from './cooling.js';
import { ductEfficiency, ductUaSavedBtuPerHrF } from './ducts.js';
import { offCycleSaving, seasonalEfficiency } from './heating.js';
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

/** Figures of the house before any measure. Each takes a calculation, and few houses need them. */
export interface AsFound {
  /** The primary system's output. */
  capacityBtuPerHr(): number;
  /** Heating fuel with only air and duct sealing done. */
  sealedHeatingMMBtu(): number;
}

export function prepareHvac(setting: Setting, spaces: Spaces, asFound: AsFound): Hvac {
  const rules = setting.edition.ducts;
  const heatingEfficiency = memo((system: HeatingSystem) => seasonalEfficiency(system, setting));
  const seer = memo((unit: CoolingSystem) => seasonalSeer(unit, setting));
  const delivery = memo((ducts: House['ducts']) =>
    ducts.test === 'none' ? 1 : ductEfficiency(ducts.sealed === true, asFound.capacityBtuPerHr(), setting)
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

  function addHeating(uses: EnergyUse[], house: House, loads: Monthly<MonthLoad>): void {
    const { ducts, heatingSystems } = house;
    const primary = primaryHeating(house);
    const fuelPerLoad = (system: HeatingSystem) =>
      system.sharePercent /
      100 /
      (heatingEfficiency(system) * (system === primary && !system.withoutDuctLoss ? delivery(ducts) : 1));
    const housePerLoad = sum(heatingSystems, fuelPerLoad);
    const annualLoad = sum(loads, (load) => load.heatingMMBtu);
    for (const system of heatingSystems) {
      const fuel = {
        unitMMBtu: annualLoad * fuelPerLoad(system),
        houseMMBtu: annualLoad * housePerLoad,
        sealedHouseMMBtu: asFound.sealedHeatingMMBtu
      };
      const perLoad = fuelPerLoad(system) * (1 - offCycleSaving(system, fuel, setting));
      let fuelMMBtu = loads.map((load) => load.heatingMMBtu * perLoad);
      if (system === primary && ducts.addedInsulationR !== undefined) {
        // NEAT runs the ducts for the whole house's load, whatever share the primary system has of it.
        const aroundF =
          ducts.location === 'attic' ? spaces.atticF(house) : (spaces.subspaceF(house) ?? spaces.outdoorF);
        const allPerLoad = housePerLoad - fuelPerLoad(system) + perLoad;
        fuelMMBtu = loads.map((load, month) => {
          const kept = keptShare(
            house,
            rules.supplyAirF(primary) - (aroundF[month] as number),
            asFound.capacityBtuPerHr(),
            1 / allPerLoad
          );
          return load.heatingMMBtu * Math.max(0, perLoad - allPerLoad * kept);
        });
      }
      addEnergy(uses, system.fuel, 'heating', fuelMMBtu);
    }
  }

  function coolingPower(unit: CoolingSystem, house: House, loads: Monthly<MonthLoad>): Monthly {
    const original =
      (rules.holdsCoolingLoss && setting.base.coolingSystems.find(({ id }) => id === unit.id)) || unit;
    const ductLoss =
      original.type === 'central' && unit.type !== 'evaporative'
        ? (1 / delivery(house.ducts) - 1) / seer(original)
        : 0;
    const powerPerLoad = BTU_PER_WH * (1 / seer(unit) + ductLoss);
    const share = cooledShare(unit, house);
    const power = loads.map((load) => load.coolingMMBtu * share * powerPerLoad);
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
            1 / powerPerLoad
          ))
    );
  }

  return {
    ductEfficiency: (house) => delivery(house.ducts),
    heatingEfficiency,
    seer,
    addEnergy(uses, house, loads) {
      addHeating(uses, house, loads);
      for (const unit of house.coolingSystems)
        addEnergy(uses, 'electricity', 'cooling', coolingPower(unit, house, loads));
    }
  };
}
