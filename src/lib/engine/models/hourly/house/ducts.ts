// Where a house's ducts run and how much they leak.
import { bareDuctAreaFt2, largest, primaryHeating } from '../../../audit/house-facts.js';
import type { House } from '../../../audit/house.js';
import { DUCT_BLOWER_EXPONENT, flowAtPressureCfm, HOUSE_FLOW_EXPONENT } from '../../../physics/air-flow.js';
import { leakageToOutsideCfm50 } from '../../house/duct-leakage.js';
import type { Ducts, DuctSide } from '../core/building.js';
import { mainAttic } from './attics.js';
import { mainSubspace } from './foundations.js';
import { hasGarage } from './garage.js';
import { GARAGE, LIVING } from './setting.js';

/** With air films, and the curvature of an 8 in round duct. Source: Palmiter and Kruse (2006), as a straight line. */
const effectiveR = (nominalR: number) => (nominalR > 0 ? 2.24 + 0.56 * nominalR : 1.7);

/** NEAT's areas make the supply side about four fifths of a duct system. */
const SUPPLY_SHARE_OF_LEAKS = 0.8;
const MOST_LEAK_SHARE = 0.6;

type Location = House['ducts']['otherRuns'][number]['location'];

function zoneAt(house: House, location: Location): string | undefined {
  if (location === 'attic') return mainAttic(house);
  if (location === 'subspace') return mainSubspace(house);
  return location === 'garage' && hasGarage(house) ? GARAGE : undefined;
}

function leakShares(house: House, flowCfm: number): { supply: number; return: number } {
  const { test, sealed, supplyLeakagePercent = 0, returnLeakagePercent = 0, ...pressures } = house.ducts;
  if (test === 'none') return { supply: supplyLeakagePercent / 100, return: returnLeakagePercent / 100 };
  const cfm50 = Math.max(0, leakageToOutsideCfm50(house, sealed === true, HOUSE_FLOW_EXPONENT));
  const shareAt = (share: number, pressurePa: number) =>
    Math.min(
      MOST_LEAK_SHARE,
      flowAtPressureCfm(share * cfm50, 50, pressurePa, DUCT_BLOWER_EXPONENT) / flowCfm
    );
  return {
    supply: shareAt(SUPPLY_SHARE_OF_LEAKS, sealed ? pressures.supplyAfterPa : pressures.supplyBeforePa),
    return: shareAt(1 - SUPPLY_SHARE_OF_LEAKS, sealed ? pressures.returnAfterPa : pressures.returnBeforePa)
  };
}

/** The ducts of a unit that moves `share` of the `flowCfm` of all the ducted units together. */
export function ductsOf(house: House, flowCfm: number, share: number): Ducts {
  const { location, otherRuns, addedInsulationR = 0 } = house.ducts;
  const bare =
    location === 'none'
      ? []
      : [
          {
            id: '',
            side: 'supply',
            location,
            areaFt2: bareDuctAreaFt2(house.ducts),
            insulationR: addedInsulationR
          }
        ];
  const runs = [...bare, ...otherRuns]
    .map((run) => ({
      id: run.id,
      side: run.side,
      zone: zoneAt(house, run.location),
      areaFt2: share * run.areaFt2,
      r: effectiveR(run.insulationR)
    }))
    .filter(({ zone, areaFt2 }) => zone !== LIVING && areaFt2 > 0);
  const subspace = mainSubspace(house) === LIVING ? undefined : mainSubspace(house);
  const likeliest =
    primaryHeating(house).location === 'heated'
      ? (mainAttic(house) ?? subspace)
      : (subspace ?? mainAttic(house));
  const main = largest(runs);
  const leaks = leakShares(house, flowCfm);
  const sideOf = (side: 'supply' | 'return'): DuctSide => {
    const own = runs.filter((run) => run.side === side).map(({ zone, areaFt2, r }) => ({ zone, areaFt2, r }));
    // Leaks to outside must be somewhere outside, even if no duct is described there.
    const unseen =
      leaks[side] > 0 ? [{ zone: main ? main.zone : likeliest, areaFt2: 1e-3, r: effectiveR(0) }] : [];
    return { leakShare: leaks[side], runs: own.length > 0 ? own : unseen };
  };
  return { supply: sideOf('supply'), return: sideOf('return') };
}
