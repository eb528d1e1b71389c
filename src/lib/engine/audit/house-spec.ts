import { choice, group, number } from '../spec/builders.js';
import { airLeakage, ducts } from './air.js';
import { lighting, refrigerators, showers, waterHeaters } from './base-load.js';
import { coolingSystems, heatingSystems } from './equipment.js';
import { attics, doors, foundations, walls, windows } from './shell.js';

export const USUAL_STORIES = 1;
export const USUAL_CEILING_FT = 8;

const setPoint = (label: string, supplied: string) =>
  number(label, {
    unit: '°F',
    assume: { supplied },
    limits: [40, 100],
    plausible: [55, 85],
    help: "Programs audit at the library's standard setting. Enter a value only to depart from it."
  });

const operation = group('Operation', {
  heatingDayF: setPoint('Heating, day', 'heatingDayF'),
  heatingNightF: setPoint('Heating, night', 'heatingNightF'),
  coolingDayF: setPoint('Cooling, day', 'coolingDayF'),
  coolingNightF: setPoint('Cooling, night', 'coolingNightF'),
  internalGainsBtuPerHr: number('Internal gains', {
    unit: 'Btu/h',
    limits: [0, 100_000],
    plausible: [500, 10_000],
    help: "People, lights and appliances together. If blank, the library's figure is adjusted for the occupants."
  })
});

export const houseSpec = group('House', {
  type: choice('Building type', { house: 'House' }, {}),
  floorAreaFt2: number('Floor area', {
    unit: 'ft²',
    required: true,
    limits: [50, 100_000],
    plausible: [400, 5000],
    help: 'All heated floors together.'
  }),
  stories: number('Stories', {
    assume: USUAL_STORIES,
    limits: [1, 4],
    help: 'Heated floors above ground. A split level or a finished attic adds a half.'
  }),
  ceilingHeightFt: number('Ceiling height', {
    unit: 'ft',
    assume: USUAL_CEILING_FT,
    limits: [4, 40],
    plausible: [6.5, 14],
    help: 'The average, for the volume of the house.'
  }),
  occupants: number('Occupants', {
    assume: 2,
    limits: [1, 50],
    plausible: [1, 12],
    help: 'The usual number of people living here.'
  }),
  operation,
  walls,
  windows,
  doors,
  attics,
  foundations,
  airLeakage,
  heatingSystems,
  coolingSystems,
  ducts,
  waterHeaters,
  showers,
  refrigerators,
  lighting
});
