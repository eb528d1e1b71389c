import { choice, flag, list, number } from '../../spec/builders.js';
import {
  addedCost,
  airChanges,
  area,
  assemblyR,
  HOURLY,
  insulationR,
  insulationToAdd,
  measureGroup,
  notes
} from '../shared-fields.js';

const ENCLOSED = ['conditioned', 'unintentionallyHeated', 'unconditioned'];
const space = { when: { type: [...ENCLOSED, 'vented'] } };
const enclosed = { when: { type: ENCLOSED } };
const FLOORED = [
  'unintentionallyHeated',
  'unconditioned',
  'vented',
  'openExposedFloor',
  'closedExposedFloor'
];
const floored = { when: { type: FLOORED } };
const framed = { when: { type: [...FLOORED, 'conditioned'] } };

const onGround = { when: { type: [...space.when.type, 'slab', 'insulatedSlab'] } };
const exposed = { when: { type: ['openExposedFloor', 'closedExposedFloor'] } };

const slabR = (label: string, help: string) =>
  number(label, { ...HOURLY, ...onGround, unit: 'R', limits: [0, 150], plausible: [0, 30], help });

const extentFt = (label: string, help: string, condition: { readonly whenGiven?: string[] } | typeof space) =>
  number(label, { ...HOURLY, ...condition, unit: 'ft', limits: [0, 1000], plausible: [0, 50], help });

export const foundations = list(
  'Foundations',
  { itemLabel: 'Foundation' },
  {
    type: choice(
      'Type',
      {
        unintentionallyHeated: 'Unintentionally heated basement or crawlspace',
        unconditioned: 'Unconditioned basement or crawlspace',
        conditioned: 'Conditioned basement or crawlspace',
        vented: 'Vented crawlspace',
        slab: 'Slab, uninsulated',
        insulatedSlab: 'Slab, insulated',
        openExposedFloor: 'Exposed floor, open joists',
        closedExposedFloor: 'Exposed floor, closed underneath'
      },
      { required: true, help: 'Unintentionally heated means warmed only by the furnace and ducts in it.' }
    ),
    areaFt2: area('Floor area', 5000, 'The part of the house that stands on this foundation.'),
    perimeterFt: number('Perimeter', {
      unit: 'ft',
      required: true,
      limits: [1, 10_000],
      plausible: [8, 500],
      ...onGround,
      help: 'Outside edges only.'
    }),
    wallHeightFt: number('Wall height', {
      unit: 'ft',
      required: true,
      limits: [0.1, 40],
      plausible: [1, 12],
      help: 'From its floor up to the sill. Under 5 ft is a crawlspace.',
      ...space
    }),
    wallExposedPercent: number('Wall above ground', {
      unit: '%',
      required: true,
      limits: [0, 100],
      help: 'The share of the height, averaged around the house.',
      ...space
    }),
    wallInsulationR: insulationR('Wall insulation now', 'On the foundation wall, inside or out.', space),
    floorInsulationR: insulationR(
      'Floor insulation now',
      'Between the joists under the living space.',
      floored
    ),
    joistHeightIn: number('Joist height', {
      unit: 'in',
      assume: 7.25,
      limits: [1, 48],
      plausible: [3, 19],
      help: 'Also the height of the sill box. A 2×8 is 7¼ in, a 2×10 is 9¼ in.',
      ...framed
    }),
    sillLengthFt: number('Exposed sill length', {
      unit: 'ft',
      assume: { sibling: 'perimeterFt' },
      limits: [0, 10_000],
      plausible: [0, 500],
      help: 'The band joist that faces outdoors.',
      ...space
    }),
    sillInsulationR: insulationR('Sill insulation now', 'In the sill box.', space),
    floorAssemblyR: assemblyR(
      'Floor assembly R-value',
      'The whole floor with its air films. Overrides the description.',
      floored
    ),
    overGarage: flag('Is over the garage', { ...HOURLY, ...exposed }),
    wallInsulationHeightFt: extentFt(
      'Height of the wall insulation',
      'Down from the top. If blank, the whole wall.',
      space
    ),
    edgeInsulationR: slabR('Slab edge insulation', 'If blank, an insulated slab has R-5.4.'),
    edgeInsulationDepthFt: extentFt('Depth of the edge insulation', 'If blank, 2 ft.', {
      whenGiven: ['edgeInsulationR']
    }),
    underSlabR: slabR('Insulation under the slab', 'Laid flat.'),
    underSlabWidthFt: extentFt('Width of that insulation', 'In from the edge. If blank, the whole slab.', {
      whenGiven: ['underSlabR']
    }),
    carpetR: slabR('Carpet on the slab', 'Averaged over the floor. If blank, a heated slab has R-1.6.'),
    airChangesPerHr: airChanges('With outdoors. If blank, they follow from its type.', {
      when: { type: ['unintentionallyHeated', 'unconditioned', 'vented'] }
    }),
    addFloorInsulation: insulationToAdd('Floor insulation to add', 'floorInsulation', {
      when: { type: FLOORED.filter((type) => type !== 'closedExposedFloor') }
    }),
    addFloorFill: insulationToAdd('Floor fill to add', 'floorFillInsulation', {
      when: { type: ['closedExposedFloor'] }
    }),
    addSillInsulation: insulationToAdd('Sill insulation to add', 'sillInsulation', enclosed),
    addWallInsulation: insulationToAdd('Wall insulation to add', 'foundationWallInsulation', enclosed),
    measureGroup: measureGroup(framed),
    floorAddedCostUsd: addedCost('Added cost, floor', floored),
    sillAddedCostUsd: addedCost('Added cost, sill', enclosed),
    wallAddedCostUsd: addedCost('Added cost, wall', enclosed),
    notes
  }
);
