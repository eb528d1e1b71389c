import { choice, flag, list, number } from '../../spec/builders.js';
import { area, CIRA, lifeYears, notes, requiredCost } from '../shared-fields.js';

const azimuth = number('Azimuth', {
  unit: '°',
  assume: 180,
  limits: [0, 360],
  plausible: [120, 240],
  help: 'Clockwise from north: 180 is south.'
});

export const passiveSolar = list(
  'Trombe walls, water walls and sunspaces',
  { itemLabel: 'Solar wall', ...CIRA },
  {
    type: choice(
      'Type',
      { trombe: 'Trombe wall', water: 'Water wall', sunspace: 'Attached sunspace' },
      { required: true, help: 'Leave its area out of the walls and windows.' }
    ),
    areaFt2: area('Glazed area', 1000, 'As seen from straight ahead.'),
    azimuthDeg: azimuth,
    nightInsulation: flag('Is insulated at night'),
    notes
  }
);

const proposed = { when: { status: ['proposed'] } };

export const solarCollectors = list(
  'Solar collectors',
  { itemLabel: 'Solar system' },
  {
    status: choice(
      'Status',
      { existing: 'In place', proposed: 'To be evaluated' },
      { assume: 'existing', help: 'One to be evaluated is weighed as a measure.' }
    ),
    use: choice(
      'Heats',
      { water: 'Water', space: 'The house', both: 'Both' },
      { assume: 'water', help: 'Ordinary equipment makes up the rest.' }
    ),
    fluid: choice(
      'Carries heat in',
      { liquid: 'Liquid', air: 'Air' },
      { assume: 'liquid', when: { use: ['space', 'both'] }, help: 'Air systems store it in rock.' }
    ),
    areaFt2: area('Collector area', 1200, 'All panels together.'),
    tiltDeg: number('Slope', {
      unit: '°',
      assume: 40,
      limits: [0, 90],
      plausible: [15, 90],
      help: 'A flat one is 0°.'
    }),
    azimuthDeg: azimuth,
    opticalEfficiency: number('Optical efficiency', {
      part: 'rated',
      assume: 0.7,
      limits: [0.1, 1],
      plausible: [0.4, 0.85],
      help: "The intercept of the SRCC label's efficiency line."
    }),
    lossBtuPerHrFt2F: number('Heat loss', {
      part: 'rated',
      unit: 'Btu/h·ft²·°F',
      assume: 0.7,
      limits: [0.05, 5],
      plausible: [0.15, 1.5],
      help: 'The slope of that line, without its sign.'
    }),
    storageGal: number('Storage', {
      part: 'rated',
      unit: 'gal',
      limits: [1, 50_000],
      plausible: [30, 2500],
      when: { fluid: ['liquid'] },
      help: 'If blank, 1.8 gal for each square foot of collector.'
    }),
    costUsd: requiredCost('Installed cost', 'Materials and labor.', proposed),
    lifeYears: lifeYears('Life', 20, proposed),
    notes
  }
);
