import { FUEL_LABELS } from '../../fuels.js';
import { choice, flag, list, number, reference } from '../../spec/builders.js';
import {
  configuration,
  countInSir,
  HOURLY,
  location,
  notes,
  optionalCost,
  yearMade
} from '../shared-fields.js';
import { blowerPower, CAPACITY, ductless, SEER } from './hvac-fields.js';

const FURNACES_AND_BOILERS = ['forcedAirFurnace', 'gravityFurnace', 'hotWaterBoiler', 'steamBoiler'];
const FIRED = [...FURNACES_AND_BOILERS, 'ventedSpaceHeater', 'unventedSpaceHeater', 'other'];
const GASES = ['naturalGas', 'propane'];
const OILS = ['oil', 'kerosene'];

const burnsFuel = { when: { type: FIRED, fuel: [...GASES, ...OILS, 'wood', 'coal', 'other'] } };
const burnsGas = { when: { type: FURNACES_AND_BOILERS, fuel: GASES } };
const burnsGasOrOil = { when: { type: FURNACES_AND_BOILERS, fuel: [...GASES, ...OILS] } };
const heatPump = { when: { type: ['heatPump'] } };

const FIRED_REPLACEMENT = ['evaluate', 'replacementOnly', 'requireStandard', 'requireHighEfficiency'];
const HEAT_PUMP_REPLACEMENT = ['evaluateHeatPump', 'requireHeatPump'];
const firedReplacement = { when: { role: ['primary'], retrofit: FIRED_REPLACEMENT } };
const heatPumpReplacement = { when: { role: ['primary'], retrofit: HEAT_PUMP_REPLACEMENT } };
const anyReplacement = {
  when: { role: ['primary'], retrofit: [...FIRED_REPLACEMENT, ...HEAT_PUMP_REPLACEMENT, 'requireResistance'] }
};

const EFFICIENCY = { unit: '%', limits: [5, 100], plausible: [40, 100] } as const;
const HSPF = { limits: [3.5, 20], plausible: [5, 14] } as const;

const fitting = (label: string, help: string, condition: { when: Record<string, string[]> }) =>
  choice(
    label,
    { none: 'None', recommended: 'None; evaluate one', present: 'Fitted' },
    { assume: 'none', help, ...condition }
  );

const backedUp = { ...HOURLY, when: { type: ['heatPump'], backupFuel: Object.keys(FUEL_LABELS) } };

export const heatingSystems = list(
  'Heating',
  { itemLabel: 'Heating system', atLeastOne: true },
  {
    type: choice(
      'Type',
      {
        forcedAirFurnace: 'Forced-air furnace',
        gravityFurnace: 'Gravity furnace',
        hotWaterBoiler: 'Hot water boiler',
        steamBoiler: 'Steam boiler',
        heatPump: 'Heat pump',
        fixedResistance: 'Fixed electric resistance',
        portableResistance: 'Portable electric heater',
        ventedSpaceHeater: 'Vented space heater',
        unventedSpaceHeater: 'Unvented space heater',
        other: 'Other'
      },
      { required: true, help: 'A wood stove is a vented space heater.' }
    ),
    fuel: choice('Fuel', FUEL_LABELS, {
      required: true,
      otherwise: 'electricity',
      when: { type: FIRED },
      help: 'What it burns or draws.'
    }),
    role: choice(
      'Role',
      { primary: 'Primary', secondary: 'Secondary' },
      { assume: 'primary', help: 'Exactly one system is primary. Equipment measures apply to it.' }
    ),
    sharePercent: number('Share of the heat', {
      unit: '%',
      assume: 100,
      limits: [0.1, 100],
      help: 'The shares of all systems add up to 100%.'
    }),
    location,
    outputKBtuPerHr: number('Output', {
      ...CAPACITY,
      help: 'From the nameplate; 1 kW is 3.413 kBtu/h. If blank, the sizing result is used.'
    }),
    steadyStateEfficiencyPercent: number('Steady-state efficiency', {
      ...EFFICIENCY,
      ...burnsFuel,
      assume: 77,
      unlessGiven: ['afuePercent', 'inputKBtuPerHr'],
      help: 'From the combustion analyzer.'
    }),
    hspf: number('HSPF', {
      ...HSPF,
      ...heatPump,
      required: true,
      unlessGiven: ['hspf2', 'yearMade'],
      help: 'Enter HSPF, HSPF2 or the year made.'
    }),
    hspf2: number('HSPF2', { ...HSPF, ...heatPump, help: 'On nameplates from 2023.' }),
    yearMade: yearMade(heatPump),
    inputKBtuPerHr: number('Input', {
      ...CAPACITY,
      ...burnsFuel,
      part: 'rated',
      whenGiven: ['outputKBtuPerHr'],
      help: 'With no efficiency entered, output over input is used.'
    }),
    afuePercent: number('AFUE', {
      ...EFFICIENCY,
      ...burnsFuel,
      part: 'rated',
      help: 'The rated seasonal efficiency. Overrides the steady-state reading.'
    }),
    blowerWattsPerCfm: blowerPower(['forcedAirFurnace', 'heatPump']),
    ductless: ductless(['heatPump']),
    outputAt17FPercent: number('Output at 17 °F', {
      ...HOURLY,
      ...heatPump,
      unit: '%',
      limits: [20, 150],
      plausible: [45, 110],
      help: 'Of the output at 47 °F. If blank, a single-speed unit is taken.'
    }),
    backupFuel: choice(
      'Backup heat',
      { none: 'None', ...FUEL_LABELS },
      {
        ...HOURLY,
        ...heatPump,
        assume: 'electricity',
        otherwise: 'electricity',
        help: 'What makes up the heat that the compressor cannot give.'
      }
    ),
    backupKBtuPerHr: number('Backup output', {
      ...CAPACITY,
      ...backedUp,
      help: 'If blank, it is large enough.'
    }),
    backupEfficiencyPercent: number('Backup efficiency', {
      ...EFFICIENCY,
      ...backedUp,
      help: 'If blank, 100% if electric and 80% if not.'
    }),
    compressorOffBelowF: number('Compressor stops below', {
      ...HOURLY,
      ...heatPump,
      unit: '°F',
      limits: [-60, 70],
      plausible: [-30, 45],
      help: 'If blank, 0 °F, or 40 °F where the backup burns fuel.'
    }),
    condition: choice(
      'Condition',
      { good: 'Good', fair: 'Fair', poor: 'Poor' },
      { assume: 'fair', help: 'Sets what a tune-up gains in the blower and ducts.', ...burnsFuel }
    ),
    setbackThermostat: flag('Has a setback thermostat', {
      when: { role: ['primary'], type: FURNACES_AND_BOILERS }
    }),
    pilot: choice(
      'Ignition',
      {
        none: 'No pilot',
        iid: 'Intermittent (IID)',
        winter: 'Pilot, off in summer',
        allYear: 'Pilot, lit all year'
      },
      {
        assume: 'none',
        help: 'A standing pilot makes an intermittent ignition device worth evaluating.',
        ...burnsGas
      }
    ),
    burner: choice(
      'Burner',
      { atmospheric: 'Atmospheric', power: 'Power burner', conversion: 'Conversion burner' },
      {
        assume: 'atmospheric',
        help: 'A conversion burner was fitted to a unit built for another fuel.',
        ...burnsGasOrOil
      }
    ),
    ventDamper: fitting('Vent damper', 'Evaluate one only where the flue allows it.', burnsGasOrOil),
    retentionBurner: fitting('Flame retention burner', 'Evaluate one only where the unit can take it.', {
      when: { type: FURNACES_AND_BOILERS, fuel: OILS }
    }),
    retrofit: choice(
      'Tune-up and replacement',
      {
        evaluate: 'Evaluate tune-up and replacement',
        tuneUpOnly: 'Evaluate tune-up only',
        replacementOnly: 'Evaluate replacement only',
        evaluateHeatPump: 'Evaluate a heat pump',
        requireTuneUp: 'Tune-up required',
        requireStandard: 'Standard replacement required',
        requireHighEfficiency: 'High-efficiency replacement required',
        requireHeatPump: 'Heat pump required',
        requireResistance: 'New electric resistance heat required',
        none: 'None of these'
      },
      {
        assume: 'evaluate',
        part: 'retrofit',
        when: { role: ['primary'] },
        help: 'Dampers, ignition, burner and thermostat are evaluated whichever you choose.'
      }
    ),
    countInSir: countInSir({
      when: {
        retrofit: [
          'requireTuneUp',
          'requireStandard',
          'requireHighEfficiency',
          'requireHeatPump',
          'requireResistance'
        ]
      }
    }),
    newFuel: choice('Fuel of the replacement', FUEL_LABELS, {
      assume: { sibling: 'fuel' },
      part: 'retrofit',
      help: 'Choose another to evaluate switching fuels.',
      ...firedReplacement
    }),
    standardAfuePercent: number('AFUE, standard replacement', {
      ...EFFICIENCY,
      ...firedReplacement,
      part: 'retrofit',
      help: 'From the quote.'
    }),
    newHspf: number('HSPF of the new heat pump', {
      ...HSPF,
      ...heatPumpReplacement,
      part: 'retrofit',
      required: true,
      unlessGiven: ['newHspf2'],
      help: 'Enter HSPF or HSPF2.'
    }),
    newHspf2: number('HSPF2 of the new heat pump', {
      ...HSPF,
      ...heatPumpReplacement,
      part: 'retrofit',
      help: 'From the quote.'
    }),
    newSeer2: number('SEER2 of the new heat pump', {
      ...SEER,
      ...heatPumpReplacement,
      part: 'retrofit',
      help: "If blank, the library's SEER is used."
    }),
    configuration: configuration({ whenGiven: ['hspf2', 'newHspf2', 'newSeer2'] }),
    replacesCoolingId: reference('Cooling that it replaces', {
      to: 'coolingSystem',
      part: 'retrofit',
      help: 'If blank, an existing heat pump, or else the unit that cools the most floor.',
      ...heatPumpReplacement
    }),
    materialCostUsd: optionalCost(
      'Replacement: materials',
      'A replacement is evaluated once it has a cost.',
      anyReplacement
    ),
    laborCostUsd: optionalCost('Replacement: labor', 'Removal and installation.', anyReplacement),
    highAfuePercent: number('AFUE, high-efficiency replacement', {
      ...EFFICIENCY,
      ...firedReplacement,
      part: 'retrofit',
      help: 'From the quote.'
    }),
    highMaterialCostUsd: optionalCost(
      'High-efficiency: materials',
      'Evaluated once it has a cost.',
      firedReplacement
    ),
    highLaborCostUsd: optionalCost(
      'High-efficiency: labor',
      'Removal, venting and installation.',
      firedReplacement
    ),
    replaceWithPrimary: flag('Remove if the primary is replaced', {
      part: 'retrofit',
      when: { role: ['secondary'] },
      help: 'The new system takes over its share of the heat.'
    }),
    notes
  }
);
