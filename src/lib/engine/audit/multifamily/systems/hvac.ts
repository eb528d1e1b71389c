// The heating and cooling equipment that stands in units and common spaces (MulTEA manual, 3.6.1).
import { FUEL_LABELS } from '../../../fuels.js';
import { choice, list, number } from '../../../spec/builders.js';
import { ventilationFans as houseFans } from '../../air.js';
import { configuration, notes } from '../../shared-fields.js';
import { LEVEL_LABELS, SPACE_LABELS } from '../layout.js';
import { onceOn, retrofitFields } from '../retrofit-fields.js';
import { askedAgain, conditionedSpace, howMany, statedShare } from './fields.js';

const HEATING_TYPES = {
  none: 'None',
  furnace: 'Central furnace',
  wallFurnace: 'Room or wall furnace',
  boiler: 'Boiler of its own',
  heatPump: 'Central heat pump or mini-split',
  roomHeatPump: 'Room or wall heat pump',
  baseboard: 'Electric baseboard'
};
const COOLING_TYPES = {
  none: 'None',
  central: 'Central A/C',
  room: 'Room or wall A/C',
  heatPump: 'Central heat pump or mini-split',
  roomHeatPump: 'Room or wall heat pump'
};

const FUELED = ['furnace', 'wallFurnace', 'boiler'];
const HEAT_PUMPS = ['heatPump', 'roomHeatPump'];
const heats = { when: { heatingType: [...FUELED, ...HEAT_PUMPS, 'baseboard'] } };
const heatPump = { when: { heatingType: HEAT_PUMPS } };
const cools = { when: { coolingType: ['central', 'room', ...HEAT_PUMPS] } };
const coolsCentrally = { when: { coolingType: ['central', 'heatPump'] } };
const coolsOneRoom = { when: { coolingType: ['room', 'roomHeatPump'] } };
const burnsGas = { when: { heatingType: FUELED, fuel: ['naturalGas', 'propane'] } };

const CAPACITY = { unit: 'kBtu/h', limits: [0.01, 10_000], plausible: [2, 300] } as const;
const HSPF = { limits: [3.5, 20], plausible: [5, 14], ...heatPump } as const;
const SEER = { limits: [3, 45], plausible: [5, 33] } as const;
const YEAR = {
  assume: 2000,
  whole: true,
  limits: [1900, 2200],
  plausible: [1950, 2060],
  help: 'Gives a typical rating when the nameplate shows none.'
} as const;
const OUTDOOR_AIR = { unit: 'cfm', limits: [0, 100_000], plausible: [0, 3000] } as const;

export const heatingFields = {
  fuel: choice('Fuel', FUEL_LABELS, {
    assume: 'naturalGas',
    otherwise: 'electricity',
    when: { heatingType: FUELED },
    help: 'What it burns or draws.'
  }),
  heatingKBtuPerHr: number('Heating output', {
    ...CAPACITY,
    ...heats,
    help: 'Of one system. If no size is entered, it is taken to be large enough.'
  }),
  heatingKw: number('Heating output in kW', {
    unit: 'kW',
    limits: [0.01, 3000],
    plausible: [0.5, 90],
    when: { heatingType: [...FUELED, 'baseboard'], fuel: ['electricity'] },
    help: 'Of one system, if that is how it is marked.'
  }),
  firingGalPerHr: number('Firing rate', {
    unit: 'gal/h',
    limits: [0.01, 100],
    plausible: [0.3, 5],
    when: { heatingType: FUELED, fuel: ['oil', 'kerosene', 'propane'] },
    help: 'From the nozzle, if the output is not marked.'
  }),
  heatingEfficiencyPercent: number('AFUE or steady-state efficiency', {
    unit: '%',
    limits: [5, 100],
    plausible: [40, 100],
    when: { heatingType: [...FUELED, 'baseboard'] },
    help: 'From the nameplate or the combustion analyzer.'
  }),
  hspf: number('HSPF', { ...HSPF, help: 'Enter one of HSPF, HSPF2 and COP.' }),
  hspf2: number('HSPF2', { ...HSPF, help: 'On nameplates from 2023.' }),
  cop: number('COP at 47 °F', {
    ...heatPump,
    limits: [1.2, 8],
    plausible: [2, 5],
    help: 'Room and wall units show this.'
  }),
  outputAt17FPercent: number('Output at 17 °F', {
    ...heatPump,
    unit: '%',
    part: 'detail',
    limits: [20, 150],
    plausible: [45, 110],
    help: 'Of the output at 47 °F. If blank, a single-speed unit is taken. Electric heat makes up the rest.'
  })
};

export const coolingFields = {
  coolingKBtuPerHr: number('Cooling capacity', {
    ...CAPACITY,
    ...cools,
    help: 'Of one system; a ton is 12 kBtu/h. If blank, it is taken to be large enough.'
  }),
  seer: number('SEER', { ...SEER, ...coolsCentrally, help: 'Enter one rating.' }),
  seer2: number('SEER2', { ...SEER, ...coolsCentrally, help: 'On nameplates from 2023.' }),
  eer: number('EER', { ...SEER, ...cools, help: 'Older and wall units show this.' }),
  ceer: number('CEER', { ...SEER, ...coolsOneRoom, help: 'On room units from 2014.' })
};

const secondEdition = { configuration: configuration({ whenGiven: ['hspf2', 'seer2'] }) };

export const HEATING_RATINGS = ['heatingEfficiencyPercent', 'hspf', 'hspf2', 'cop'] as const;
export const COOLING_RATINGS = ['seer', 'seer2', 'eer', 'ceer'] as const;

const KEEP = { keep: 'Stays as it is' };
const replacing = { ...onceOn('replace'), assume: 'keep' } as const;

const tuneUpGain = (label: string, { when }: { when: Record<string, string[]> }) =>
  number(label, {
    unit: '%',
    part: 'retrofit',
    assume: 3,
    limits: [0, 100],
    plausible: [0, 15],
    when: { tuneUp: [true], ...when },
    help: 'Of the present efficiency: 5% takes 70% to 73.5%.'
  });

export const hvacSystems = list(
  'Heating and cooling',
  {
    itemLabel: 'System',
    help: 'Equipment in the units and common spaces. A central boiler has its own list.'
  },
  {
    space: conditionedSpace,
    level: choice('On', LEVEL_LABELS, {
      when: { space: ['hallway', 'conditioned'] },
      help: 'If blank, it serves that space on every floor.'
    }),
    count: howMany('Systems like this one, in the whole building.'),
    heatingType: choice('Heating', HEATING_TYPES, { assume: 'none', help: 'None, if it only cools.' }),
    ...heatingFields,
    heatingYearMade: number('Year the heating was made', { ...YEAR, ...heats, unlessGiven: HEATING_RATINGS }),
    pilot: choice(
      'Ignition',
      { none: 'No standing pilot', winter: 'Pilot, off in summer', allYear: 'Pilot, lit all year' },
      { assume: 'none', help: 'A standing pilot burns gas while the burner is off.', ...burnsGas }
    ),
    pilotBtuPerHr: number('Pilot input', {
      unit: 'Btu/h',
      part: 'detail',
      assume: 500,
      limits: [0, 10_000],
      plausible: [200, 1500],
      when: { pilot: ['winter', 'allYear'] },
      help: 'Clock the meter with every burner off.'
    }),
    coolingType: choice('Cooling', COOLING_TYPES, { assume: 'none', help: 'None, if it only heats.' }),
    ...coolingFields,
    coolingYearMade: number('Year the cooling was made', { ...YEAR, ...cools, unlessGiven: COOLING_RATINGS }),
    ...secondEdition,
    outdoorAirCfm: number('Outdoor air', {
      ...OUTDOOR_AIR,
      assume: 0,
      help: 'What one system brings in, averaged over the day.'
    }),
    heatingSharePercent: statedShare(
      'Share of the heating',
      'Of that kind of space, for these systems together. If blank, it follows from how many there are.',
      heats
    ),
    coolingSharePercent: statedShare(
      'Share of the cooling',
      'Of that kind of space. If blank, each system cools one unit; enter less for one that cools a single room.',
      cools
    ),
    blowerWattsPerCfm: number('Blower power', {
      unit: 'W/cfm',
      part: 'detail',
      limits: [0, 3],
      plausible: [0, 1],
      help: 'Of a central furnace, A/C or heat pump. If blank, 0.5, or 0.07 without ducts.'
    }),
    ductEfficiencyPercent: number('Duct efficiency', {
      unit: '%',
      part: 'rated',
      limits: [20, 100],
      plausible: [60, 100],
      help: 'If blank, any ducts run inside the conditioned space and lose nothing.'
    }),
    ...retrofitFields('replace', { kind: 'mfHvacReplacement', label: 'Replace the system' }, () => ({
      newHeatingType: choice('Replacement: heating', { ...KEEP, ...HEATING_TYPES }, replacing),
      newCoolingType: choice('Replacement: cooling', { ...KEEP, ...COOLING_TYPES }, replacing),
      ...askedAgain({ ...heatingFields, ...coolingFields, ...secondEdition }, 'replace', {
        kept: ['fuel'],
        alsoNew: ['heatingType', 'coolingType']
      })
    })),
    ...retrofitFields('tuneUp', { kind: 'mfHvacTuneUp', label: 'Tune it up' }, () => ({
      heatingGainPercent: tuneUpGain('Gain in heating efficiency', heats),
      coolingGainPercent: tuneUpGain('Gain in cooling efficiency', cools)
    })),
    ...retrofitFields(
      'addIgnition',
      {
        kind: 'mfIgnition',
        label: 'Replace the pilot with an IID',
        help: 'An intermittent ignition device.'
      },
      () => ({}),
      { when: { pilot: ['winter', 'allYear'] } }
    ),
    ...retrofitFields(
      'changeVentilation',
      { kind: 'mfVentilationRate', label: 'Change the ventilation rate' },
      (on) => ({
        newOutdoorAirCfm: number('New outdoor air', {
          ...OUTDOOR_AIR,
          ...on,
          required: true,
          help: 'For one system. Keep to what the ventilation code asks for.'
        })
      })
    ),
    ...retrofitFields(
      'eliminate',
      {
        kind: 'mfHvacRemoval',
        label: 'Eliminate the system',
        help: 'Other systems that serve the space take over its heating.'
      },
      () => ({})
    ),
    notes
  }
);

const { type, flowCfm, hoursPerDay, watts, recoveryPercent } = houseFans.fields;

export const ventilationFans = list(
  'Ventilation fans',
  { itemLabel: 'Fan', part: 'detail', help: 'Those that run by the clock. Flow and power are for one fan.' },
  {
    space: choice('Serves', SPACE_LABELS, {
      assume: 'unit',
      help: 'Its flow is spread over all such space.'
    }),
    count: howMany('Fans like this one, in the whole building.'),
    type,
    flowCfm,
    hoursPerDay,
    watts,
    recoveryPercent
  }
);
