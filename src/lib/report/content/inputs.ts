// A record's inputs in words. A blank takes the value that the record says was assumed, never today's default.
import { auditSpec } from '../../engine/audit/audit.js';
import { choicesOf, namesById } from '../../engine/audit/choices.js';
import type { AuditRecord } from '../../engine/finalize.js';
import { itemName, valueText } from '../../engine/spec/resolve.js';
import {
  applies,
  type FieldSpec,
  type Fields,
  type ListSpec,
  type Path,
  type Value,
  type Values
} from '../../engine/spec/spec.js';
import type { Fact } from '../document.js';
import { dateText } from '../format.js';
import { inputText } from '../input-text.js';

export interface Input extends Fact {
  readonly key: string;
}

/** A group, a list, or one item of a list. */
export interface InputNode {
  /** Joined with slashes, as a photo's subject is. */
  readonly path: string;
  readonly key: string;
  readonly title: string;
  readonly isList: boolean;
  /** The keys of all its fields, filled in or not, in the order of the form. */
  readonly order: readonly string[];
  readonly inputs: readonly Input[];
  readonly notes: string | undefined;
  readonly children: readonly InputNode[];
}

export function inputTree({ inputs: audit, result }: AuditRecord): InputNode {
  const assumed = new Map(result.assumptions.map(({ path, value }) => [JSON.stringify(path), value]));
  const choices = {
    ...choicesOf(audit, audit.library ?? {}),
    insulation: namesById(auditSpec.fields.library.fields.insulation, audit.library?.insulation)
  };

  function textOf(spec: FieldSpec, value: Value): string {
    if (spec.kind === 'number') return inputText(Number(value), spec.unit);
    return spec.kind === 'text' && spec.format === 'date'
      ? dateText(String(value))
      : valueText(spec, value, choices);
  }

  const empty = (path: Path, title: string, fields: Fields) => ({
    path: path.join('/'),
    key: path.at(-1) ?? '',
    title,
    order: Object.keys(fields),
    isList: false,
    notes: undefined,
    inputs: [] as Input[],
    children: [] as InputNode[]
  });

  const listNode = (spec: ListSpec, items: readonly Values[], path: Path): InputNode => ({
    ...empty(path, spec.label, spec.fields),
    isList: true,
    children: items.map((item, index) =>
      groupNode(itemName(spec, item, index), spec.fields, item, [...path, String(item.id)])
    )
  });

  function groupNode(title: string, fields: Fields, entered: Values, path: Path): InputNode {
    const node = empty(path, title, fields);
    const siblings: Record<string, unknown> = {};
    for (const [key, spec] of Object.entries(fields)) {
      const [inner, { label }] = [[...path, key], spec];
      const given = entered[key] === '' ? undefined : entered[key];
      if (!applies(spec, siblings)) {
        siblings[key] = spec.kind === 'flag' ? false : 'otherwise' in spec ? spec.otherwise : undefined;
      } else if (spec.kind === 'group') {
        node.children.push(groupNode(label, spec.fields, (given ?? {}) as Values, inner));
      } else if (spec.kind === 'list') {
        node.children.push(listNode(spec, (given ?? []) as Values[], inner));
      } else if (spec.kind === 'series') {
        if (Array.isArray(given)) node.inputs.push({ key, label, text: given.join(', ') });
      } else {
        const value = (given ?? assumed.get(JSON.stringify(inner))) as Value | undefined;
        siblings[key] = value ?? (spec.kind === 'flag' ? false : undefined);
        if (value !== undefined && !['name', 'notes', 'buildingType'].includes(key))
          node.inputs.push({ key, label, text: textOf(spec, value), assumed: given === undefined });
      }
    }
    return { ...node, notes: siblings.notes as string | undefined };
  }

  return groupNode(auditSpec.label, auditSpec.fields, { buildingType: 'house', ...audit }, []);
}

export const nodesUnder = (node: InputNode): InputNode[] => [node, ...node.children.flatMap(nodesUnder)];

export const inputOf = (node: InputNode | undefined, key: string): Input | undefined =>
  node?.inputs.find((input) => input.key === key);
