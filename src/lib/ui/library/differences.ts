// How one library differs from another: in words for a preview, and as the changes that bring it about.
import { isMultifamilyKind } from '$lib/engine/library/building-types.js';
import { librarySpec, type LibraryDocument } from '$lib/engine/library/library-spec.js';
import { MEASURES } from '$lib/engine/measures/all-measures.js';
import { valueText } from '$lib/engine/spec/resolve.js';
import type { FieldSpec, Fields, ListSpec, Path, SeriesSpec, Value } from '$lib/engine/spec/spec.js';
import { isOn, materialLabels, measureOf } from '$lib/formats/library/tables.js';
import { itemsAt, valueAt, type Change, type Item } from '$lib/engine/audit/changes.js';
import { switchChanges } from './switch-changes.js';

export interface Difference {
  readonly label: string;
  readonly from: string;
  readonly to: string;
  readonly changes: readonly Change[];
}

const MONEY = new Intl.NumberFormat('en-US', {
  style: 'currency',
  currency: 'USD',
  maximumFractionDigits: 6
});

type Cost = NonNullable<LibraryDocument['costs']>[number];

export const costTitle = (
  { measure, name, insulationId, capacityKBtuPerHr }: Cost,
  materials: ReadonlyMap<string, string>
): string =>
  [
    measureOf(measure)?.label ?? measure,
    isMultifamilyKind(measure) && name !== measureOf(measure)?.label && name,
    materials.get(insulationId ?? ''),
    capacityKBtuPerHr && `${capacityKBtuPerHr} kBtu/h`
  ]
    .filter(Boolean)
    .join(', ');

/** A spreadsheet keeps 15 digits, and no spaces around text. Blank and No are one. */
const essence = (value: unknown): string => {
  if (Array.isArray(value)) return value.map(essence).join();
  return typeof value === 'number' ? value.toPrecision(13) : String(value || '').trim();
};

export function differences(before: LibraryDocument, after: LibraryDocument): Difference[] {
  const [old, next] = [{ library: before }, { library: after }];
  const materials = new Map([...materialLabels(before), ...materialLabels(after)]);

  function shown(spec: FieldSpec | SeriesSpec, value: unknown): string {
    if (spec.kind === 'flag') return value ? 'Yes' : 'No';
    if (value === undefined) return 'Blank';
    if (spec.kind === 'series') return (value as number[]).join(', ') || 'Blank';
    if (spec.kind === 'number' && spec.unit?.startsWith('$'))
      return MONEY.format(value as number) + spec.unit.slice(1);
    return valueText(spec, value as Value, { insulation: materials });
  }

  function inList(spec: ListSpec, path: Path): Difference[] {
    const isCosts = path.at(-1) === 'costs';
    const [olds, nexts] = [itemsAt(old, path), itemsAt(next, path)];
    const titleOf = (item: Item) =>
      isCosts ? costTitle(item, materials) : (materials.get(item.id) ?? item.id);
    const figuresOf = (item: Item) =>
      Object.entries(spec.fields)
        .flatMap(([key, field]) =>
          (field.kind === 'number' || key === 'per') && item[key] !== undefined
            ? `${field.label}: ${shown(field as FieldSpec, item[key])}`
            : []
        )
        .join('\n');
    const isIn = (items: readonly Item[]) => (item: Item) => items.some(({ id }) => id === item.id);
    const added = nexts.filter((item) => !isIn(olds)(item));
    const found: Difference[] = [
      ...olds
        .filter((item) => !isIn(nexts)(item))
        .map((item): Difference => ({
          label: titleOf(item),
          from: figuresOf(item),
          to: 'Removed',
          changes: [{ op: 'remove', path, item }]
        })),
      ...added.map((item): Difference => ({
        label: titleOf(item),
        from: 'Not listed',
        to: figuresOf(item),
        changes: [{ op: 'add', path, item }]
      })),
      ...nexts.filter(isIn(olds)).flatMap((item) => inFields(spec.fields, [...path, item.id], titleOf(item)))
    ];
    // The first material for each use is the default, so their order counts.
    const order = [...olds.filter(isIn(nexts)), ...added];
    const firsts = (items: readonly Item[]) =>
      items.filter((item) => items.find(({ use }) => use === item.use) === item).map(titleOf);
    const [lost, gained] = [firsts(order), firsts(nexts)].map((titles, side, both) =>
      titles.filter((title) => !both[1 - side]?.includes(title)).join(', ')
    );
    if (!isCosts && lost && gained)
      found.push({
        label: 'Default materials',
        from: lost,
        to: gained,
        changes: [{ op: 'set', path, value: nexts }]
      });
    return found;
  }

  function inFields(fields: Fields, parent: Path, owner?: string): Difference[] {
    return Object.entries(fields).flatMap(([key, spec]): Difference[] => {
      const path = [...parent, key];
      if (spec.kind === 'group') return inFields(spec.fields, path, spec.label);
      if (spec.kind === 'list') return key === 'measures' ? [] : inList(spec, path);
      const [from, value] = [valueAt(old, path), valueAt(next, path)];
      if (essence(from) === essence(value)) return [];
      const label = owner ? `${owner}: ${spec.label}` : spec.label;
      return [
        { label, from: shown(spec, from), to: shown(spec, value), changes: [{ op: 'set', path, value }] }
      ];
    });
  }

  const switched = MEASURES.filter(({ kind }) => isOn(before, kind) !== isOn(after, kind)).map(
    ({ kind, label }) => {
      const on = isOn(after, kind);
      return {
        label,
        from: on ? 'Off' : 'On',
        to: on ? 'On' : 'Off',
        changes: switchChanges(kind, label, on)
      };
    }
  );
  return [...inFields(librarySpec.fields, ['library']), ...switched];
}
