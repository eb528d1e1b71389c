// Houses drawn from the specs themselves, so that a new field is covered as soon as it exists.
import fc from 'fast-check';
import { emptyAudit } from '../../src/lib/engine/audit/audit.js';
import { houseSpec } from '../../src/lib/engine/audit/house-spec.js';
import { reviewAudit } from '../../src/lib/index.js';
import { buffalo, hotDryClimate } from './houses.js';

function number({ whole, limits, plausible }, extremes) {
  const [min, max] = extremes ? limits : (plausible ?? limits);
  const inside = fc.integer({ min: 0, max: 997 }).map((step) => min + ((max - min) * step) / 997);
  return (extremes ? fc.oneof(fc.constantFrom(min, max), inside) : inside).map((value) =>
    Math.min(max, whole ? Math.ceil(value) : value)
  );
}

export function field(spec, extremes) {
  if (spec.kind === 'group') return fields(spec.fields, extremes);
  if (spec.kind === 'list') {
    const items = fc.array(fields(spec.fields, extremes), {
      minLength: spec.atLeastOne ? 1 : 0,
      maxLength: 3
    });
    return items.map((list) =>
      list.map((item, index) => ({
        ...item,
        id: `${spec.itemLabel}-${index}`,
        name: `${spec.itemLabel} ${index}`
      }))
    );
  }
  if (spec.kind === 'series')
    return fc.option(fc.array(number(spec, extremes), { minLength: spec.length, maxLength: spec.length }), {
      nil: undefined,
      freq: 2
    });
  if (spec.kind === 'flag') return fc.boolean();
  if (spec.kind === 'reference') return fc.constant(spec.to === 'wall' ? 'Wall-0' : undefined);
  if (spec.kind === 'text') return fc.constant(undefined);
  const value =
    spec.kind === 'choice' ? fc.constantFrom(...Object.keys(spec.options)) : number(spec, extremes);
  return spec.required ? value : fc.option(value, { nil: undefined, freq: spec.part === 'rated' ? 2 : 3 });
}

const fields = (specs, extremes) =>
  fc.record(Object.fromEntries(Object.entries(specs).map(([key, spec]) => [key, field(spec, extremes)])), {
    noNullPrototype: true
  });

const CLIMATES = [buffalo(), hotDryClimate()];

/** Complete audits, with values that are plausible, or else anywhere up to the limits. */
export const anyAudit = ({ extremes = false } = {}) =>
  fc
    .tuple(field(houseSpec, extremes), fc.constantFrom('neat', 'neat-2003'), fc.constantFrom(0, 1))
    .map(([building, model, climate]) => {
      const heatingSystems = building.heatingSystems.map((system, index) => ({
        ...system,
        role: index === 0 ? 'primary' : 'secondary',
        inputKBtuPerHr: system.inputKBtuPerHr >= system.outputKBtuPerHr ? system.inputKBtuPerHr : undefined
      }));
      return {
        ...emptyAudit(),
        model,
        building: { ...building, heatingSystems },
        weather: { climate: CLIMATES[climate] }
      };
    })
    .filter((audit) => reviewAudit(audit).complete);
