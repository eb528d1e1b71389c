// Water heating, appliances and occupants, and the free heat that they give.
import { isCrawlspace } from '../../audit/house-facts.js';
import type { House, WaterHeater } from '../../audit/house.js';
import { daysIn, hoursIn, monthly } from '../../calendar.js';
import { addEnergy, type EnergyUse } from '../../energy.js';
import { sum } from '../../numbers.js';
import { mixedWaterLoadBtu } from '../../physics/hot-water-use.js';
import { standbyUaBtuPerHrF } from '../../physics/water-heater.js';
import { BTU_PER_MMBTU, BTU_PER_WH } from '../../units.js';
import { indoorAppliancesBtuPerHr, type Groundwork } from '../groundwork.js';
import { dailyFuelBtu, wrapSavingBtuPerHrF } from '../house/hot-water.js';
import { warmWaterGalPerDay } from '../house/use.js';
import type { Half } from './degree-days.js';

/** The paper's 12.8 °C. */
const MAINS_F = 55;
const AROUND_TANK_F = 68;

/** Free heat and energy use, in watts. */
const APPLIANCES = {
  range: { none: [0, 0], electricity: [70, 86], naturalGas: [123, 171] },
  dryer: { none: [0, 0], electricity: [35, 117], naturalGas: [32, 161] }
} as const;
const OCCUPANT_WATTS = { day: 117, night: 88 };
const REFRIGERATOR_FREE_SHARE = 0.9;

/** The share of a heater's standby loss that reaches the living space. */
function locationEffect({ location }: WaterHeater, { foundations }: House): number {
  if (location !== 'unintentionallyHeated') return location === 'heated' ? 1 : 0.5;
  return foundations.every(isCrawlspace) ? 0.3 : 0.6;
}

export interface BaseLoad {
  readonly energy: readonly EnergyUse[];
  readonly freeBtuPerHr: Readonly<Record<Half, number>>;
}

export function baseLoadOf(house: House, setting: Groundwork): BaseLoad {
  const { internalGainsBtuPerHr, daytimeOccupants = house.occupants, otherWatts } = house.operation;
  const energy = setting.appliancesOf(house);
  let standbyBtuPerHr = 0;
  for (const heater of house.waterHeaters) {
    const rating = setting.heaterRating(heater);
    const loadBtu = mixedWaterLoadBtu((heater.sharePercent / 100) * warmWaterGalPerDay(house), MAINS_F);
    const dailyBtu = dailyFuelBtu(heater, rating, house.showers, {
      loadBtu,
      tankF: heater.setPointF,
      aroundF: AROUND_TANK_F,
      jacketF: AROUND_TANK_F
    });
    addEnergy(energy, heater.fuel, 'hotWater', monthly(daysIn), dailyBtu / BTU_PER_MMBTU);
    const ua = Math.max(
      0,
      standbyUaBtuPerHrF(rating) * rating.recoveryEfficiency - wrapSavingBtuPerHrF(heater)
    );
    if (heater.type === 'storage')
      standbyBtuPerHr += locationEffect(heater, house) * ua * (heater.setPointF - AROUND_TANK_F);
  }
  const appliances = (['range', 'dryer'] as const).map((name) => ({
    fuel: house.operation[name],
    watts: APPLIANCES[name][house.operation[name]]
  }));
  for (const { fuel, watts } of appliances)
    if (fuel !== 'none')
      addEnergy(energy, fuel, 'other', monthly(hoursIn), (watts[1] * BTU_PER_WH) / BTU_PER_MMBTU);

  const indoors = (each: House) => indoorAppliancesBtuPerHr(each, setting, REFRIGERATOR_FREE_SHARE);
  const freeIn = (half: Half) =>
    internalGainsBtuPerHr === undefined
      ? indoors(house) +
        BTU_PER_WH *
          (otherWatts +
            sum(appliances, ({ watts }) => watts[0]) +
            OCCUPANT_WATTS[half] * (half === 'day' ? daytimeOccupants : house.occupants))
      : Math.max(0, internalGainsBtuPerHr + indoors(house) - indoors(setting.base));
  return {
    energy,
    freeBtuPerHr: { day: standbyBtuPerHr + freeIn('day'), night: standbyBtuPerHr + freeIn('night') }
  };
}
