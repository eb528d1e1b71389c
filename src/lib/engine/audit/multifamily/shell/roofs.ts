// MulTEA manual, 3.4.4 and Table 4.4.
import { choice, list, number } from '../../../spec/builders.js';
import { absorptance, assemblyR, notes } from '../../shared-fields.js';
import { LEVEL_LABELS } from '../layout.js';
import { retrofitFields } from '../retrofit-fields.js';
import { addedInsulationFields, insulationFields } from './insulation.js';
import { AREA, color, FRAME_LABELS, joistSize, space, spacing } from './shared-fields.js';

const attic = { when: { type: ['attic'] } };
const framed = { when: { construction: Object.keys(FRAME_LABELS) } };
const BARRIERS = { roof: 'Under the roof', ceiling: 'On the attic floor' } as const;

export const roofs = list(
  'Roofs',
  { itemLabel: 'Roof' },
  {
    type: choice(
      'Type',
      { attic: 'Attic', cathedral: 'Cathedral', flat: 'Flat' },
      { assume: 'attic', help: 'A cathedral ceiling follows the slope of its roof.' }
    ),
    space: space('The space under it.'),
    level: choice('Level', LEVEL_LABELS, {
      help: 'The floor under it. If blank, the highest that has this space.'
    }),
    areaFt2: number('Area', {
      ...AREA,
      required: true,
      help: 'The floor area that it covers. The slope is allowed for.'
    }),
    pitch: number('Pitch', {
      unit: 'in 12',
      assume: 4,
      limits: [0, 48],
      plausible: [1, 18],
      when: { type: ['attic', 'cathedral'] },
      help: 'Inches of rise in each foot.'
    }),
    atticHeightFt: number('Attic height', {
      ...attic,
      unit: 'ft',
      assume: 6,
      limits: [0.5, 60],
      plausible: [2, 20],
      help: 'From the attic floor to the ridge.'
    }),
    construction: choice(
      'Construction',
      { ...FRAME_LABELS, concrete: 'Concrete deck' },
      { assume: 'woodFrame', help: 'What holds the ceiling up.' }
    ),
    joistSize: joistSize('2x6', framed),
    joistSpacing: spacing('Joist spacing', framed),
    roofing: choice(
      'Roofing',
      {
        shingles: 'Asphalt shingles',
        builtUp: 'Built-up roofing',
        metal: 'Metal',
        asbestosCement: 'Asbestos cement',
        rubber: 'Rubber',
        slate: 'Slate',
        tarAndGravel: 'Tar and gravel',
        clayTiles: 'Clay tiles'
      },
      { assume: 'shingles', help: 'The outermost layer.' }
    ),
    color: color(),
    ...insulationFields('ceiling', 'Ceiling insulation', 'On the ceiling, between and over its joists.'),
    ...insulationFields(
      'roof',
      'Roof insulation',
      "Between an attic's rafters, or on the deck of a flat or cathedral roof."
    ),
    radiantBarrier: choice(
      'Radiant barrier',
      { none: 'None', ...BARRIERS },
      { ...attic, assume: 'none', help: 'Foil that faces the attic.' }
    ),
    assemblyR: assemblyR(
      'Assembly R-value',
      'With its air films; under an attic, the ceiling alone. Overrides the description.'
    ),
    roofAssemblyR: assemblyR(
      'Roof R-value',
      'Over the attic, with its air films. A bare roof is about R-2.3.',
      attic
    ),
    solarAbsorptance: absorptance('Solar absorptance', 'Overrides its color.'),
    azimuthDeg: number('Azimuth', {
      unit: '°',
      part: 'rated',
      limits: [0, 360],
      when: { type: ['attic', 'cathedral'] },
      help: 'The way that either slope of a gable roof faces. If blank, it slopes to all four sides.'
    }),
    ...addedInsulationFields(
      'addCeiling',
      {
        kind: 'mfCeilingInsulation',
        label: 'Add ceiling insulation',
        help: 'On top of what is there. Under a flat roof, no more is counted than fits between the joists.',
        material: 'cellulose',
        r: 30
      },
      { when: { type: ['attic', 'flat'] } }
    ),
    ...addedInsulationFields('addRoof', {
      kind: 'mfRoofInsulation',
      label: 'Add roof insulation',
      help: "Between an attic's rafters, on a flat roof's deck, or in a cathedral ceiling and then on its deck.",
      material: 'polyisocyanurate',
      r: 20
    }),
    ...retrofitFields(
      'addBarrier',
      { kind: 'mfRadiantBarrier', label: 'Add a radiant barrier', help: 'It saves most in a hot climate.' },
      (on) => ({
        newBarrier: choice('Place of the new barrier', BARRIERS, {
          ...on,
          assume: 'roof',
          help: 'On the attic floor it gathers dust.'
        })
      }),
      { when: { type: ['attic'], radiantBarrier: ['none'] } }
    ),
    ...retrofitFields(
      'coat',
      { kind: 'mfWhiteRoof', label: 'Coat it white', help: 'It saves cooling, and costs some heating.' },
      (on) => ({
        coatAbsorptance: number('Solar absorptance of the coating', {
          ...on,
          assume: 0.25,
          limits: [0, 1],
          plausible: [0.1, 0.5],
          help: 'One minus the aged reflectance on its label.'
        })
      })
    ),
    notes
  }
);
