import { FUEL_LABELS } from '../fuels.js';
import { choice, list, number, text } from '../spec/builders.js';

const saves = { whenGiven: ['savingsMMBtuPerYear'] };

export const itemizedCosts = list(
  'Repairs and other costs',
  { itemLabel: 'Item' },
  {
    costUsd: number('Cost', {
      unit: '$',
      required: true,
      limits: [0, 1_000_000],
      plausible: [1, 10_000],
      help: 'Materials and labor.'
    }),
    purpose: choice(
      'Purpose',
      { repair: 'Repair or energy work', healthAndSafety: 'Health and safety' },
      { assume: 'repair', help: 'Health and safety costs stay out of the package SIR.' }
    ),
    material: text('Materials', { help: 'Printed in the materials list.' }),
    savingsMMBtuPerYear: number('Energy saved', {
      unit: 'MMBtu/yr',
      limits: [0, 10_000],
      plausible: [0, 50],
      help: 'Your own estimate, if any. One MMBtu is 10 therms or 293 kWh.'
    }),
    fuel: choice(
      'Fuel saved',
      { primaryHeating: 'Primary heating fuel', waterHeating: 'Water heating fuel', ...FUEL_LABELS },
      { assume: 'primaryHeating', help: 'Sets the price of the saving.', ...saves }
    ),
    lifeYears: number('Life', {
      unit: 'years',
      required: true,
      limits: [0.1, 100],
      plausible: [1, 30],
      help: 'How long the saving lasts.',
      ...saves
    })
  }
);
