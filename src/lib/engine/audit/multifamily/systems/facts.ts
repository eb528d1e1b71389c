// What follows from the description of equipment alone, for the model, the measures and the checks to share.
import { isOil, type Fuel } from '../../../fuels.js';
import { weakMemo } from '../../../memo.js';
import { eerFromCeer, hspfFromHspf2, seerFromSeer2 } from '../../../physics/ratings.js';
import { shippedEfficiency } from '../../../physics/shipments.js';
import { BTU_PER_WH } from '../../../units.js';
import type { Multifamily } from '../building.js';
import { footprintFt2 } from '../zones.js';
import type { Boiler, CentralWaterHeater, HvacSystem } from './parts.js';

/** Source: MulTEA manual, 4.7.2 and 4.7.3. The COP is that at 47 °F, and no seasonal figure. */
const EER_PER_SEER = 0.875;
const HSPF_PER_COP = 2.079;
/** Source: MulTEA manual, Tables A.4.1 and A.7.2. */
const ELECTRIC_PERCENT = 98;
const KBTU_PER_GAL: Partial<Record<Fuel, number>> = { oil: 139, kerosene: 135, propane: 91.5 };
/** Our assumption, for wood, coal and other fuels. */
const SOLID_FUEL_PERCENT = 60;

export const heats = ({ heatingType }: HvacSystem): boolean => heatingType !== 'none';
export const cools = ({ coolingType }: HvacSystem): boolean => coolingType !== 'none';
export const isHeatPump = (type: string): boolean => type === 'heatPump' || type === 'roomHeatPump';
export const coolsOneRoom = ({ coolingType }: HvacSystem): boolean =>
  coolingType === 'room' || coolingType === 'roomHeatPump';

export function heatingPercentOf({
  heatingEfficiencyPercent,
  fuel,
  heatingYearMade = 0
}: HvacSystem): number {
  if (heatingEfficiencyPercent !== undefined) return heatingEfficiencyPercent;
  if (fuel === 'electricity') return ELECTRIC_PERCENT;
  if (fuel === 'naturalGas') return shippedEfficiency('gasAfue', heatingYearMade);
  if (fuel === 'propane') return shippedEfficiency('propaneAfue', heatingYearMade);
  return isOil(fuel) ? shippedEfficiency('oilAfue', heatingYearMade) : SOLID_FUEL_PERCENT;
}

export function hspfOf({ hspf, hspf2, cop, configuration, heatingYearMade = 0 }: HvacSystem): number {
  if (hspf !== undefined) return hspf;
  if (hspf2 !== undefined) return hspfFromHspf2(hspf2, configuration);
  return cop === undefined ? shippedEfficiency('hspf', heatingYearMade) : HSPF_PER_COP * cop;
}

/** The EER of a room unit, and the SEER of any other. */
export function coolingRatingOf(system: HvacSystem): number {
  const { seer, seer2, eer, ceer, coolingType, coolingYearMade = 0 } = system;
  if (coolsOneRoom(system))
    return eer ?? (ceer === undefined ? shippedEfficiency('roomEer', coolingYearMade) : eerFromCeer(ceer));
  if (seer !== undefined) return seer;
  if (seer2 !== undefined) return seerFromSeer2(seer2, system.configuration, isHeatPump(coolingType));
  if (eer !== undefined) return eer / EER_PER_SEER;
  return shippedEfficiency(isHeatPump(coolingType) ? 'heatPumpSeer' : 'centralSeer', coolingYearMade);
}

/** Of one system, if its size was entered in any form. */
export function heatingOutputKBtuPerHr(system: HvacSystem): number | undefined {
  const { heatingKBtuPerHr, heatingKw, firingGalPerHr, fuel } = system;
  if (heatingKBtuPerHr !== undefined) return heatingKBtuPerHr;
  if (heatingKw !== undefined) return BTU_PER_WH * heatingKw;
  return firingGalPerHr && (firingGalPerHr * (KBTU_PER_GAL[fuel] ?? 0) * heatingPercentOf(system)) / 100;
}

/** The figures for a blank are our assumptions. */
export function boilerPercentOf({ efficiencyPercent, fuel, condensing, type }: Boiler): number {
  if (efficiencyPercent !== undefined) return efficiencyPercent;
  if (fuel === 'electricity') return ELECTRIC_PERCENT;
  return condensing ? 88 : type === 'steam' ? 75 : 78;
}

export const standbyPercentOf = ({ standbyLossPercent, fuel, condensing }: Boiler, isNew = false): number =>
  standbyLossPercent ?? (condensing || fuel === 'electricity' ? 0.5 : isNew ? 1 : 2);

/** A rectangle two and a half times as long as it is wide. */
const PERIMETER_PER_ROOT_AREA = 7 / Math.sqrt(2.5);

const perimeterFt = weakMemo(
  (building: Multifamily) => PERIMETER_PER_ROOT_AREA * Math.sqrt(footprintFt2(building))
);

export const mainsFt = ({ pipeFt }: Boiler, building: Multifamily): number => pipeFt ?? perimeterFt(building);

export const loopsFt = ({ loopFt }: CentralWaterHeater, building: Multifamily): number =>
  loopFt ?? perimeterFt(building) + 2 * building.floorsAboveGrade * building.floorHeightFt;
