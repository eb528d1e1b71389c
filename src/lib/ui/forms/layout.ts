// Which inputs a form shows, read from the specs.
import { auditSpec } from '$lib/engine/audit/audit.js';
import {
  applies,
  type Fields,
  type GroupSpec,
  type ListSpec,
  type Part,
  type Path,
  type Spec,
  type Values
} from '$lib/engine/spec/spec.js';
import { valueAt } from '$lib/engine/audit/changes.js';
import { hasForm, samePath, sectionOf } from '../audit/sections.js';

export type ContainerSpec = GroupSpec | ListSpec;

export interface Placed<S extends Spec = Spec> {
  readonly key: string;
  readonly spec: S;
  readonly path: Path;
}

const DETAIL_TITLES: Readonly<Record<string, string>> = {
  multifamily: 'More details',
  bills: 'A sample of dwelling units'
};

export const partTitlesAt = ([root]: Path): Record<Exclude<Part, 'main'>, string> => ({
  rated: 'Rated values',
  detail: DETAIL_TITLES[root ?? ''] ?? 'Details that NEAT does not use',
  retrofit: root === 'multifamily' ? 'Measures and costs' : 'Retrofit options and costs'
});

export const isContainer = (spec: Spec): spec is ContainerSpec =>
  spec.kind === 'group' || spec.kind === 'list';

/** The group or list that a section's path leads to. */
export function containerAt(path: Path): ContainerSpec {
  return path.reduce<ContainerSpec>((parent, key) => {
    const spec = parent.fields[key];
    if (!spec || !isContainer(spec)) throw new Error(`${path.join('.')} is not a group or list.`);
    return spec;
  }, auditSpec);
}

/** The fields of a group or list item that have no section or screen of their own. */
export function placed(fields: Fields, path: Path): Placed[] {
  const section = sectionOf(path);
  return Object.entries(fields)
    .map(([key, spec]) => ({ key, spec, path: [...path, key] }))
    .filter((field) => hasForm(field.path) && sectionOf(field.path) === section);
}

/** A multifamily building has one model, and is described with conditions and materials of its own. */
const FOR_HOUSES_ONLY: readonly Path[] = [
  ['model'],
  ['library', 'conditions'],
  ['library', 'products'],
  ['library', 'insulation']
];

/** Those that apply as the audit stands. */
export function inUse(fields: readonly Placed[], path: Path, resolvedAudit: unknown): Placed[] {
  const siblings = (valueAt(resolvedAudit, path) ?? {}) as Values;
  // A house has no dwelling units to sample.
  const sample = siblings.sampledUnits ? [] : [[...path, 'sampledUnits']];
  const hidden = valueAt(resolvedAudit, ['buildingType']) === 'multifamily' ? FOR_HOUSES_ONLY : sample;
  return fields.filter(
    (field) => applies(field.spec, siblings) && !hidden.some((each) => samePath(each, field.path))
  );
}

export interface Run {
  readonly key: string;
  readonly fields: Placed[];
  container?: Placed<ContainerSpec>;
}

/** Fields in their order, cut into runs that each end where a group or list interrupts them. */
export function runsOf(fields: readonly Placed[]): Run[] {
  let run: Run = { key: '', fields: [] };
  const runs = [run];
  for (const { key, spec, path } of fields) {
    if (isContainer(spec)) {
      run.container = { key, spec, path };
      runs.push((run = { key, fields: [] }));
    } else run.fields.push({ key, spec, path });
  }
  return runs;
}
