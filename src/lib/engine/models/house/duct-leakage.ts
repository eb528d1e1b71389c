// From each of the three duct tests to the leakage to outside (NEAT manual, 2.5).
import type { House } from '../../audit/house.js';
import { DUCT_BLOWER_EXPONENT, flowAtPressureCfm } from '../../physics/air-flow.js';

/** The whole-house test finds only what sealing removed; this much is taken to remain. */
const REMAINING_CFM50 = 100;

/** `exponent` brings blower door readings to 50 Pa. */
export function leakageToOutsideCfm50(
  { ducts, airLeakage }: House,
  sealed: boolean,
  exponent: number
): number {
  if (ducts.test === 'ductBlower') {
    return sealed
      ? flowAtPressureCfm(ducts.outsideAfterCfm, ducts.outsideAfterPressurePa, 50, DUCT_BLOWER_EXPONENT)
      : flowAtPressureCfm(ducts.outsideBeforeCfm, ducts.outsideBeforePressurePa, 50, DUCT_BLOWER_EXPONENT);
  }
  const at50 = (cfm: number, pressurePa: number) => flowAtPressureCfm(cfm, pressurePa, 50, exponent);
  const before = at50(airLeakage.beforeCfm ?? 0, airLeakage.beforePressurePa);
  const after = at50(ducts.houseAfterCfm, ducts.houseAfterPressurePa);
  if (ducts.test === 'wholeHouse') return REMAINING_CFM50 + (sealed ? 0 : before - after);
  const correction = (houseToDuctPa: number) => Math.exp(0.041317 * (50 - houseToDuctPa));
  return sealed
    ? (after - at50(ducts.tapedAfterCfm, ducts.tapedAfterPressurePa)) * correction(ducts.houseToDuctAfterPa)
    : (before - at50(ducts.tapedBeforeCfm, ducts.tapedBeforePressurePa)) *
        correction(ducts.houseToDuctBeforePa);
}
