import { isBoiler, isFurnace, ratedHspf, ratedSeer } from '../../../engine/audit/house-facts.js';
import type { CoolingSystem, HeatingSystem } from '../../../engine/audit/house.js';
import { sum } from '../../../engine/numbers.js';
import type { Tree } from '../../xml/write.js';
import { CARRIED, carrying, COOLING_HOLDER } from '../extension.js';
import { FUEL_WORDS } from '../vocabulary.js';
import {
  extension,
  identified,
  LOCATION_WORDS,
  onlyIf,
  partsOf,
  rating,
  to,
  type Part,
  type Stage
} from './parts.js';

type Heating = Part<'heatingSystems'>;
type Cooling = Part<'coolingSystems'>;

export const btuPerHr = (kBtuPerHr: number | undefined): number | undefined => kBtuPerHr && 1000 * kBtuPerHr;

export const ductsId = ({ prefix }: Stage): string => `${prefix}AirDistribution`;

/** A new system takes over the shares of those it replaces, which need not have added up to 100%. */
const heatShare = ({ sharePercent }: HeatingSystem) => Math.min(1, sharePercent / 100);

function heaterType(system: HeatingSystem): Tree {
  const { type, pilot, addedIid } = system;
  const fittings = {
    PowerBurner: system.burner === 'power' || undefined,
    AutomaticVentDamper: system.ventDamper === 'present' || Boolean(system.addedDamper) || undefined,
    PilotLight: (!addedIid && (pilot === 'allYear' || pilot === 'winter')) || undefined,
    IntermittentIgnitionDevice: pilot === 'iid' || Boolean(addedIid) || undefined,
    RetentionHead: system.retentionBurner === 'present' || system.addedRetentionBurner
  };
  if (isFurnace(system)) return { Furnace: fittings };
  if (isBoiler(system))
    return { Boiler: { BoilerType: type === 'steamBoiler' ? 'steam' : 'hot water', ...fittings } };
  if (type === 'fixedResistance') return { ElectricResistance: {} };
  return type === 'other' ? { Other: {} } : { SpaceHeater: {} };
}

const carriedOf = ({ part, entered }: Heating) => ({
  ...entered,
  type: onlyIf(
    part.type,
    'gravityFurnace',
    'unventedSpaceHeater',
    part.fuel === 'electricity' ? 'ventedSpaceHeater' : 'gravityFurnace'
  ),
  pilot: onlyIf(entered.pilot, 'winter'),
  burner: onlyIf(entered.burner, 'conversion'),
  ventDamper: onlyIf(entered.ventDamper, 'recommended'),
  retentionBurner: onlyIf(entered.retentionBurner, 'recommended'),
  outputAt17FPercent: part.outputKBtuPerHr ? undefined : part.outputAt17FPercent
});

function heater(heating: Heating, stage: Stage): Tree {
  const { part: system, id } = heating;
  const burns = system.fuel !== 'electricity';
  return {
    ...identified(id),
    UnitLocation: LOCATION_WORDS[system.location],
    DistributionSystem: isFurnace(system) ? to(ductsId(stage)) : undefined,
    HeatingSystemType: heaterType(system),
    HeatingSystemFuel: FUEL_WORDS[system.fuel][0],
    HeatingInputRating: btuPerHr(system.inputKBtuPerHr),
    HeatingCapacity: btuPerHr(system.outputKBtuPerHr),
    AnnualHeatingEfficiency: [
      rating('AFUE', system.afuePercent, 0.01),
      rating('Percent', burns ? system.steadyStateEfficiencyPercent : 100, 0.01)
    ],
    FractionHeatLoadServed: heatShare(system),
    ...extension(carriedOf(heating), CARRIED.heating, {
      FanPowerWattsPerCFM: system.type === 'forcedAirFurnace' ? system.blowerWattsPerCfm : undefined
    })
  };
}

function coolingRating(unit: CoolingSystem): Tree | undefined {
  if (unit.type === 'evaporative') return undefined;
  const newer =
    unit.seer === undefined ? (rating('SEER2', unit.seer2) ?? rating('CEER', unit.ceer)) : undefined;
  return newer ?? rating(unit.type === 'room' ? 'EER' : 'SEER', ratedSeer(unit));
}

const coolingShare = (unit: CoolingSystem, { house }: Stage) =>
  Math.max(
    0.001,
    unit.cooledAreaFt2 /
      Math.max(
        house.floorAreaFt2,
        sum(house.coolingSystems, ({ cooledAreaFt2 }) => cooledAreaFt2)
      )
  );

function cooler({ part: unit, id, entered }: Cooling, stage: Stage): Tree {
  const isCentral = unit.type === 'central';
  const central = unit.ductless ? 'mini-split' : 'central air conditioner';
  return {
    ...identified(id),
    ModelYear: unit.yearMade,
    DistributionSystem: isCentral && !unit.ductless ? to(ductsId(stage)) : undefined,
    CoolingSystemType: isCentral
      ? central
      : unit.type === 'room'
        ? 'room air conditioner'
        : 'evaporative cooler',
    CoolingSystemFuel: 'electricity',
    CoolingCapacity: btuPerHr(unit.capacityKBtuPerHr) || undefined,
    FractionCoolLoadServed: coolingShare(unit, stage),
    FloorAreaServed: unit.cooledAreaFt2,
    AnnualCoolingEfficiency: coolingRating(unit),
    ...extension(entered, CARRIED.cooling, {
      FanPowerWattsPerCFM: isCentral ? unit.blowerWattsPerCfm : undefined
    })
  };
}

function backupOf({ backupFuel, backupEfficiencyPercent, backupKBtuPerHr }: HeatingSystem): Tree {
  if (backupFuel === 'none') return {};
  return {
    BackupType: 'integrated',
    BackupSystemFuel: FUEL_WORDS[backupFuel][0],
    BackupAnnualHeatingEfficiency: rating('Percent', backupEfficiencyPercent, 0.01),
    BackupHeatingCapacity: btuPerHr(backupKBtuPerHr)
  };
}

const hspfOf = (system: HeatingSystem) =>
  (system.hspf === undefined ? rating('HSPF2', system.hspf2) : undefined) ??
  rating('HSPF', ratedHspf(system));

/** The audit lists a heat pump twice, under heating and under cooling. `lead` is the first of the two that it has. */
function heatPump(
  lead: Heating | Cooling,
  heating: Heating | undefined,
  cooling: Cooling | undefined,
  stage: Stage
): Tree {
  const [system, unit] = [heating?.part, cooling?.part];
  const { ductless, yearMade, blowerWattsPerCfm } = lead.part;
  const outputBtuPerHr = btuPerHr(system?.outputKBtuPerHr);
  return {
    ...identified(lead.id),
    UnitLocation: system && LOCATION_WORDS[system.location],
    ModelYear: yearMade,
    DistributionSystem: ductless ? undefined : to(ductsId(stage)),
    HeatPumpType: ductless ? 'mini-split' : 'air-to-air',
    HeatPumpFuel: 'electricity',
    HeatingCapacity: outputBtuPerHr,
    HeatingCapacity17F:
      outputBtuPerHr && system?.outputAt17FPercent && (outputBtuPerHr * system.outputAt17FPercent) / 100,
    CoolingCapacity: btuPerHr(unit?.capacityKBtuPerHr),
    CompressorLockoutTemperature: system?.compressorOffBelowF,
    ...(system && backupOf(system)),
    FractionHeatLoadServed: system ? heatShare(system) : 0,
    FractionCoolLoadServed: unit ? coolingShare(unit, stage) : 0,
    FloorAreaServed: unit?.cooledAreaFt2,
    AnnualCoolingEfficiency: unit && coolingRating(unit),
    AnnualHeatingEfficiency: system && hspfOf(system),
    ...extension(heating && carriedOf(heating), CARRIED.heating, {
      FanPowerWattsPerCFM: blowerWattsPerCfm,
      ...carrying(cooling?.entered, CARRIED.cooling, COOLING_HOLDER)
    })
  };
}

export function writePlant(stage: Stage): Tree {
  const heating = partsOf(stage, 'heatingSystems');
  const cooling = partsOf(stage, 'coolingSystems');
  const isPump = ({ part }: Heating | Cooling) => part.type === 'heatPump';
  const unpaired = cooling.filter(isPump);
  const pumps = heating.filter(isPump).map((system) => {
    const { ductless, blowerWattsPerCfm } = system.part;
    const index = unpaired.findIndex(
      ({ part }) => part.ductless === ductless && part.blowerWattsPerCfm === blowerWattsPerCfm
    );
    return heatPump(system, system, index < 0 ? undefined : unpaired.splice(index, 1)[0], stage);
  });
  return {
    PrimarySystems: {
      PrimaryHeatingSystem: heating.filter(({ part }) => part.role === 'primary').map(({ id }) => to(id))
    },
    HeatingSystem: heating.filter((system) => !isPump(system)).map((system) => heater(system, stage)),
    CoolingSystem: cooling.filter((unit) => !isPump(unit)).map((unit) => cooler(unit, stage)),
    HeatPump: [...pumps, ...unpaired.map((unit) => heatPump(unit, undefined, unit, stage))]
  };
}
