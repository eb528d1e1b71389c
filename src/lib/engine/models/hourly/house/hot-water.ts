// Water heating, month by month, in the temperatures that the simulation finds around each heater.
import type { House, WaterHeater } from '../../../audit/house.js';
import { daysIn, monthly, type Monthly } from '../../../calendar.js';
import { addEnergy, type EnergyUse } from '../../../energy.js';
import { at, mean, sum } from '../../../numbers.js';
import { mixedWaterLoadBtu, monthlyMainsF } from '../../../physics/hot-water-use.js';
import { jacketUaBtuPerHrF } from '../../../physics/water-heater.js';
import { BTU_PER_MMBTU } from '../../../units.js';
import { monthlyDryBulbF } from '../../../weather/climate.js';
import { dailyFuelBtu, wrapSavingBtuPerHrF, type Duty } from '../../house/hot-water.js';
import { warmWaterGalPerDay } from '../../house/use.js';
import { ROOM_F } from '../core/room-air.js';
import type { Simulation } from '../core/simulate.js';
import { meanTemperatureF } from '../readings.js';
import { mainSubspace } from './foundations.js';
import { hasGarage } from './garage.js';
import { GARAGE, LIVING, type Setting } from './setting.js';

function zoneOf({ location }: WaterHeater, house: House): string | undefined {
  if (location === 'heated') return LIVING;
  return location === 'unconditioned' && hasGarage(house) ? GARAGE : mainSubspace(house);
}

function dutiesOf(heater: WaterHeater, house: House, { climate }: Setting, aroundF: Monthly): Monthly<Duty> {
  const galPerDay = (heater.sharePercent / 100) * warmWaterGalPerDay(house);
  return monthlyMainsF(climate).map((mainsF, month) => ({
    loadBtu: mixedWaterLoadBtu(galPerDay, mainsF),
    tankF: heater.setPointF,
    aroundF: at(aroundF, month),
    jacketF: at(aroundF, month)
  }));
}

/** The yearly mean of what tanks lose into a zone, less what heat pumps draw from it. */
export function heaterGainBtuPerHr(zone: string, house: House, setting: Setting): number {
  return sum(house.waterHeaters, (heater) => {
    if (zoneOf(heater, house) !== zone) return 0;
    const rating = setting.heaterRating(heater);
    if (heater.type === 'heatPump') {
      const duties = dutiesOf(
        heater,
        house,
        setting,
        monthly(() => ROOM_F)
      );
      return (
        mean(duties.map((duty) => dailyFuelBtu(heater, rating, setting.base.showers, duty) - duty.loadBtu)) /
        24
      );
    }
    const jacketUa = jacketUaBtuPerHrF(rating, heater.fuel === 'electricity');
    return Math.max(0, jacketUa - wrapSavingBtuPerHrF(heater)) * (heater.setPointF - ROOM_F);
  });
}

export function addHotWaterEnergy(
  uses: EnergyUse[],
  house: House,
  simulation: Simulation,
  setting: Setting
): void {
  for (const heater of house.waterHeaters) {
    const zone = zoneOf(heater, house);
    const aroundF =
      zone === undefined ? monthlyDryBulbF(setting.climate) : meanTemperatureF(simulation, zone);
    const rating = setting.heaterRating(heater);
    const fuelMMBtu = dutiesOf(heater, house, setting, aroundF).map(
      (duty, month) => (dailyFuelBtu(heater, rating, house.showers, duty) * daysIn(month)) / BTU_PER_MMBTU
    );
    addEnergy(uses, heater.fuel, 'hotWater', fuelMMBtu);
  }
}
