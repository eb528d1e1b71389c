// Water heating, month by month (MulTEA manual, 3.6.3 and 4.9).
import type { Multifamily } from '../../../../audit/multifamily/building.js';
import { loopsFt } from '../../../../audit/multifamily/systems/facts.js';
import type { CentralWaterHeater, WaterHeater } from '../../../../audit/multifamily/systems/parts.js';
import { hotWaterShares, type Share } from '../../../../audit/multifamily/systems/shares.js';
import { unitCount } from '../../../../audit/multifamily/zones.js';
import { daysIn, type Monthly } from '../../../../calendar.js';
import { addEnergy, type EnergyUse } from '../../../../energy.js';
import { weakMemo } from '../../../../memo.js';
import { at, mean, sum } from '../../../../numbers.js';
import { mixedWaterGalPerDay, mixedWaterLoadBtu, monthlyMainsF } from '../../../../physics/hot-water-use.js';
import { flowingBtuPerHrF, standingBtuPerF } from '../../../../physics/pipes.js';
import { shippedEfficiency } from '../../../../physics/shipments.js';
import {
  dailyInputBtu,
  ELEMENT_EFFICIENCY,
  energyFactorFromUef,
  HEAT_PUMP_RATED_RECOVERY,
  HEAT_PUMP_STOPS_AT_F,
  insulatedRating,
  jacketUaBtuPerHrF,
  standbyUaBtuPerHrF,
  typicalInputKBtuPerHr,
  type HeaterRating
} from '../../../../physics/water-heater.js';
import { BTU_PER_MMBTU, BTU_PER_WH } from '../../../../units.js';
import { monthlyDryBulbF } from '../../../../weather/climate.js';
import type { Setting } from '../setting.js';
import { occupantsOf } from './electric-loads.js';
import { aroundF, INDOOR_F } from './surroundings.js';

/** Our assumptions, where the label is lost. */
const USUAL_EFFICIENCY = { heatPump: 2, tankless: 0.8, central: 0.8 };

export function warmWaterGalPerDay(building: Multifamily, wasteFactor = 1): number {
  const units = unitCount(building);
  return (
    units *
    (building.unitUse.hotWaterGalPerDay ?? mixedWaterGalPerDay(occupantsOf(building) / units, wasteFactor))
  );
}

const dailyLoadsBtu = (galPerDay: number, { climate }: Setting): Monthly =>
  monthlyMainsF(climate).map((mainsF) => mixedWaterLoadBtu(galPerDay, mainsF));

const asMMBtu = (dailyBtu: Monthly): Monthly =>
  dailyBtu.map((btu, month) => (btu * daysIn(month)) / BTU_PER_MMBTU);

function energyFactorOf({
  type,
  fuel,
  energyFactor,
  uniformEnergyFactor,
  yearMade = 0
}: WaterHeater): number {
  const isElectric = fuel === 'electricity';
  if (energyFactor !== undefined) return energyFactor;
  if (uniformEnergyFactor !== undefined) return energyFactorFromUef(uniformEnergyFactor, type, isElectric);
  if (type === 'storage')
    return shippedEfficiency(isElectric ? 'electricTank' : fuel === 'oil' ? 'oilTank' : 'gasTank', yearMade);
  return type === 'tankless' && isElectric ? ELEMENT_EFFICIENCY : USUAL_EFFICIENCY[type];
}

/** Source: MulTEA manual, Table 3.1. Recovery is never below the energy factor, or standing would gain heat. */
export function bareRating(heater: WaterHeater): HeaterRating {
  const { type, inputKBtuPerHr } = heater;
  const isElectric = heater.fuel === 'electricity';
  const energyFactor = energyFactorOf(heater);
  const usual =
    type === 'heatPump'
      ? HEAT_PUMP_RATED_RECOVERY
      : isElectric
        ? ELEMENT_EFFICIENCY
        : 0.38 * energyFactor + 0.54;
  return {
    energyFactor,
    recoveryEfficiency:
      type === 'tankless' ? energyFactor : Math.max(energyFactor, heater.recoveryEfficiency ?? usual),
    inputBtuPerHr: 1000 * (inputKBtuPerHr ?? typicalInputKBtuPerHr(type, isElectric))
  };
}

const ratingOf = (heater: WaterHeater, setting: Setting) =>
  insulatedRating(bareRating(heater), {
    tankGal: heater.tankGal,
    isElectric: heater.fuel === 'electricity',
    tankF: heater.setPointF,
    ambientF: aroundF(heater.location, mean(monthlyDryBulbF(setting.climate))),
    wrapR: heater.wrapR,
    pipeFt: heater.insulatedPipeFt,
    foamIn: heater.pipeInsulationIn
  });

/** For all the heaters of one entry. */
function ownDailyBtu({ part, share }: Share<WaterHeater>, building: Multifamily, setting: Setting) {
  const rating = ratingOf(part, setting);
  const { recoveryEfficiency, inputBtuPerHr } = rating;
  const airF = monthlyDryBulbF(setting.climate);
  const loads = dailyLoadsBtu(share * warmWaterGalPerDay(building), setting);
  const fuel = loads.map((loadBtu, month) => {
    const ambientF = aroundF(part.location, at(airF, month));
    const standbyBtuPerHr = Math.max(0, standbyUaBtuPerHrF(rating) * (part.setPointF - ambientF));
    const onElements = part.type === 'heatPump' && ambientF <= HEAT_PUMP_STOPS_AT_F;
    const inputBtu = dailyInputBtu(
      loadBtu,
      part.count * standbyBtuPerHr,
      recoveryEfficiency,
      part.count * inputBtuPerHr
    );
    return onElements ? (inputBtu * recoveryEfficiency) / ELEMENT_EFFICIENCY : inputBtu;
  });
  return { loads, fuel };
}

/**
 * What the heaters in the units lose into them, less what heat pumps draw. It is held as found, so that no water
 * heating measure needs a simulation.
 */
export const heatersGainBtuPerHr = weakMemo((setting: Setting): number =>
  sum(hotWaterShares(setting.base).own, (each) => {
    const { count, type, fuel, location, setPointF } = each.part;
    if (location !== 'conditioned') return 0;
    if (type !== 'heatPump')
      return (
        count *
        jacketUaBtuPerHrF(ratingOf(each.part, setting), fuel === 'electricity') *
        (setPointF - INDOOR_F)
      );
    const daily = ownDailyBtu(each, setting.base, setting);
    return (mean(daily.fuel) - mean(daily.loads)) / 24;
  })
);

/** The test of a commercial heater holds its water this far above the room. Source: MulTEA manual, 3.6.3. */
const STANDBY_TEST = { differenceF: 70, btuPerGalF: 8.25 };

/** Of one heater, in the test. With no rating, the federal limit (10 CFR 431.110). */
function ratedStandbyBtuPerHr({
  standbyBtuPerHr,
  standbyPercentPerHr,
  fuel,
  tankGal,
  inputKBtuPerHr
}: CentralWaterHeater): number {
  if (standbyBtuPerHr !== undefined) return standbyBtuPerHr;
  if (standbyPercentPerHr === undefined && fuel !== 'electricity')
    return (1000 * inputKBtuPerHr) / 800 + 110 * Math.sqrt(tankGal);
  return (
    ((standbyPercentPerHr ?? 0.3 + 27 / tankGal) / 100) *
    STANDBY_TEST.btuPerGalF *
    STANDBY_TEST.differenceF *
    tankGal
  );
}

/** Hours a day. Source: OpenStudio-HPXML's defaults. That they fall in twelve even runs is our assumption. */
const PUMP_HOURS = { continuous: 24, demand: 2, none: 0 };
const DEMAND_RUNS = 12;
/** Our assumption. */
const BRANCH_FT_PER_UNIT = 10;

/** A loop shortens the wait for hot water to that of its uninsulated branches. Source: ANSI/RESNET/ICC 301. */
export const wasteFactorOf = ({ recirculation, unitsPerBranch }: CentralWaterHeater) =>
  recirculation === 'none'
    ? 1
    : Math.min(1, 0.25 + (1.11 * 0.075 * BRANCH_FT_PER_UNIT * unitsPerBranch) / 10);

export function loopLossMMBtu(heater: CentralWaterHeater, setting: Setting): Monthly {
  const { recirculation, loopCount, pumpGpm, pipeLocation, setPointF } = heater;
  const lengthFt = recirculation === 'none' ? 0 : loopsFt(heater, setting.base);
  const hours = PUMP_HOURS[recirculation];
  const dailyBtuPerF =
    hours * flowingBtuPerHrF(heater, lengthFt, loopCount * pumpGpm) +
    DEMAND_RUNS * standingBtuPerF(heater, lengthFt, (24 - hours) / DEMAND_RUNS);
  const airF = monthlyDryBulbF(setting.climate);
  const pipeAirF = (outdoorF: number) =>
    pipeLocation === 'buried' ? mean(airF) : aroundF(pipeLocation, outdoorF);
  return asMMBtu(airF.map((outdoorF) => dailyBtuPerF * Math.max(0, setPointF - pipeAirF(outdoorF))));
}

function addCentralEnergy(
  uses: EnergyUse[],
  { part, share }: Share<CentralWaterHeater>,
  building: Multifamily,
  setting: Setting
): void {
  const { fuel, count, efficiencyPercent, location, setPointF } = part;
  const usual = fuel === 'electricity' ? ELEMENT_EFFICIENCY : USUAL_EFFICIENCY.central;
  const efficiency = efficiencyPercent === undefined ? usual : efficiencyPercent / 100;
  // A heat pump makes up what its tank loses at its own efficiency.
  const standbyUa = (count * ratedStandbyBtuPerHr(part)) / STANDBY_TEST.differenceF / Math.max(1, efficiency);
  const pumpBtu = part.loopCount * part.pumpWatts * BTU_PER_WH * PUMP_HOURS[part.recirculation];
  const loopMMBtu = loopLossMMBtu(part, setting);
  const airF = monthlyDryBulbF(setting.climate);
  const fuelBtu = dailyLoadsBtu(share * warmWaterGalPerDay(building, wasteFactorOf(part)), setting).map(
    (drawnBtu, month) => {
      const loopBtu =
        (at(loopMMBtu, month) * BTU_PER_MMBTU) / daysIn(month) -
        (pumpBtu * part.motorEfficiencyPercent) / 100;
      const standbyBtuPerHr = standbyUa * Math.max(0, setPointF - aroundF(location, at(airF, month)));
      return dailyInputBtu(
        drawnBtu + Math.max(0, loopBtu),
        standbyBtuPerHr,
        efficiency,
        1000 * count * part.inputKBtuPerHr
      );
    }
  );
  addEnergy(uses, fuel, 'hotWater', asMMBtu(fuelBtu));
  if (pumpBtu > 0) addEnergy(uses, 'electricity', 'hotWater', asMMBtu(airF.map(() => pumpBtu)));
}

export function addHotWaterEnergy(uses: EnergyUse[], building: Multifamily, setting: Setting): void {
  const { own, central } = hotWaterShares(building);
  for (const each of own)
    addEnergy(uses, each.part.fuel, 'hotWater', asMMBtu(ownDailyBtu(each, building, setting).fuel));
  for (const each of central) addCentralEnergy(uses, each, building, setting);
}
