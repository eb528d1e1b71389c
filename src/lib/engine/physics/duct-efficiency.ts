// The delivery efficiency of leaky, bare ducts. Source: proposed ASHRAE 152P, as in the NEAT manual, 2.5.
// It is for a whole season. The hourly model follows its ducts hour by hour, in core/ductwork.ts.
import { AIR_BTU_PER_HR_F_PER_CFM } from './air-flow.js';

export interface DuctSide {
  readonly leakCfm: number;
  readonly outsideAreaFt2: number;
  readonly totalAreaFt2: number;
  readonly surroundingsF: number;
}

export interface DuctSystem {
  readonly supply: DuctSide;
  readonly return: DuctSide;
  readonly capacityBtuPerHr: number;
  readonly fanCfm: number;
  /** The share of what the ducts lose that finds its way back indoors. */
  readonly regain: number;
  readonly outdoorF: number;
  readonly floorAreaFt2: number;
}

/** Sheet metal with its air films. */
export const BARE_DUCT_U = 0.65;
export const SUPPLY_AIR_F = { furnace: 120, heatPump: 95, cooling: 55 };

const INDOOR_F = 68;
const DUCT_R = 1.54;
const METAL_DUCT_CYCLING_LOSS = 0.05;

/** The fan flow that gives a 50 °F rise across the furnace, less 15%. */
export const ratedFanCfm = (capacityBtuPerHr: number): number =>
  (0.85 * capacityBtuPerHr) / (50 * AIR_BTU_PER_HR_F_PER_CFM);

/** Unbalanced leaks press or suck on the house, and so change its infiltration, taken as 0.35 air changes an hour. */
function addedInfiltrationCfm(system: DuctSystem): number {
  const naturalCfm = (0.35 * system.floorAreaFt2 * 8) / 60;
  const imbalanceCfm = system.supply.leakCfm - system.return.leakCfm;
  if (imbalanceCfm === 0) return 0;
  const combined = naturalCfm ** 1.5 + Math.sign(imbalanceCfm) * Math.abs(imbalanceCfm) ** 1.5;
  return Math.max(0, combined) ** 0.67 - naturalCfm;
}

/** Heat that reaches the rooms over heat made. Extreme leaks take it outside 0 to 1; the caller bounds it. */
export function ductDeliveryEfficiency(system: DuctSystem): number {
  const airBtuPerHrF = AIR_BTU_PER_HR_F_PER_CFM * system.fanCfm;
  const riseF = system.capacityBtuPerHr / airBtuPerHrF;
  const factors = (side: DuctSide) => ({
    kept: 1 - side.leakCfm / system.fanCfm,
    conducted: Math.exp(-side.outsideAreaFt2 / (airBtuPerHrF * DUCT_R)),
    chill: (INDOOR_F - side.surroundingsF) / riseF,
    outside: side.outsideAreaFt2 / side.totalAreaFt2
  });
  const s = factors(system.supply);
  const r = factors(system.return);
  const delivered =
    s.kept * s.conducted * (1 - (1 - r.conducted * r.kept) * r.chill) - s.kept * (1 - s.conducted) * s.chill;
  if (delivered <= 0) return 0;
  const regained =
    delivered + system.regain * (1 - delivered) + r.conducted * system.regain * (r.kept - 1) * r.chill;
  const load =
    1 -
    (AIR_BTU_PER_HR_F_PER_CFM * (INDOOR_F - system.outdoorF) * addedInfiltrationCfm(system)) /
      (system.capacityBtuPerHr * delivered);
  return regained * load * (1 - (METAL_DUCT_CYCLING_LOSS * (s.outside + r.outside)) / 2);
}
