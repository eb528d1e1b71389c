import { choice, group, list, number } from '../spec/builders.js';
import type { Common } from '../spec/spec.js';
import { notes, optionalCost, requiredCost } from './shared-fields.js';

type Condition = Pick<Common, 'when' | 'whenGiven'>;

const HOUSE_FLOW = { unit: 'cfm', limits: [10, 100_000], plausible: [300, 15_000] } as const;

const testPressure = (label: string, assume: number, condition: Condition = {}) =>
  number(label, {
    unit: 'Pa',
    assume,
    limits: [0.1, 200],
    plausible: [15, 75],
    help: 'The pressure actually reached, without its sign.',
    ...condition
  });

export const airLeakage = group('Air leakage', {
  beforeCfm: number('Blower door before sealing', { ...HOUSE_FLOW, help: 'The house as you found it.' }),
  beforePressurePa: testPressure('Pressure before sealing', 50, { whenGiven: ['beforeCfm'] }),
  afterCfm: number('Blower door after sealing', {
    ...HOUSE_FLOW,
    // The NEAT manual's default, section 5.2.
    assume: 2500,
    unlessGiven: ['beforeCfm'],
    help: 'The target, or the final reading. Leave blank if no air sealing is planned.'
  }),
  afterPressurePa: testPressure('Pressure after sealing', 50, { whenGiven: ['afterCfm'] }),
  sealingCostUsd: optionalCost('Cost of air sealing', 'Air sealing joins the package once it has a cost.'),
  notes
});

const tested = { when: { test: ['wholeHouse', 'subtraction', 'ductBlower'] } };
const byBlowerDoor = { when: { test: ['wholeHouse', 'subtraction'] } };
const bySubtraction = { when: { test: ['subtraction'] } };
const byDuctBlower = { when: { test: ['ductBlower'] } };

const houseFlow = (label: string, help: string, condition: Condition) =>
  number(label, { ...HOUSE_FLOW, required: true, help, ...condition });

const houseToDuct = (label: string) =>
  number(label, {
    unit: 'Pa',
    required: true,
    limits: [1, 75],
    plausible: [20, 50],
    help: 'With the registers taped. Below 20 Pa, subtraction is unreliable.',
    ...bySubtraction
  });

const ductFlow = (label: string) =>
  number(label, {
    unit: 'cfm',
    required: true,
    limits: [0, 10_000],
    plausible: [5, 1000],
    help: 'With the house held at the same pressure as the ducts.',
    ...byDuctBlower
  });

const operating = (label: string) =>
  number(label, {
    unit: 'Pa',
    required: true,
    limits: [0, 500],
    plausible: [5, 90],
    help: 'In the plenum with the air handler running, without its sign.',
    ...tested
  });

const ductSide = (label: string, shape: string) =>
  number(label, {
    unit: 'in',
    required: true,
    limits: [1, 120],
    plausible: [3, 30],
    when: { shape: [shape] },
    help: 'Measured on the outside.'
  });

export const ducts = group('Ducts', {
  location: choice(
    'Bare supply duct outside the heated space',
    { none: 'None', attic: 'In the attic', subspace: 'In a basement or crawlspace' },
    { assume: 'none', help: "The primary heating system's uninsulated supply ducts." }
  ),
  bareRuns: list(
    'Bare duct',
    { itemLabel: 'Duct run', when: { location: ['attic', 'subspace'] } },
    {
      shape: choice(
        'Shape',
        { round: 'Round', rectangular: 'Rectangular' },
        { assume: 'round', help: 'Its cross-section.' }
      ),
      lengthFt: number('Length', {
        unit: 'ft',
        required: true,
        limits: [0.1, 5000],
        plausible: [1, 500],
        help: 'All runs of this size together.'
      }),
      diameterIn: ductSide('Diameter', 'round'),
      widthIn: ductSide('Width', 'rectangular'),
      heightIn: ductSide('Height', 'rectangular')
    }
  ),
  test: choice(
    'Duct leakage test',
    {
      none: 'None',
      wholeHouse: 'Whole-house blower door',
      subtraction: 'Blower door subtraction',
      ductBlower: 'Duct blower'
    },
    { assume: 'none', help: 'Choose one to evaluate duct sealing on a forced-air furnace or heat pump.' }
  ),
  houseAfterCfm: houseFlow(
    'Blower door after duct sealing',
    'Registers open, before any other air sealing.',
    byBlowerDoor
  ),
  houseAfterPressurePa: testPressure('Pressure after duct sealing', 50, byBlowerDoor),
  tapedBeforeCfm: houseFlow(
    'Registers taped, before',
    'The blower door reading before duct sealing.',
    bySubtraction
  ),
  tapedBeforePressurePa: testPressure('House pressure, taped, before', 50, bySubtraction),
  houseToDuctBeforePa: houseToDuct('House to duct, before'),
  tapedAfterCfm: houseFlow(
    'Registers taped, after',
    'The blower door reading after duct sealing.',
    bySubtraction
  ),
  tapedAfterPressurePa: testPressure('House pressure, taped, after', 50, bySubtraction),
  houseToDuctAfterPa: houseToDuct('House to duct, after'),
  outsideBeforeCfm: ductFlow('Leakage to outside, before'),
  outsideBeforePressurePa: testPressure('Duct pressure, before', 25, byDuctBlower),
  outsideAfterCfm: ductFlow('Leakage to outside, after'),
  outsideAfterPressurePa: testPressure('Duct pressure, after', 25, byDuctBlower),
  supplyBeforePa: operating('Supply operating pressure, before'),
  returnBeforePa: operating('Return operating pressure, before'),
  supplyAfterPa: operating('Supply operating pressure, after'),
  returnAfterPa: operating('Return operating pressure, after'),
  sealingCostUsd: requiredCost('Cost of duct sealing', 'Materials and labor.', tested),
  notes
});
