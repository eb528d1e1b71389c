// MulTEA manual, 3.4.2 and 3.4.3.
import { choice, list, number, reference } from '../../../spec/builders.js';
import { notes } from '../../shared-fields.js';
import { bySide } from '../layout.js';
import { retrofitFields } from '../retrofit-fields.js';

const placed = (things: string, widthIn: number, heightIn: number) => {
  const size = (label: string, assume: number) =>
    number(label, {
      unit: 'in',
      assume,
      limits: [1, 1200],
      plausible: [7, 200],
      help: 'Of one, frame included.'
    });
  return {
    wallId: reference('Wall', { to: 'walls', required: true, help: 'The exterior wall that they are in.' }),
    ...bySide('Count', (side) =>
      number(`How many at the ${side}`, {
        assume: 0,
        whole: true,
        limits: [0, 100_000],
        plausible: [0, 2000],
        help: `${things} of this size and kind, on all floors together.`
      })
    ),
    widthIn: size('Width', widthIn),
    heightIn: size('Height', heightIn)
  };
};

const U_FACTOR = { unit: 'Btu/h·ft²·°F', limits: [0.05, 2], plausible: [0.1, 1.3] } as const;
const SHGC = { limits: [0, 1], plausible: [0.1, 0.9] } as const;
const OVERHANG = { unit: 'ft', limits: [0, 100], plausible: [0, 15] } as const;

const STORMS = { metal: 'Metal', wood: 'Wood', vinyl: 'Vinyl' } as const;
export const OUTSIDE_SHADES = {
  fullScreen: 'Sun screen, full',
  partialScreen: 'Sun screen, partial',
  film: 'Window film'
} as const;
const INSIDE_SHADES = { drapes: 'Drapes', blinds: 'Blinds', shades: 'Shades' } as const;
export const SHADE_LABELS = { ...OUTSIDE_SHADES, ...INSIDE_SHADES };

const storm = (label: string) =>
  choice(
    label,
    { none: 'None', ...STORMS },
    { assume: 'none', help: 'By its frame. Count only a sound one.' }
  );

const newStorm = (on: object) => ({
  newStorm: choice('Frame of the new storm', STORMS, {
    ...on,
    assume: 'metal',
    help: 'Wood and vinyl hold more heat than metal.'
  })
});

const sunPast = (season: string) =>
  number(`Sun past blinds, ${season}`, {
    unit: '%',
    part: 'rated',
    limits: [0, 100],
    plausible: [20, 100],
    help: 'Overrides the interior shading. Light curtains that are half drawn let about 85% through.'
  });

export const windows = list(
  'Windows',
  { itemLabel: 'Window' },
  {
    ...placed('Windows', 36, 60),
    type: choice(
      'Type',
      {
        verticalSlider: 'Single or double hung',
        horizontalSlider: 'Horizontal slider',
        casement: 'Casement',
        awning: 'Awning',
        fixed: 'Fixed',
        jalousie: 'Jalousie',
        slidingDoor: 'Sliding glass door',
        hingedDoor: 'Hinged glass door',
        skylight: 'Skylight'
      },
      { assume: 'verticalSlider', help: 'Gives the usual leakiness, and nothing else.' }
    ),
    glazing: choice(
      'Glazing',
      {
        single: 'Single',
        double: 'Double',
        doubleGas: 'Double, gas-filled',
        triple: 'Triple',
        tripleGas: 'Triple, gas-filled'
      },
      { assume: 'single', help: 'Panes in the window itself, not counting a storm.' }
    ),
    glass: choice(
      'Glass',
      {
        clear: 'Clear',
        tinted: 'Tinted',
        lowGainLowE: 'Low-e, low solar gain',
        highGainLowE: 'Low-e, high solar gain'
      },
      { assume: 'clear', help: 'A low-e coating tints one of the reflections of a flashlight.' }
    ),
    frame: choice(
      'Frame',
      { metal: 'Metal', improvedMetal: 'Metal with a thermal break', wood: 'Wood', vinyl: 'Vinyl' },
      { assume: 'wood', help: 'A thermal break is a strip of plastic between the inner and outer metal.' }
    ),
    storm: storm('Storm window'),
    leakiness: choice(
      'Leakiness',
      { veryTight: 'Very tight', tight: 'Tight', medium: 'Medium', loose: 'Loose', veryLoose: 'Very loose' },
      { help: 'Loose sashes rattle, and very loose ones show gaps. If blank, what is usual for the type.' }
    ),
    exteriorShading: choice(
      'Exterior shading',
      { none: 'None', ...OUTSIDE_SHADES },
      { assume: 'none', help: 'Enter an awning or a balcony as an overhang.' }
    ),
    interiorShading: choice(
      'Interior shading',
      { none: 'None', ...INSIDE_SHADES },
      { assume: 'none', help: 'Taken to be drawn for most of the summer, and partly in winter.' }
    ),
    overhangDepthFt: number('Overhang depth', {
      ...OVERHANG,
      help: 'How far an awning, eave or balcony stands out from the wall. Leave blank if there is none.'
    }),
    overhangGapFt: number('Overhang height above the window', {
      ...OVERHANG,
      assume: 1,
      whenGiven: ['overhangDepthFt'],
      help: 'From the top of the window up to the overhang.'
    }),
    uFactor: number('U-factor', {
      ...U_FACTOR,
      part: 'rated',
      help: 'From the NFRC label, without any storm. Overrides glazing, glass and frame.'
    }),
    shgc: number('SHGC', {
      ...SHGC,
      part: 'rated',
      help: 'Solar heat gain coefficient, from the NFRC label.'
    }),
    winterSunPercent: sunPast('winter'),
    summerSunPercent: sunPast('summer'),
    openedPercent: number('Opened in mild weather', {
      unit: '%',
      part: 'detail',
      assume: 0,
      limits: [0, 100],
      help: 'The share of these windows that residents open to cool their rooms.'
    }),
    ...retrofitFields(
      'replace',
      { kind: 'mfWindowReplacement', label: 'Replace the windows', help: 'Any storms go with the old ones.' },
      (on) => ({
        newUFactor: number('U-factor of the new windows', {
          ...U_FACTOR,
          ...on,
          assume: 0.3,
          help: 'From the NFRC label.'
        }),
        newShgc: number('SHGC of the new windows', {
          ...SHGC,
          ...on,
          assume: 0.4,
          help: 'From the NFRC label.'
        })
      })
    ),
    ...retrofitFields(
      'addStorm',
      { kind: 'mfStormWindows', label: 'Add storm windows', help: 'They hold heat and slow drafts.' },
      newStorm,
      { when: { storm: ['none'] } }
    ),
    ...retrofitFields(
      'addShading',
      {
        kind: 'mfWindowShading',
        label: 'Add shading',
        help: 'It keeps out winter sun as well as summer sun.'
      },
      (on) => ({
        newShading: choice('New shading', SHADE_LABELS, {
          ...on,
          assume: 'fullScreen',
          help: 'It takes the place of any on the same side of the glass.'
        })
      })
    ),
    ...retrofitFields(
      'addAwning',
      { kind: 'mfAwnings', label: 'Add awnings', help: 'They take the place of any overhang.' },
      (on) => ({
        awningDepthFt: number('Awning depth', {
          ...OVERHANG,
          ...on,
          assume: 3,
          help: 'How far it will stand out from the wall.'
        }),
        awningGapFt: number('Awning height above the window', {
          ...OVERHANG,
          ...on,
          assume: 0,
          help: 'From the top of the window up to the awning.'
        })
      })
    ),
    notes
  }
);

export const doors = list(
  'Doors',
  { itemLabel: 'Door' },
  {
    ...placed('Doors', 36, 80),
    type: choice(
      'Type',
      { hinged: 'Hinged', sliding: 'Sliding', french: 'French', hatch: 'Hatch' },
      { assume: 'hinged', help: 'Gives the usual leakiness. Enter a door that is mostly glass as a window.' }
    ),
    construction: choice(
      'Construction',
      {
        hollowWood: 'Hollow wood',
        panelWood: 'Wood panel',
        solidWood: 'Solid wood',
        hollowSteel: 'Hollow steel',
        insulatedSteel: 'Insulated steel'
      },
      { assume: 'solidWood', help: 'Knock on it: a hollow door rings.' }
    ),
    glassPercent: number('Glass', {
      unit: '%',
      limits: [0, 100],
      help: 'The share of the door. Blank if none.'
    }),
    glazing: choice(
      'Glazing',
      { single: 'Single', double: 'Double' },
      { assume: 'single', whenGiven: ['glassPercent'], help: 'Panes in the door itself.' }
    ),
    storm: storm('Storm door'),
    leakiness: choice(
      'Leakiness',
      { tight: 'Tight', medium: 'Medium', loose: 'Loose' },
      { help: 'A loose door shows daylight at its edges. If blank, what is usual for the type.' }
    ),
    uFactor: number('U-factor', {
      ...U_FACTOR,
      part: 'rated',
      help: 'The whole door, without any storm. Overrides construction and glass.'
    }),
    ...retrofitFields(
      'replace',
      { kind: 'mfDoorReplacement', label: 'Replace the doors', help: 'Any storms go with the old ones.' },
      (on) => ({
        newUFactor: number('U-factor of the new doors', {
          ...U_FACTOR,
          ...on,
          assume: 0.19,
          help: 'An insulated steel door with no glass is about 0.19.'
        })
      })
    ),
    ...retrofitFields(
      'addStorm',
      { kind: 'mfStormDoors', label: 'Add storm doors', help: 'They hold heat and slow drafts.' },
      newStorm,
      { when: { storm: ['none'] } }
    ),
    notes
  }
);
