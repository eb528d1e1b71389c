// Work on a central boiler plant. MulTEA has none of these, so their lives are our examples.
import { boilerFields } from '../../../audit/multifamily/systems/boilers.js';
import { boilerPercentOf, mainsFt, standbyPercentOf } from '../../../audit/multifamily/systems/facts.js';
import { newAnswers } from '../../../audit/multifamily/systems/fields.js';
import { unitCount } from '../../../audit/multifamily/zones.js';
import { examplePer } from '../costing.js';
import { NO_THICKER, onEach } from '../on-each.js';

const VALVES_PER_UNIT = 3;

const replacement = onEach({
  kind: 'mfBoilerReplacement',
  label: 'Replace central boilers',
  list: 'boilers',
  key: 'replace',
  unit: 'boiler',
  example: examplePer('each', 20, 18_000, 12_000),
  treat(boiler) {
    const plant = { ...newAnswers(boiler, boilerFields), efficiencyPercent: boiler.newEfficiencyPercent };
    return {
      change: { ...plant, standbyLossPercent: standbyPercentOf({ ...boiler, ...plant }, true) },
      quantities: { each: boiler.newCount },
      takes: ['burner']
    };
  }
});

const tuneUp = onEach({
  kind: 'mfBoilerTuneUp',
  label: 'Tune up central boilers',
  list: 'boilers',
  key: 'tuneUp',
  unit: 'boiler',
  example: examplePer('each', 3, 100, 500),
  treat: (boiler) =>
    boiler.tunedEfficiencyPercent <= boilerPercentOf(boiler)
      ? `The boilers are at ${boilerPercentOf(boiler)}% already.`
      : {
          change: { efficiencyPercent: boiler.tunedEfficiencyPercent },
          quantities: { each: boiler.count },
          takes: ['burner']
        }
});

const reset = onEach({
  kind: 'mfOutdoorReset',
  label: 'Outdoor reset control',
  list: 'boilers',
  key: 'addReset',
  unit: 'plant',
  example: examplePer('each', 15, 1500, 1000),
  treat: () => ({ change: { hasReset: true }, quantities: { each: 1 }, takes: ['reset'] })
});

const valves = onEach({
  kind: 'mfRadiatorValves',
  label: 'Thermostatic radiator valves',
  list: 'boilers',
  key: 'addValves',
  unit: 'valve',
  example: examplePer('each', 15, 70, 80),
  treat: ({ valveCount }, building) => ({
    change: { hasValves: true },
    quantities: { each: valveCount ?? VALVES_PER_UNIT * unitCount(building) },
    takes: ['valves']
  })
});

const balancing = onEach({
  kind: 'mfBalancing',
  label: 'Balance the heating distribution',
  list: 'boilers',
  key: 'balance',
  unit: 'dwelling unit',
  example: examplePer('each', 10, 50, 100),
  treat: (_, building) => ({
    change: { isBalanced: true },
    quantities: { each: unitCount(building) },
    takes: ['balance']
  })
});

const insulation = onEach({
  kind: 'mfMainsInsulation',
  label: 'Insulate heating mains',
  list: 'boilers',
  key: 'insulatePipes',
  example: examplePer('ft', 20, 5, 7),
  costingUnits: ['each', 'ft', 'ftIn'],
  treat(boiler, building) {
    const { pipeInsulationIn, newPipeInsulationIn } = boiler;
    if (newPipeInsulationIn <= pipeInsulationIn) return NO_THICKER;
    const ft = mainsFt(boiler, building);
    return {
      change: { pipeInsulationIn: newPipeInsulationIn },
      quantities: { each: 1, ft, ftIn: ft * newPipeInsulationIn },
      takes: ['mains']
    };
  }
});

const pumps = onEach({
  kind: 'mfHeatingPump',
  label: 'Replace heating pumps',
  list: 'boilers',
  key: 'replacePump',
  unit: 'plant',
  example: examplePer('each', 15, 2000, 800),
  treat: ({ newPumpWatts }) => ({
    change: { pumpWatts: newPumpWatts },
    quantities: { each: 1 },
    takes: ['pumps']
  })
});

export const BOILER_MEASURES = [replacement, tuneUp, reset, valves, balancing, insulation, pumps];
