// From monthly loads to fuel (manual 2.6).
import { cooledShare, primaryHeating } from '../../audit/house-facts.js';
import type { CoolingSystem, HeatingSystem, House } from '../../audit/house.js';
import { memo, memoRecent } from '../../memo.js';
import { at, sum } from '../../numbers.js';
import { SUPPLY_AIR_F } from '../../physics/duct-efficiency.js';
import { BTU_PER_WH } from '../../units.js';
import { addEnergy, type EnergyUse } from '../../energy.js';
import { seasonalSeer } from './cooling.js';
import { ductEfficiency, ductUaSavedBtuPerHrF } from './ducts.js';
import { offCycleSaving, seasonalEfficiency } from './heating.js';
import type { Loads } from './loads.js';
import type { Setting } from './setting.js';
import type { Spaces } from './spaces.js';

export interface Hvac {
  ductEfficiency(house: House): number;
  heatingEfficiency(system: HeatingSystem): number;
  seer(unit: CoolingSystem): number;
  addEnergy(uses: EnergyUse[], house: House, loads: Loads): void;
}

/** Figures of the house before any measure. Each takes a calculation, and few houses need them. */
export interface AsFound {
  /** The primary system's output. */
  capacityBtuPerHr(): number;
  /** Heating fuel with only air and duct sealing done. */
  sealedHeatingMMBtu(): number;
}

const heatAlike = (a: House, b: House) => a.heatingSystems === b.heatingSystems && a.ducts === b.ducts;
const coolAlike = (a: House, b: House) => a.coolingSystems === b.coolingSystems && a.ducts === b.ducts;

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

  const burnersOf = memoRecent(heatAlike, (house: House) => {
    const primary = primaryHeating(house);
    return house.heatingSystems.map((system) => {
      const isPrimary = system === primary;
      const efficiency =
        heatingEfficiency(system) * (isPrimary && !system.withoutDuctLoss ? delivery(house.ducts) : 1);
      const savesOffCycle =
        system.addedDamper !== undefined || system.addedIid !== undefined || system.isNew === true;
      return {
        system,
        fuel: system.fuel,
        isPrimary,
        savesOffCycle,
        fuelPerLoad: system.sharePercent / 100 / efficiency
      };
    });
  });

  function addHeating(uses: EnergyUse[], house: House, { heatingMMBtu, annualHeatingMMBtu }: Loads): void {
    const burners = burnersOf(house);
    const housePerLoad = sum(burners, (burner) => burner.fuelPerLoad);
    for (const { system, fuel, isPrimary, savesOffCycle, fuelPerLoad } of burners) {
      let perLoad = fuelPerLoad;
      if (savesOffCycle) {
        const used = {
          unitMMBtu: annualHeatingMMBtu * fuelPerLoad,
          houseMMBtu: annualHeatingMMBtu * housePerLoad,
          sealedHouseMMBtu: asFound.sealedHeatingMMBtu
        };
        perLoad *= 1 - offCycleSaving(system, used, setting);
      }
      if (!isPrimary || house.ducts.addedInsulationR === undefined) {
        addEnergy(uses, fuel, 'heating', heatingMMBtu, perLoad);
        continue;
      }
      // NEAT runs the ducts for the whole house's load, whatever share the primary system has of it.
      const aroundF =
        house.ducts.location === 'attic'
          ? spaces.atticF(house)
          : (spaces.subspaceF(house) ?? spaces.outdoorF);
      const allPerLoad = housePerLoad - fuelPerLoad + perLoad;
      const fuelMMBtu = heatingMMBtu.map((load, month) => {
        const kept = keptShare(
          house,
          rules.supplyAirF(system) - at(aroundF, month),
          asFound.capacityBtuPerHr(),
          1 / allPerLoad
        );
        return load * Math.max(0, perLoad - allPerLoad * kept);
      });
      addEnergy(uses, fuel, 'heating', fuelMMBtu);
    }
  }

  const coolersOf = memoRecent(coolAlike, (house: House) =>
    house.coolingSystems.map((unit) => {
      const original =
        (rules.holdsCoolingLoss && setting.base.coolingSystems.find(({ id }) => id === unit.id)) || unit;
      const ductLoss =
        original.type === 'central' && unit.type !== 'evaporative'
          ? (1 / delivery(house.ducts) - 1) / seer(original)
          : 0;
      const { addedInsulationR, location } = house.ducts;
      const ductsInsulated =
        (unit.type === 'central' || unit.type === 'heatPump') &&
        addedInsulationR !== undefined &&
        location === 'attic' &&
        unit.capacityKBtuPerHr > 0;
      return {
        unit,
        ductsInsulated,
        share: cooledShare(unit, house),
        powerPerLoad: BTU_PER_WH * (1 / seer(unit) + ductLoss)
      };
    })
  );

  function addCooling(uses: EnergyUse[], house: House, { coolingMMBtu }: Loads): void {
    for (const { unit, ductsInsulated, share, powerPerLoad } of coolersOf(house)) {
      const afterDucts = (load: number, month: number) =>
        load *
        (1 -
          keptShare(
            house,
            at(spaces.atticF(house), month) - SUPPLY_AIR_F.cooling,
            unit.capacityKBtuPerHr * 1000,
            1 / powerPerLoad
          ));
      addEnergy(
        uses,
        'electricity',
        'cooling',
        ductsInsulated ? coolingMMBtu.map(afterDucts) : coolingMMBtu,
        share * powerPerLoad
      );
    }
  }

  return {
    ductEfficiency: (house) => delivery(house.ducts),
    heatingEfficiency,
    seer,
    addEnergy(uses, house, loads) {
      addHeating(uses, house, loads);
      addCooling(uses, house, loads);
    }
  };
}
