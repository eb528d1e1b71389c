// How the building is lived in: people, gains, thermostats, lamps and refrigerators.
import type { HouseDocument } from '../../../../engine/audit/house.js';
import type { MultifamilyDocument } from '../../../../engine/audit/multifamily/building.js';
import { SPACES } from '../../../../engine/audit/multifamily/layout.js';
import { weakMemo } from '../../../../engine/memo.js';
import {
  APPLIANCES,
  fullHours,
  LIGHTS
} from '../../../../engine/models/hourly/multifamily/systems/schedules.js';
import { at, sum, total } from '../../../../engine/numbers.js';
import { DAYS_PER_YEAR } from '../../../../engine/units.js';
import { NIGHT } from '../../vocabulary.js';
import { numbered, type Dwelling } from '../dwelling.js';
import { unlistedKWhPerYear } from '../gains.js';
import { readHouse } from '../house.js';
import { Remarks } from '../remarks.js';
import { merged, weightedMean, type Entry } from './merge.js';
import { areaOfAll, type Part } from './parts.js';

const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
const CONDITIONED = ['unit', 'hallway', 'conditioned'] as const;

/** A whole building's units are alike, and have the usual appliances and lamps. */
function oneUnitOf({ units, dwelling }: Part): Dwelling {
  if (units === 1) return dwelling;
  const { details, floorAreaFt2, bedrooms, residents } = dwelling;
  return {
    ...dwelling,
    details: details.holding(
      details.children.filter(({ name }) => !/^(Appliances|Lighting|MiscLoads)$/.test(name))
    ),
    remarks: new Remarks(),
    facilityType: 'apartment unit',
    floorAreaFt2: floorAreaFt2 / units,
    bedrooms: bedrooms < units ? bedrooms : bedrooms / units,
    residents: residents && residents / units
  };
}

/** Of one of a part's units. */
export const householdOf = weakMemo((part: Part): HouseDocument =>
  part.units === 1 ? part.house : readHouse(oneUnitOf(part))
);

const lampsKWh = (part: Part) =>
  sum(
    householdOf(part).lighting ?? [],
    ({ count = 1, watts = 0, hoursPerDay = 0 }) => (count * watts * hoursPerDay * DAYS_PER_YEAR) / 1000
  );

/** A common space has only the loads that the file gives it. */
const appliancesKWh = (part: Part) =>
  part.space !== 'unit' && !part.dwelling.details.first('MiscLoads')
    ? 0
    : unlistedKWhPerYear({ ...oneUnitOf(part), remarks: new Remarks() }) +
      sum(householdOf(part).refrigerators ?? [], ({ labelKWhPerYear = 0 }) => labelKWhPerYear);

/** The installed power that uses as much as the file's spaces do, on the standard schedules. */
function densities(parts: readonly Part[], schedules: typeof LIGHTS, kWhOf: (part: Part) => number) {
  const entries = SPACES.map((space) => {
    const own = parts.filter((part) => part.space === space);
    const watts =
      (1000 * sum(own, (part) => part.count * part.units * kWhOf(part))) / total(fullHours(schedules[space]));
    return [`${space}WattsPerFt2`, watts && watts / sum(own, areaOfAll)] as const;
  });
  return Object.fromEntries(entries);
}

function thermostatOf(parts: readonly Part[], season: 'heating' | 'cooling'): Entry<'thermostats'> {
  const mean = (value: (operation: NonNullable<HouseDocument['operation']>) => number | undefined) =>
    weightedMean(parts, areaOfAll, ({ house }) => value(house.operation ?? {}) ?? 0);
  const byHourF = HOURS.map((hour) =>
    mean((operation) => {
      const isNight = (hour - NIGHT.startHour + 24) % 24 < NIGHT.hours;
      return operation[`${season}ByHourF`]?.[hour] ?? operation[`${season}${isNight ? 'Night' : 'Day'}F`];
    })
  );
  return new Set(byHourF).size === 1
    ? { [`${season}DayF`]: at(byHourF, 0) }
    : { [`${season}ByHourF`]: byHourF };
}

export function readUse(parts: readonly Part[], remarks: Remarks): MultifamilyDocument {
  const homes = parts
    .filter(({ space }) => space === 'unit')
    .map((part) => ({ count: part.count * part.units, ...householdOf(part) }));
  const mean = (value: (operation: NonNullable<HouseDocument['operation']>) => number | undefined) =>
    homes.length > 0
      ? weightedMean(
          homes,
          ({ count }) => count,
          ({ operation }) => value(operation ?? {}) ?? 0
        )
      : 0;
  const occupants = sum(homes, ({ count, occupants = 0 }) => count * occupants);
  if (parts.some(({ units }) => units > 1))
    remarks.about('household').add('assumed', 'units that are alike, with the usual appliances and lighting');
  const burners = parts.flatMap(({ dwelling }) =>
    ['CookingRange', 'ClothesDryer'].flatMap((name) => dwelling.details.all(`Appliances/${name}`))
  );
  if (burners.some((each) => (each.word('FuelType') ?? 'electricity') !== 'electricity'))
    remarks.add('leftOut', 'the fuel that ranges and dryers burn, though not their heat');
  const thermostats = CONDITIONED.flatMap((space) => {
    const own = parts.filter((part) => part.space === space);
    return own.length > 0 ? { space, ...thermostatOf(own, 'heating'), ...thermostatOf(own, 'cooling') } : [];
  });
  const lamps = homes.flatMap(({ count: units, lighting = [] }) =>
    lighting.map(({ name, lamp, count = 1, watts, hoursPerDay }) => ({
      name,
      lamp,
      count: units * count,
      watts,
      hoursPerDay
    }))
  );
  const refrigerators = homes.flatMap(({ count, refrigerators = [] }) =>
    refrigerators.map(({ name, labelKWhPerYear }) => ({ name, count, labelKWhPerYear }))
  );
  return {
    occupantsByDay: occupants,
    occupantsByNight: occupants,
    lighting: densities(parts, LIGHTS, lampsKWh),
    appliances: densities(parts, APPLIANCES, appliancesKWh),
    thermostats: numbered('thermostat', thermostats),
    lamps: numbered('lamps', merged(lamps)),
    refrigerators: numbered('refrigerator', merged(refrigerators)),
    unitUse: {
      gainsBtuPerHr: mean(({ internalGainsBtuPerHr }) => internalGainsBtuPerHr),
      latentGainsBtuPerHr: mean(({ latentGainsBtuPerHr }) => latentGainsBtuPerHr),
      gainsByHour: homes.some(({ operation }) => operation?.gainsByHour)
        ? HOURS.map((hour) => Math.round(mean(({ gainsByHour }) => gainsByHour?.[hour])))
        : undefined,
      hotWaterGalPerDay: mean(({ hotWaterGalPerDay }) => hotWaterGalPerDay) || undefined
    }
  };
}
