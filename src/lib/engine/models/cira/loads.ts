// A month's heating or cooling load, by day and by night.
import { addedSetbackF } from '../../audit/house-facts.js';
import type { House } from '../../audit/house.js';
import { daysIn, type Monthly } from '../../calendar.js';
import { at, sum } from '../../numbers.js';
import { MASSES, solarStorageFactor } from '../../physics/thermal-mass.js';
import { BTU_PER_MMBTU } from '../../units.js';
import { airBtuPerHrFPerCfm } from '../../physics/air-flow.js';
import { solarSavingsFraction } from '../../physics/solar-load-ratio.js';
import type { Season } from '../../weather/climate.js';
import { monthlySunOn } from '../../weather/monthly-sun.js';
import type { BaseLoad } from './base-load.js';
import { couplingOf } from './coupling.js';
import type { Half } from './degree-days.js';
import type { Plant } from './equipment.js';
import { effectiveOutdoorF, skyLossF } from './radiation.js';
import { halfDayLoads, type HalfDay } from './setback.js';
import type { Setting } from './setting.js';
import type { Part } from './shell.js';

/** A new thermostat sets back for 8 of the night's 12 hours. */
const SET_BACK_SHARE = 8 / 12;
/** What a solar wall absorbs of the sun on its double glazing: our round figure. */
const ABSORBED_SHARE = 0.6;
const LEAST_LOSS_BTU_PER_HR_F = 1e-3;

export interface MonthLoad {
  readonly cfm: number;
  readonly airUa: number;
  readonly lossBtuPerHrF: number;
  readonly sunBtuPerHr: number;
  readonly storageFactor: number;
  readonly solarSavings: number;
  /** `btu` is for one such half-day. */
  readonly halves: Readonly<
    Record<Half, { skyBtuPerHr: number; effectiveF: number; indoorF: number; btu: number }>
  >;
}

export interface LoadInputs {
  readonly parts: readonly Part[];
  readonly sun: Monthly;
  readonly air: Monthly;
  readonly baseLoad: BaseLoad;
  readonly plants: readonly Plant[];
}

function setPointsF(house: House, season: Season): Record<Half, number> {
  const setbackF = season === 'heating' ? SET_BACK_SHARE * addedSetbackF(house) : 0;
  return { day: house.operation[`${season}DayF`], night: house.operation[`${season}NightF`] - setbackF };
}

/** Each solar wall is rated as if all were of its kind, and counts by its area. */
function solarSavings(
  { passiveSolar }: House,
  month: number,
  dailyBtu: number,
  lossBtuPerHrF: number,
  { climate }: Setting
): number {
  if (passiveSolar.length === 0 || dailyBtu <= 0) return 0;
  const areaFt2 = sum(passiveSolar, (wall) => wall.areaFt2);
  const degreeDaysPerDay = dailyBtu / (24 * lossBtuPerHrF);
  return sum(passiveSolar, (wall) => {
    const { direct, diffuse } = at(
      monthlySunOn(climate, { tiltDeg: 90, azimuthDeg: wall.azimuthDeg }),
      month
    );
    const sunPerDegreeDay = (24 * ABSORBED_SHARE * (direct + diffuse)) / degreeDaysPerDay;
    return (
      (wall.areaFt2 / areaFt2) * solarSavingsFraction(wall, sunPerDegreeDay, (24 * lossBtuPerHrF) / areaFt2)
    );
  });
}

export function monthlyLoads(
  house: House,
  season: Season,
  { parts, sun, air, baseLoad, plants }: LoadInputs,
  setting: Setting
): MonthLoad[] {
  const { site, climate, outsideFilm } = setting;
  const plainConduction = sum(parts, (part) => part.uaBtuPerHrF);
  const felt = couplingOf(house, plainConduction);
  const conduction = felt.surfaces * plainConduction;
  const skyUa = house.ignoresSky ? 0 : felt.surfaces * sum(parts, (part) => part.skyUa);
  const setF = setPointsF(house, season);
  const mass = MASSES[house.thermalMass];
  const sign = season === 'heating' ? 1 : -1;
  const isOff = house.operation.seasons === (season === 'heating' ? 'coolingOnly' : 'heatingOnly');

  return site.months.map(({ outdoorF, dewPointF }, month) => {
    const [cfm, sunBtuPerHr] = [at(air, month), felt.surfaces * at(sun, month)];
    const airUa = airBtuPerHrFPerCfm(climate.altitudeFt) * cfm;
    const lossBtuPerHrF = Math.max(LEAST_LOSS_BTU_PER_HR_F, conduction + airUa);
    const sky = (half: Half) => skyUa * skyLossF(outdoorF[half], dewPointF[half], half, outsideFilm);
    const skyBtuPerHr = { day: sky('day'), night: sky('night') };
    const otherBtuPerHr = (half: Half) => felt.freeHeat * baseLoad.freeBtuPerHr[half] - skyBtuPerHr[half];
    const storageFactor = solarStorageFactor(
      mass.storage,
      outdoorF.day + (sunBtuPerHr + otherBtuPerHr('day')) / lossBtuPerHrF
    );
    const halfDay = (half: Half): HalfDay => ({
      setF: sign * setF[half],
      effectiveF:
        sign *
        effectiveOutdoorF(
          outdoorF[half],
          half === 'day' ? 1 - storageFactor : storageFactor,
          sunBtuPerHr,
          otherBtuPerHr(half),
          lossBtuPerHrF
        ),
      fit: site.fits[season][half],
      capacityBtuPerHr: sum(plants, (plant) => plant.capacityBtuPerHr(outdoorF[half], setF[half]))
    });
    const halves = [halfDay('day'), halfDay('night')] as const;
    const loads = halfDayLoads(halves, lossBtuPerHrF, mass.btuPerFt2F * house.floorAreaFt2);
    const saved =
      season === 'heating'
        ? solarSavings(house, month, loads[0].btu + loads[1].btu, lossBtuPerHrF, setting)
        : 0;
    const reported = (half: Half, index: 0 | 1) => ({
      skyBtuPerHr: skyBtuPerHr[half],
      effectiveF: sign * halves[index].effectiveF,
      indoorF: sign * loads[index].indoorF,
      btu: isOff ? 0 : loads[index].btu * (1 - saved)
    });
    return {
      cfm,
      airUa,
      lossBtuPerHrF,
      sunBtuPerHr,
      storageFactor,
      solarSavings: saved,
      halves: { day: reported('day', 0), night: reported('night', 1) }
    };
  });
}

export const monthlyMMBtu = (loads: readonly MonthLoad[]): number[] =>
  loads.map(({ halves: { day, night } }, month) => (daysIn(month) * (day.btu + night.btu)) / BTU_PER_MMBTU);
