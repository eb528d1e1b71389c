// Water heaters in the units, and a central one with its loop (MulTEA manual, 3.6.3).
import { choice, list, number } from '../../../spec/builders.js';
import { waterHeaters as houseHeaters } from '../../systems/hot-water.js';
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

const house = houseHeaters.fields;
const FUELS = { naturalGas: 'Natural gas', electricity: 'Electricity', propane: 'Propane', oil: 'Fuel oil' };
const SET_POINT = { unit: '°F', limits: [105, 210], plausible: [110, 160] } as const;
const WRAP = { unit: 'R', limits: [0, 60], plausible: [0, 25] } as const;
const PIPE = { unit: 'ft', limits: [0, 200], plausible: [0, 20] } as const;
const tank = { when: { type: ['storage', 'heatPump'] } };

const sharePercent = statedShare(
  'Share of the hot water',
  "Of the building's, for these heaters together. If blank, it follows from how many units they serve."
);

const setPointF = (assume: number) =>
  number('Water temperature', { ...SET_POINT, assume, help: 'Measured at the nearest tap.' });

const newSetPoint = (kind: string) =>
  retrofitFields('changeSetPoint', { kind: kind, label: 'Change the temperature' }, (on) => ({
    newSetPointF: number('New water temperature', {
      ...SET_POINT,
      ...on,
      assume: 120,
      help: 'Keep to what the plumbing code asks for against Legionella.'
    })
  }));

const removal = (kind: string) =>
  retrofitFields(
    'eliminate',
    { kind: kind, label: 'Eliminate the system', help: 'The other water heaters take over.' },
    () => ({})
  );

export const heaterFields = {
  type: house.type,
  fuel: choice('Fuel', FUELS, {
    assume: 'naturalGas',
    otherwise: 'electricity',
    when: { type: ['storage', 'tankless'] },
    help: 'What it burns or draws.'
  }),
  count: howMany('Heaters like this one, in the whole building. Each serves one unit.'),
  tankGal: house.tankGal,
  energyFactor: house.energyFactor,
  uniformEnergyFactor: house.uniformEnergyFactor,
  inputKBtuPerHr: house.inputKBtuPerHr,
  recoveryEfficiency: house.recoveryEfficiency
};

export const waterHeaters = list(
  'Water heaters in the units',
  { itemLabel: 'Water heater' },
  {
    ...heaterFields,
    yearMade: number('Year made', {
      assume: 2005,
      whole: true,
      limits: [1900, 2200],
      plausible: [1960, 2060],
      when: { type: ['storage'] },
      unlessGiven: ['energyFactor', 'uniformEnergyFactor'],
      help: 'Gives a typical rating when the label shows none.'
    }),
    location: choice('Location', LOCATION_LABELS, { assume: 'conditioned', help: LOCATION_HELP }),
    setPointF: setPointF(125),
    wrapR: number('Tank wrap', {
      ...WRAP,
      ...tank,
      assume: 0,
      help: 'A blanket around the tank; 0 if none.'
    }),
    insulatedPipeFt: number('Insulated pipe', { ...PIPE, assume: 0, help: 'At each heater.' }),
    pipeInsulationIn: { ...pipeInsulationIn('Pipe insulation', 0.5, {}), part: 'detail' as const },
    sharePercent,
    ...retrofitFields('replace', { kind: 'mfWaterHeaterReplacement', label: 'Replace the heaters' }, () =>
      askedAgain(heaterFields, 'replace', { kept: ['type', 'fuel', 'count', 'tankGal'] })
    ),
    ...newSetPoint('mfWaterTemperature'),
    ...retrofitFields(
      'wrap',
      { kind: 'mfTankWrap', label: 'Wrap the tanks' },
      (on) => ({
        newWrapR: number('New wrap', {
          ...WRAP,
          ...on,
          assume: 11,
          help: 'It takes the place of any wrap that is there.'
        })
      }),
      tank
    ),
    ...retrofitFields(
      'insulatePipes',
      { kind: 'mfHeaterPipeInsulation', label: 'Insulate the pipes' },
      (on) => ({
        newInsulatedPipeFt: number('Pipe to insulate', {
          ...PIPE,
          ...on,
          assume: 6,
          help: 'At each heater, counting any old insulation that is replaced.'
        }),
        newPipeInsulationIn: pipeInsulationIn('New pipe insulation', 0.5, on)
      })
    ),
    ...removal('mfWaterHeaterRemoval'),
    notes
  }
);

const RECIRCULATION = { continuous: 'Continuous', demand: 'On demand' };
const looped = { when: { recirculation: Object.keys(RECIRCULATION) } };

export const centralHeaterFields = {
  fuel: choice('Fuel', FUELS, { assume: 'naturalGas', help: 'What it burns or draws.' }),
  count: howMany('Heaters that share the pipes.'),
  tankGal: number('Tank size', {
    unit: 'gal',
    assume: 100,
    limits: [1, 20_000],
    plausible: [30, 2000],
    help: 'Of one heater.'
  }),
  inputKBtuPerHr: number('Input', {
    unit: 'kBtu/h',
    assume: 199,
    limits: [3, 50_000],
    plausible: [30, 4000],
    help: 'Of one heater; 1 kW is 3.413 kBtu/h, and a gallon of oil an hour is 139.'
  }),
  efficiencyPercent: number('Thermal efficiency', {
    unit: '%',
    limits: [20, 600],
    plausible: [55, 400],
    help: 'If blank, 80%, or 98% if electric. A heat pump with a COP of 3 has 300%.'
  }),
  standbyBtuPerHr: number('Standby loss', {
    unit: 'Btu/h',
    limits: [0, 100_000],
    plausible: [100, 10_000],
    help: 'Of one heater. With neither this nor the percentage, the federal limit is used.'
  }),
  standbyPercentPerHr: number('Standby loss in percent', {
    unit: '% per hour',
    limits: [0, 30],
    plausible: [0.1, 6],
    help: 'If that is how the nameplate gives it.'
  })
};

export const pumpFields = {
  pumpWatts: number('Pump power', {
    ...looped,
    unit: 'W',
    assume: 100,
    limits: [0, 50_000],
    plausible: [5, 2500],
    help: 'Drawn by the pump of one loop; a horsepower draws about 900 W.'
  }),
  pumpGpm: number('Pump flow', {
    ...looped,
    unit: 'gal/min',
    assume: 6,
    limits: [0.1, 1000],
    plausible: [1, 60],
    help: 'Around one loop.'
  }),
  motorEfficiencyPercent: number('Pump motor efficiency', {
    ...looped,
    unit: '%',
    part: 'detail',
    assume: 60,
    limits: [5, 100],
    help: 'This share of its power ends up in the water.'
  })
};

export const centralWaterHeaters = list(
  'Central water heaters',
  { itemLabel: 'Central water heater', help: 'It serves the units that have no heater of their own.' },
  {
    ...centralHeaterFields,
    location: choice('Location', LOCATION_LABELS, { assume: 'semiConditioned', help: LOCATION_HELP }),
    setPointF: setPointF(130),
    recirculation: choice(
      'Recirculation',
      { ...RECIRCULATION, none: 'None' },
      { assume: 'continuous', help: 'A pump on demand runs only when hot water is called for.' }
    ),
    loopCount: number('Loops', {
      ...looped,
      assume: 1,
      whole: true,
      limits: [1, 100],
      plausible: [1, 10],
      help: 'Each with its own pump.'
    }),
    loopFt: number('Length of the loops', {
      ...looped,
      unit: 'ft',
      limits: [1, 100_000],
      plausible: [40, 8000],
      help: 'Supply and return, all loops together. If blank, once around the building and up and down it.'
    }),
    pipeSizeIn: pipeSizeIn(1, looped),
    pipeInsulationIn: pipeInsulationIn('Insulation on the loop', 0.5, looped),
    pipeLocation: choice(
      'The loop runs in',
      { ...LOCATION_LABELS, buried: 'The ground' },
      { assume: 'semiConditioned', help: LOCATION_HELP, ...looped }
    ),
    unitsPerBranch: number('Units on each branch', {
      ...looped,
      assume: 1,
      limits: [1, 200],
      plausible: [1, 12],
      help: 'The average. More units on a branch off the loop mean a longer wait for hot water.'
    }),
    ...pumpFields,
    sharePercent,
    ...retrofitFields('replace', { kind: 'mfCentralHeaterReplacement', label: 'Replace the heaters' }, () =>
      askedAgain(centralHeaterFields, 'replace', { kept: ['fuel', 'count', 'tankGal', 'inputKBtuPerHr'] })
    ),
    ...newSetPoint('mfCentralWaterTemperature'),
    ...retrofitFields(
      'insulatePipes',
      { kind: 'mfLoopInsulation', label: 'Insulate the loop' },
      (on) => ({ newPipeInsulationIn: pipeInsulationIn('New insulation on the loop', 1, on) }),
      looped
    ),
    ...retrofitFields(
      'replacePump',
      { kind: 'mfCirculationPump', label: 'Replace the pump' },
      (on) => ({
        newRecirculation: choice('Control of the new pump', RECIRCULATION, {
          ...on,
          assume: { sibling: 'recirculation' }
        }),
        ...askedAgain(pumpFields, 'replacePump', { kept: ['pumpWatts', 'pumpGpm', 'motorEfficiencyPercent'] })
      }),
      looped
    ),
    ...removal('mfCentralHeaterRemoval'),
    notes
  }
);
