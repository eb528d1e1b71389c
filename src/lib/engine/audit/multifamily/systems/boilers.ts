// A boiler plant that heats the building through pipes. MulTEA has none.
import { FUEL_LABELS } from '../../../fuels.js';
import { choice, flag, list, number } from '../../../spec/builders.js';
import { notes } from '../../shared-fields.js';
import { retrofitFields } from '../retrofit-fields.js';
import {
  askedAgain,
  howMany,
  pipeInsulationIn,
  pipeSizeIn,
  LOCATION_HELP,
  LOCATION_LABELS,
  statedShare
} from './fields.js';

const hotWater = { when: { type: ['hotWater'] } };
const EFFICIENCY = { unit: '%', limits: [20, 100], plausible: [55, 99] } as const;
const PUMP = { unit: 'W', limits: [0, 200_000], plausible: [0, 15_000] } as const;

export const boilerFields = {
  fuel: choice('Fuel', FUEL_LABELS, { assume: 'naturalGas', help: 'What it burns or draws.' }),
  count: howMany('Boilers that share the pipes.'),
  inputKBtuPerHr: number('Input', {
    unit: 'kBtu/h',
    limits: [10, 200_000],
    plausible: [80, 15_000],
    help: 'Of one boiler; a gallon of oil an hour is 139 kBtu/h. If blank, it follows from the design load.'
  }),
  condensing: flag('It is a condensing boiler', {
    when: { type: ['hotWater'], fuel: ['naturalGas', 'propane'] }
  }),
  standbyLossPercent: number('Standby loss', {
    unit: '%',
    part: 'detail',
    limits: [0, 15],
    plausible: [0.1, 6],
    help: 'Of the input, while hot and not firing. If blank, 2%; 0.5% if condensing or electric; 1% for a replacement.'
  })
};

export const boilers = list(
  'Central boilers',
  { itemLabel: 'Boiler plant', help: 'One entry for all the boilers on one set of pipes.' },
  {
    type: choice(
      'Type',
      { hotWater: 'Hot water', steam: 'Steam' },
      { assume: 'hotWater', help: 'A steam boiler has a sight glass and no circulating pump.' }
    ),
    heats: choice(
      'Heats',
      { all: 'Units and common spaces', units: 'Dwelling units only', common: 'Common spaces only' },
      { assume: 'all', help: 'It gives the heat that their own systems do not.' }
    ),
    sharePercent: statedShare(
      'Share of the heating',
      'Of the spaces that it heats. Enter it where two plants differ in size.'
    ),
    ...boilerFields,
    efficiencyPercent: number('Steady-state efficiency', {
      ...EFFICIENCY,
      help: 'At full fire and full water temperature. If blank, 78%; 75% for steam, 88% if condensing, 98% if electric.'
    }),
    waterF: number('Supply water in the coldest weather', {
      ...hotWater,
      unit: '°F',
      assume: 180,
      limits: [100, 250],
      plausible: [120, 210],
      help: 'The setting of the aquastat.'
    }),
    pumpWatts: number('Pump power', {
      ...PUMP,
      ...hotWater,
      help: 'Drawn by all the pumps that run together; a horsepower draws about 900 W. If blank, it follows from the design load.'
    }),
    pipeFt: number('Length of the mains', {
      unit: 'ft',
      limits: [0, 100_000],
      plausible: [0, 5000],
      help: 'Supply and return, outside the units. If blank, once around the building.'
    }),
    pipeSizeIn: pipeSizeIn(2),
    pipeInsulationIn: pipeInsulationIn('Insulation on the mains', 0.5, {}),
    pipeLocation: choice('The mains run in', LOCATION_LABELS, {
      assume: 'semiConditioned',
      help: LOCATION_HELP
    }),
    hasReset: flag('Has an outdoor reset control', {
      help: 'It lowers the water temperature, or shortens the steam cycle, in mild weather.'
    }),
    hasValves: flag('Rooms have their own thermostats or radiator valves'),
    isBalanced: flag('Heat reaches all units evenly'),
    overheatingF: number('Overheating', {
      unit: '°F',
      limits: [0, 20],
      plausible: [0, 12],
      help: 'How far rooms average above the thermostat setting in winter. If blank, it follows from the controls.'
    }),
    ...retrofitFields('replace', { kind: 'mfBoilerReplacement', label: 'Replace the boilers' }, (on) => ({
      ...askedAgain(boilerFields, 'replace', { kept: ['fuel', 'count'] }),
      newEfficiencyPercent: number('Replacement: steady-state efficiency', {
        ...EFFICIENCY,
        ...on,
        required: true,
        help: 'At full water temperature, where a condensing boiler gives about 88%. Cooler water is credited separately.'
      })
    })),
    ...retrofitFields('tuneUp', { kind: 'mfBoilerTuneUp', label: 'Tune up the boilers' }, (on) => ({
      tunedEfficiencyPercent: number('Efficiency after the tune-up', {
        ...EFFICIENCY,
        ...on,
        required: true,
        help: 'Steady-state, as the combustion analyzer should show it.'
      })
    })),
    ...retrofitFields(
      'addReset',
      { kind: 'mfOutdoorReset', label: 'Add an outdoor reset control' },
      () => ({}),
      { when: { hasReset: [false] } }
    ),
    ...retrofitFields(
      'addValves',
      { kind: 'mfRadiatorValves', label: 'Add thermostatic radiator valves' },
      (on) => ({
        valveCount: number('Valves to fit', {
          ...on,
          whole: true,
          limits: [1, 100_000],
          plausible: [1, 5000],
          help: 'If blank, three for each unit.'
        })
      }),
      { when: { hasValves: [false] } }
    ),
    ...retrofitFields(
      'balance',
      {
        kind: 'mfBalancing',
        label: 'Balance the distribution',
        help: 'Balancing valves for hot water; air vents, orifices and traps for steam.'
      },
      () => ({}),
      { when: { isBalanced: [false] } }
    ),
    ...retrofitFields('insulatePipes', { kind: 'mfMainsInsulation', label: 'Insulate the mains' }, (on) => ({
      newPipeInsulationIn: pipeInsulationIn('New insulation on the mains', 1.5, on)
    })),
    ...retrofitFields(
      'replacePump',
      { kind: 'mfHeatingPump', label: 'Replace the pumps' },
      (on) => ({
        newPumpWatts: number('Power of the new pumps', {
          ...PUMP,
          ...on,
          required: true,
          help: 'Averaged over the season, if their speed varies.'
        })
      }),
      hotWater
    ),
    notes
  }
);
