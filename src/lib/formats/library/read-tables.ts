// Each reader lays one table over a library. What the file has no column for stays as it was.
import { AUDIT_FORMAT_VERSION, isNewerFormat } from '../../engine/audit/format-version.js';
import { FUEL_LABELS, FUEL_UNITS, FUELS } from '../../engine/fuels.js';
import { InputError } from '../../engine/input-error.js';
import { librarySpec, type LibraryDocument } from '../../engine/library/library-spec.js';
import { MOST_ID_CHARACTERS, MOST_LIST_ITEMS } from '../../engine/limits.js';
import { groupBy } from '../../engine/lists.js';
import { MEASURES } from '../../engine/measures/all-measures.js';
import type { FieldSpec, Fields, Path, Values } from '../../engine/spec/spec.js';
import { plain, type Cell } from '../spreadsheet/sheet.js';
import { costingUnitIn } from './costing-unit.js';
import { named, type Row } from './row.js';
import { isOn, materialLabels, measureOf, SETTINGS, VERSION_SETTING } from './tables.js';

/** `library` is a copy, to be changed in place. `before` is the library that it was copied from. */
type Reader = (rows: readonly Row[], library: LibraryDocument, before: LibraryDocument) => void;
type Item = Values & { readonly id: string };

const { fuels, insulation, costs } = librarySpec.fields;

function put(library: LibraryDocument, path: Path, value: unknown): void {
  const parent = path
    .slice(0, -1)
    .reduce((node, key) => (node[key] ??= {}) as typeof node, library as Record<string, unknown>);
  parent[path.at(-1) as string] = value;
}

/** The rows by what each is about. A subject that comes twice is a fault. */
function bySubject<Subject>(
  rows: readonly Row[],
  key: string,
  subjectOf: (row: Row) => Subject | undefined
): Map<Subject, Row> {
  const found = new Map<Subject, Row>();
  for (const row of rows) {
    row.needs(key);
    const subject = subjectOf(row);
    if (subject === undefined) continue;
    if (found.has(subject)) row.fail(key, 'an earlier row has the same');
    else found.set(subject, row);
  }
  return found;
}

const NAMED_MEASURES = named(MEASURES, ({ kind, label }) => [kind, label]);

const measureIn = (row: Row) => row.oneOf('measure', NAMED_MEASURES, 'a measure that Sillbox knows');

/** The values of those of these fields that the file has a column for. */
const valuesIn = (row: Row, fields: Fields, keys: readonly string[]): Values =>
  Object.fromEntries(
    keys.filter((key) => row.has(key)).map((key) => [key, row.value(key, fields[key] as FieldSpec)])
  );

const givesVersion = (row: Row) => plain(row.text('setting')) === plain(VERSION_SETTING);

function refuseNewer(row: Row): void {
  const formatVersion = row.number('value', { limits: [1, 9999] });
  if (isNewerFormat({ formatVersion }))
    throw new InputError(
      `A newer Sillbox saved this library (version ${formatVersion}). This one reads up to version ${AUDIT_FORMAT_VERSION}: update it, then import again.`
    );
}

export const readSettings: Reader = (all, library) => {
  all.filter(givesVersion).forEach(refuseNewer);
  const rows = all.filter((row) => !givesVersion(row));
  const settings = named(SETTINGS, ({ spec, path }) => [spec.label, path.at(-1)]);
  const settingIn = (row: Row) => row.oneOf('setting', settings, 'a setting that Sillbox knows');
  for (const [{ spec, path }, row] of bySubject(rows, 'setting', settingIn)) {
    if (spec.kind === 'number') row.checkUnit(spec.unit);
    put(library, path, row.value('value', spec));
  }
};

export const readFuels: Reader = (rows, library) => {
  const names = named(FUELS, (fuel) => [fuel, FUEL_LABELS[fuel]]);
  const fuelIn = (row: Row) => row.oneOf('fuel', names, `one of: ${Object.values(FUEL_LABELS).join(', ')}`);
  for (const [fuel, row] of bySubject(rows, 'fuel', fuelIn)) {
    row.checkUnit(FUEL_UNITS[fuel]);
    const values = valuesIn(row, fuels.fields[fuel].fields, ['priceUsdPerUnit', 'heatContentMMBtuPerUnit']);
    for (const [key, value] of Object.entries(values)) put(library, ['fuels', fuel, key], value);
  }
};

export const readIndices: Reader = (rows, library) => {
  const yearIn = (row: Row) => row.number('year', { unit: 'years', limits: [0, 9999] });
  const years = [...bySubject(rows, 'year', yearIn)].sort(([a], [b]) => a - b);
  const gap = years.findIndex(([year], index) => year !== index + 1 || year > MOST_LIST_ITEMS);
  years[gap]?.[1].fail('year', `year ${gap + 1} should come here. Years count from 1, which is next year`);
  for (const fuel of FUELS.filter((fuel) => rows.every((row) => row.has(fuel)))) {
    const given = years.slice(0, years.findLastIndex(([, row]) => row.text(fuel) !== undefined) + 1);
    const series = given.map(([, row]) => {
      row.needs(fuel);
      return row.number(fuel, fuels.fields[fuel].fields.priceIndices);
    });
    put(library, ['fuels', fuel, 'priceIndices'], series.length > 0 ? series : undefined);
  }
};

/**
 * A list with an item for each row. Audits and costs name items by id, so a row without one takes that of the
 * old item with the same `identity`, by its name where there are several.
 * `required` fields have to come from the row or from that item.
 */
function itemsOf(
  rows: readonly Row[],
  old: readonly Item[],
  rules: {
    identity: string[];
    required: string[];
    valuesOf(row: Row): Values;
    settled?(item: Item, row: Row, old?: Item): Item;
  }
): Item[] {
  rows[MOST_LIST_ITEMS]?.fail(rules.identity[0] as string, `the table has more than ${MOST_LIST_ITEMS} rows`);
  const stated = bySubject(
    rows.filter((row) => row.text('id')),
    'id',
    (row) => row.text('id', MOST_ID_CHARACTERS)
  );
  const ids = new Map([...stated].map(([id, row]) => [row, id]));
  const taken = new Set(stated.keys());
  const oldIds = new Set(old.map(({ id }) => id));
  const counts = new Map<string, number>();
  const freshId = (values: Values) => {
    const stem = plain(rules.identity.map((key) => values[key]).join()).slice(0, 60);
    let count = counts.get(stem) ?? 1;
    while (taken.has(`${stem}-${count}`) || oldIds.has(`${stem}-${count}`)) count++;
    counts.set(stem, count);
    return `${stem}-${count}`;
  };
  const read = rows.slice(0, MOST_LIST_ITEMS).map((row) => ({ row, values: rules.valuesOf(row) }));
  const known = rules.identity.filter((key) => rows.some((row) => row.has(key)));
  const identityOf = (values: Values) => known.map((key) => plain(String(values[key]))).join();
  const fullNameOf = (values: Values) => `${identityOf(values)} ${plain(values.name as Cell)}`;
  const namesRead = new Set(read.map(({ values }) => fullNameOf(values)));
  const byId = groupBy(old, ({ id }) => id.toLowerCase());
  const byName = groupBy(old, fullNameOf);
  const unnamed = groupBy(
    old.filter((item) => !namesRead.has(fullNameOf(item))),
    identityOf
  );
  const isFree = ({ id }: Item) => !taken.has(id);
  return read.map(({ row, values }) => {
    const statedId = ids.get(row);
    const same = statedId
      ? byId.get(statedId.toLowerCase())?.find((item) => item.id === statedId || isFree(item))
      : (byName.get(fullNameOf(values))?.find(isFree) ?? unnamed.get(identityOf(values))?.find(isFree));
    const id = same?.id ?? statedId ?? freshId(values);
    taken.add(id);
    const item: Item = { ...same, ...values, id };
    for (const key of rules.required) if (item[key] === undefined) row.needs(key);
    return rules.settled?.(item, row, same) ?? item;
  });
}

export const readInsulation: Reader = (rows, library) => {
  library.insulation = itemsOf(rows, library.insulation ?? [], {
    identity: ['name', 'use'],
    required: ['use', 'r'],
    valuesOf: (row) => valuesIn(row, insulation.fields, ['name', 'use', 'basis', 'r'])
  });
};

export const readCosts: Reader = (rows, library, before) => {
  // A material may have been renamed in its own table and not here.
  const [labels, oldLabels] = [materialLabels(library), materialLabels(before)];
  const inUse = new Set([...labels.values()].map(plain));
  const materials = named(library.insulation ?? [], ({ id, name }) => [
    id,
    name,
    labels.get(id),
    inUse.has(plain(oldLabels.get(id))) ? undefined : oldLabels.get(id)
  ]);
  library.costs = itemsOf(rows, library.costs ?? [], {
    identity: ['measure', 'insulationId', 'capacityKBtuPerHr'],
    required: ['measure', 'lifeYears'],
    valuesOf(row) {
      const measure = measureIn(row);
      if (measure && !measure.costingUnits) row.checkUnit(measure.unit);
      const material = row.oneOf('insulationId', materials, 'one of the insulation materials');
      return {
        measure: measure?.kind,
        ...(row.has('insulationId') && { insulationId: material?.id }),
        ...valuesIn(row, costs.fields, [
          'name',
          'capacityKBtuPerHr',
          'lifeYears',
          'materialUsdPerUnit',
          'laborUsdPerUnit',
          'otherUsdPerUnit',
          'fixedUsd'
        ])
      };
    },
    settled(item, row, old) {
      const units = measureOf(item.measure as string | undefined)?.costingUnits;
      if (!units) return { ...item, per: undefined };
      const isKnown = old !== undefined && old.measure === item.measure;
      // A price by the square foot must never be taken for the whole job's.
      if (!isKnown && units.length > 1) row.needs('unit');
      const per = costingUnitIn(row, units) ?? (isKnown ? old.per : units[0]);
      return per === (item.per ?? 'each') ? item : { ...item, per };
    }
  });
};

export const readSwitches: Reader = (rows, library) => {
  for (const [{ kind, label }, row] of bySubject(rows, 'measure', measureIn)) {
    const on = row.flag('on');
    if (on === undefined || on === isOn(library, kind)) continue;
    library.measures = [
      ...(library.measures ?? []).filter(({ id }) => id !== kind),
      { id: kind, name: label, off: !on }
    ];
  }
};
