import { AUDIT_FORMAT_VERSION } from '../../engine/audit/format-version.js';
import { FUEL_LABELS, FUEL_UNITS, FUELS } from '../../engine/fuels.js';
import { unitOfCost } from '../../engine/library/costing-units.js';
import { INSULATION_USES, librarySpec, type LibraryDocument } from '../../engine/library/library-spec.js';
import { groupBy } from '../../engine/lists.js';
import { MEASURES } from '../../engine/measures/all-measures.js';
import type { Values } from '../../engine/spec/spec.js';
import type { Cell, NamedSheet } from '../spreadsheet/sheet.js';
import { writeCsv } from '../spreadsheet/write-csv.js';
import { writeXlsx, XLSX_TYPE } from '../spreadsheet/write-xlsx.js';
import {
  assumedFor,
  buildingsOf,
  isOn,
  materialLabels,
  measureOf,
  SETTINGS,
  TABLES,
  VERSION_SETTING,
  type Table
} from './tables.js';

export type SpreadsheetKind = 'xlsx' | 'csv';

function sheetOf<Key extends string>(
  { title, columns }: Table<Key>,
  rows: readonly Partial<Record<NoInfer<Key>, Cell>>[]
): NamedSheet {
  const keys = Object.keys(columns) as Key[];
  return { name: title, rows: [columns, ...rows].map((row) => keys.map((key) => row[key])) };
}

const yesOrNo = (value: unknown) => (value ? 'Yes' : 'No');

function sheetsOf(library: LibraryDocument): NamedSheet[] {
  const indices = FUELS.map((fuel) => [fuel, library.fuels?.[fuel]?.priceIndices ?? []] as const);
  const years = Math.max(...indices.map(([, series]) => series.length));
  const labels = materialLabels(library);
  const alike = groupBy([...labels.values()], (label) => label);
  const materialText = (id: string) => (alike.get(labels.get(id) ?? '')?.length === 1 ? labels.get(id) : id);
  const settings = SETTINGS.map(({ section, path, spec }) => {
    const value = path.reduce<unknown>((node, key) => (node as Values | undefined)?.[key], library);
    return {
      section,
      setting: spec.label,
      value: spec.kind === 'flag' ? yesOrNo(value) : (value as Cell),
      unit: (spec.kind === 'number' && spec.unit) || undefined,
      assumed: assumedFor(spec)
    };
  });
  return [
    sheetOf(TABLES.settings, [
      ...settings,
      { section: 'File', setting: VERSION_SETTING, value: AUDIT_FORMAT_VERSION }
    ]),
    sheetOf(
      TABLES.fuels,
      FUELS.map((fuel) => ({ ...library.fuels?.[fuel], fuel: FUEL_LABELS[fuel], unit: FUEL_UNITS[fuel] }))
    ),
    sheetOf(
      TABLES.indices,
      Array.from({ length: years }, (_, index) => ({
        year: index + 1,
        ...Object.fromEntries(indices.map(([fuel, series]) => [fuel, series[index]]))
      }))
    ),
    sheetOf(
      TABLES.insulation,
      (library.insulation ?? []).map((material) => ({
        ...material,
        use: material.use && INSULATION_USES[material.use],
        basis: material.basis && librarySpec.fields.insulation.fields.basis.options[material.basis]
      }))
    ),
    sheetOf(
      TABLES.costs,
      (library.costs ?? []).map((cost) => {
        const measure = measureOf(cost.measure);
        return {
          ...cost,
          measure: measure?.label ?? cost.measure,
          unit: measure && unitOfCost(measure, cost.per),
          buildings: buildingsOf(cost.measure),
          insulationId: cost.insulationId && materialText(cost.insulationId)
        };
      })
    ),
    sheetOf(
      TABLES.measures,
      MEASURES.map(({ kind, label }) => ({
        measure: label,
        on: yesOrNo(isOn(library, kind)),
        buildings: buildingsOf(kind)
      }))
    )
  ];
}

/** Each under its name, with a blank row between them. */
const stacked = (sheets: readonly NamedSheet[]) =>
  sheets.flatMap(({ name, rows }) => [[], [name], ...rows]).slice(1);

/** A workbook with a sheet for each table, or one CSV file with the tables one below another. */
export const writeLibrary = (library: LibraryDocument, kind: SpreadsheetKind): Blob =>
  kind === 'xlsx'
    ? new Blob([writeXlsx(sheetsOf(library))], { type: XLSX_TYPE })
    : new Blob([writeCsv(stacked(sheetsOf(library)))], { type: 'text/csv' });
