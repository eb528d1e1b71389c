import { choice, list, number, reference } from '../spec/builders.js';
import {
  addedCost,
  area,
  assemblyR,
  count,
  countInSir,
  insulationR,
  insulationToAdd,
  measureGroup,
  notes
} from './shared-fields.js';

export const walls = list(
  'Walls',
  { itemLabel: 'Wall', atLeastOne: true },
  {
    facing: choice(
      'Faces',
      { north: 'North', east: 'East', south: 'South', west: 'West' },
      {
        required: true,
        unlessGiven: ['azimuthDeg'],
        help: 'The way you look with your back against the outside of it.'
      }
    ),
    grossAreaFt2: area('Gross area', 2000, 'Length times height, windows and doors included.'),
    exposure: choice(
      'Other side',
      { outside: 'Outdoors', buffered: 'Garage or porch' },
      { assume: 'outside', help: 'An enclosed, unheated space shelters the wall from wind and sun.' }
    ),
    construction: choice(
      'Construction',
      {
        platformFrame: 'Platform frame',
        balloonFrame: 'Balloon frame',
        masonry: 'Masonry or stone',
        block: 'Concrete block',
        adobe: 'Adobe',
        other: 'Other'
      },
      { assume: 'platformFrame', help: 'What holds the wall up. Brick veneer over studs is a frame wall.' }
    ),
    studSize: choice(
      'Studs',
      { '2x2': '2×2', '2x3': '2×3', '2x4': '2×4', '2x6': '2×6', '2x8': '2×8' },
      {
        assume: '2x4',
        when: { construction: ['platformFrame', 'balloonFrame', 'other'] },
        help: 'Probe the depth beside an outlet box.'
      }
    ),
    siding: choice(
      'Siding',
      {
        wood: 'Wood',
        metalOrVinyl: 'Metal or vinyl',
        stucco: 'Stucco',
        brick: 'Brick or stone',
        none: 'None',
        other: 'Other'
      },
      { assume: 'wood', help: 'The outermost layer.' }
    ),
    insulation: choice(
      'Insulation now',
      {
        none: 'None',
        cellulose: 'Blown cellulose',
        blownFiberglass: 'Blown fiberglass',
        rockwool: 'Rockwool',
        batts: 'Fiberglass batts',
        polystyrene: 'Polystyrene board',
        other: 'Other'
      },
      { assume: 'none', help: 'Other counts across the studs as well as between them.' }
    ),
    insulationR: number('R-value of that insulation', {
      unit: 'R',
      required: true,
      limits: [0, 150],
      plausible: [1, 30],
      when: { insulation: ['cellulose', 'blownFiberglass', 'rockwool', 'batts', 'polystyrene', 'other'] },
      help: 'A full 2×4 cavity of batts is R-11 to R-13.'
    }),
    assemblyR: assemblyR('Assembly R-value', 'The whole wall with its air films. Overrides the description.'),
    azimuthDeg: number('Azimuth', {
      unit: '°',
      part: 'rated',
      limits: [0, 360],
      help: 'Clockwise from north. Overrides the compass point.'
    }),
    addInsulation: insulationToAdd('Insulation to add', 'wallInsulation'),
    measureGroup: measureGroup(),
    addedCostUsd: addedCost('Added cost'),
    notes
  }
);

const wallId = reference('Wall', { to: 'wall', required: true, help: 'The wall that it is in.' });

const windowSide = (label: string) =>
  number(label, {
    unit: 'in',
    required: true,
    limits: [1, 1200],
    plausible: [7, 120],
    help: 'The size of a storm window that would cover it.'
  });

export const windows = list(
  'Windows',
  { itemLabel: 'Window' },
  {
    wallId,
    count: count('How many', 'Windows of this size and kind in this wall.'),
    widthIn: windowSide('Width'),
    heightIn: windowSide('Height'),
    frame: choice(
      'Frame',
      { woodOrVinyl: 'Wood or vinyl', metal: 'Metal', improvedMetal: 'Improved metal' },
      { assume: 'woodOrVinyl', help: 'Improved metal has a thermal break.' }
    ),
    glazing: choice(
      'Glazing',
      { single: 'Single', double: 'Double', doubleLowE: 'Double low-e' },
      { assume: 'single', help: 'Panes in the window itself, not counting a storm.' }
    ),
    storm: choice(
      'Storm window',
      { none: 'None', wood: 'Wood', metal: 'Metal', poor: 'Poor' },
      { assume: 'none', help: 'A poor storm blocks some sun but holds no heat.' }
    ),
    leakiness: choice(
      'Leakiness',
      { veryTight: 'Very tight', tight: 'Tight', medium: 'Medium', loose: 'Loose', veryLoose: 'Very loose' },
      {
        assume: 'medium',
        help: 'Loose sashes rattle and have no weatherstripping. Very loose ones show gaps.'
      }
    ),
    shadePercent: number('Shaded', {
      unit: '%',
      assume: 20,
      limits: [0, 100],
      help: 'The share of direct sun kept off it. Ordinary eaves give 20%.'
    }),
    uFactor: number('U-factor', {
      unit: 'Btu/h·ft²·°F',
      part: 'rated',
      limits: [0.05, 2],
      plausible: [0.15, 1.3],
      help: 'From the NFRC label, for the whole unit. Overrides frame, glazing and storm.'
    }),
    shgc: number('SHGC', {
      part: 'rated',
      limits: [0, 1],
      plausible: [0.1, 0.9],
      help: 'Solar heat gain coefficient, from the NFRC label.'
    }),
    overhangDepthFt: number('Overhang depth', {
      unit: 'ft',
      part: 'rated',
      limits: [0, 100],
      plausible: [0, 15],
      help: 'How far it stands out from the wall. The NEAT models use the shaded share instead.'
    }),
    overhangGapFt: number('Overhang height above the window', {
      unit: 'ft',
      part: 'rated',
      assume: 1,
      limits: [0, 100],
      whenGiven: ['overhangDepthFt'],
      help: 'From the top of the window up to the overhang.'
    }),
    retrofit: choice(
      'Treatment',
      {
        evaluate: 'Evaluate all',
        seal: 'Must be sealed',
        storm: 'Must get a storm',
        replace: 'Must be replaced',
        lowE: 'Must be replaced with low-e',
        none: 'No sealing, storm or replacement'
      },
      { assume: 'evaluate', part: 'retrofit', help: 'Shading is evaluated whichever you choose.' }
    ),
    countInSir: countInSir({ when: { retrofit: ['seal', 'storm', 'replace', 'lowE'] } }),
    sealAddedCostUsd: addedCost('Added cost to seal, each', { when: { retrofit: ['evaluate', 'seal'] } }),
    stormAddedCostUsd: addedCost('Added cost of a storm, each', {
      when: { retrofit: ['evaluate', 'storm'] }
    }),
    replaceAddedCostUsd: addedCost('Added cost to replace, each', {
      when: { retrofit: ['evaluate', 'replace'] }
    }),
    lowEAddedCostUsd: addedCost('Added cost of low-e, each', { when: { retrofit: ['evaluate', 'lowE'] } }),
    notes
  }
);

export const doors = list(
  'Doors',
  { itemLabel: 'Door' },
  {
    wallId,
    count: count('How many', 'Doors of this size and kind in this wall.'),
    areaFt2: number('Area of each', {
      unit: 'ft²',
      assume: 20,
      limits: [1, 1000],
      plausible: [10, 60],
      help: 'A door 3 ft by 6 ft 8 in is 20 ft².'
    }),
    type: choice(
      'Type',
      {
        hollowWood: 'Hollow wood',
        solidWood: 'Solid wood',
        insulatedSteel: 'Insulated steel',
        singleSlidingGlass: 'Sliding glass, single',
        doubleSlidingGlass: 'Sliding glass, double'
      },
      { assume: 'solidWood', help: 'Enter a large pane in a door as a window.' }
    ),
    storm: choice(
      'Storm door',
      { none: 'None', adequate: 'Adequate', deteriorated: 'Deteriorated' },
      { assume: 'none', help: 'Only an adequate one counts.' }
    ),
    leakiness: choice(
      'Leakiness',
      { tight: 'Tight', medium: 'Medium', loose: 'Loose' },
      { assume: 'medium', help: 'A loose door shows daylight at its edges.' }
    ),
    assemblyR: assemblyR(
      'Assembly R-value',
      'The whole door with its air films. Overrides type and storm door.'
    ),
    retrofit: choice(
      'Replacement',
      { evaluate: 'Evaluate', replace: 'Required', none: 'Leave it' },
      { assume: 'evaluate', part: 'retrofit', help: 'Sliding glass doors are never replaced.' }
    ),
    countInSir: countInSir({ when: { retrofit: ['replace'] } }),
    addedCostUsd: addedCost('Added cost, each', { when: { retrofit: ['evaluate', 'replace'] } }),
    notes
  }
);

const notKneewall = {
  when: { type: ['unfloored', 'floored', 'cathedral', 'outerCeilingJoist', 'collarBeam', 'roofRafter'] }
};

const atticDepth = { unit: 'in', limits: [0, 60], plausible: [0.5, 24] } as const;

export const attics = list(
  'Attics',
  { itemLabel: 'Attic' },
  {
    type: choice(
      'Type',
      {
        unfloored: 'Unfloored attic',
        floored: 'Floored attic',
        cathedral: 'Cathedral or flat roof',
        outerCeilingJoist: 'Finished attic: outer ceiling joists',
        collarBeam: 'Finished attic: collar beam',
        kneewall: 'Finished attic: kneewall',
        roofRafter: 'Finished attic: roof rafters'
      },
      { assume: 'unfloored', help: 'Enter each part of a finished attic on its own.' }
    ),
    areaFt2: area('Area', 5000, 'The ceiling, or the face of a kneewall.'),
    roofColor: choice(
      'Roof',
      { normal: 'Normal or weathered', white: 'White, reflective or shaded' },
      { assume: 'normal', help: 'Sets how much sun the roof takes in.', ...notKneewall }
    ),
    insulation: choice(
      'Insulation now',
      {
        none: 'None',
        cellulose: 'Blown cellulose',
        blownFiberglass: 'Blown fiberglass',
        rockwool: 'Rockwool',
        batts: 'Fiberglass batts',
        other: 'Other'
      },
      { assume: 'none', help: 'If there are layers, choose the thickest.' }
    ),
    insulationDepthIn: number('Depth of that insulation', {
      ...atticDepth,
      required: true,
      when: { insulation: ['cellulose', 'blownFiberglass', 'rockwool', 'batts', 'other'] },
      help: 'The average of several places.'
    }),
    assemblyR: assemblyR(
      'Assembly R-value',
      'The ceiling with its air films, without the roof. Overrides the description.'
    ),
    addInsulation: insulationToAdd('Insulation to add', 'atticInsulation', notKneewall),
    addKneewallInsulation: insulationToAdd('Insulation to add', 'kneewallInsulation', {
      when: { type: ['kneewall'] }
    }),
    maxDepthIn: number('Room for insulation', {
      ...atticDepth,
      ...notKneewall,
      part: 'retrofit',
      help: 'The greatest total depth that fits, under a floor or between rafters. Leave blank if open.'
    }),
    requiredAddedR: number('Required added R-value', {
      unit: 'R',
      part: 'retrofit',
      limits: [1, 100],
      plausible: [3, 50],
      help: 'Adds exactly this much, whatever its SIR.',
      ...notKneewall
    }),
    measureGroup: measureGroup(),
    addedCostUsd: addedCost('Added cost'),
    notes
  }
);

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

export const foundations = list(
  'Foundations',
  { itemLabel: 'Foundation' },
  {
    type: choice(
      'Type',
      {
        unintentionallyHeated: 'Basement or crawlspace, unintentionally heated',
        unconditioned: 'Basement or crawlspace, unconditioned',
        conditioned: 'Basement or crawlspace, conditioned',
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
      when: { type: [...space.when.type, 'slab', 'insulatedSlab'] },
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
