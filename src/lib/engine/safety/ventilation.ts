// Whole-house ventilation for an existing home. Source: ASHRAE 62.2-2016, as secondary sources give it.
import { leakageAsFound, leakageWhenSealed, type Reading } from '../audit/house-facts.js';
import type { ResolvedAudit } from '../audit/resolved-audit.js';
import { rounded, sum } from '../numbers.js';
import { flowAtPressureCfm, HOUSE_FLOW_EXPONENT, naturalCfmPerCfm50 } from '../physics/air-flow.js';

const LOCAL_EXHAUST_CFM = { kitchen: 100, bathroom: 50 };

export interface VentilationState {
  readonly cfm50: number;
  readonly infiltrationCfm: number;
  /** Running all day. */
  readonly fanCfm: number;
  readonly needsFan: boolean;
}

export interface Ventilation {
  readonly totalCfm: number;
  /** The summed shortfall of kitchens and bathrooms. A quarter of it is added to the total. */
  readonly exhaustDeficitCfm: number;
  readonly weatherFactor: number;
  /** Null if the house was not measured before sealing. */
  readonly before: VentilationState | null;
  readonly after: VentilationState;
  /** A house tighter than this needs a fan. */
  readonly fanBelowCfm50: number;
  /** Why the fan may be too small. */
  readonly cautions: readonly string[];
}

/** Undefined until bedrooms are entered. */
export function assessVentilation(
  { building: house, safety, library }: ResolvedAudit,
  isAirSealed: boolean,
  isLeakageAssumed: boolean
): Ventilation | undefined {
  const { bedrooms, heightFt, weatherFactor, rooms } = safety.ventilation;
  if (bedrooms === undefined) return undefined;
  const { exemptFanCfm, windowCreditCfm, countsOccupants } = library.safety;
  const people = Math.max(Math.max(1, bedrooms) + 1, countsOccupants ? house.occupants : 0);
  const totalCfm = 0.03 * house.floorAreaFt2 + 7.5 * people;
  const exhaustDeficitCfm = sum(rooms, ({ type, fanCfm, hasWindow }) =>
    Math.max(0, LOCAL_EXHAUST_CFM[type] - fanCfm - (hasWindow ? windowCreditCfm : 0))
  );
  const neededCfm = totalCfm + exhaustDeficitCfm / 4;
  const perCfm50 = naturalCfmPerCfm50(weatherFactor, heightFt);
  const stateAt = ({ cfm, pressurePa }: Reading): VentilationState => {
    const cfm50 = flowAtPressureCfm(cfm, pressurePa, 50, HOUSE_FLOW_EXPONENT);
    const fanCfm = Math.max(0, neededCfm - perCfm50 * cfm50);
    return { cfm50, infiltrationCfm: perCfm50 * cfm50, fanCfm, needsFan: fanCfm > exemptFanCfm };
  };
  const found = leakageAsFound(house);
  const after = stateAt(isAirSealed || !found ? leakageWhenSealed(house) : found);
  return {
    totalCfm,
    exhaustDeficitCfm,
    weatherFactor,
    before: found ? stateAt(found) : null,
    after,
    fanBelowCfm50: Math.max(0, (neededCfm - exemptFanCfm) / perCfm50),
    cautions: [
      ...(isLeakageAssumed
        ? [`No blower door reading is entered, so ventilation assumes ${rounded(after.cfm50, 0)} CFM50.`]
        : []),
      ...(rooms.length === 0
        ? ['Add the kitchen and each bathroom: without them the fan may be too small.']
        : [])
    ]
  };
}
