// The uncertain inputs of a house. Each starts from the value that the study's model gives it.
import { valueAt } from '../audit/changes.js';
import { isSlab, ratedHspf, ratedSeer, windowGrossAreaFt2 } from '../audit/house-facts.js';
import type { Component, House } from '../audit/house.js';
import { assembliesOf } from '../models/assemblies.js';
import { baseLoadOf } from '../models/cira/base-load.js';
import { groundworkFor, type Groundwork } from '../models/groundwork.js';
import { warmWaterGalPerDay } from '../models/house/use.js';
import { EDITION_2003 } from '../models/neat/edition-2003.js';
import { EDITION_2021 } from '../models/neat/edition-2021.js';
import { heaterRating } from '../models/neat/hot-water.js';
import { windowAreaFt2 } from '../models/neat/walls.js';
import { mean } from '../numbers.js';
import { flowAtPressureCfm, HOUSE_FLOW_EXPONENT } from '../physics/air-flow.js';
import type { Path } from '../spec/spec.js';
import type { Study } from '../study.js';
import type { Basis, UncertainInput } from './input.js';
import { KINDS } from './kinds.js';
import { assumedIn, inputsOf, shortOf, type Doubt, type IsAssumed } from './ranges.js';

const editionOf = ({ audit }: Study) => (audit.model === 'neat-2003' ? EDITION_2003 : EDITION_2021);

function shellInputs(house: House, study: Study, isAssumed: IsAssumed): UncertainInput[] {
  const edition = editionOf(study);
  const assemblies = assembliesOf(study.audit.library, edition);
  const judged = <Part extends Component>(
    list: string,
    parts: readonly Part[],
    field: string,
    describedBy: string,
    valueOf: (part: Part) => number
  ): Doubt[] =>
    parts.map((part) => ({
      path: ['building', list, part.id, field],
      owner: part,
      value: valueOf(part),
      basis:
        valueAt(part, [field]) === undefined && isAssumed(list, part.id, describedBy)
          ? 'assumed'
          : 'estimated'
    }));
  const floors = house.foundations.filter((each) => !isSlab(each) && each.type !== 'conditioned');
  // An edition whose tables are for the glass alone has no U-factor of the whole window to start from.
  const windows = house.windows.filter(
    (window) => windowAreaFt2(window, edition) === windowGrossAreaFt2(window)
  );
  return [
    ...inputsOf(KINDS.walls, judged('walls', house.walls, 'assemblyR', 'insulation', assemblies.wallR)),
    ...inputsOf(KINDS.attics, judged('attics', house.attics, 'assemblyR', 'insulation', assemblies.ceilingR)),
    ...inputsOf(
      KINDS.floors,
      judged('foundations', floors, 'floorAssemblyR', 'floorInsulationR', assemblies.floorR)
    ),
    ...inputsOf(
      KINDS.windows,
      judged('windows', windows, 'uFactor', 'glazing', (window) => assemblies.glazing(window).u).map(
        (doubt, index) => (windows[index]?.uFactor === undefined ? doubt : { ...doubt, basis: 'measured' })
      )
    ),
    ...inputsOf(
      KINDS.shade,
      house.windows.map((window) => ({
        path: ['building', 'windows', window.id, 'shadePercent'],
        owner: window,
        value: window.shadePercent,
        basis: isAssumed('windows', window.id, 'shadePercent') ? 'assumed' : 'estimated'
      }))
    )
  ];
}

function airInputs({ airLeakage }: House, isAssumed: IsAssumed): UncertainInput[] {
  const { beforeCfm, beforePressurePa, afterCfm, afterPressurePa, steady, naturalAirChangesPerHr } =
    airLeakage;
  const reading = (field: string, value: number, entered: Basis): Doubt => ({
    path: ['building', 'airLeakage', field],
    value,
    basis: isAssumed('airLeakage', field) ? 'assumed' : entered
  });
  const sealed = afterCfm === undefined ? [] : [reading('afterCfm', afterCfm, 'estimated')];
  if (beforeCfm === undefined)
    return inputsOf(
      { ...KINDS.leakage, label: 'Air leakage', isPrediction: !isAssumed('airLeakage', 'afterCfm') },
      sealed
    );
  const found = reading('beforeCfm', beforeCfm, 'measured');
  const goalCfm =
    found.basis === 'measured' || afterCfm === undefined
      ? undefined
      : flowAtPressureCfm(afterCfm, afterPressurePa, beforePressurePa, HOUSE_FLOW_EXPONENT);
  const alike = (field: string, value: number): Doubt => ({
    ...found,
    path: ['building', 'airLeakage', field],
    value,
    within: shortOf(goalCfm && goalCfm * (value / beforeCfm), value)
  });
  return [
    ...inputsOf(KINDS.leakage, [
      alike('beforeCfm', beforeCfm),
      ...(steady && naturalAirChangesPerHr ? [alike('naturalAirChangesPerHr', naturalAirChangesPerHr)] : [])
    ]),
    ...inputsOf(KINDS.sealedLeakage, sealed)
  ];
}

/** What CIRA adds up for itself, when no figure is entered. */
function ciraGainsBtuPerHr(house: House, groundwork: Groundwork): number {
  const freeIn = (each: House) => mean(Object.values(baseLoadOf(each, groundwork).freeBtuPerHr));
  return freeIn(house) - freeIn({ ...house, operation: { ...house.operation, internalGainsBtuPerHr: 0 } });
}

function operationInputs(house: House, study: Study, isAssumed: IsAssumed): UncertainInput[] {
  const { operation } = house;
  const { model, library } = study.audit;
  const doubt = (field: keyof House['operation'], value: number, isBlank: boolean): Doubt => ({
    path: ['building', 'operation', field],
    value,
    basis: isBlank ? 'assumed' : 'estimated'
  });
  function thermostat(season: 'heating' | 'cooling') {
    const byHourF = operation[`${season}ByHourF`];
    const isBlank = byHourF.length === 0 && isAssumed('operation', `${season}DayF`);
    return inputsOf(KINDS[`${season}SetPoint`], [
      ...(['DayF', 'NightF'] as const).map((half) =>
        doubt(`${season}${half}`, operation[`${season}${half}`], isBlank)
      ),
      ...(byHourF.length > 0 ? [doubt(`${season}ByHourF`, mean(byHourF), false)] : [])
    ]);
  }
  const groundwork = groundworkFor(house, study.climate, library);
  const gains =
    model === 'cira' ? ciraGainsBtuPerHr(house, groundwork) : groundwork.internalGainsBtuPerHr(house);
  const drawsWater = house.waterHeaters.length > 0 && (model === 'cira' || model === 'hourly');
  return [
    ...thermostat('heating'),
    ...(house.coolingSystems.length > 0 ? thermostat('cooling') : []),
    ...inputsOf(KINDS.gains, [
      doubt('internalGainsBtuPerHr', gains, operation.internalGainsBtuPerHr === undefined)
    ]),
    ...inputsOf(
      KINDS.warmWater,
      drawsWater
        ? [doubt('hotWaterGalPerDay', warmWaterGalPerDay(house), operation.hotWaterGalPerDay === undefined)]
        : []
    )
  ];
}

function equipmentInputs(house: House, study: Study, isAssumed: IsAssumed): UncertainInput[] {
  const { heatingSystems, coolingSystems, waterHeaters } = house;
  const burners = heatingSystems.flatMap((system): Doubt[] => {
    const field = system.afuePercent === undefined ? 'steadyStateEfficiencyPercent' : 'afuePercent';
    const value = system[field];
    if (value === undefined || system.fuel === 'electricity') return [];
    const basis =
      field === 'afuePercent'
        ? 'estimated'
        : isAssumed('heatingSystems', system.id, field)
          ? 'assumed'
          : 'measured';
    return [{ path: ['building', 'heatingSystems', system.id, field], owner: system, value, basis }];
  });
  const rated = (list: string, owner: Component, field: string, value: number, entered?: number): Doubt => ({
    path: ['building', list, owner.id, field],
    owner,
    value,
    basis: entered === undefined ? 'assumed' : 'estimated'
  });
  const tanks = waterHeaters.map((heater): Doubt => {
    const rating = heaterRating(heater, editionOf(study));
    const entered = heater.energyFactor ?? heater.uniformEnergyFactor;
    return {
      ...rated('waterHeaters', heater, 'energyFactor', rating.energyFactor, entered),
      // Any higher, and a tank would gain heat by standing.
      within: heater.type === 'heatPump' ? undefined : [0, rating.recoveryEfficiency]
    };
  });
  return [
    ...inputsOf(KINDS.burners, burners),
    ...inputsOf(
      KINDS.heatPumps,
      heatingSystems
        .filter(({ type }) => type === 'heatPump')
        .map((unit) => rated('heatingSystems', unit, 'hspf', ratedHspf(unit), unit.hspf ?? unit.hspf2))
    ),
    ...inputsOf(
      KINDS.cooling,
      coolingSystems
        .filter(({ type }) => type !== 'evaporative')
        .map((unit) =>
          rated('coolingSystems', unit, 'seer', ratedSeer(unit), unit.seer ?? unit.seer2 ?? unit.ceer)
        )
    ),
    ...inputsOf(KINDS.waterHeaters, tanks)
  ];
}

function habitInputs({ showers, lighting, refrigerators }: House): UncertainInput[] {
  const told = (path: Path, value: number, owner?: Component): Doubt => ({
    path: ['building', ...path],
    owner,
    value,
    basis: 'estimated'
  });
  return [
    ...inputsOf(
      KINDS.showers,
      showers.count ? [told(['showers', 'minutesPerDay'], showers.minutesPerDay)] : []
    ),
    ...inputsOf(
      KINDS.lighting,
      lighting.map((lamps) => told(['lighting', lamps.id, 'hoursPerDay'], lamps.hoursPerDay, lamps))
    ),
    ...inputsOf(
      KINDS.refrigerators,
      refrigerators.map((unit) =>
        unit.method === 'label'
          ? told(['refrigerators', unit.id, 'labelKWhPerYear'], unit.labelKWhPerYear, unit)
          : { ...told(['refrigerators', unit.id, 'meteredKWh'], unit.meteredKWh, unit), basis: 'measured' }
      )
    )
  ];
}

export function houseInputs(study: Study): UncertainInput[] {
  const house = study.audit.building;
  const isAssumed = assumedIn('building', study.assumptions);
  return [
    ...shellInputs(house, study, isAssumed),
    ...airInputs(house, isAssumed),
    ...operationInputs(house, study, isAssumed),
    ...equipmentInputs(house, study, isAssumed),
    ...habitInputs(house)
  ];
}
