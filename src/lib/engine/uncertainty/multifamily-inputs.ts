// The uncertain inputs of a multifamily building.
import { valueAt } from '../audit/changes.js';
import type { Component } from '../audit/house.js';
import type { Multifamily } from '../audit/multifamily/building.js';
import { SPACES } from '../audit/multifamily/layout.js';
import {
  boilerPercentOf,
  coolingRatingOf,
  cools,
  coolsOneRoom,
  heatingPercentOf,
  hspfOf,
  isHeatPump
} from '../audit/multifamily/systems/facts.js';
import { COOLING_RATINGS, HEATING_RATINGS } from '../audit/multifamily/systems/hvac.js';
import type { Thermostat } from '../audit/multifamily/systems/parts.js';
import { hotWaterShares } from '../audit/multifamily/systems/shares.js';
import { thermostats } from '../audit/multifamily/systems/thermostats.js';
import { roomsOf, unitCount } from '../audit/multifamily/zones.js';
import type { Setting } from '../models/hourly/multifamily/setting.js';
import {
  assemblyROf,
  ceilingAssembly,
  floorAssembly,
  wallAssembly,
  type Assembly
} from '../models/hourly/multifamily/shell/assemblies.js';
import { typicalWindow } from '../models/hourly/multifamily/shell/glazing.js';
import { overheatingF } from '../models/hourly/multifamily/systems/boiler-plant.js';
import { warmWaterGalPerDay, wasteFactorOf } from '../models/hourly/multifamily/systems/hot-water.js';
import { mean, sum } from '../numbers.js';
import { withDefaults } from '../spec/resolve.js';
import type { Path } from '../spec/spec.js';
import type { Study } from '../study.js';
import type { Basis, UncertainInput } from './input.js';
import { KINDS } from './kinds.js';
import { assumedIn, inputsOf, shortOf, type Doubt, type IsAssumed } from './ranges.js';

const STANDARD_THERMOSTAT = { id: 'standard settings', name: 'Dwelling units' };

/** Units with no thermostat entered get one at the standard settings, which are then there to be moved. */
export function withThermostat(building: Multifamily): Multifamily {
  if (building.thermostats.some(({ space }) => space === 'unit')) return building;
  const fields = withDefaults(thermostats.fields, { space: 'unit' });
  return {
    ...building,
    thermostats: [...building.thermostats, { ...fields, ...STANDARD_THERMOSTAT } as Thermostat]
  };
}

const doubt = (path: Path, value: number, basis: Basis, goal?: number): Doubt => ({
  path: ['multifamily', ...path],
  value,
  basis,
  within: shortOf(goal, value)
});

const doubtIn = (
  list: keyof Multifamily,
  owner: Component,
  field: string,
  ...rest: [value: number, basis: Basis, goal?: number]
): Doubt => ({ ...doubt([list, owner.id, field], ...rest), owner });

const spacesOf = (building: Multifamily) =>
  SPACES.filter((space) => roomsOf(building).some((rooms) => rooms.space === space));

function shellInputs({ walls, roofs, floors, windows }: Multifamily, isAssumed: IsAssumed): UncertainInput[] {
  /** A part counts as assumed until insulation is entered for any place in it, if only as none. */
  const rated = <Part extends Component & { readonly assemblyR: number | undefined }>(
    list: keyof Multifamily,
    parts: readonly Part[],
    assemblyOf: (part: Part) => Assembly
  ) =>
    parts.map((part) => {
      const isDescribed = Object.entries(part).some(
        ([key, value]) => key.endsWith('Insulation') && value !== undefined && !isAssumed(list, part.id, key)
      );
      const basis = isDescribed || part.assemblyR !== undefined ? 'estimated' : 'assumed';
      return doubtIn(list, part, 'assemblyR', part.assemblyR ?? assemblyROf(assemblyOf(part)), basis);
    });
  const aboveGround = walls.filter(({ type }) => type !== 'underground');
  const raised = floors.filter(({ type }) => type !== 'slab');
  return [
    ...inputsOf(KINDS.walls, rated('walls', aboveGround, wallAssembly)),
    ...inputsOf(KINDS.attics, rated('roofs', roofs, ceilingAssembly)),
    ...inputsOf(KINDS.floors, rated('floors', raised, floorAssembly)),
    ...inputsOf(
      KINDS.windows,
      windows.map((window) => {
        const judged = isAssumed('windows', window.id, 'glazing') ? 'assumed' : 'estimated';
        const { uFactor } = window;
        const basis = uFactor === undefined ? judged : 'measured';
        return doubtIn('windows', window, 'uFactor', uFactor ?? typicalWindow(window).u, basis);
      })
    )
  ];
}

function airInputs(building: Multifamily, isAssumed: IsAssumed): UncertainInput[] {
  const { infiltration } = building;
  if (infiltration.method === 'blowerDoor')
    return inputsOf(KINDS.leakage, [doubt(['infiltration', 'cfm50'], infiltration.cfm50, 'measured')]);
  const fields =
    infiltration.method === 'whole'
      ? ([['airChangesPerHr', 'sealedAirChangesPerHr']] as const)
      : spacesOf(building).map(
          (space) => [`${space}AirChangesPerHr`, `${space}SealedAirChangesPerHr`] as const
        );
  return inputsOf(
    { ...KINDS.leakage, unit: 'per hour' },
    fields.map(([found, sealed]) =>
      doubt(
        ['infiltration', found],
        infiltration[found],
        isAssumed('infiltration', found) ? 'assumed' : 'estimated',
        infiltration.seal ? infiltration[sealed] : undefined
      )
    )
  );
}

const HALVES = {
  heating: { heatingDayF: 'newHeatingDayF', heatingNightF: 'newHeatingNightF' },
  cooling: { coolingDayF: 'newCoolingDayF', coolingNightF: 'newCoolingNightF' }
} as const;

function setPoints(thermostat: Thermostat, season: keyof typeof HALVES, isAssumed: IsAssumed): Doubt[] {
  const byHourF = thermostat[`${season}ByHourF`];
  if (byHourF.length > 0)
    return [doubtIn('thermostats', thermostat, `${season}ByHourF`, mean(byHourF), 'estimated')];
  const isBlank =
    thermostat.id === STANDARD_THERMOSTAT.id || isAssumed('thermostats', thermostat.id, `${season}DayF`);
  const settingF = (field: string) => valueAt(thermostat, [field]) as number;
  return Object.entries(HALVES[season]).map(([now, planned]) =>
    doubtIn(
      'thermostats',
      thermostat,
      now,
      settingF(now),
      isBlank ? 'assumed' : 'estimated',
      thermostat.reschedule ? settingF(planned) : undefined
    )
  );
}

function hvacInputs(building: Multifamily, setting: Setting, isAssumed: IsAssumed): UncertainInput[] {
  const { boilers, hvacSystems } = building;
  const readOrAssumed = (entered: number | undefined) => (entered === undefined ? 'assumed' : 'measured');
  const ratedOrAssumed = (system: Component, ratings: readonly string[]) =>
    ratings.some((rating) => valueAt(system, [rating]) !== undefined) ? 'estimated' : 'assumed';
  const coolers = hvacSystems.filter(cools);
  const thermostatsIn = (season: keyof typeof HALVES) =>
    building.thermostats.flatMap((thermostat) => setPoints(thermostat, season, isAssumed));
  return [
    ...inputsOf(KINDS.heatingSetPoint, thermostatsIn('heating')),
    ...inputsOf(KINDS.coolingSetPoint, coolers.length > 0 ? thermostatsIn('cooling') : []),
    ...inputsOf(
      KINDS.overheating,
      boilers.map((plant) =>
        doubtIn(
          'boilers',
          plant,
          'overheatingF',
          overheatingF(plant, setting),
          readOrAssumed(plant.overheatingF)
        )
      )
    ),
    ...inputsOf(KINDS.burners, [
      ...boilers
        .filter(({ fuel }) => fuel !== 'electricity')
        .map((plant) =>
          doubtIn(
            'boilers',
            plant,
            'efficiencyPercent',
            boilerPercentOf(plant),
            readOrAssumed(plant.efficiencyPercent),
            plant.tuneUp ? plant.tunedEfficiencyPercent : undefined
          )
        ),
      // This field does not tell a nameplate from an analyzer's reading.
      ...hvacSystems
        .filter(({ fuel }) => fuel !== 'electricity')
        .map((unit) =>
          doubtIn(
            'hvacSystems',
            unit,
            'heatingEfficiencyPercent',
            heatingPercentOf(unit),
            readOrAssumed(unit.heatingEfficiencyPercent)
          )
        )
    ]),
    ...inputsOf(
      KINDS.heatPumps,
      hvacSystems
        .filter(({ heatingType }) => isHeatPump(heatingType))
        .map((unit) =>
          doubtIn('hvacSystems', unit, 'hspf', hspfOf(unit), ratedOrAssumed(unit, HEATING_RATINGS))
        )
    ),
    ...inputsOf(
      { ...KINDS.cooling, label: 'SEER or EER' },
      coolers.map((unit) =>
        doubtIn(
          'hvacSystems',
          unit,
          coolsOneRoom(unit) ? 'eer' : 'seer',
          coolingRatingOf(unit),
          ratedOrAssumed(unit, COOLING_RATINGS)
        )
      )
    )
  ];
}

function baseLoadInputs(building: Multifamily, isAssumed: IsAssumed): UncertainInput[] {
  const densities = (group: 'lighting' | 'appliances') =>
    spacesOf(building).map((space) => {
      const field = `${space}WattsPerFt2` as const;
      const value = building[group][field] ?? building[group].wattsPerFt2 ?? 0;
      return doubt([group, field], value, isAssumed(group, field) ? 'assumed' : 'estimated');
    });
  const { own, central } = hotWaterShares(building);
  const wasteFactor = 1 - sum(central, ({ part, share }) => share * (1 - wasteFactorOf(part)));
  const { gainsBtuPerHr, hotWaterGalPerDay } = building.unitUse;
  const drawn = doubt(
    ['unitUse', 'hotWaterGalPerDay'],
    warmWaterGalPerDay(building, wasteFactor) / unitCount(building),
    hotWaterGalPerDay === undefined ? 'assumed' : 'estimated'
  );
  return [
    ...inputsOf(KINDS.lightingPower, densities('lighting')),
    ...inputsOf(KINDS.appliancePower, densities('appliances')),
    ...inputsOf(
      KINDS.gains,
      gainsBtuPerHr === undefined ? [] : [doubt(['unitUse', 'gainsBtuPerHr'], gainsBtuPerHr, 'estimated')]
    ),
    ...inputsOf(KINDS.warmWater, own.length + central.length > 0 ? [drawn] : [])
  ];
}

/** They are fields of the building that `withThermostat` gives. */
export function multifamilyInputs({ audit, climate, assumptions }: Study): UncertainInput[] {
  const building = withThermostat(audit.multifamily);
  const isAssumed = assumedIn('multifamily', assumptions);
  return [
    ...shellInputs(building, isAssumed),
    ...airInputs(building, isAssumed),
    ...hvacInputs(building, { base: building, climate, library: audit.library }, isAssumed),
    ...baseLoadInputs(building, isAssumed)
  ];
}
