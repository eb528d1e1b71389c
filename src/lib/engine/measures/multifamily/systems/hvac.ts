// Work on the heating and cooling in units and common spaces (MulTEA manual, 4.10 and Table 5.1).
import type { Multifamily } from '../../../audit/multifamily/building.js';
import {
  coolingRatingOf,
  cools,
  coolsOneRoom,
  heatingPercentOf,
  heats,
  hspfOf
} from '../../../audit/multifamily/systems/facts.js';
import { newAnswers } from '../../../audit/multifamily/systems/fields.js';
import { coolingFields, heatingFields } from '../../../audit/multifamily/systems/hvac.js';
import type { HvacSystem } from '../../../audit/multifamily/systems/parts.js';
import { heatingShares, roomsServed } from '../../../audit/multifamily/systems/shares.js';
import { scheduleFields } from '../../../audit/multifamily/systems/thermostats.js';
import { sum } from '../../../numbers.js';
import { examplePer } from '../costing.js';
import { changed, NO_CHANGE, onEach, type Treatment } from '../on-each.js';

/** The ratings as they stand, in the fields that override the others, each raised by a share. */
const ratings = (system: HvacSystem, heatingGain = 0, coolingGain = 0): Partial<HvacSystem> => ({
  heatingEfficiencyPercent: Math.min(100, heatingPercentOf(system) * (1 + heatingGain)),
  hspf: hspfOf(system) * (1 + heatingGain),
  [coolsOneRoom(system) ? 'eer' : 'seer']: coolingRatingOf(system) * (1 + coolingGain)
});

/** Units must keep some heat, so only one of their heating systems may go, and never the last. */
function keepingHeat(system: HvacSystem, building: Multifamily, treatment: Treatment<HvacSystem>) {
  if (system.space !== 'unit' || !heats(system)) return treatment;
  const after = changed(building, 'hvacSystems', system.id, null);
  const isHeated = roomsServed(system, after).every(
    (rooms) => Object.values(heatingShares(after, rooms)).flat().length > 0
  );
  return isHeated
    ? { ...treatment, claims: ['heat of the units'] }
    : 'It would leave the units with no heat.';
}

const replacement = onEach({
  kind: 'mfHvacReplacement',
  label: 'Replace heating or cooling systems',
  list: 'hvacSystems',
  key: 'replace',
  unit: 'system',
  example: examplePer('each', 15, 2200, 1300),
  treat(system, building) {
    const { newHeatingType: heatingType, newCoolingType: coolingType } = system;
    const treatment: Treatment<HvacSystem> = {
      change: {
        ...ratings(system),
        ...(heatingType !== 'keep' && { ...newAnswers(system, heatingFields), heatingType, pilot: 'none' }),
        ...(coolingType !== 'keep' && { ...newAnswers(system, coolingFields), coolingType }),
        ...((system.newHspf2 ?? system.newSeer2) !== undefined && { configuration: system.newConfiguration })
      },
      quantities: { each: system.count },
      takes: heatingType === 'keep' ? ['equipment'] : ['equipment', 'pilot']
    };
    return heatingType === 'none' ? keepingHeat(system, building, treatment) : treatment;
  }
});

const tuneUp = onEach({
  kind: 'mfHvacTuneUp',
  label: 'Tune up heating or cooling systems',
  list: 'hvacSystems',
  key: 'tuneUp',
  unit: 'system',
  example: examplePer('each', 3, 20, 100),
  treat: (system) => ({
    change: ratings(
      system,
      heats(system) ? system.heatingGainPercent / 100 : 0,
      cools(system) ? system.coolingGainPercent / 100 : 0
    ),
    quantities: { each: system.count },
    takes: ['equipment']
  })
});

const ignition = onEach({
  kind: 'mfIgnition',
  label: 'Replace pilots with IIDs',
  list: 'hvacSystems',
  key: 'addIgnition',
  unit: 'system',
  example: examplePer('each', 10, 150, 100),
  treat: ({ count }) => ({
    change: { pilot: 'none' } as const,
    quantities: { each: count },
    takes: ['pilot']
  })
});

const ventilationRate = onEach({
  kind: 'mfVentilationRate',
  label: 'Change the ventilation rate',
  list: 'hvacSystems',
  key: 'changeVentilation',
  unit: 'system',
  example: examplePer('each', 15, 50, 150),
  treat: ({ count, outdoorAirCfm, newOutdoorAirCfm }) =>
    newOutdoorAirCfm === outdoorAirCfm
      ? NO_CHANGE
      : { change: { outdoorAirCfm: newOutdoorAirCfm }, quantities: { each: count }, takes: ['air'] }
});

const removal = onEach({
  kind: 'mfHvacRemoval',
  label: 'Eliminate heating or cooling systems',
  list: 'hvacSystems',
  key: 'eliminate',
  unit: 'system',
  example: examplePer('each', 15, 0, 200),
  treat: (system, building) =>
    keepingHeat(system, building, {
      change: null,
      quantities: { each: system.count },
      takes: ['equipment', 'pilot', 'air']
    })
});

const thermostat = onEach({
  kind: 'mfThermostat',
  label: 'New thermostat schedule',
  list: 'thermostats',
  key: 'reschedule',
  unit: 'thermostat',
  example: examplePer('each', 15, 60, 50),
  treat(entry, building) {
    const schedule = newAnswers(entry, scheduleFields);
    const keys = Object.keys(schedule) as (keyof typeof schedule)[];
    const differs = (season: string) =>
      keys.some((key) => key.startsWith(season) && schedule[key] !== entry[key]);
    if (!differs('heating') && !differs('cooling')) return NO_CHANGE;
    const systems = sum(building.hvacSystems, ({ space, count }) => (space === entry.space ? count : 0));
    return {
      change: {
        ...schedule,
        ...(differs('heating') && { heatingByHourF: [] }),
        ...(differs('cooling') && { coolingByHourF: [] })
      },
      // Rooms that only a central boiler heats get one each.
      quantities: { each: systems || sum(roomsServed(entry, building), ({ count }) => count) },
      takes: ['schedule']
    };
  }
});

export const HVAC_MEASURES = [replacement, tuneUp, ignition, ventilationRate, removal, thermostat];
