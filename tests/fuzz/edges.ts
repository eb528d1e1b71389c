// Changes that an audit's own checks allow, which random damage seldom hits on.
import { auditSpec, type Audit } from '../../src/lib/engine/audit/audit.js';
import type { Fields, Range, Spec } from '../../src/lib/engine/spec/spec.js';
import type { Chance } from './chance.js';
import type { Mutation } from './mutations.js';

type Values = Record<string, unknown>;

/** Every field of what the audit has, whether it is filled in or not. */
function fieldsIn(
  fields: Fields,
  values: Values,
  path = ''
): { path: string; spec: Spec; set(value: unknown): void }[] {
  return Object.entries(fields).flatMap(([key, spec]) => {
    const at = `${path}/${key}`;
    if (spec.kind === 'list')
      return ((values[key] ?? []) as Values[]).flatMap((item) =>
        fieldsIn(spec.fields, item, `${at}/${item.id}`)
      );
    if (spec.kind === 'group')
      return path || values[key] ? fieldsIn(spec.fields, (values[key] ??= {}) as Values, at) : [];
    const isFree = path !== '' && spec.kind !== 'text' && spec.kind !== 'reference';
    return isFree ? { path: at, spec, set: (value: unknown) => void (values[key] = value) } : [];
  });
}

function edgeOf([min, max]: Range, isWhole: boolean, chance: Chance): number {
  const tiny = min <= 0 && max > 0 && !isWhole ? [5e-324, 1e-300, 1e-8] : [];
  return chance.pick([min, min, max, max, ...tiny]);
}

function valueFor(spec: Spec, chance: Chance): unknown {
  if (spec.kind === 'number') return edgeOf(spec.limits, spec.whole ?? false, chance);
  if (spec.kind === 'choice') return chance.pick(Object.keys(spec.options));
  if (spec.kind !== 'series') return chance.below(2) === 0;
  return new Array(spec.length ?? chance.pick([1, 40])).fill(edgeOf(spec.limits, false, chance));
}

/** Sets some fields to their limits, to all but zero, or to another choice. */
export const toEdges: Mutation<Audit> = (original, chance) => {
  const audit = structuredClone(original);
  const fields = fieldsIn(auditSpec.fields, audit as unknown as Values);
  const notes = Array.from({ length: chance.pick([4, 12, 30]) }, () => {
    const { path, spec, set } = chance.pick(fields);
    const value = valueFor(spec, chance);
    set(value);
    return `${path} = ${Array.isArray(value) ? value[0] : value}`;
  });
  return [audit, notes.join('; ')];
};

/** Sets one of a climate's quantities to the same extreme in every month, or moves its site to an extreme. */
export const toExtremeClimate: Mutation<Audit> = (audit, chance) => {
  const [temperatures, hours] = [
    [-80, 0, 65, 135],
    [0, 5e-324, 100_000]
  ];
  const [key, values] = chance.pick<[RegExp, number[]]>([
    [/^dryBulbF$/, temperatures],
    [/^wetBulbF$/, temperatures],
    [/BulbF$/, temperatures],
    [/^(heating|ratingWinter)F$/, temperatures],
    [/^(cooling|ratingSummer)F$/, temperatures],
    [/^heating(Day|Night)$/, hours],
    [/^cooling(Day|Night)$/, hours],
    [/ing(Day|Night)$/, [0]],
    [/^windMph$/, [0, 5e-324, 100]],
    [/^solar/, [0, 5e-324, 4000]],
    [/^latitudeDeg$/, [-90, 0, 70, 90]],
    [/^altitudeFt$/, [-1500, 20_000]]
  ]);
  const value = chance.pick(values);
  const weather = JSON.parse(JSON.stringify(audit.weather), (name, old: unknown) =>
    key.test(name) ? (Array.isArray(old) ? old.map(() => value) : value) : old
  );
  return [{ ...audit, weather }, `${key} = ${value}`];
};
