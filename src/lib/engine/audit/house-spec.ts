import { choice, flag, group, number } from '../spec/builders.js';
import { airLeakage, ventilationFans } from './air.js';
import { operation } from './operation.js';
import { BEYOND_NEAT, CIRA, HOURLY } from './shared-fields.js';
import { attics } from './shell/attics.js';
import { foundations } from './shell/foundations.js';
import { garage } from './shell/garage.js';
import { doors, skylights, windows } from './shell/openings.js';
import { walls } from './shell/walls.js';
import { shelter, terrain } from './site.js';
import { coolingSystems } from './systems/cooling.js';
import { ducts } from './systems/ducts.js';
import { heatingSystems } from './systems/heating.js';
import { showers, waterHeaters } from './systems/hot-water.js';
import { lighting } from './systems/lighting.js';
import { refrigerators } from './systems/refrigerators.js';
import { passiveSolar, solarCollectors } from './systems/solar.js';

export const USUAL_STORIES = 1;
export const USUAL_CEILING_FT = 8;

export const houseSpec = group(
  'House',
  {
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
    terrain,
    shelter,
    partitionAreaFt2: number('Area of partitions', {
      ...BEYOND_NEAT,
      unit: 'ft²',
      limits: [0, 1_000_000],
      help: 'Both faces of the inside walls, which store heat. If blank, as much as the floor area.'
    }),
    furnitureLbPerFt2: number('Furniture', {
      ...HOURLY,
      unit: 'lb/ft²',
      assume: 8,
      limits: [0, 100],
      plausible: [0, 20],
      help: 'For each square foot of floor. It stores heat too.'
    }),
    thermalMass: choice(
      'Thermal mass',
      { light: 'Light', medium: 'Medium', heavy: 'Heavy' },
      {
        ...CIRA,
        assume: { supplied: 'thermalMass' },
        help: 'A frame house is light, one on concrete medium, and a masonry one heavy.'
      }
    ),
    plainSums: flag('Count conduction and sun in full', {
      ...CIRA,
      help: "As CIRA's paper does. Loads then come out about a fifth higher."
    }),
    ignoresSky: flag('Leave out radiation to the sky', {
      ...CIRA,
      help: 'CIRA takes the sky to be always clear, which overstates it in cloudy places.'
    }),
    operation,
    walls,
    windows,
    skylights,
    doors,
    attics,
    foundations,
    garage,
    airLeakage,
    ventilationFans,
    heatingSystems,
    coolingSystems,
    ducts,
    passiveSolar,
    solarCollectors,
    waterHeaters,
    showers,
    refrigerators,
    lighting
  },
  { when: { buildingType: ['house'] } }
);
