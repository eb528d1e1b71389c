import {
  bareDuctAreaFt2,
  hasAirHandler,
  isExposedFloor,
  isFurnace,
  isSlab,
  primaryHeating
} from '../../../engine/audit/house-facts.js';
import { DUCT_BLOWER_EXPONENT, flowAtPressureCfm } from '../../../engine/physics/air-flow.js';
import { ifAny, type Tree } from '../../xml/write.js';
import { CARRIED } from '../extension.js';
import { FAN_WORDS, FUEL_WORDS, NIGHT, WATER_HEATER_WORDS } from '../vocabulary.js';
import { kindOf } from './foundations.js';
import { extension, identified, LOCATION_WORDS, partsOf, type Stage } from './parts.js';
import { btuPerHr, ductsId, writePlant } from './plant.js';

/** The most that the schema allows. */
const MOST_FACTOR = 5;

function writeControl({ house, entered, prefix }: Stage): Tree {
  const { setbackThermostat, addedSetbackF = 0 } = primaryHeating(house);
  const season = (name: 'heating' | 'cooling', loweredF: number) => {
    const byHour = house.operation[`${name}ByHourF`].join(', ') || undefined;
    const isEntered =
      (entered.operation?.[`${name}DayF`] ?? entered.operation?.[`${name}NightF`]) !== undefined;
    const dayF = byHour && !isEntered ? undefined : house.operation[`${name}DayF`];
    const nightF = house.operation[`${name}NightF`] - loweredF;
    const changes = dayF !== undefined && (byHour !== undefined || nightF !== dayF);
    return {
      byHour,
      dayF,
      ...(changes && { nightF, weeklyHours: 7 * NIGHT.hours, startHour: NIGHT.startHour })
    };
  };
  const [heating, cooling] = [season('heating', addedSetbackF), season('cooling', 0)];
  return {
    ...identified(`${prefix}HVACControl`),
    ControlType: setbackThermostat || addedSetbackF > 0 ? 'programmable thermostat' : 'manual thermostat',
    SetpointTempHeatingSeason: heating.dayF,
    SetbackTempHeatingSeason: heating.nightF,
    TotalSetbackHoursperWeekHeating: heating.weeklyHours,
    SetupTempCoolingSeason: cooling.nightF,
    SetpointTempCoolingSeason: cooling.dayF,
    TotalSetupHoursperWeekCooling: cooling.weeklyHours,
    extension: ifAny({
      SetbackStartHourHeating: heating.startHour,
      SetupStartHourCooling: cooling.startHour,
      WeekdaySetpointTempsHeatingSeason: heating.byHour,
      WeekendSetpointTempsHeatingSeason: heating.byHour,
      WeekdaySetpointTempsCoolingSeason: cooling.byHour,
      WeekendSetpointTempsCoolingSeason: cooling.byHour
    })
  };
}

function ductLeakage({ house: { ducts } }: Stage): Tree[] {
  const toOutside = (Units: string, Value: number) => ({
    DuctLeakage: { Units, Value, TotalOrToOutside: 'to outside' }
  });
  if (ducts.test === 'ductBlower') {
    const [cfm, pressurePa] = ducts.sealed
      ? [ducts.outsideAfterCfm, ducts.outsideAfterPressurePa]
      : [ducts.outsideBeforeCfm, ducts.outsideBeforePressurePa];
    return [toOutside('CFM25', flowAtPressureCfm(cfm, pressurePa, 25, DUCT_BLOWER_EXPONENT))];
  }
  return (['supply', 'return'] as const).flatMap((DuctType) => {
    const percent = ducts[`${DuctType}LeakagePercent`];
    return percent === undefined ? [] : { DuctType, ...toOutside('Percent', percent / 100) };
  });
}

function writeDistribution(stage: Stage): Tree | undefined {
  const { ducts, foundations, attics, heatingSystems, coolingSystems, floorAreaFt2 } = stage.house;
  const subspace = foundations.find(
    (part) => !isSlab(part) && !isExposedFloor(part) && part.type !== 'conditioned'
  );
  const places = {
    attic: attics.some(({ unvented }) => unvented) ? 'attic - unvented' : 'attic - vented',
    subspace: subspace ? kindOf(subspace)[1] : 'crawlspace - unvented',
    garage: 'garage',
    outdoors: 'outside'
  };
  const bareFt2 = bareDuctAreaFt2(ducts);
  const bare =
    ducts.location === 'none' || bareFt2 === 0
      ? []
      : [
          {
            side: 'supply',
            location: ducts.location,
            areaFt2: bareFt2,
            insulationR: ducts.addedInsulationR ?? 0
          }
        ];
  const air = ifAny({
    DuctLeakageMeasurement: ductLeakage(stage),
    Ducts: [...bare, ...ducts.otherRuns].map((run, index) => ({
      ...identified(`${ductsId(stage)}Ducts${index + 1}`),
      DuctType: run.side,
      DuctInsulationRValue: run.insulationR,
      DuctLocation: places[run.location],
      DuctSurfaceArea: run.areaFt2
    }))
  });
  const isDucted =
    heatingSystems.some((system) => isFurnace(system) || (hasAirHandler(system) && !system.ductless)) ||
    coolingSystems.some(({ type, ductless }) => (type === 'central' || type === 'heatPump') && !ductless);
  if (!air && !isDucted && ducts.test === 'none') return undefined;
  return {
    ...identified(ductsId(stage)),
    DistributionSystemType: { AirDistribution: { AirDistributionType: 'regular velocity', ...air } },
    ConditionedFloorAreaServed: floorAreaFt2,
    ...extension({ ...stage.entered.ducts, location: bare[0]?.location }, CARRIED.ducts)
  };
}

const writeFans = (stage: Stage): Tree[] =>
  partsOf(stage, 'ventilationFans').map(({ part: fan, id, entered }) => {
    const recovers = fan.type === 'balanced' && fan.recoveryPercent > 0;
    return {
      ...identified(id),
      FanType: recovers ? 'heat recovery ventilator' : FAN_WORDS[fan.type][0],
      RatedFlowRate: fan.flowCfm,
      HoursInOperation: fan.hoursPerDay,
      UsedForWholeBuildingVentilation: true,
      SensibleRecoveryEfficiency: recovers ? fan.recoveryPercent / 100 : undefined,
      FanPower: fan.watts,
      ...extension(entered, CARRIED.fan)
    };
  });

const writeWaterHeaters = (stage: Stage): Tree[] =>
  partsOf(stage, 'waterHeaters').map(({ part: heater, id, entered }) => {
    const factor = (value: number | undefined) => value && Math.min(MOST_FACTOR, value);
    return {
      ...identified(id),
      FuelType: FUEL_WORDS[heater.fuel][0],
      WaterHeaterType: WATER_HEATER_WORDS[heater.type][0],
      Location: LOCATION_WORDS[heater.location],
      TankVolume: heater.type === 'tankless' ? undefined : heater.tankGal,
      FractionDHWLoadServed: heater.sharePercent / 100,
      HeatingCapacity: btuPerHr(heater.inputKBtuPerHr),
      EnergyFactor: factor(heater.energyFactor),
      UniformEnergyFactor: factor(heater.uniformEnergyFactor),
      RecoveryEfficiency: factor(heater.recoveryEfficiency),
      WaterHeaterInsulation: ifAny({
        Jacket: ifAny({ JacketRValue: heater.addedWrapR }),
        TankWall: ifAny({ TankWallRValue: heater.tankInsulationR, Thickness: heater.tankInsulationIn })
      }),
      HotWaterTemperature: heater.setPointF,
      WaterHeaterImprovement: ifAny({
        JacketInstalledIndicator: heater.tankWrapped || undefined,
        PipeInsulated: heater.pipesInsulated || heater.addedPipeInsulation
      }),
      ...extension(entered, CARRIED.waterHeater)
    };
  });

export const writeSystems = (stage: Stage): Tree => ({
  HVAC: {
    HVACPlant: writePlant(stage),
    HVACControl: writeControl(stage),
    HVACDistribution: writeDistribution(stage)
  },
  MechanicalVentilation: ifAny({ VentilationFans: ifAny({ VentilationFan: writeFans(stage) }) }),
  WaterHeating: ifAny({ WaterHeatingSystem: writeWaterHeaters(stage) })
});
