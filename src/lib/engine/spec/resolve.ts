import { dayNumber } from '../calendar.js';
import {
  applies,
  type FieldSpec,
  type Fields,
  type ListSpec,
  type NumberSpec,
  type Path,
  type Range,
  type SeriesSpec,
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
  /** Values for `{ supplied }` defaults. */
  readonly supplied: Readonly<Record<string, Value | undefined>>;
  /** For each kind of reference, the names of the things it may point to, by id. */
  readonly choices: Readonly<Record<string, ReadonlyMap<string, string>>>;
}

export interface Notes {
  readonly findings: Finding[];
  readonly assumptions: Assumption[];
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
  if (spec.kind === 'number') return withUnit(Number(Number(value).toPrecision(6)), spec.unit);
  if (spec.kind === 'choice') return spec.options[String(value)] ?? String(value);
  if (spec.kind === 'reference') return choices[spec.to]?.get(String(value)) ?? String(value);
  if (spec.kind === 'flag') return value ? 'Yes' : 'No';
  return String(value);
}

const within = (value: number, [min, max]: Range) => value >= min && value <= max;

function numberFault(spec: NumberSpec, value: number): [Finding['severity'], string] | undefined {
  const span = ([min, max]: Range) => `${min} to ${withUnit(max, spec.unit === '$' ? 'dollars' : spec.unit)}`;
  if (!within(value, spec.limits)) return ['invalid', `is ${value}, but must be from ${span(spec.limits)}`];
  if (spec.whole && !Number.isInteger(value)) return ['invalid', `is ${value}, but must be a whole number`];
  if (spec.plausible && !within(value, spec.plausible)) {
    return ['question', `is ${value}, outside the usual ${span(spec.plausible)}`];
  }
  return undefined;
}

class Resolver {
  constructor(
    private readonly surroundings: Surroundings,
    private readonly notes: Notes
  ) {}

  fields(fields: Fields, entered: Values, place: Place): Record<string, unknown> {
    const resolved: Record<string, unknown> = {};
    for (const key in fields) {
      const spec = fields[key];
      if (!spec) continue;
      const inUse = applies(spec, resolved);
      const value = inUse ? entered[key] : undefined;
      if (spec.kind === 'group') {
        const inner = { path: [...place.path, key], label: spec.label };
        resolved[key] = this.fields(spec.fields, (value ?? {}) as Values, inner);
      } else if (spec.kind === 'list') {
        resolved[key] = inUse ? this.list(spec, (value ?? []) as Values[], place, key) : [];
      } else if (spec.kind === 'series') {
        resolved[key] = this.series(spec, (value ?? []) as number[], place, key);
      } else if (value === undefined || value === '') {
        const standsIn = (other: string) =>
          entered[other] !== undefined && applies(fields[other] ?? spec, { ...entered, ...resolved });
        resolved[key] = spec.unlessGiven?.some(standsIn)
          ? undefined
          : this.blank(spec, inUse, resolved, place, key);
      } else {
        const fault = this.fault(spec, value as Value);
        if (fault) this.find(fault[0], place, key, spec.label, fault[1]);
        resolved[key] = value;
      }
    }
    // A copy has a fixed layout, which JavaScript engines read faster than an object built key by key.
    return { ...resolved };
  }

  private list(spec: ListSpec, items: readonly Values[], place: Place, key: string): Values[] {
    if (spec.atLeastOne && items.length === 0) {
      this.find('missing', { ...place, label: '' }, key, spec.label, 'need at least one entry');
    }
    const ids = new Set<unknown>();
    return items.map((item, index) => {
      const name = itemName(spec, item, index);
      const inner = { path: [...place.path, key, String(item.id)], label: name };
      if (ids.has(item.id))
        this.find('invalid', inner, 'id', 'id', `is "${String(item.id)}", which another entry already has`);
      ids.add(item.id);
      return { id: item.id, ...this.fields(spec.fields, item, inner), name };
    });
  }

  private series(spec: SeriesSpec, values: readonly number[], place: Place, key: string): readonly number[] {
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
    return values;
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
