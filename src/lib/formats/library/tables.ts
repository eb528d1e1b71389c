// The tables that a library is laid out in, on screen and in a spreadsheet.
import { FUEL_LABELS } from '../../engine/fuels.js';
import { isMultifamilyKind } from '../../engine/library/building-types.js';
import { INSULATION_USES, librarySpec, type LibraryDocument } from '../../engine/library/library-spec.js';
import { groupBy } from '../../engine/lists.js';
import { MEASURES } from '../../engine/measures/all-measures.js';
import { CONVENTIONS } from '../../engine/models/conventions.js';
import { itemName } from '../../engine/spec/resolve.js';
import type { FieldSpec, Fields, Path } from '../../engine/spec/spec.js';

export interface Table<Key extends string = string> {
  readonly title: string;
  /** The heading of each column. */
  readonly columns: Readonly<Record<Key, string>>;
  /** A row is this table's heading if it has the first of these columns and any of the others. */
  readonly knownBy: readonly [NoInfer<Key>, ...NoInfer<Key>[]];
}

const table = <Key extends string>(definition: Table<Key>) => definition;

export const TABLES = {
  settings: table({
    title: 'Settings',
    columns: { section: 'Section', setting: 'Setting', value: 'Value', unit: 'Unit', assumed: 'If blank' },
    knownBy: ['setting', 'value']
  }),
  fuels: table({
    title: 'Fuel prices',
    columns: {
      fuel: 'Fuel',
      priceUsdPerUnit: 'Price ($)',
      unit: 'Unit',
      heatContentMMBtuPerUnit: 'Heat content (MMBtu)'
    },
    knownBy: ['fuel', 'priceUsdPerUnit', 'heatContentMMBtuPerUnit']
  }),
  indices: table({
    title: 'Price indices',
    columns: { year: 'Year', ...FUEL_LABELS },
    knownBy: ['year', ...(Object.keys(FUEL_LABELS) as (keyof typeof FUEL_LABELS)[])]
  }),
  insulation: table({
    title: 'Insulation',
    columns: { name: 'Material', use: 'Used in', basis: 'Rated', r: 'R-value', id: 'ID' },
    knownBy: ['name', 'r']
  }),
  costs: table({
    title: 'Measure costs',
    columns: {
      measure: 'Measure',
      insulationId: 'Insulation material',
      capacityKBtuPerHr: 'Capacity (kBtu/h)',
      lifeYears: 'Life (years)',
      materialUsdPerUnit: 'Materials ($)',
      laborUsdPerUnit: 'Labor ($)',
      otherUsdPerUnit: 'Other ($)',
      unit: 'Unit',
      fixedUsd: 'Fixed ($)',
      name: 'Name',
      id: 'ID',
      buildings: 'For'
    },
    knownBy: ['measure', 'lifeYears', 'materialUsdPerUnit', 'laborUsdPerUnit', 'fixedUsd']
  }),
  measures: table({
    title: 'Measures on',
    columns: { measure: 'Measure', on: 'On', buildings: 'For' },
    knownBy: ['measure', 'on']
  })
};

export interface Setting {
  readonly section: string;
  /** From the top of the library. */
  readonly path: Path;
  readonly spec: FieldSpec;
}

const settingsOf = (section: string, fields: Fields, parent: Path): Setting[] =>
  Object.entries(fields).flatMap(([key, spec]) => {
    if (spec.kind === 'group')
      return key === 'fuels' ? [] : settingsOf(spec.label, spec.fields, [...parent, key]);
    return spec.kind === 'list' || spec.kind === 'series' ? [] : [{ section, path: [...parent, key], spec }];
  });

/** Every field that has no table of its own. */
export const SETTINGS: readonly Setting[] = settingsOf(librarySpec.label, librarySpec.fields, []);

/** The row of the settings that gives the version of the audit format. A file made by hand need not have it. */
export const VERSION_SETTING = 'Sillbox format version';

/** What stands in for a blank, under the default model. */
export function assumedFor({ assume }: FieldSpec): string | number | boolean | undefined {
  if (typeof assume !== 'object') return assume;
  return 'supplied' in assume ? (CONVENTIONS.neat as Record<string, number>)[assume.supplied] : undefined;
}

export const measureOf = (kind: string | undefined) => MEASURES.find((measure) => measure.kind === kind);

export const buildingsOf = (kind: string | undefined): string =>
  isMultifamilyKind(kind) ? 'Multifamily buildings' : 'Houses';

/** Every measure, under the buildings that it is for. */
export const MEASURE_GROUPS = [...groupBy(MEASURES, ({ kind }) => buildingsOf(kind))];

export const isOn = ({ measures }: LibraryDocument, kind: string): boolean =>
  !measures?.some(({ id, off }) => id === kind && off);

/** Each material's name with its use, by id, since one name often serves several uses. */
export const materialLabels = ({ insulation = [] }: LibraryDocument): Map<string, string> =>
  new Map(
    insulation.map((material, index) => [
      material.id,
      itemName(librarySpec.fields.insulation, material, index) +
        (material.use ? ` (${INSULATION_USES[material.use]})` : '')
    ])
  );
