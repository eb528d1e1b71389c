import { choice, list, number } from '../../spec/builders.js';
import { area, configuration, countInSir, notes, yearMade } from '../shared-fields.js';
import { blowerPower, CAPACITY, ductless, SEER } from './hvac-fields.js';

const compressor = { when: { type: ['central', 'room', 'heatPump'] } };

export const coolingSystems = list(
  'Cooling',
  { itemLabel: 'Cooling unit' },
  {
    type: choice(
      'Type',
      { central: 'Central A/C', room: 'Room A/C', heatPump: 'Heat pump', evaporative: 'Evaporative cooler' },
      { required: true, help: 'Enter a heat pump here as well as under heating.' }
    ),
    cooledAreaFt2: area('Floor area cooled', 5000, 'By this unit alone.'),
    capacityKBtuPerHr: number('Capacity', {
      ...CAPACITY,
      ...compressor,
      plausible: [4, 72],
      required: true,
      help: 'One ton is 12 kBtu/h.'
    }),
    seer: number('SEER or EER', {
      ...SEER,
      ...compressor,
      required: true,
      unlessGiven: ['seer2', 'ceer', 'yearMade'],
      help: 'Enter one rating, or the year made. Older room units show EER.'
    }),
    seer2: number('SEER2', {
      ...SEER,
      when: { type: ['central', 'heatPump'] },
      help: 'On nameplates from 2023.'
    }),
    configuration: configuration({ whenGiven: ['seer2'] }),
    ceer: number('CEER', { ...SEER, when: { type: ['room'] }, help: 'On room units from 2014.' }),
    yearMade: yearMade(compressor),
    blowerWattsPerCfm: blowerPower(['central', 'heatPump']),
    ductless: ductless(['central', 'heatPump']),
    retrofit: choice(
      'Tune-up and replacement',
      {
        evaluate: 'Evaluate both',
        requireTuneUp: 'Tune-up required',
        replace: 'Replacement required',
        none: 'Neither'
      },
      { assume: 'evaluate', part: 'retrofit', help: 'A heat pump is replaced under heating.', ...compressor }
    ),
    countInSir: countInSir({ when: { retrofit: ['requireTuneUp', 'replace'] } }),
    notes
  }
);
