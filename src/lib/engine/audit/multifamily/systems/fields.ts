// Fields that the lists of equipment share.
import { choice, number } from '../../../spec/builders.js';
import type { FieldSpec } from '../../../spec/spec.js';
import type { Condition } from '../../shared-fields.js';
import { SPACE_LABELS } from '../layout.js';

const { unit, hallway, conditioned } = SPACE_LABELS;

export const conditionedSpace = choice(
  'Serves',
  { unit, hallway, conditioned },
  { assume: 'unit', help: 'Make a separate entry for each kind of space.' }
);

export const LOCATION_LABELS = {
  conditioned: 'Conditioned space',
  semiConditioned: 'Semi-conditioned space',
  unconditioned: 'Unconditioned space',
  outdoors: 'Outdoors'
} as const;

export const LOCATION_HELP = 'A basement warmed only by the equipment in it is semi-conditioned.';

export const howMany = (help: string, condition: Condition = {}) =>
  number('How many', {
    assume: 1,
    whole: true,
    limits: [1, 100_000],
    plausible: [1, 3000],
    help,
    ...condition
  });

export const statedShare = (label: string, help: string, condition: Condition = {}) =>
  number(label, { unit: '%', part: 'detail', limits: [0.1, 100], help, ...condition });

export const pipeInsulationIn = (label: string, assume: number, details: Condition & { part?: 'retrofit' }) =>
  number(label, {
    unit: 'in',
    assume,
    limits: [0, 12],
    plausible: [0, 3],
    help: 'Its whole thickness. Bare pipe has 0.',
    ...details
  });

export const pipeSizeIn = (assume: number, condition: Condition = {}) =>
  number('Pipe size', {
    unit: 'in',
    assume,
    limits: [0.25, 24],
    plausible: [0.5, 8],
    help: 'The nominal diameter, averaged over its length.',
    ...condition
  });

type Renamed<Fields> = { [Key in keyof Fields & string as `new${Capitalize<Key>}`]: Fields[Key] };

const newKey = (key: string) => `new${key.charAt(0).toUpperCase()}${key.slice(1)}`;

/**
 * The same questions about the equipment that would go in: `tankGal` becomes `newTankGal`. Those in `kept` start
 * from the old equipment's answer. Conditions on one of `fields` or `alsoNew` follow the new answer.
 */
export function askedAgain<Fields extends Readonly<Record<string, FieldSpec>>>(
  fields: Fields,
  switchKey: string,
  { kept = [], alsoNew = [] }: { kept?: readonly (keyof Fields)[]; alsoNew?: readonly string[] } = {}
): Renamed<Fields> {
  const follow = (key: string) => (key in fields || alsoNew.includes(key) ? newKey(key) : key);
  const renamed = Object.entries(fields).map(([key, spec]) => {
    const label = `Replacement: ${spec.label.replace(/^[A-Z][a-z]/, (start) => start.toLowerCase())}`;
    const when = Object.entries(spec.when ?? {}).map(([other, values]) => [follow(other), values]);
    return [
      newKey(key),
      {
        ...spec,
        label,
        schema: spec.schema.meta({ title: label }),
        part: 'retrofit',
        when: { [switchKey]: [true], ...Object.fromEntries(when) },
        ...(spec.whenGiven && { whenGiven: spec.whenGiven.map(follow) }),
        ...(spec.unlessGiven && { unlessGiven: spec.unlessGiven.map(follow) }),
        ...(kept.includes(key) && { assume: { sibling: key } })
      }
    ];
  });
  return Object.fromEntries(renamed) as Renamed<Fields>;
}

/** The answers about the new equipment, under the names that describe equipment in place. */
export const newAnswers = <Item extends object, Fields extends object>(item: Item, fields: Fields) =>
  Object.fromEntries(Object.keys(fields).map((key) => [key, item[newKey(key) as keyof Item]])) as Pick<
    Item,
    keyof Fields & keyof Item
  >;
