// The equipment of units and common spaces for the solver, and its fuel from what the solver metered.
import type { Multifamily } from '../../../../audit/multifamily/building.js';
import {
  cools,
  coolingRatingOf,
  coolsOneRoom,
  heatingOutputKBtuPerHr,
  heatingPercentOf,
  heats,
  hspfOf,
  isHeatPump
} from '../../../../audit/multifamily/systems/facts.js';
import type { HvacSystem } from '../../../../audit/multifamily/systems/parts.js';
import { heatedFt2, portionOf, type Share } from '../../../../audit/multifamily/systems/shares.js';
import { totalAreaFt2, type Rooms } from '../../../../audit/multifamily/zones.js';
import { hoursIn, type Monthly } from '../../../../calendar.js';
import { addEnergy, type EnergyUse } from '../../../../energy.js';
import { at, total } from '../../../../numbers.js';
import { BTU_PER_MMBTU } from '../../../../units.js';
import type { Cooler, Heater } from '../../core/building.js';
import { Meter } from '../../core/machine.js';
import type { Simulation } from '../../core/simulate.js';
import {
  AMPLE_BTU_PER_HR,
  boilerPumpBtuPerHr,
  burner,
  centralCooler,
  coolingMeter,
  furnaceBlower,
  heatingMeter,
  heatPump,
  plainHeater,
  roomCooler,
  shareAt17F,
  USUAL_OVERSIZING,
  type Rated
} from '../../equipment.js';
import { meteredMMBtu } from '../../readings.js';
import type { Setting } from '../setting.js';
import { designBtuPerHrFt2 } from './sizing.js';
import { heatingSeason } from './surroundings.js';

const BLOWER_WATTS_PER_CFM = { ducted: 0.5, ductless: 0.07 };

const deliveredShare = ({ ductEfficiencyPercent = 100 }: HvacSystem) => ductEfficiencyPercent / 100;
const blowerOf = ({ blowerWattsPerCfm, configuration }: HvacSystem) =>
  blowerWattsPerCfm ?? BLOWER_WATTS_PER_CFM[configuration === 'ductless' ? 'ductless' : 'ducted'];

function ratedHeater(system: HvacSystem, btuPerHr: number, count: number): Rated<Heater> {
  const { heatingType, fuel, outputAt17FPercent } = system;
  if (isHeatPump(heatingType)) {
    const isCentral = heatingType === 'heatPump';
    return {
      ...heatPump(btuPerHr, hspfOf(system), isCentral ? blowerOf(system) : 0, {
        shareAt17F: shareAt17F(outputAt17FPercent),
        offBelowF: 0,
        backupBtuPerHr: AMPLE_BTU_PER_HR
      }),
      ...(!isCentral && { crankcaseBtuPerHr: 0 })
    };
  }
  const cycles = fuel !== 'electricity' && heatingType !== 'wallFurnace';
  return {
    ...(cycles ? burner : plainHeater)(btuPerHr, heatingPercentOf(system) / 100),
    ...(heatingType === 'furnace' && furnaceBlower(btuPerHr, blowerOf(system))),
    ...(heatingType === 'boiler' && { blowerBtuPerHr: count * boilerPumpBtuPerHr(fuel) })
  };
}

function ratedCooler(system: HvacSystem, btuPerHr: number): Rated<Cooler> {
  const rating = coolingRatingOf(system);
  if (coolsOneRoom(system)) return roomCooler(btuPerHr, rating);
  // A heat pump's crankcase heater is counted once, with its heating.
  return {
    ...centralCooler(btuPerHr, rating, blowerOf(system)),
    ...(system.heatingType === 'heatPump' && { crankcaseBtuPerHr: 0 })
  };
}

const assumedHeatingBtuPerHr = (system: HvacSystem, areaFt2: number, setting: Setting) =>
  (isHeatPump(system.heatingType) ? 1 : USUAL_OVERSIZING) * areaFt2 * designBtuPerHrFt2(setting).heating;

// Input is in proportion to `inputShare`, so the solver is given 1 and the meter is scaled afterward: a change of
// efficiency alone then needs no new simulation. Ducts that lose heat are treated alike.

export function heaterOf({ part, share }: Share<HvacSystem>, rooms: Rooms, setting: Setting): Heater {
  const count = deliveredShare(part) * part.count * portionOf(part, rooms, setting.base);
  const kBtuPerHr = heatingOutputKBtuPerHr(part);
  const btuPerHr =
    kBtuPerHr === undefined
      ? assumedHeatingBtuPerHr(part, share * totalAreaFt2([rooms]), setting)
      : 1000 * kBtuPerHr * count;
  return {
    ...ratedHeater(part, btuPerHr, count),
    inputShare: 1,
    meter: heatingMeter(part),
    share,
    isAmple: kBtuPerHr === undefined
  };
}

export function coolerOf({ part, share }: Share<HvacSystem>, rooms: Rooms, setting: Setting): Cooler {
  const { coolingKBtuPerHr: kBtuPerHr } = part;
  const btuPerHr =
    kBtuPerHr === undefined
      ? share * totalAreaFt2([rooms]) * designBtuPerHrFt2(setting).cooling
      : 1000 * kBtuPerHr * deliveredShare(part) * part.count * portionOf(part, rooms, setting.base);
  return {
    ...ratedCooler(part, btuPerHr),
    inputShare: 1,
    meter: coolingMeter(part),
    share,
    isAmple: kBtuPerHr === undefined
  };
}

/** What pilots burn while their burners are off. */
function pilotMMBtu(
  system: HvacSystem,
  outputMMBtu: Monthly,
  building: Multifamily,
  setting: Setting
): Monthly {
  const { pilot, pilotBtuPerHr, count } = system;
  const kBtuPerHr = heatingOutputKBtuPerHr(system);
  const btuPerHr =
    kBtuPerHr === undefined
      ? assumedHeatingBtuPerHr(system, heatedFt2(system, 'own', building), setting)
      : 1000 * kBtuPerHr * count * deliveredShare(system);
  return heatingSeason(setting).map((isHeating, month) => {
    const firingHours = btuPerHr > 0 ? (at(outputMMBtu, month) * BTU_PER_MMBTU) / btuPerHr : 0;
    const litHours = isHeating || pilot === 'allYear' ? hoursIn(month) : 0;
    return (count * pilotBtuPerHr * Math.max(0, litHours - firingHours)) / BTU_PER_MMBTU;
  });
}

export function addHvacEnergy(
  uses: EnergyUse[],
  building: Multifamily,
  simulation: Simulation,
  setting: Setting
): void {
  for (const system of building.hvacSystems) {
    const perDelivered = 1 / deliveredShare(system);
    if (heats(system)) {
      const read = (key: keyof Meter) => meteredMMBtu(simulation, heatingMeter(system), key);
      addEnergy(
        uses,
        system.fuel,
        'heating',
        read('input'),
        ratedHeater(system, 1, 1).inputShare * perDelivered
      );
      for (const mmBtu of [read('auxiliary'), read('backup')])
        if (total(mmBtu) > 0) addEnergy(uses, 'electricity', 'heating', mmBtu, perDelivered);
      if (system.pilot !== 'none')
        addEnergy(uses, system.fuel, 'heating', pilotMMBtu(system, read('output'), building, setting));
    }
    if (cools(system)) {
      const factors = { input: ratedCooler(system, 1).inputShare, auxiliary: 1 };
      for (const key of ['input', 'auxiliary'] as const)
        addEnergy(
          uses,
          'electricity',
          'cooling',
          meteredMMBtu(simulation, coolingMeter(system), key),
          factors[key] * perDelivered
        );
    }
  }
}
