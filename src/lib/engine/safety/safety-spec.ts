import { notes } from '../audit/shared-fields.js';
import { choice, flag, group, list, number } from '../spec/builders.js';
import type { Common } from '../spec/spec.js';

const fixCost = (label: string, help: string, condition: Pick<Common, 'when' | 'whenGiven'> = {}) =>
  number(label, { unit: '$', limits: [0, 1_000_000], plausible: [0, 10_000], help, ...condition });

const assessed = { whenGiven: ['bedrooms'] };

const ventilation = group('Ventilation (ASHRAE 62.2)', {
  bedrooms: number('Bedrooms', {
    whole: true,
    limits: [0, 50],
    plausible: [0, 8],
    help: 'Enter this to work out the fan that the house needs.'
  }),
  heightFt: number('Height of the heated space', {
    unit: 'ft',
    assume: { supplied: 'heatedHeightFt' },
    limits: [4, 200],
    plausible: [7, 45],
    help: 'From its lowest point above ground to its highest ceiling.',
    ...assessed
  }),
  weatherFactor: number('Weather and shielding factor', {
    assume: { supplied: 'weatherFactor' },
    limits: [0.1, 2],
    plausible: [0.3, 1.2],
    help: "From the standard's table for the nearest station. If blank, it is estimated from this audit's weather.",
    ...assessed
  }),
  fanCostUsd: fixCost(
    'Cost of a ventilation fan',
    'Added to the package if a fan is needed after air sealing.',
    assessed
  ),
  rooms: list(
    'Kitchens and bathrooms',
    { itemLabel: 'Room', ...assessed },
    {
      type: choice(
        'Room',
        { kitchen: 'Kitchen', bathroom: 'Bathroom' },
        { required: true, help: 'A bathroom has a tub or shower.' }
      ),
      fanCfm: number('Exhaust fan flow', {
        unit: 'cfm',
        assume: 0,
        limits: [0, 5000],
        plausible: [0, 600],
        help: 'As measured. A fan that is missing, unmeasured or not vented outdoors counts as 0.'
      }),
      hasWindow: flag('Has a window that opens')
    }
  )
});

export const APPLIANCE_LABELS = {
  furnace: 'Furnace or boiler',
  wallFurnace: 'Natural-draft wall furnace',
  waterHeater: 'Water heater',
  roomHeater: 'Room heater',
  dryer: 'Clothes dryer',
  oven: 'Oven or broiler',
  gasLog: 'Gas log in a gas fireplace, or gas refrigerator',
  gasLogInWoodFireplace: 'Gas log in a wood fireplace'
} as const;

const CO = { unit: 'ppm', limits: [0, 100_000] } as const;
const airFreeLimit = {
  type: ['furnace', 'wallFurnace', 'waterHeater', 'roomHeater', 'dryer', 'gasLogInWoodFireplace']
};
const ifItFails = choice(
  'If it fails',
  { fix: 'Fix it in this job', defer: 'Defer the job' },
  { assume: 'fix', part: 'retrofit', help: 'A fix is added to the package under health and safety.' }
);

const combustion = group('Combustion safety', {
  ambientCoPpm: number('Highest CO in the air', {
    ...CO,
    plausible: [0, 500],
    help: 'Anywhere indoors, during the tests.'
  }),
  ambientFixCostUsd: fixCost(
    'Cost to find and fix its source',
    'Added to the package if the reading is elevated.',
    { whenGiven: ['ambientCoPpm'] }
  ),
  worstCasePa: number('Worst-case depressurization', {
    unit: 'Pa',
    limits: [0, 200],
    plausible: [0, 25],
    help: 'Of the appliance zone, without its sign. It is recorded; spillage decides pass or fail.'
  }),
  appliances: list(
    'Appliances tested',
    { itemLabel: 'Appliance' },
    {
      type: choice('Appliance', APPLIANCE_LABELS, {
        required: true,
        help: 'Sets the CO limit. On a shared flue, fire the smallest first.'
      }),
      coPpm: number('CO', { ...CO, plausible: [0, 5000], help: 'Undiluted, after five minutes of burning.' }),
      coBasis: choice(
        'Basis of the CO reading',
        { airFree: 'Air-free', measured: 'As measured' },
        {
          required: true,
          otherwise: 'measured',
          when: airFreeLimit,
          whenGiven: ['coPpm'],
          help: 'Most analyzers can show either.'
        }
      ),
      oxygenPercent: number('Oxygen in the flue', {
        unit: '%',
        required: true,
        limits: [0, 20.5],
        plausible: [2, 16],
        when: { ...airFreeLimit, coBasis: ['measured'] },
        whenGiven: ['coPpm'],
        help: 'Converts the reading to air-free.'
      }),
      vent: choice(
        'Spillage test',
        { none: 'Not needed', warm: 'Warm vent', cold: 'Cold vent' },
        {
          assume: 'none',
          help: 'For natural-draft and fan-assisted (Category I) vents, under worst-case depressurization.'
        }
      ),
      spillageSeconds: number('Spillage time', {
        unit: 's',
        required: true,
        limits: [0, 3600],
        when: { vent: ['warm', 'cold'] },
        help: 'From burner start. If it never stopped, enter 600.'
      }),
      gasLeak: flag('Gas leak found'),
      ifItFails,
      fixCostUsd: number('Cost to fix', {
        unit: '$',
        part: 'retrofit',
        limits: [0, 1_000_000],
        plausible: [0, 10_000],
        when: { ifItFails: ['fix'] },
        help: 'Counted only if it fails.'
      }),
      notes
    }
  )
});

export const HAZARD_LABELS = {
  moisture: 'Standing water or damp',
  mold: 'Mold',
  roofLeak: 'Roof or plumbing leak',
  dryerVent: 'Dryer or fan vented indoors',
  smokeAlarm: 'Smoke alarm missing',
  coAlarm: 'CO alarm missing',
  unventedHeater: 'Unvented fuel heater',
  asbestos: 'Suspected asbestos or vermiculite',
  leadPaint: 'Suspected lead paint',
  wiring: 'Knob-and-tube or unsafe wiring',
  structure: 'Structural damage',
  sewage: 'Sewage',
  pests: 'Pests',
  radon: 'Radon or bare soil',
  other: 'Other hazard'
} as const;

const hazards = list(
  'Moisture and hazards',
  { itemLabel: 'Hazard' },
  {
    type: choice('Found', HAZARD_LABELS, {
      required: true,
      help: "Your agency's health and safety plan says what each calls for."
    }),
    action: choice(
      'Action',
      { advise: 'Tell the client', fix: 'Fix it in this job', defer: 'Defer the job' },
      { required: true, help: 'A fix is added to the package under health and safety.' }
    ),
    fixCostUsd: fixCost('Cost to fix', 'Materials and labor.', { when: { action: ['fix'] } }),
    notes
  }
);

export const safetySpec = group('Health and safety', {
  ventilation,
  combustion,
  hazardsChecked: flag('Checked for moisture and hazards'),
  hazards
});
