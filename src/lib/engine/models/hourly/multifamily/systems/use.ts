// The heat and moisture that people, lights and appliances give off (MulTEA manual, 3.5), and the air that fans move.
import type { Multifamily } from '../../../../audit/multifamily/building.js';
import { SPACES, type Space } from '../../../../audit/multifamily/layout.js';
import { portionOf, roomsServed } from '../../../../audit/multifamily/systems/shares.js';
import { unitCount, type Rooms } from '../../../../audit/multifamily/zones.js';
import { at, sum, total } from '../../../../numbers.js';
import { BTU_PER_WH, HOURS_PER_YEAR } from '../../../../units.js';
import type { Fan, Zone } from '../../core/building.js';
import { fanOf } from '../../equipment.js';
import type { Setting } from '../setting.js';
import { loadsIn, occupantsOf } from './electric-loads.js';
import { heatersGainBtuPerHr } from './hot-water.js';
import { ALWAYS, bySeason, fullHours, PEOPLE, type Slots } from './schedules.js';

const PERSON_BTU_PER_HR = { sensible: 230, latent: 190 };
const PEOPLE_SHARE = { unit: 0, hallway: 0.15, conditioned: 0.05, unconditioned: 0.05 };
const RADIANT_SHARE = 0.6;

/** Those who are in the common spaces are not in the units as well. */
function peopleIn(space: Space, building: Multifamily): number {
  const elsewhere = sum(SPACES, (each) =>
    roomsServed({ space: each }, building).length > 0 ? PEOPLE_SHARE[each] : 0
  );
  return occupantsOf(building) * (space === 'unit' ? 1 - elsewhere : PEOPLE_SHARE[space]);
}

const meanOf = (schedule: Slots) => total(fullHours(schedule)) / HOURS_PER_YEAR;

function withMean(shape: Slots, mean: number): Slots {
  const usable = meanOf(shape) > 0 ? shape : ALWAYS;
  const scale = mean / meanOf(usable);
  return usable.map((value) => value * scale);
}

function standardBtuPerHr(space: Space, building: Multifamily, setting: Setting): Slots {
  const people = PERSON_BTU_PER_HR.sensible * peopleIn(space, building);
  const loads = loadsIn(space, building, setting).map(({ kWhPerYear, schedule }) =>
    withMean(schedule, (1000 * BTU_PER_WH * kWhPerYear) / HOURS_PER_YEAR)
  );
  return PEOPLE.map((share, slot) => share * people + sum(loads, (load) => at(load, slot)));
}

/** In Btu/h, for all of a kind of space together. */
function gainsIn(
  space: Space,
  building: Multifamily,
  setting: Setting
): Record<'convective' | 'radiant' | 'latent', Slots> {
  let sensible = standardBtuPerHr(space, building, setting);
  let latent: Slots = PEOPLE.map((share) => share * PERSON_BTU_PER_HR.latent * peopleIn(space, building));
  let [radiantShare, steadyBtuPerHr] = [RADIANT_SHARE, 0];
  if (space === 'unit') {
    const { gainsBtuPerHr, latentGainsBtuPerHr, radiantGainsPercent, gainsByHour } = building.unitUse;
    const shape = gainsByHour.length > 0 ? bySeason(gainsByHour) : undefined;
    const units = unitCount(building);
    if (gainsBtuPerHr !== undefined) {
      // The figure is for the lamps and refrigerators that the units were found with.
      const change = meanOf(sensible) - meanOf(standardBtuPerHr(space, setting.base, setting));
      sensible = withMean(shape ?? sensible, Math.max(0, units * gainsBtuPerHr + change));
      radiantShare = radiantGainsPercent / 100;
    }
    if (latentGainsBtuPerHr !== undefined) latent = withMean(shape ?? PEOPLE, units * latentGainsBtuPerHr);
    steadyBtuPerHr = heatersGainBtuPerHr(setting);
  }
  return {
    convective: sensible.map((btuPerHr) => btuPerHr * (1 - radiantShare) + steadyBtuPerHr),
    radiant: sensible.map((btuPerHr) => btuPerHr * radiantShare),
    latent
  };
}

function fansIn(rooms: Rooms, { hvacSystems, ventilationFans }: Multifamily, { base }: Setting): Fan[] {
  // The air that a system brings in is conditioned in full, whatever leaks in besides.
  const cfm = sum(
    hvacSystems,
    (system) => system.count * system.outdoorAirCfm * portionOf(system, rooms, base)
  );
  return [
    { exhaustCfm: cfm, supplyCfm: cfm, recoveredShare: 0, onShare: 1 },
    ...ventilationFans.map((fan) => fanOf(fan, fan.count * portionOf(fan, rooms, base)))
  ].filter(({ exhaustCfm, supplyCfm }) => exhaustCfm + supplyCfm > 0);
}

export function useOf(
  building: Multifamily,
  allRooms: readonly Rooms[],
  setting: Setting
): (rooms: Rooms) => Pick<Zone, 'gains'> & { fans: Fan[] } {
  type Gains = ReturnType<typeof gainsIn>;
  const spaces = [...new Set(allRooms.map(({ space }) => space))];
  const gains = Object.fromEntries(
    spaces.map((space) => [space, gainsIn(space, building, setting)])
  ) as Record<Space, Gains>;
  return (rooms) => {
    const portion = portionOf({ space: rooms.space }, rooms, setting.base);
    const gain = (kind: keyof Gains) => gains[rooms.space][kind].map((btuPerHr) => portion * btuPerHr);
    return {
      gains: { convective: gain('convective'), radiant: gain('radiant'), latent: gain('latent') },
      fans: fansIn(rooms, building, setting)
    };
  };
}
