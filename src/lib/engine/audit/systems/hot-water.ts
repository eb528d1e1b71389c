import { choice, flag, group, list, number, text } from '../../spec/builders.js';
import type { Common } from '../../spec/spec.js';
import {
  addedCost,
  BEYOND_NEAT,
  countInSir,
  lifeYears,
  location,
  notes,
  requiredCost
} from '../shared-fields.js';

type Details = Pick<Common, 'when' | 'part'>;

const HEATER_TYPES = { storage: 'Storage', heatPump: 'Heat pump', tankless: 'Tankless' };
const HEATER_FUELS = {
  naturalGas: 'Natural gas',
  electricity: 'Electricity',
  propane: 'Propane',
  oil: 'Fuel oil'
};
const FIRED_TYPES = ['storage', 'tankless'];
const TANK_TYPES = ['storage', 'heatPump'];

const FACTOR = { limits: [0.2, 6], plausible: [0.4, 4.5] } as const;

const tankGal = (label: string, details: Details) =>
  number(label, {
    unit: 'gal',
    assume: 40,
    limits: [1, 500],
    plausible: [20, 100],
    help: 'From the nameplate.',
    ...details
  });
const energyFactor = (label: string, details: Details = {}) =>
  number(label, {
    ...FACTOR,
    help: 'On labels before 2017. With neither EF nor UEF, a typical value is used.',
    ...details
  });
const uniformEnergyFactor = (label: string, details: Details = {}) =>
  number(label, { ...FACTOR, help: 'On labels from 2017.', ...details });
const recoveryEfficiency = (label: string, details: Details) =>
  number(label, {
    ...FACTOR,
    help: 'As a fraction, such as 0.76. If blank, it follows from the energy factor.',
    ...details
  });
const input = (label: string, details: Details = {}) =>
  number(label, {
    unit: 'kBtu/h',
    limits: [3, 1000],
    plausible: [3.4, 200],
    help: 'A 4.5 kW element is 15.4 kBtu/h.',
    ...details
  });

const tank = { when: { type: TANK_TYPES } };
const replacing = { when: { newType: Object.keys(HEATER_TYPES) } };
const newHeater = { ...replacing, part: 'retrofit' } as const;

export const waterHeaters = list(
  'Water heating',
  { itemLabel: 'Water heater' },
  {
    type: choice('Type', HEATER_TYPES, { assume: 'storage', help: 'Storage is an ordinary tank.' }),
    fuel: choice('Fuel', HEATER_FUELS, {
      required: true,
      otherwise: 'electricity',
      when: { type: FIRED_TYPES },
      help: 'What it burns or draws.'
    }),
    location,
    sharePercent: number('Share of the hot water', {
      unit: '%',
      assume: 100,
      limits: [0.1, 100],
      help: 'The shares of all water heaters add up to 100%.'
    }),
    tankGal: tankGal('Tank size', tank),
    energyFactor: energyFactor('Energy factor (EF)'),
    uniformEnergyFactor: uniformEnergyFactor('Uniform energy factor (UEF)'),
    inputKBtuPerHr: input('Input'),
    recoveryEfficiency: recoveryEfficiency('Recovery efficiency', { part: 'rated' }),
    setPointF: number('Water temperature', {
      ...BEYOND_NEAT,
      unit: '°F',
      assume: 125,
      limits: [105, 210],
      plausible: [110, 150],
      help: 'Measured at the nearest tap.'
    }),
    tankWrapped: flag('Tank is wrapped', tank),
    tankInsulationR: number('Tank insulation, from the label', {
      unit: 'R',
      limits: [0, 60],
      plausible: [1, 25],
      when: { ...tank.when, tankWrapped: [false] },
      help: 'Enter this or the thickness to evaluate a wrap.'
    }),
    tankInsulationIn: number('Tank insulation, measured', {
      unit: 'in',
      limits: [0, 12],
      plausible: [0.1, 6],
      when: { ...tank.when, tankWrapped: [false] },
      help: 'Look behind the access panel.'
    }),
    tankInsulation: choice(
      'Tank insulation material',
      { fiberglass: 'Fiberglass', polyurethane: 'Polyurethane foam' },
      { assume: 'fiberglass', whenGiven: ['tankInsulationIn'], help: 'Newer tanks have foam.' }
    ),
    pipesInsulated: flag('First 5 ft of pipe is insulated'),
    newType: choice(
      'Replacement to evaluate',
      { none: 'None', ...HEATER_TYPES },
      {
        assume: 'none',
        part: 'retrofit',
        help: 'Describe the unit that would go in.'
      }
    ),
    newFuel: choice('Fuel of the replacement', HEATER_FUELS, {
      assume: { sibling: 'fuel' },
      otherwise: 'electricity',
      part: 'retrofit',
      when: { newType: FIRED_TYPES },
      help: 'Choose another to evaluate switching fuels.'
    }),
    newModel: text('Make and model', { ...newHeater, help: 'Printed in the materials list.' }),
    newTankGal: tankGal('New tank size', { part: 'retrofit', when: { newType: TANK_TYPES } }),
    newEnergyFactor: energyFactor('New EF', newHeater),
    newUniformEnergyFactor: uniformEnergyFactor('New UEF', newHeater),
    newInputKBtuPerHr: input('New input', newHeater),
    newRecoveryEfficiency: recoveryEfficiency('New recovery efficiency', newHeater),
    newLifeYears: lifeYears('Life of the replacement', 13, replacing),
    materialCostUsd: requiredCost('Cost of the unit', 'Materials only.', replacing),
    addedCostUsd: addedCost('Labor and other costs', replacing),
    replacementRequired: flag('Replacement is required', newHeater),
    countInSir: countInSir({ when: { replacementRequired: [true] } }),
    notes
  }
);

const showered = { whenGiven: ['count'] };

export const showers = group('Showers', {
  count: number('Shower heads', {
    whole: true,
    limits: [0, 100],
    plausible: [0, 5],
    help: 'Enter this to evaluate low-flow heads.'
  }),
  minutesPerDay: number('Shower use', {
    unit: 'min/day',
    required: true,
    limits: [0, 1440],
    plausible: [1, 90],
    help: 'For the whole household.',
    ...showered
  }),
  flowGpm: number('Flow', {
    unit: 'gal/min',
    required: true,
    limits: [0.1, 20],
    plausible: [1, 9],
    help: 'The average of the heads, measured with a flow bag.',
    ...showered
  })
});
