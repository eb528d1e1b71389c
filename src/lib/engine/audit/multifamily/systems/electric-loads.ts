// Lighting, appliances and refrigerators (MulTEA manual, 3.5.2 and 3.5.3).
import { choice, flag, group, list, number } from '../../../spec/builders.js';
import { lifeYears, notes } from '../../shared-fields.js';
import { lighting as houseLamps } from '../../systems/lighting.js';
import { refrigerators as houseRefrigerators } from '../../systems/refrigerators.js';
import { SPACE_LABELS, SPACES, type Space } from '../layout.js';
import { costFields, retrofitFields } from '../retrofit-fields.js';
import { howMany } from './fields.js';

const DENSITY = { unit: 'W/ft²', limits: [0, 50], plausible: [0, 4] } as const;

function densities(help: string, usual: Record<Space, number>) {
  const ofSpace = (space: Space) =>
    number(SPACE_LABELS[space], { ...DENSITY, assume: usual[space], unlessGiven: ['wattsPerFt2'] });
  return {
    usage: choice(
      'Use in the units',
      { low: 'Low', medium: 'Medium', high: 'High' },
      { assume: 'medium', help: 'Low and high are 20% below and above medium.' }
    ),
    wattsPerFt2: number('Whole building', {
      ...DENSITY,
      help: `${help} It stands for any space left blank.`
    }),
    ...(Object.fromEntries(SPACES.map((space) => [`${space}WattsPerFt2`, ofSpace(space)])) as Record<
      `${Space}WattsPerFt2`,
      ReturnType<typeof ofSpace>
    >)
  };
}

// The usual densities are round figures of our own, to be calibrated against the bills.
export const lighting = group('Lighting', {
  ...densities('Installed power over floor area.', {
    unit: 0.7,
    hallway: 0.5,
    conditioned: 0.9,
    unconditioned: 0.2
  }),
  outdoorWatts: number('Outdoor lighting', {
    unit: 'W',
    assume: 0,
    limits: [0, 1_000_000],
    plausible: [0, 20_000],
    help: 'All of it together. It is on for 12 hours a day.'
  })
});

export const appliances = group(
  'Appliances',
  densities('Installed power over floor area, refrigerators included.', {
    unit: 0.75,
    hallway: 0.1,
    conditioned: 0.5,
    unconditioned: 0.1
  })
);

export const LAMP_RETROFITS = {
  replaceLamps: { kind: 'mfLamps', label: 'Replace lamps' },
  delamp: { kind: 'mfDelamping', label: 'Delamp' },
  ballasts: { kind: 'mfBallasts', label: 'Replace old ballasts' },
  motionSensors: { kind: 'mfMotionSensors', label: 'Install motion sensors' },
  timers: { kind: 'mfTimers', label: 'Install timer controls' },
  photoSensors: { kind: 'mfPhotoSensors', label: 'Install photo sensors' },
  combined: { kind: 'mfCombinedLighting', label: 'Combined approaches' }
} as const;
export type LampRetrofit = keyof typeof LAMP_RETROFITS;

const CONTROLS = ['motionSensors', 'timers', 'photoSensors'] as const;
const doing = (...retrofits: LampRetrofit[]) =>
  ({ part: 'retrofit', when: { retrofit: retrofits } }) as const;
const priceOf = <Key extends LampRetrofit>(key: Key) =>
  costFields(key, LAMP_RETROFITS[key].kind, LAMP_RETROFITS[key].label, { when: { retrofit: [key] } });
const LAMPS = houseLamps.fields.lamp.options as Record<
  'incandescent' | 'halogen' | 'fluorescent' | 'cfl' | 'led' | 'other',
  string
>;
const WATTS = { unit: 'W', required: true, limits: [0.1, 5000], plausible: [2, 500] } as const;

export const lamps = list(
  'Lamps to improve',
  { itemLabel: 'Lamps', help: 'They are part of the lighting entered by area, and are not added to it.' },
  {
    space: choice('Where', { ...SPACE_LABELS, outdoors: 'Outdoors' }, { assume: 'unit' }),
    lamp: houseLamps.fields.lamp,
    electronicBallast: flag('The ballasts are electronic', { when: { lamp: ['fluorescent'] } }),
    count: howMany('Lamps of this wattage and use, in the whole building.'),
    watts: number('Power of each', { ...WATTS, help: 'Printed on the lamp.' }),
    hoursPerDay: houseLamps.fields.hoursPerDay,
    retrofit: choice(
      'Measure',
      {
        none: 'None',
        ...(Object.fromEntries(
          Object.entries(LAMP_RETROFITS).map(([key, { label }]) => [key, label])
        ) as Record<LampRetrofit, string>)
      },
      {
        assume: 'none',
        part: 'retrofit',
        help: 'To do more than one, choose combined approaches and enter its whole cost as the adjustment.'
      }
    ),
    newLamp: choice('New lamp', LAMPS, { assume: 'led', ...doing('replaceLamps', 'combined') }),
    newWatts: number('Power of each new lamp', { ...WATTS, ...doing('replaceLamps', 'combined') }),
    newCount: number('How many lamps afterward', {
      ...doing('replaceLamps', 'delamp', 'combined'),
      assume: { sibling: 'count' },
      whole: true,
      limits: [0, 100_000]
    }),
    newHoursPerDay: number('Use afterward', {
      ...doing(...CONTROLS, 'combined'),
      unit: 'h/day',
      assume: { sibling: 'hoursPerDay' },
      limits: [0.01, 24],
      help: 'Averaged over the year.'
    }),
    newBallasts: flag('Electronic ballasts go in', {
      part: 'retrofit',
      when: { retrofit: ['combined'], newLamp: ['fluorescent'] }
    }),
    deviceCount: number('New ballasts, sensors or controls', {
      ...doing('ballasts', ...CONTROLS),
      required: true,
      whole: true,
      limits: [1, 100_000],
      help: 'How many, in the whole building.'
    }),
    newLifeHours: number('Rated life', {
      ...doing('replaceLamps', 'ballasts'),
      unit: 'h',
      limits: [100, 500_000],
      plausible: [500, 100_000],
      help: 'From the package. If blank, what is usual for the kind.'
    }),
    lifeYears: lifeYears('Life of the work', 12, { when: { retrofit: ['combined'] } }),
    ...priceOf('replaceLamps'),
    ...priceOf('delamp'),
    ...priceOf('ballasts'),
    ...priceOf('motionSensors'),
    ...priceOf('timers'),
    ...priceOf('photoSensors'),
    ...priceOf('combined'),
    notes
  }
);

const fridge = houseRefrigerators.fields;
const unmetered = { when: { method: ['label', 'typical'] } };
const typical = { when: { method: ['typical'] } };

export const refrigerators = list(
  'Refrigerators to replace',
  {
    itemLabel: 'Refrigerator',
    help: 'They are part of the appliances entered by area, and are not added to them.'
  },
  {
    space: choice('Where', SPACE_LABELS, { assume: 'unit' }),
    count: howMany('Refrigerators like this one, in the whole building.'),
    method: choice(
      'Use known from',
      { label: 'Label or directory', metered: 'Metering', typical: 'Style, size and year' },
      { assume: 'label', help: fridge.method.help }
    ),
    labelKWhPerYear: fridge.labelKWhPerYear,
    style: choice(
      'Style',
      { topFreezer: 'Top or bottom freezer', sideBySide: 'Side by side', other: 'Other or unknown' },
      { assume: 'topFreezer', ...typical }
    ),
    sizeFt3: number('Size', {
      ...typical,
      unit: 'ft³',
      assume: 16,
      limits: [1, 60],
      plausible: [8, 30],
      help: 'With the freezer. It is on the plate inside the door.'
    }),
    yearMade: number('Year made', {
      ...typical,
      required: true,
      whole: true,
      limits: [1900, 2200],
      plausible: [1960, 2060]
    }),
    age: { ...fridge.age, ...unmetered },
    doorSeal: { ...fridge.doorSeal, ...unmetered },
    meteredKWh: fridge.meteredKWh,
    meteredMinutes: fridge.meteredMinutes,
    manualDefrost: flag('Defrosted by hand', { when: { method: ['metered', 'typical'] } }),
    defrostDuringTest: flag('It defrosted during the test', {
      when: { method: ['metered'], manualDefrost: [false] }
    }),
    ...retrofitFields('replace', { kind: 'mfRefrigerators', label: 'Replace them' }, (on) => ({
      newKWhPerYear: number('Rated use of the replacement', {
        ...on,
        unit: 'kWh/yr',
        required: true,
        limits: [1, 10_000],
        plausible: [100, 1000],
        help: 'From the EnergyGuide label.'
      })
    })),
    notes
  }
);
