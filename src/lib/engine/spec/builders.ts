import * as z from 'zod';
import { MOST_ID_CHARACTERS, MOST_LIST_ITEMS, MOST_TEXT_CHARACTERS } from '../limits.js';
import type {
  ChoiceInfo,
  ChoiceSpec,
  Common,
  Entered,
  Fields,
  FlagSpec,
  GroupSpec,
  ListInfo,
  ListSpec,
  NumberInfo,
  NumberSpec,
  ReferenceInfo,
  ReferenceSpec,
  Resolved,
  SeriesInfo,
  SeriesSpec,
  TextInfo,
  TextSpec,
  Typed
} from './spec.js';

type Is<S extends Typed, E, R> = Omit<S, keyof Typed> & Typed<E | undefined, R>;

/** A field is never blank once resolved if it has a default or is required, and has no alternative. */
type Filled<Info, T> = Info extends { unlessGiven: unknown } | { assume: { ifAny: true } }
  ? T | undefined
  : Info extends { assume: unknown } | { required: true }
    ? T
    : T | undefined;

type Without<Info, Key extends string = never> = Omit<Info, 'label' | Key>;

type EnteredFields<F extends Fields> = { -readonly [K in keyof F]?: Entered<F[K]> };
type ResolvedFields<F extends Fields> = { readonly [K in keyof F]: Resolved<F[K]> };

const described = <T extends z.ZodType>(schema: T, info: Common, more: Record<string, unknown> = {}) =>
  schema.meta({ title: info.label, description: info.help, ...more }).optional();

const constantDefault = (assume: unknown) => (typeof assume === 'object' ? undefined : assume);

export function number<const Info extends Without<NumberInfo>>(
  label: string,
  details: Info
): Is<NumberSpec, number, Filled<Info, number>> {
  const info: NumberInfo = { label, ...details };
  const schema = described(z.number(), info, {
    default: constantDefault(info.assume),
    'x-unit': info.unit,
    'x-limits': info.limits,
    'x-plausible': info.plausible
  });
  return { kind: 'number', ...info, schema };
}

export function choice<T extends string, const Info extends Without<ChoiceInfo<NoInfer<T>>, 'options'>>(
  label: string,
  options: Readonly<Record<T, string>>,
  details: Info
): Is<ChoiceSpec, T, Filled<Info, T>> {
  const info: ChoiceInfo = { label, options, ...details };
  const values = Object.keys(options) as [T, ...T[]];
  return {
    kind: 'choice',
    ...info,
    schema: described(z.enum(values), info, { default: constantDefault(info.assume) })
  };
}

/** A yes or no, where blank means no. */
export function flag(label: string, details: Without<Common> = {}): Is<FlagSpec, boolean, boolean> {
  const info = { label, ...details };
  return { kind: 'flag', ...info, schema: described(z.boolean(), info) };
}

export function text<const Info extends Without<TextInfo>>(
  label: string,
  details: Info
): Is<TextSpec, string, Filled<Info, string>> {
  const info: TextInfo = { label, ...details };
  return { kind: 'text', ...info, schema: described(z.string().max(MOST_TEXT_CHARACTERS), info) };
}

export function reference<const Info extends Without<ReferenceInfo>>(
  label: string,
  details: Info
): Is<ReferenceSpec, string, Filled<Info, string>> {
  const info: ReferenceInfo = { label, ...details };
  return { kind: 'reference', ...info, schema: described(z.string(), info) };
}

/** A run of numbers that is edited as a whole, such as a price index for each year. */
export function series(
  label: string,
  details: Without<SeriesInfo>
): Is<SeriesSpec, number[], readonly number[]> {
  const info = { label, ...details };
  return { kind: 'series', ...info, schema: described(z.array(z.number()).max(MOST_LIST_ITEMS), info) };
}

const shapeOf = (fields: Fields) =>
  Object.fromEntries(Object.entries(fields).map(([key, spec]) => [key, spec.schema]));

export function group<F extends Fields>(
  label: string,
  fields: F,
  details: Without<Common> = {}
): Is<GroupSpec, EnteredFields<F>, ResolvedFields<F>> & { readonly fields: F } {
  const info = { label, ...details };
  const schema = described(z.strictObject(shapeOf(fields)), info) as z.ZodType<EnteredFields<F> | undefined>;
  return { kind: 'group', ...info, fields, schema };
}

const itemName = text('Name', {});

export const idSchema = z
  .string()
  .min(1)
  .max(MOST_ID_CHARACTERS)
  .meta({ description: 'Stays the same for life.' });

/** Every item has an `id`, unique in its list, and a `name` that is made up if left blank. */
export function list<F extends Fields>(
  label: string,
  details: Without<ListInfo, 'fields'>,
  fields: F
): Is<
  ListSpec,
  ({ id: string; name?: string } & EnteredFields<F>)[],
  readonly ({ readonly id: string; readonly name: string } & ResolvedFields<F>)[]
> & { readonly fields: F } {
  const info = { label, ...details };
  const named = { name: itemName, ...fields };
  const items = z.array(z.strictObject({ id: idSchema, ...shapeOf(named) })).max(MOST_LIST_ITEMS);
  const schema = described(items, info) as z.ZodType<({ id: string } & EnteredFields<F>)[] | undefined>;
  return { kind: 'list', ...info, fields: named, schema };
}
