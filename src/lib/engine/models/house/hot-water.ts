// A day of one water heater, and what wraps, pipe insulation and shower heads take off it (NEAT manual, 4.4).
import { tankInsulationR } from '../../audit/house-facts.js';
import type { Showers, WaterHeater } from '../../audit/house.js';
import { INLET_F } from '../../physics/hot-water-use.js';
import {
  BARE_TANK_R,
  dailyInputBtu,
  HEAT_PUMP_INPUT_BTU_PER_HR,
  HEAT_PUMP_RATED_RECOVERY,
  HEAT_PUMP_STOPS_AT_F,
  heatPumpRecovery,
  pipeInsulationSavingBtuPerHr,
  standbyUaBtuPerHrF,
  tankAreaFt2,
  type HeaterRating
} from '../../physics/water-heater.js';

/** A day's work for one heater. */
export interface Duty {
  readonly loadBtu: number;
  readonly tankF: number;
  /** The air that it works in, and the air that a wrap and pipe insulation keep heat from. */
  readonly aroundF: number;
  readonly jacketF: number;
}

/** The 2021 engine's split between compressor and elements. MulTEA has one efficiency for a heat pump. */
function heatPumpDailyBtu({ loadBtu, tankF, aroundF: ambientF }: Duty, rating: HeaterRating): number {
  const ua = standbyUaBtuPerHrF({
    ...rating,
    recoveryEfficiency: HEAT_PUMP_RATED_RECOVERY,
    inputBtuPerHr: HEAT_PUMP_INPUT_BTU_PER_HR
  });
  const standby = ua * (tankF - ambientF);
  const recovery = heatPumpRecovery(ambientF);
  const time = ambientF <= HEAT_PUMP_STOPS_AT_F ? 0 : Math.max(0, 1 - loadBtu / 950_000);
  const byHeatPump = time * HEAT_PUMP_INPUT_BTU_PER_HR * recovery;
  const share = byHeatPump / (byHeatPump + (1 - time) * rating.inputBtuPerHr * rating.recoveryEfficiency);

  return (
    share * dailyInputBtu(loadBtu, standby, recovery, HEAT_PUMP_INPUT_BTU_PER_HR) +
    (1 - share) * dailyInputBtu(loadBtu, standby, rating.recoveryEfficiency, rating.inputBtuPerHr)
  );
}

/** A low-flow head is run 4 °F hotter, since its spray feels cooler. Here the manual weighs a gallon at 8.34 lb. */
function showerSavingBtuPerDay({ minutesPerDay, flowGpm, newFlowGpm }: Showers): number {
  return newFlowGpm === undefined
    ? 0
    : 8.34 * minutesPerDay * (flowGpm * (104 - INLET_F) - newFlowGpm * (108 - INLET_F));
}

export function wrapSavingBtuPerHrF(heater: WaterHeater): number {
  if (heater.addedWrapR === undefined) return 0;
  const tankR = BARE_TANK_R + (tankInsulationR(heater) ?? 0);
  return (
    tankAreaFt2(heater.tankGal, heater.fuel === 'electricity') * (1 / tankR - 1 / (tankR + heater.addedWrapR))
  );
}

/** A day's fuel, less what a wrap, pipe insulation and new shower heads save. */
export function dailyFuelBtu(
  heater: WaterHeater,
  rating: HeaterRating,
  showers: Showers,
  duty: Duty
): number {
  const { loadBtu, tankF, aroundF, jacketF } = duty;
  const usedBtu =
    heater.type === 'heatPump'
      ? heatPumpDailyBtu(duty, rating)
      : dailyInputBtu(
          loadBtu,
          standbyUaBtuPerHrF(rating) * (tankF - aroundF),
          rating.recoveryEfficiency,
          rating.inputBtuPerHr
        );
  const keptBtuPerHr =
    wrapSavingBtuPerHrF(heater) * (tankF - jacketF) +
    (heater.addedPipeInsulation ? pipeInsulationSavingBtuPerHr(jacketF) : 0);
  const showerBtu = (heater.sharePercent / 100) * showerSavingBtuPerDay(showers);
  return Math.max(0, usedBtu - (24 * keptBtuPerHr + showerBtu) / rating.energyFactor);
}
