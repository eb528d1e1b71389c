// Capacity and efficiency by temperature and part load. φ₁ of a heat pump is the paper's; the other functions are
// those of ORNL's MHEA, which are not confirmed to be CIRA's.
import {
  bareDuctAreaFt2,
  hasAirHandler,
  isFurnace,
  primaryHeating,
  ratedHspf,
  tunedSeer
} from '../../audit/house-facts.js';
import type { CoolingSystem, HeatingSystem, House } from '../../audit/house.js';
import { polynomial } from '../../numbers.js';
import {
  coolingInputShare,
  eerAt82F,
  heatingInputShare,
  RATED_BLOWER_SHARE,
  SINGLE_SPEED_SHARE_AT_17F
} from '../../physics/compressor.js';
import { addR } from '../../physics/conduction.js';
import { BARE_DUCT_U, SUPPLY_AIR_F } from '../../physics/duct-efficiency.js';
import { evaporativeCoolerEer } from '../../physics/evaporative-cooling.js';
import { BTU_PER_WH, celsius } from '../../units.js';
import type { Setting } from './setting.js';

const INDOOR_WET_BULB_C = 19.44;

export const PHI = {
  heatingCapacity: (outdoorF: number, indoorF: number) =>
    Math.max(0.05, polynomial([0.3867975, 1.10553e-2, 3.5489e-5, 1.4654e-7], outdoorF + 69.98 - indoorF)),
  heatingInput: (outdoorF: number, indoorF: number) =>
    Math.max(0.5, polynomial([1.144, -0.021, 6.6e-4, -1.79e-5], celsius(outdoorF))) *
    (1 - 0.0133 * (21.11 - celsius(indoorF))),
  heatingPartLoad: (x: number) => polynomial([0, 1.4528, -0.8225, 0.3699], x),
  coolingCapacity: (outdoorF: number) => 0.8593 + 0.02394 * INDOOR_WET_BULB_C - 0.00927 * celsius(outdoorF),
  coolingInput: (outdoorF: number) =>
    Math.max(0.6, 0.5967 - 0.01378 * INDOOR_WET_BULB_C + 0.01926 * celsius(outdoorF)),
  coolingPartLoad: (x: number) => polynomial([0, 1.3639, -0.6591, 0.2952], x)
};

/** One system, with its ducts, through one half of a day. */
export interface Plant {
  capacityBtuPerHr(outdoorF: number, indoorF: number): number;
  inputBtuPerHr(loadBtuPerHr: number, outdoorF: number, indoorF: number): number;
}

const SUPPLY_F = { heating: SUPPLY_AIR_F.furnace, cooling: SUPPLY_AIR_F.cooling };
const AROUND_DUCTS_F = { attic: { heating: 40, cooling: 100 }, subspace: { heating: 55, cooling: 70 } };
const LEAST_DELIVERED = 0.2;

/** One less the distribution loss: the leaks that a duct test finds, as NEAT rates them, and bare runs. */
function deliveredShare(
  house: House,
  season: 'heating' | 'cooling',
  capacityBtuPerHr: number,
  { ductEfficiency }: Setting
): number {
  const { location, sealed = false, addedInsulationR = 0 } = house.ducts;
  const differenceF = location === 'none' ? 0 : Math.abs(SUPPLY_F[season] - AROUND_DUCTS_F[location][season]);
  const conducted =
    (bareDuctAreaFt2(house.ducts) * addR(BARE_DUCT_U, addedInsulationR) * differenceF) / capacityBtuPerHr;
  return Math.max(LEAST_DELIVERED, ductEfficiency(sealed, capacityBtuPerHr) * Math.exp(-conducted));
}

export function heatingPlant(system: HeatingSystem, house: House, setting: Setting): Plant {
  const sizedBtuPerHr = () =>
    Math.max(1000, (setting.sizing().heating.requiredBtuPerHr * system.sharePercent) / 100);
  const rated =
    system.outputKBtuPerHr === undefined || (system.isNew && system.type === 'heatPump')
      ? sizedBtuPerHr()
      : 1000 * system.outputKBtuPerHr;
  const isDucted = system === primaryHeating(house) && (isFurnace(system) || hasAirHandler(system));
  const delivered = isDucted ? deliveredShare(house, 'heating', rated, setting) : 1;
  if (system.type !== 'heatPump') {
    const efficiency = setting.seasonalEfficiency(system) * delivered;
    return { capacityBtuPerHr: () => rated * delivered, inputBtuPerHr: (load) => load / efficiency };
  }
  const inputShare =
    (1 - RATED_BLOWER_SHARE) *
      heatingInputShare(ratedHspf(system), SINGLE_SPEED_SHARE_AT_17F, RATED_BLOWER_SHARE) +
    RATED_BLOWER_SHARE;
  const capacityBtuPerHr = (outdoorF: number, indoorF: number) =>
    rated * delivered * PHI.heatingCapacity(outdoorF, indoorF);
  return {
    capacityBtuPerHr,
    // Resistance heat meets what the compressor cannot.
    inputBtuPerHr(load, outdoorF, indoorF) {
      const capacity = capacityBtuPerHr(outdoorF, indoorF);
      const compressor =
        capacity *
        inputShare *
        PHI.heatingInput(outdoorF, indoorF) *
        PHI.heatingPartLoad(Math.min(1, load / capacity));
      return (compressor + Math.max(0, load - capacity)) / delivered;
    }
  };
}

export function coolingPlant(unit: CoolingSystem, house: House, setting: Setting): Plant {
  const rated = 1000 * unit.capacityKBtuPerHr || Math.max(1000, setting.sizing().cooling.requiredBtuPerHr);
  if (unit.type === 'evaporative')
    return {
      capacityBtuPerHr: () => rated,
      inputBtuPerHr: (load) => (load * BTU_PER_WH) / evaporativeCoolerEer(setting.climate)
    };
  const isRoom = unit.type === 'room';
  const delivered = isRoom ? 1 : deliveredShare(house, 'cooling', rated, setting);
  const inputShare = isRoom
    ? coolingInputShare(tunedSeer(unit), 95, 0)
    : coolingInputShare(eerAt82F(tunedSeer(unit)), 82, 0);
  const capacityBtuPerHr = (outdoorF: number) => rated * delivered * PHI.coolingCapacity(outdoorF);
  return {
    capacityBtuPerHr,
    inputBtuPerHr(load, outdoorF) {
      const x = load / capacityBtuPerHr(outdoorF);
      return (
        (capacityBtuPerHr(outdoorF) *
          inputShare *
          PHI.coolingInput(outdoorF) *
          (x > 1 ? x : PHI.coolingPartLoad(x))) /
        delivered
      );
    }
  };
}
