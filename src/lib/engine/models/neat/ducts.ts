// From a duct test to a delivery efficiency (manual 2.5).
import { bareDuctAreaFt2, hasAirHandler, primaryHeating } from '../../audit/house-facts.js';
import type { House } from '../../audit/house.js';
import { at, clamp, mean } from '../../numbers.js';
import { flowAtPressureCfm } from '../../physics/air-flow.js';
import { ductDeliveryEfficiency, ratedFanCfm } from '../../physics/duct-efficiency.js';
import { monthlyDryBulbF } from '../../weather/climate.js';
import { leakageToOutsideCfm50 } from '../house/duct-leakage.js';
import type { Setting } from './setting.js';

const MOST_LEAK_SHARE = 0.95;
/** Below this the method has broken down, and energy use would run away. */
const LEAST_EFFICIENCY = 0.2;

export const ductsAreEvaluated = (house: House): boolean =>
  house.ducts.test !== 'none' && hasAirHandler(primaryHeating(house));

/** Table 2.5.1. */
function ductAreas({ base, edition }: Setting) {
  const measuredFt2 = edition.ducts.usesMeasuredArea ? bareDuctAreaFt2(base.ducts) : 0;
  const indoors = primaryHeating(base).location === 'heated';
  const supplyFt2 = Math.max(0.27 * base.floorAreaFt2, measuredFt2);
  const returnFt2 = (base.floorAreaFt2 < 1800 ? 0.05 : 0.1) * base.floorAreaFt2;
  return {
    supply: { totalAreaFt2: supplyFt2, outsideAreaFt2: measuredFt2 || supplyFt2 * (indoors ? 0.5 : 1) },
    return: {
      totalAreaFt2: returnFt2,
      outsideAreaFt2: returnFt2 * (!indoors ? 0.7 : measuredFt2 > 0 ? 0.2 : 0)
    }
  };
}

function winterMeanF({ site: { climate }, edition }: Setting): number {
  const cold = edition.ducts.winterMonths
    .map((month) => at(climate.months, month).dryBulbF)
    .filter((meanF) => meanF < 65);
  return cold.length > 0 ? mean(cold) : Math.min(...monthlyDryBulbF(climate));
}

/** The share of the primary system's heat that the ducts deliver, before or after they are sealed. */
export function ductEfficiency(sealed: boolean, capacityBtuPerHr: number, setting: Setting): number {
  const { base, site, edition } = setting;
  if (!ductsAreEvaluated(base)) return 1;
  const { ducts, floorAreaFt2 } = base;
  const rules = edition.ducts;
  const outdoorF = winterMeanF(setting);
  const groundF = (site.climate.design.heatingF + site.climate.design.coolingF) / 2;
  const inSubspace = ducts.location === 'subspace';
  const aroundF = inSubspace ? (5 * groundF + 2 * outdoorF + 3 * 68) / 10 : outdoorF + 2;
  const fanCfm = clamp(
    ratedFanCfm(capacityBtuPerHr),
    rules.fanCfmPerFt2[0] * floorAreaFt2,
    rules.fanCfmPerFt2[1] * floorAreaFt2
  );

  const areas = ductAreas(setting);
  const cfm50PerFt2 =
    Math.max(0, leakageToOutsideCfm50(base, sealed, rules.pressureExponent)) /
    (areas.supply.outsideAreaFt2 + areas.return.outsideAreaFt2);
  const side = (area: typeof areas.supply, operatingPa: number, surroundingsF: number) => {
    const leakCfm = flowAtPressureCfm(
      cfm50PerFt2 * area.outsideAreaFt2,
      50,
      operatingPa,
      rules.pressureExponent
    );
    return { ...area, leakCfm: Math.min(leakCfm, MOST_LEAK_SHARE * fanCfm), surroundingsF };
  };
  const efficiency = ductDeliveryEfficiency({
    supply: side(areas.supply, sealed ? ducts.supplyAfterPa : ducts.supplyBeforePa, aroundF),
    return: side(
      areas.return,
      sealed ? ducts.returnAfterPa : ducts.returnBeforePa,
      aroundF > 68 ? (aroundF + outdoorF) / 2 : aroundF
    ),
    capacityBtuPerHr,
    fanCfm,
    regain: inSubspace ? 0.5 : 0.1,
    outdoorF,
    floorAreaFt2
  });
  return Math.max(LEAST_EFFICIENCY, 1 - rules.lossShare * (1 - clamp(efficiency, 0, 1)));
}

/** The conductance that added insulation takes off the bare ducts. */
export function ductUaSavedBtuPerHrF({ ducts }: House, { edition }: Setting): number {
  if (ducts.addedInsulationR === undefined) return 0;
  const { bareU } = edition.ducts;
  return bareDuctAreaFt2(ducts) * (bareU - 1 / (1 / bareU + ducts.addedInsulationR));
}
