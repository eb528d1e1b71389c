import { dayNumber } from '../calendar.js';
import { MOST_MAGNITUDE, zeroIfTiny } from '../limits.js';
import { weakMemo } from '../memo.js';
import { clamp } from '../numbers.js';
import {
  applies,
  conditionOf,
  type FieldSpec,
  type Fields,
  type ListSpec,
  type NumberSpec,
  type Path,
  type Range,
  type SeriesSpec,
  type Spec,
  type Value,
  type Values
} from './spec.js';

/** Something to put right or to look at again, with the way to the field concerned. */
export interface Finding {
  /** `missing` and `invalid` stop the audit from running; a `question` does not. */
  readonly severity: 'missing' | 'invalid' | 'question';
  readonly path: Path;
  /** The field in the auditor's terms, such as "North wall: Gross area". */
  readonly label: string;
  readonly message: string;
}

export type Report = (severity: Finding['severity'], path: Path, label: string, cause: string) => void;

/** A blank that was filled in. */
export interface Assumption {
  readonly path: Path;
  readonly label: string;
  readonly value: Value;
  /** The value as a form shows it, with its unit. */
  readonly text: string;
}

/** What resolving needs from outside the value in hand. */
export interface Surroundings {
  readonly model: string;
  /** Values for `{ supplied }` defaults. */
  readonly supplied: Readonly<Record<string, Value | undefined>>;
  /** For each kind of reference, the names of the things it may point to, by id. */
  readonly choices: Readonly<Record<string, ReadonlyMap<string, string>>>;
}

export interface Notes {
  readonly findings: Finding[];
  readonly assumptions: Assumption[];
  /** The labels of inputs that were entered, and that the model has no place for. */
  readonly unused: Set<string>;
}

interface Place {
  readonly path: Path;
  readonly label: string;
}

export const itemName = (spec: ListSpec, item: { readonly name?: unknown }, index: number): string =>
  typeof item.name === 'string' && item.name.trim() !== '' ? item.name : `${spec.itemLabel} ${index + 1}`;

const withUnit = (value: string | number, unit = '') =>
  unit === '$' ? `$${value}` : `${value}${unit === '%' ? '' : ' '}${unit}`.trimEnd();

/** A value in the auditor's terms: an option's label, a name in place of an id, a number with its unit. */
export function valueText(spec: FieldSpec, value: Value, choices: Surroundings['choices']): string {
  if (spec.kind === 'number')
    return withUnit(
      Number.isInteger(value) ? Number(value) : Number(Number(value).toPrecision(6)),
      spec.unit
    );
  if (spec.kind === 'choice') return spec.options[String(value)] ?? String(value);
  if (spec.kind === 'reference') return choices[spec.to]?.get(String(value)) ?? String(value);
  if (spec.kind === 'flag') return value ? 'Yes' : 'No';
  return String(value);
}

/** The checks that span several fields do sums with invalid numbers too. */
const workable = (value: number) => clamp(zeroIfTiny(value), -MOST_MAGNITUDE, MOST_MAGNITUDE);

const within = (value: number, range: Range) => value >= range[0] && value <= range[1];

function numberFault(spec: NumberSpec, value: number): [Finding['severity'], string] | undefined {
  const span = ([min, max]: Range) => `${min} to ${withUnit(max, spec.unit === '$' ? 'dollars' : spec.unit)}`;
  if (!within(value, spec.limits)) return ['invalid', `is ${value}, but must be from ${span(spec.limits)}`];
  if (spec.whole && !Number.isInteger(value)) return ['invalid', `is ${value}, but must be a whole number`];
  if (spec.plausible && !within(value, spec.plausible)) {
    return ['question', `is ${value}, outside the usual ${span(spec.plausible)}`];
  }
  return undefined;
}

/** One field, in a layout that all fields share so that the loop over them stays fast. */
type Step = {
  readonly key: string;
  readonly applies: ((siblings: Values) => boolean) | undefined;
  readonly fillsBlank: boolean;
  readonly models: readonly string[] | undefined;
  isSound(value: unknown): boolean;
} & {
  [Kind in Spec['kind']]: { readonly kind: Kind; readonly spec: Extract<Spec, { kind: Kind }> };
}[Spec['kind']];

/** A test that passes most values at once. Those that it does not pass get the full check. */
function quickCheck(spec: Spec): (value: unknown) => boolean {
  if (spec.kind !== 'number') {
    const needsNoCheck = spec.kind !== 'reference' && !('format' in spec);
    return () => needsNoCheck;
  }
  const { limits, plausible = limits, whole } = spec;
  const [min, max] = [Math.max(limits[0], plausible[0]), Math.min(limits[1], plausible[1])];
  return (value) =>
    (value as number) >= min && (value as number) <= max && (!whole || Number.isInteger(value));
}

const planOf = weakMemo((fields: Fields) => ({
  steps: Object.entries(fields).map(([key, spec]) => {
    return {
      key,
      applies: conditionOf(spec),
      fillsBlank: spec.kind === 'flag' || 'assume' in spec || 'required' in spec,
      models: spec.models,
      isSound: quickCheck(spec),
      kind: spec.kind,
      spec
    } as Step;
  }),
  /** Copied for each value, since a copy has a fixed layout and an object built key by key does not. */
  blank: {
    ...Object.fromEntries(
      [...('name' in fields ? ['id'] : []), ...Object.keys(fields)].map((key) => [key, undefined])
    )
  }
}));

const isFilledIn = (value: unknown): boolean =>
  typeof value === 'object' && value !== null
    ? Object.values(value).some(isFilledIn)
    : value !== undefined && value !== '' && value !== false;

class Resolver {
  constructor(
    private readonly surroundings: Surroundings,
    private readonly notes: Notes
  ) {}

  fields(fields: Fields, entered: Values, place: Place): Record<string, unknown> {
    const { steps, blank } = planOf(fields);
    const resolved: Record<string, unknown> = { ...blank };

    for (const step of steps) {
      const { key } = step;
      const inUse = step.applies?.(resolved) ?? true;
      const value = inUse ? entered[key] : undefined;
      const isIgnored = step.models?.includes(this.surroundings.model) === false;
      if (isIgnored && isFilledIn(value)) this.notes.unused.add(step.spec.label);
      if (step.kind === 'group') {
        const inner = { path: [...place.path, key], label: step.spec.label };
        resolved[key] = inUse
          ? this.fields(step.spec.fields, (value ?? {}) as Values, inner)
          : unusedGroup(step.spec.fields);
      } else if (step.kind === 'list') {
        resolved[key] = inUse ? this.list(step.spec, (value ?? []) as Values[], place, key) : [];
      } else if (step.kind === 'series') {
        resolved[key] = this.series(step.spec, (value ?? []) as number[], place, key);
      } else if (value !== undefined && value !== '') {
        const fault = step.isSound(value) ? undefined : this.fault(step.spec, value as Value);
        if (fault) this.find(fault[0], place, key, step.spec.label, fault[1]);
        resolved[key] = typeof value === 'number' ? workable(value) : value;
      } else if (step.fillsBlank) {
        const standsIn = (other: string) =>
          entered[other] !== undefined && applies(fields[other] ?? step.spec, resolved);
        if (!step.spec.unlessGiven?.some(standsIn))
          resolved[key] = this.blank(step.spec, inUse && !isIgnored, resolved, place, key);
      }
    }
    return resolved;
  }

  private list(spec: ListSpec, items: readonly Values[], place: Place, key: string): Values[] {
    if (spec.atLeastOne && items.length === 0) {
      this.find('missing', { ...place, label: '' }, key, `${spec.label}:`, 'at least one entry is needed');
    }
    const ids = new Set<unknown>();
    return items.map((item, index) => {
      const name = itemName(spec, item, index);
      const inner = { path: [...place.path, key, String(item.id)], label: name };
      if (ids.has(item.id))
        this.find('invalid', inner, 'id', 'id', `is "${String(item.id)}", which another entry already has`);
      ids.add(item.id);
      const resolved = this.fields(spec.fields, item, inner);
      resolved.id = item.id;
      resolved.name = name;
      return resolved;
    });
  }

  private series(spec: SeriesSpec, values: readonly number[], place: Place, key: string): readonly number[] {
    if (spec.length && values.length > 0 && values.length !== spec.length)
      this.find(
        'invalid',
        place,
        key,
        spec.label,
        `must hold ${spec.length} numbers, but holds ${values.length}`
      );
    const odd = values.find((value) => !within(value, spec.limits));
    if (odd !== undefined) {
      this.find(
        'invalid',
        place,
        key,
        spec.label,
        `must be from ${spec.limits.join(' to ')}, but one is ${odd}`
      );
    }
    return values.map(zeroIfTiny);
  }

  private blank(
    spec: FieldSpec,
    needed: boolean,
    siblings: Values,
    place: Place,
    key: string
  ): Value | undefined {
    if (spec.kind === 'flag') return false;
    const { assume } = spec;
    const { supplied, choices } = this.surroundings;
    const value =
      typeof assume !== 'object'
        ? assume
        : 'sibling' in assume
          ? (siblings[assume.sibling] as Value | undefined)
          : supplied[assume.supplied];
    if (needed && value !== undefined) {
      const text = valueText(spec, value, choices);
      this.notes.assumptions.push({
        path: [...place.path, key],
        label: labelAt(place, spec.label),
        value,
        text
      });
    } else if (needed && spec.required) {
      this.find('missing', place, key, spec.label, 'is missing');
    }
    if (!needed && spec.otherwise !== undefined) return spec.otherwise;
    return value ?? (spec.kind === 'number' && spec.required && !spec.unlessGiven ? 0 : undefined);
  }

  private fault(spec: FieldSpec, value: Value): [Finding['severity'], string] | undefined {
    if (spec.kind === 'number') return numberFault(spec, value as number);
    if (spec.kind === 'reference' && !this.surroundings.choices[spec.to]?.has(value as string)) {
      return ['invalid', `names "${value}", which is not in this audit`];
    }
    if (spec.kind === 'text' && spec.format === 'date' && dayNumber(value as string) === undefined) {
      return ['invalid', `is "${value}", but must be a date written as YYYY-MM-DD`];
    }
    return undefined;
  }

  private find(severity: Finding['severity'], place: Place, key: string, field: string, cause: string): void {
    const label = labelAt(place, field);
    this.notes.findings.push({ severity, path: [...place.path, key], label, message: `${label} ${cause}.` });
  }
}

/** These values with each blank at its constant default. What is missing or odd goes unremarked. */
export const withDefaults = (fields: Fields, entered: Values): Values =>
  resolveFields(
    fields,
    entered,
    [],
    { model: '', supplied: {}, choices: {} },
    { findings: [], assumptions: [], unused: new Set() }
  );

/** A group that does not apply is blank, and misses nothing. */
const unusedGroup = weakMemo((fields: Fields) => withDefaults(fields, {}));

const labelAt = (place: Place, field: string) => (place.label ? `${place.label}: ${field}` : field);

/**
 * Fills in blanks and checks ranges, adding what it assumed and found to `notes`. Fields that do not apply are
 * set aside. The result has its resolved type only if nothing was `missing` or `invalid`.
 */
export function resolveFields(
  fields: Fields,
  entered: Values,
  path: Path,
  surroundings: Surroundings,
  notes: Notes
): Values {
  return new Resolver(surroundings, notes).fields(fields, entered, { path, label: '' });
}
