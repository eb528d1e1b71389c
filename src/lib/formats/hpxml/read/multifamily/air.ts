import type { MultifamilyDocument } from '../../../../engine/audit/multifamily/building.js';
import { SPACES } from '../../../../engine/audit/multifamily/layout.js';
import { sum } from '../../../../engine/numbers.js';
import { flowAtPressureCfm, HOUSE_FLOW_EXPONENT } from '../../../../engine/physics/air-flow.js';
import { ceilingHeightFt } from '../dwelling.js';
import type { Remarks } from '../remarks.js';
import { weightedMean, type Entry } from './merge.js';
import type { Part } from './parts.js';

/** The rule of thumb for air changes at 50 Pa over natural ones. */
const BLOWN_OVER_NATURAL = 20;
/** Of a basement, attic or crawlspace with no vents. */
const UNVENTED_AIR_CHANGES = 0.1;

const volumeOf = ({ count, dwelling }: Part) => count * dwelling.volumeFt3;

function cfm50Of(part: Part): number {
  const { beforeCfm, beforePressurePa = 50, naturalAirChangesPerHr = 0 } = part.house.airLeakage ?? {};
  return beforeCfm === undefined
    ? (BLOWN_OVER_NATURAL * naturalAirChangesPerHr * volumeOf(part)) / 60
    : part.count * flowAtPressureCfm(beforeCfm, beforePressurePa, 50, HOUSE_FLOW_EXPONENT);
}

const airChangesOf = (part: Part) => (60 * cfm50Of(part)) / BLOWN_OVER_NATURAL / volumeOf(part);

export function readInfiltration(
  parts: readonly Part[],
  remarks: Remarks
): MultifamilyDocument['infiltration'] {
  const heated = parts.filter(({ space }) => space !== 'unconditioned');
  const blown = heated.filter(({ house }) => house.airLeakage?.beforeCfm !== undefined);
  if (blown.length > 0 && blown.length < heated.length)
    remarks.add('approximated', `natural air changes, as 1/${BLOWN_OVER_NATURAL} of those at 50 Pa`);
  const attics = parts.flatMap(({ house }) => house.attics ?? []).filter(({ type }) => type === 'unfloored');
  const isVented = parts.some(({ house }) => house.foundations?.some(({ type }) => type === 'vented'));
  const common = {
    followsWeather: true,
    atticAirChangesPerHr:
      attics.length > 0 && attics.every(({ unvented }) => unvented)
        ? UNVENTED_AIR_CHANGES
        : attics.find(({ airChangesPerHr }) => airChangesPerHr)?.airChangesPerHr,
    crawlspaceAirChangesPerHr: isVented ? undefined : UNVENTED_AIR_CHANGES
  };
  if (2 * sum(blown, volumeOf) > sum(heated, volumeOf))
    return {
      ...common,
      method: 'blowerDoor',
      cfm50: sum(heated, cfm50Of),
      // Each dwelling was tested, and leaks, by itself.
      stackHeightFt: weightedMean(
        heated,
        volumeOf,
        ({ dwelling }) => dwelling.stories * ceilingHeightFt(dwelling)
      )
    };
  const bySpace = SPACES.map((space) => {
    const own = parts.filter((part) => part.space === space);
    const absent = space === 'unconditioned' ? UNVENTED_AIR_CHANGES : undefined;
    return [`${space}AirChangesPerHr`, own.length > 0 ? weightedMean(own, volumeOf, airChangesOf) : absent];
  });
  return { ...common, method: 'bySpace', ...Object.fromEntries(bySpace) };
}

export const fansOf = ({ house, space, count }: Part): Entry<'ventilationFans'>[] =>
  (house.ventilationFans ?? []).map(({ name, type, flowCfm, hoursPerDay, watts, recoveryPercent }) => ({
    name,
    space,
    count,
    type,
    flowCfm,
    hoursPerDay,
    watts,
    recoveryPercent
  }));
