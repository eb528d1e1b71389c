// A house's heating and cooling equipment for the solver, and its fuel from what the solver metered.
import {
  cooledShare,
  hasAirHandler,
  isCentral,
  isFurnace,
  ratedHspf,
  tunedSeer
} from '../../../audit/house-facts.js';
import type { CoolingSystem, HeatingSystem, House } from '../../../audit/house.js';
import { addEnergy, type EnergyUse } from '../../../energy.js';
import type { Monthly } from '../../../calendar.js';
import type { Fuel } from '../../../fuels.js';
import { sum, total } from '../../../numbers.js';
import { evaporativeCoolerEer } from '../../../physics/evaporative-cooling.js';
import type { Cooler, Heater, Unit } from '../core/building.js';
import type { Simulation } from '../core/simulate.js';
import {
  AMPLE_BTU_PER_HR,
  boilerPumpBtuPerHr,
  burner,
  centralCooler,
  coolingMeter,
  evaporativeCooler,
  furnaceBlower,
  heatingMeter,
  heatPump,
  plainHeater,
  roomCooler,
  shareAt17F,
  USUAL_OVERSIZING
} from '../equipment.js';
import { meteredMMBtu } from '../readings.js';
import { ductsOf } from './ducts.js';
import { unintentionallyHeated } from './foundations.js';
import type { Setting } from './setting.js';

const LARGEST_HEAT_PUMP_BTU_PER_HR = 60_000;
const FIRED_BACKUP = { efficiencyPercent: 80, takesOverBelowF: 40 };

const burnsBackup = ({ backupFuel }: HeatingSystem) => backupFuel !== 'electricity' && backupFuel !== 'none';

function heatPumpOf(system: HeatingSystem, designBtuPerHr: number) {
  const { outputKBtuPerHr, outputAt17FPercent, backupKBtuPerHr, compressorOffBelowF } = system;
  const isSized = outputKBtuPerHr === undefined || system.isNew;
  const backupBtuPerHr = backupKBtuPerHr === undefined ? AMPLE_BTU_PER_HR : 1000 * backupKBtuPerHr;
  return heatPump(
    isSized ? Math.min(LARGEST_HEAT_PUMP_BTU_PER_HR, designBtuPerHr) : 1000 * outputKBtuPerHr,
    ratedHspf(system),
    system.blowerWattsPerCfm,
    {
      shareAt17F: shareAt17F(outputAt17FPercent),
      offBelowF: compressorOffBelowF ?? (burnsBackup(system) ? FIRED_BACKUP.takesOverBelowF : 0),
      backupBtuPerHr: system.backupFuel === 'none' ? 0 : backupBtuPerHr
    }
  );
}

function heaterOf(system: HeatingSystem, house: House, setting: Setting): Heater {
  const share = system.sharePercent / 100;
  const designBtuPerHr = Math.max(1000, share * setting.sizing().heating.requiredBtuPerHr);
  // A replacement is sized for the house, whatever the old unit was.
  const isAmple = system.outputKBtuPerHr === undefined || system.isNew === true;
  const unit = { meter: heatingMeter(system), share, isAmple };
  if (system.type === 'heatPump') return { ...unit, ...heatPumpOf(system, designBtuPerHr) };
  const capacity =
    system.outputKBtuPerHr === undefined ? USUAL_OVERSIZING * designBtuPerHr : 1000 * system.outputKBtuPerHr;
  const efficiency = setting.seasonalEfficiency(system);
  const hasBurner = isCentral(system) && system.fuel !== 'electricity';
  const zone = hasBurner ? unintentionallyHeated(house) : undefined;
  return {
    ...unit,
    ...(hasBurner ? burner(capacity, efficiency) : plainHeater(capacity, efficiency)),
    ...(isFurnace(system) && furnaceBlower(capacity, hasAirHandler(system) ? system.blowerWattsPerCfm : 0)),
    ...(system.type === 'hotWaterBoiler' && { blowerBtuPerHr: boilerPumpBtuPerHr(system.fuel) }),
    spill:
      zone === undefined
        ? undefined
        : { zone, share: Math.min(setting.wasteHeatShare, Math.max(0, 1 / efficiency - 1) / 2) }
  };
}

function coolerOf(system: CoolingSystem, house: House, { climate, sizing }: Setting): Cooler {
  const share = cooledShare(system, house);
  const isAmple = system.type === 'evaporative' || system.capacityKBtuPerHr === 0;
  const capacity = isAmple
    ? Math.max(1000, share * sizing().cooling.requiredBtuPerHr)
    : 1000 * system.capacityKBtuPerHr;
  const unit = { meter: coolingMeter(system), share, isAmple };
  if (system.type === 'evaporative')
    return { ...unit, ...evaporativeCooler(capacity, evaporativeCoolerEer(climate)) };
  const seer = tunedSeer(system);
  return {
    ...unit,
    ...(system.type === 'room'
      ? roomCooler(capacity, seer)
      : centralCooler(capacity, seer, system.blowerWattsPerCfm)),
    // A heat pump's is counted once, with its heating.
    ...(system.type === 'heatPump' &&
      house.heatingSystems.some(({ type }) => type === 'heatPump') && { crankcaseBtuPerHr: 0 })
  };
}

/** The ducted units share the ducts as they share the flow. */
function withDucts<Each extends Unit>(
  units: readonly Each[],
  areDucted: readonly boolean[],
  house: House
): Each[] {
  const flowCfm = sum(units, (unit, index) => (areDucted[index] ? unit.flowCfm : 0));
  return units.map((unit, index) =>
    areDucted[index] ? { ...unit, ducts: ductsOf(house, flowCfm, unit.flowCfm / flowCfm) } : unit
  );
}

export const heatersOf = (house: House, setting: Setting): Heater[] =>
  withDucts(
    house.heatingSystems.map((system) => heaterOf(system, house, setting)),
    house.heatingSystems.map(
      (system) => isFurnace(system) || (system.type === 'heatPump' && !system.ductless)
    ),
    house
  );

export const coolersOf = (house: House, setting: Setting): Cooler[] =>
  withDucts(
    house.coolingSystems.map((system) => coolerOf(system, house, setting)),
    house.coolingSystems.map(
      ({ type, ductless }) => (type === 'central' || type === 'heatPump') && !ductless
    ),
    house
  );

export function addHvacEnergy(
  uses: EnergyUse[],
  house: House,
  simulation: Simulation,
  setting: Setting
): void {
  const add = (fuel: Fuel, mmBtu: Monthly, factor = 1) => {
    if (total(mmBtu) > 0) addEnergy(uses, fuel, 'heating', mmBtu, factor);
  };
  const inputOf = (system: HeatingSystem) => meteredMMBtu(simulation, heatingMeter(system), 'input');
  const houseMMBtu = sum(house.heatingSystems, (system) => total(inputOf(system)));
  for (const system of house.heatingSystems) {
    const saved = setting.offCycleSaving(system, total(inputOf(system)), houseMMBtu);
    addEnergy(uses, system.fuel, 'heating', inputOf(system), 1 - saved);
    add('electricity', meteredMMBtu(simulation, heatingMeter(system), 'auxiliary'));
    if (system.backupFuel === 'none') continue;
    const backupPercent =
      system.backupEfficiencyPercent ?? (burnsBackup(system) ? FIRED_BACKUP.efficiencyPercent : 100);
    add(system.backupFuel, meteredMMBtu(simulation, heatingMeter(system), 'backup'), 100 / backupPercent);
  }
  for (const system of house.coolingSystems)
    for (const part of ['input', 'auxiliary'] as const)
      addEnergy(uses, 'electricity', 'cooling', meteredMMBtu(simulation, coolingMeter(system), part));
}
