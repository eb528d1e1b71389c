import { choice, group, list, number } from '../../spec/builders.js';
import { HOUSE_FLOW, testPressure } from '../air.js';
import { HOURLY, notes, requiredCost, type Condition } from '../shared-fields.js';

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

const knownLeakage = (side: string) =>
  number(`${side} leakage to outside`, {
    ...HOURLY,
    unit: '%',
    limits: [0, 90],
    plausible: [0, 40],
    when: { test: ['none'] },
    help: "Of the blower's flow, for ducts that are not to be sealed."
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
  supplyLeakagePercent: knownLeakage('Supply'),
  returnLeakagePercent: knownLeakage('Return'),
  otherRuns: list(
    'Other ducts outside the heated space',
    { itemLabel: 'Duct', ...HOURLY },
    {
      side: choice(
        'Side',
        { supply: 'Supply', return: 'Return' },
        { assume: 'supply', help: 'Bare supply ducts that can be insulated go above.' }
      ),
      location: choice(
        'Location',
        { attic: 'Attic', subspace: 'Basement or crawlspace', garage: 'Garage', outdoors: 'Outdoors' },
        { assume: 'attic', help: 'Their losses warm or cool that space.' }
      ),
      areaFt2: number('Surface area', {
        unit: 'ft²',
        required: true,
        limits: [0.1, 100_000],
        plausible: [1, 2000],
        help: 'Length times girth.'
      }),
      insulationR: number('Insulation', {
        unit: 'R',
        assume: 0,
        limits: [0, 50],
        plausible: [0, 12],
        help: 'As printed on it.'
      })
    }
  ),
  notes
});
