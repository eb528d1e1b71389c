// Water heating through the year (manual 4.4).
import type { House, WaterHeater } from '../../audit/house.js';
import { daysIn, type Monthly } from '../../calendar.js';
import { hotWaterGalPerDay, INLET_F, TANK_F, WATER_BTU_PER_GAL_F } from '../../physics/hot-water-use.js';
import {
  energyFactorFromUef,
  HEAT_PUMP_INPUT_BTU_PER_HR,
  heatPumpRecovery,
  typicalInputKBtuPerHr,
  typicalRecoveryEfficiency,
  type HeaterRating
} from '../../physics/water-heater.js';
import { at } from '../../numbers.js';
import { BTU_PER_MMBTU } from '../../units.js';
import { dailyFuelBtu } from '../house/hot-water.js';
import type { Edition } from './edition.js';
import type { Setting } from './setting.js';

export function heaterRating(heater: WaterHeater, edition: Edition): HeaterRating {
  const { type, uniformEnergyFactor: uef } = heater;
  const isElectric = heater.fuel === 'electricity';
  const energyFactor =
    heater.energyFactor ??
    (uef === undefined
      ? edition.baseLoad.defaultEnergyFactor(heater)
      : energyFactorFromUef(uef, type, isElectric));
  return {
    energyFactor,
    recoveryEfficiency:
      heater.recoveryEfficiency ?? typicalRecoveryEfficiency(energyFactor, type, isElectric),
    inputBtuPerHr: 1000 * (heater.inputKBtuPerHr ?? typicalInputKBtuPerHr(type, isElectric))
  };
}

/** Air temperatures around a heater, for its own use and for the heat that wraps and pipe insulation keep in. */
export interface Surroundings {
  readonly heaterF: Monthly;
  readonly jacketF: Monthly;
}

export interface HotWater {
  readonly galPerDay: number;
  readonly fuelMMBtu: Monthly;
  /** What a heat pump takes from the heated space. */
  readonly heatDrawnBtuPerHr: Monthly | undefined;
}

export function hotWater(
  heater: WaterHeater,
  house: House,
  around: Surroundings,
  { edition }: Setting
): HotWater {
  const rating = heaterRating(heater, edition);
  const share = heater.sharePercent / 100;
  const galPerDay =
    share * hotWaterGalPerDay(house.occupants, heater.type === 'tankless' ? 0 : heater.tankGal);
  const loadBtu = galPerDay * WATER_BTU_PER_GAL_F * (TANK_F - INLET_F);
  const fuelMMBtu = around.heaterF.map((aroundF, month) => {
    const duty = { loadBtu, tankF: TANK_F, aroundF, jacketF: at(around.jacketF, month) };
    return (dailyFuelBtu(heater, rating, house.showers, duty) * daysIn(month)) / BTU_PER_MMBTU;
  });
  const drawsHeat = heater.type === 'heatPump' && heater.location === 'heated';
  const drawn = (aroundF: number) =>
    (3500 * loadBtu) / (HEAT_PUMP_INPUT_BTU_PER_HR * heatPumpRecovery(aroundF)) / 24;
  return { galPerDay, fuelMMBtu, heatDrawnBtuPerHr: drawsHeat ? around.heaterF.map(drawn) : undefined };
}
