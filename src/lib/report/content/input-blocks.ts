// Inputs as tables: components side by side, and short entries one to a row.
import { inRowsOf, section, table, words, type Block, type Cell } from '../document.js';
import { NO_FIGURE } from '../format.js';
import { inputOf, type Input, type InputNode } from './inputs.js';

const ACROSS = 4;
/** Lists with many entries and few fields. */
const ONE_TO_A_ROW = ['periods', 'rooms', 'bareRuns', 'insulation', 'itemizedCosts', 'hazards', 'units'];

const cellIn = (node: InputNode, key: string): Cell | string => inputOf(node, key) ?? NO_FIGURE;

/** One input for each field that any of the items has, to take its label from. */
function fieldsOf(items: readonly InputNode[]): Input[] {
  const all = items.flatMap(({ inputs }) => inputs);
  return (items[0]?.order ?? []).flatMap((key) => all.find((input) => input.key === key) ?? []);
}

function oneToARow({ title, children }: InputNode): Block {
  const fields = fieldsOf(children);
  return table(
    title,
    [words(title, 1.4), ...fields.map(({ label }) => words(label, 1))],
    children.map((item) => ({ cells: [item.title, ...fields.map(({ key }) => cellIn(item, key))] }))
  );
}

const sideBySide = (title: string, items: readonly InputNode[]): Block =>
  table(
    `${title}: ${items.map((item) => item.title).join(', ')}`,
    [words('Input', 1.45), ...items.map((item) => words(item.title, ACROSS / items.length))],
    fieldsOf(items).map(({ key, label }) => ({ cells: [label, ...items.map((item) => cellIn(item, key))] }))
  );

/** A node's own inputs, and those of the lists in it. */
export function inputBlocks(node: InputNode): Block[] {
  const { title, isList, key, inputs, children } = node;
  const listsIn = ({ children: inner }: InputNode) =>
    inner.filter((child) => child.isList).flatMap(inputBlocks);
  if (!isList) return [{ kind: 'facts', facts: inputs }, ...listsIn(node)];
  if (ONE_TO_A_ROW.includes(key)) return [oneToARow(node)];
  if (children.some((item) => item.children.length > 0) || children.length === 1) {
    return children.flatMap((item) =>
      inputBlocks({
        ...item,
        inputs: [{ key: 'name', label: 'Name', text: item.title, strong: true }, ...item.inputs]
      })
    );
  }
  const tables = Math.ceil(children.length / ACROSS);
  return inRowsOf(Math.ceil(children.length / tables) || 1, children).map((items) =>
    sideBySide(title, items)
  );
}

export const inputSection = (node: InputNode | undefined): Block | undefined =>
  node && section(node.title, inputBlocks(node));
