import { choice, flag, list, number, text } from '../../spec/builders.js';
import { addedCost, lifeYears, location, notes, requiredCost } from '../shared-fields.js';

const labelled = { when: { method: ['label'] } };
const metered = { when: { method: ['metered'] } };
const newUnit = { whenGiven: ['newKWhPerYear'] };
const YEARLY_KWH = { unit: 'kWh/yr', limits: [1, 10_000], plausible: [100, 3000] } as const;

export const refrigerators = list(
  'Refrigerators',
  { itemLabel: 'Refrigerator' },
  {
    location,
    method: choice(
      'Use known from',
      { label: 'Label and age', metered: 'Metering' },
      { assume: 'label', help: 'Meter for two hours or more, with the door shut.' }
    ),
    labelKWhPerYear: number('Rated use', {
      ...YEARLY_KWH,
      ...labelled,
      required: true,
      help: 'From the EnergyGuide label or a directory.'
    }),
    age: choice(
      'Age',
      { under5: 'Under 5 years', from5: '5 to 9', from10: '10 to 14', from15: '15 or more' },
      { assume: 'under5', help: 'Older units use more than their label says.', ...labelled }
    ),
    doorSeal: choice(
      'Door seal',
      { good: 'Good', fair: 'Some wear', poor: 'Gaps' },
      { assume: 'good', help: 'A good seal grips a sheet of paper.', ...labelled }
    ),
    meteredKWh: number('Meter reading', {
      unit: 'kWh',
      required: true,
      limits: [0.001, 100],
      plausible: [0.05, 10],
      help: 'Used during the test.',
      ...metered
    }),
    meteredMinutes: number('Time metered', {
      unit: 'min',
      required: true,
      limits: [15, 100_000],
      plausible: [30, 2880],
      help: 'The length of the test.',
      ...metered
    }),
    meteredRoomF: number('Room temperature', {
      unit: '°F',
      required: true,
      limits: [-20, 130],
      plausible: [30, 105],
      when: { ...metered.when, location: ['unintentionallyHeated', 'unconditioned'] },
      help: 'Beside the unit, during the test.'
    }),
    manualDefrost: flag('Defrosted by hand', metered),
    defrostDuringTest: flag('It defrosted during the test', metered),
    newKWhPerYear: number('Rated use of the replacement', {
      ...YEARLY_KWH,
      part: 'retrofit',
      help: 'Enter this to evaluate a replacement.'
    }),
    newModel: text('Make and model', {
      part: 'retrofit',
      help: 'Printed in the materials list.',
      ...newUnit
    }),
    newLifeYears: lifeYears('Life of the replacement', 15, newUnit),
    materialCostUsd: requiredCost('Cost of the unit', 'Materials only.', newUnit),
    addedCostUsd: addedCost('Delivery, recycling and other costs', newUnit),
    notes
  }
);
