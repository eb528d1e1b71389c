// MulTEA manual, 3.5.4.
import { choice, flag, group, number } from '../../../spec/builders.js';
import type { Common } from '../../../spec/spec.js';
import { notes } from '../../shared-fields.js';
import { SPACE_LABELS, SPACES, type Space } from '../layout.js';
import { retrofitFields } from '../retrofit-fields.js';

const AIR_CHANGES = { unit: 'per hour', limits: [0, 20], plausible: [0.05, 3] } as const;
const FLOW = { unit: 'cfm', limits: [10, 10_000_000], plausible: [500, 500_000] } as const;

/** One field for each space, such as `unitAirChangesPerHr`. */
const bySpace = <const Suffix extends string, Field>(suffix: Suffix, field: (space: Space) => Field) =>
  Object.fromEntries(SPACES.map((space) => [`${space}${suffix}`, field(space)])) as Record<
    `${Space}${Suffix}`,
    Field
  >;

const entered = (method: string, details: Pick<Common, 'when' | 'part'> = {}) => ({
  ...details,
  when: { ...details.when, method: [method] }
});

const vented = (label: string, assume: number) =>
  number(label, {
    unit: 'per hour',
    part: 'detail',
    assume,
    limits: [0, 100],
    plausible: [0, 20],
    help: 'If there is one. With no vents, about 0.1.'
  });

export const infiltration = group('Air leakage', {
  method: choice(
    'Given as',
    {
      whole: 'Air changes, whole building',
      bySpace: 'Air changes, by space',
      blowerDoor: 'Blower door reading'
    },
    { assume: 'whole', help: 'Count only leaks to outdoors, and none between units.' }
  ),
  airChangesPerHr: number('Natural air changes', {
    ...AIR_CHANGES,
    ...entered('whole'),
    assume: 0.5,
    help: 'The yearly mean, with no fans running.'
  }),
  ...bySpace('AirChangesPerHr', (space) =>
    number(`${SPACE_LABELS[space]}: natural air changes`, {
      ...AIR_CHANGES,
      ...entered('bySpace'),
      assume: 0.5,
      help: 'The yearly mean, with no fans running.'
    })
  ),
  cfm50: number('Blower door at 50 Pa', {
    ...FLOW,
    ...entered('blowerDoor'),
    required: true,
    help: 'The whole building, tested as one.'
  }),
  weatherFactor: number('Weather and shielding factor', {
    ...entered('blowerDoor'),
    part: 'rated',
    limits: [0.1, 2],
    plausible: [0.25, 1.2],
    help: "From ASHRAE 62.2's table. If blank, it is worked out from the weather station."
  }),
  stackHeightFt: number('Stack height', {
    ...entered('blowerDoor'),
    part: 'rated',
    unit: 'ft',
    limits: [4, 2000],
    plausible: [7, 500],
    help: "If blank, the building's height. Enter one unit's if the units are sealed from each other."
  }),
  followsWeather: flag('Leakage follows the wind and cold', {
    part: 'detail',
    help: 'As for houses. Otherwise it is the same in every hour, as in MulTEA.'
  }),
  halved: flag('Halve it, as MulTEA does', {
    part: 'detail',
    help: 'Only to compare with MulTEA: it halves the savings of air sealing too.'
  }),
  atticAirChangesPerHr: vented('Attic air changes', 3),
  crawlspaceAirChangesPerHr: vented('Crawlspace air changes', 10),
  ...retrofitFields(
    'seal',
    {
      kind: 'mfAirSealing',
      label: 'Seal air leaks',
      help: 'New windows, doors and storms are credited apart.'
    },
    (on) => ({
      sealedAirChangesPerHr: number('Natural air changes after sealing', {
        ...AIR_CHANGES,
        ...entered('whole', on),
        required: true,
        help: 'The target.'
      }),
      ...bySpace('SealedAirChangesPerHr', (space) =>
        number(`${SPACE_LABELS[space]}: air changes after sealing`, {
          ...AIR_CHANGES,
          ...entered('bySpace', on),
          assume: { sibling: `${space}AirChangesPerHr` },
          help: 'The target. Leave blank if this space is not to be sealed.'
        })
      ),
      sealedCfm50: number('Blower door after sealing', {
        ...FLOW,
        ...entered('blowerDoor', on),
        required: true,
        help: 'The target, or the final reading.'
      })
    })
  ),
  notes
});
