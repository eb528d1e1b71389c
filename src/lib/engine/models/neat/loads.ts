// The variable-base degree-hour method (manual 2.4).
import { addedSetbackF } from '../../audit/house-facts.js';
import type { House } from '../../audit/house.js';
import { monthly, zeroMonths, type Monthly } from '../../calendar.js';
import { mean } from '../../numbers.js';
import { AIR_BTU_PER_HR_F_PER_CFM } from '../../physics/air-flow.js';
import { MASSES, meanSetbackTemperatureF } from '../../physics/thermal-mass.js';
import { BTU_PER_MMBTU } from '../../units.js';
import { degreeHoursAt } from '../../weather/climate.js';
import type { MonthAir } from './edition.js';
import type { Setting } from './setting.js';
import type { SiteMonth } from './site.js';
import { solarGainBtuPerHr, type Surface } from './surface.js';

/** One month of the calculation, with each step kept. */
export interface MonthLoad {
  readonly infiltrationCfm: number;
  readonly blcBtuPerHrF: number;
  readonly solarBtuPerHr: number;
  readonly freeHeatDayBtuPerHr: number;
  readonly freeHeatNightBtuPerHr: number;
  readonly heatingNightSetPointF: number;
  readonly heatingBalanceDayF: number;
  readonly heatingBalanceNightF: number;
  readonly heatingDegreeHours: number;
  readonly heatingMMBtu: number;
  readonly coolingBlcBtuPerHrF: number;
  readonly coolingBalanceDayF: number;
  readonly coolingBalanceNightF: number;
  readonly coolingDegreeHours: number;
  readonly latentMMBtu: number;
  readonly coolingMMBtu: number;
}

/** A year's loads, by month. */
export interface Loads {
  readonly heatingMMBtu: Monthly;
  readonly coolingMMBtu: Monthly;
  readonly annualHeatingMMBtu: number;
  readonly annualCoolingMMBtu: number;
}

export interface LoadInputs {
  readonly shell: Surface;
  readonly coolingOffsetBtuPerHrF: number;
  readonly air: Monthly<MonthAir>;
  /** What a heat pump water heater takes from the rooms. */
  readonly heatDrawnBtuPerHr: Monthly | undefined;
}

const ADULT_BTU_PER_HR = 276;
const CHILD_BTU_PER_HR = 224;

/** The library's figure is for two adults; further occupants are taken to be children (manual 2.3). */
export function internalGainsBtuPerHr({ operation, occupants }: House, { conditions }: Setting): number {
  const forOccupants = (occupants - 2) * (occupants < 2 ? ADULT_BTU_PER_HR : CHILD_BTU_PER_HR);
  return operation.internalGainsBtuPerHr ?? Math.max(0, conditions.internalGainsBtuPerHr + forOccupants);
}

/** Keeps the balance points finite for a house that loses next to nothing. */
const LEAST_BLC_BTU_PER_HR_F = 1e-6;

/** The mean night temperature with a setback for 8 of its 12 hours. */
function setBackNightF(house: House, setbackF: number, floatingF: number, meanBlc: number): number {
  const { heatingDayF: dayF, heatingNightF } = house.operation;
  const lowF = heatingNightF - setbackF;
  if (lowF <= floatingF) return heatingNightF;
  const timeConstantHr = (MASSES.medium.btuPerFt2F * house.floorAreaFt2) / meanBlc;
  return Math.min(
    heatingNightF,
    dayF / 3 + (2 * meanSetbackTemperatureF({ dayF, setbackF: lowF, floatingF, timeConstantHr })) / 3
  );
}

function blcOf(month: number, { shell, air }: LoadInputs, { site, edition }: Setting): number {
  const { houseCfm, savedCfm } = air[month] as MonthAir;
  const { uaBtuPerHrF } = (site.months[month] as SiteMonth).isSummer ? shell.summer : shell.winter;
  return Math.max(
    LEAST_BLC_BTU_PER_HR_F,
    uaBtuPerHrF + AIR_BTU_PER_HR_F_PER_CFM * (edition.air.outdoorShare * houseCfm - savedCfm)
  );
}

/** Pass `steps` to have each month's working added to it. This is the engine's hottest loop. */
export function monthlyLoads(house: House, inputs: LoadInputs, setting: Setting, steps?: MonthLoad[]): Loads {
  const { site, edition } = setting;
  const { shell, air, heatDrawnBtuPerHr, coolingOffsetBtuPerHrF } = inputs;
  const { heatingDayF, heatingNightF, coolingDayF, coolingNightF } = house.operation;
  const internal = internalGainsBtuPerHr(house, setting);
  const latentShare = edition.air.latentShare(site.coolingDegreeDays65);
  const setbackF = addedSetbackF(house);
  const meanBlc = setbackF > 0 ? mean(monthly((month) => blcOf(month, inputs, setting))) : 0;
  const heating = zeroMonths();
  const cooling = zeroMonths();
  let annualHeatingMMBtu = 0;
  let annualCoolingMMBtu = 0;

  for (let month = 0; month < 12; month++) {
    const outdoors = site.months[month] as SiteMonth;
    const flows = air[month] as MonthAir;
    const { degreeHours } = outdoors;
    const blc = blcOf(month, inputs, setting);
    const solar =
      solarGainBtuPerHr(outdoors.isSummer ? shell.summer : shell.winter, outdoors.sun) -
      (heatDrawnBtuPerHr?.[month] ?? 0);
    const stored = edition.air.nightSolarShare(outdoors.dayF + (solar + internal) / blc);
    const freeDay = internal + 2 * (1 - stored) * solar;
    const freeNight = internal + 2 * stored * solar;

    const nightF =
      setbackF > 0
        ? setBackNightF(house, setbackF, outdoors.nightF + freeNight / blc, meanBlc)
        : heatingNightF;
    const heatingBalanceDayF = heatingDayF - freeDay / blc;
    const heatingBalanceNightF = nightF - freeNight / blc;
    const heatingDegreeHours =
      degreeHoursAt(degreeHours.heatingDay, heatingBalanceDayF) +
      degreeHoursAt(degreeHours.heatingNight, heatingBalanceNightF);
    const heatingMMBtu = (heatingDegreeHours * blc) / BTU_PER_MMBTU;

    const coolingBlc = Math.max(LEAST_BLC_BTU_PER_HR_F, blc - coolingOffsetBtuPerHrF);
    const coolingBalanceDayF = coolingDayF - freeDay / coolingBlc;
    const coolingBalanceNightF = coolingNightF - freeNight / coolingBlc;
    const coolingDegreeHours =
      degreeHoursAt(degreeHours.coolingDay, coolingBalanceDayF) +
      degreeHoursAt(degreeHours.coolingNight, coolingBalanceNightF);
    const latentMMBtu =
      (edition.air.latentBtuPerHr(flows, outdoors.latentBtuPerHrPerCfm) * latentShare * outdoors.hours) /
      BTU_PER_MMBTU;
    const coolingMMBtu = (coolingDegreeHours * coolingBlc) / BTU_PER_MMBTU + latentMMBtu;

    annualHeatingMMBtu += heating[month] = heatingMMBtu;
    annualCoolingMMBtu += cooling[month] = coolingMMBtu;
    steps?.push({
      infiltrationCfm: flows.houseCfm - flows.savedCfm / edition.air.outdoorShare,
      blcBtuPerHrF: blc,
      solarBtuPerHr: solar,
      freeHeatDayBtuPerHr: freeDay,
      freeHeatNightBtuPerHr: freeNight,
      heatingNightSetPointF: nightF,
      heatingBalanceDayF,
      heatingBalanceNightF,
      heatingDegreeHours,
      heatingMMBtu,
      coolingBlcBtuPerHrF: coolingBlc,
      coolingBalanceDayF,
      coolingBalanceNightF,
      coolingDegreeHours,
      latentMMBtu,
      coolingMMBtu
    });
  }
  return { heatingMMBtu: heating, coolingMMBtu: cooling, annualHeatingMMBtu, annualCoolingMMBtu };
}
