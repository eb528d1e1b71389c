// Ways to damage a file. Each makes one change and says what it was.
import type { Chance } from './chance.js';

export type Mutation<Subject> = (subject: Subject, chance: Chance) => [changed: Subject, note: string];

const NUMBERS = [
  0,
  -0,
  1,
  -1,
  0.5,
  2,
  1e-9,
  1e-300,
  5e-324,
  999,
  1e6,
  2 ** 32,
  1e15,
  1e308,
  -1e308,
  Infinity
];
const FACTORS = [-1, 0.001, 0.1, 0.5, 2, 10, 1000];
const INHERITED = ['__proto__', 'constructor', 'toString', 'prototype'];
const WORDS = [
  ...INHERITED,
  ...['', ' ', 'NaN', 'Infinity', '-Infinity', 'null', 'true', '0x10', '1,5', '-', '=1+1', '"', "'; --"],
  ...[
    '<b>&amp;',
    '\u0000',
    '\ud800',
    '日本語',
    '🏠',
    'x'.repeat(5000),
    '9'.repeat(400),
    ' '.repeat(5000) + '.'
  ],
  ...['0000-00-00', '0001-01-01', '1900-01-01', '2023-02-29', '2099-12-31', '9999-12-31', '13/13/2024']
];
const VALUES = [null, true, false, [], {}, [[]], [null], [{}], { id: 'x' }];

const brief = (value: unknown) => (typeof value === 'number' ? value : JSON.stringify(value).slice(0, 40));

/** Half are a multiple of the number, which a reader is likelier to accept and pass on. */
const oddNumber = (number: number, chance: Chance) =>
  Number.isFinite(number) && chance.below(2) ? number * chance.pick(FACTORS) : chance.pick(NUMBERS);

function oddText(text: string, others: readonly string[], chance: Chance): string {
  const isNumber = /\d/.test(text) && Number.isFinite(Number(text));
  if (chance.below(4) < (isNumber ? 3 : 1)) return String(oddNumber(Number(text), chance));
  return chance.pick(chance.below(2) ? WORDS : others);
}

/** Drops, repeats or swaps an item, or cuts the list short. */
function rearranged<Item>(items: readonly Item[], what: string, chance: Chance): [Item[], string] {
  if (items.length === 0) return [[], `no ${what}`];
  const [a, b] = [chance.below(items.length), chance.below(items.length)];
  const [first, second] = [items[a] as Item, items[b] as Item];
  return chance.pick<() => [Item[], string]>([
    () => [items.toSpliced(a, 1), `${what} ${a} dropped`],
    () => [items.toSpliced(b, 0, first), `${what} ${a} repeated at ${b}`],
    () => [items.with(a, second).with(b, first), `${what} ${a} swapped with ${b}`],
    () => [items.slice(0, a), `cut short at ${what} ${a}`]
  ])();
}

/** Half of the places are near an end, where files keep their headings and lists of contents. */
function placeIn(length: number, chance: Chance, near: number): number {
  const offset = chance.below(Math.min(length, near));
  return chance.pick([offset, length - 1 - offset, chance.below(length), chance.below(length)]);
}

export const ofBytes: Mutation<Uint8Array> = (bytes, chance) => {
  const at = Math.max(0, placeIn(bytes.length, chance, 200));
  const length = chance.pick([1, 1, 2, 4, 40]);
  const byte = chance.pick([0, 0xff, 0x7f, chance.below(256), chance.below(256)]);
  const [before, after] = [bytes.subarray(0, at), bytes.subarray(at + length)];
  const [parts, note] = chance.pick<[Uint8Array[], string]>([
    [[before, Buffer.alloc(length, byte), after], `${length} set to ${byte}`],
    [[before, Buffer.alloc(length, byte), after], `${length} set to ${byte}`],
    [[before, Buffer.alloc(length, byte), bytes.subarray(at)], `${length} of ${byte} put in`],
    [[before, after], `${length} dropped`],
    [[before], 'cut short']
  ]);
  return [new Uint8Array(Buffer.concat(parts)), `at byte ${at}, ${note}`];
};

export const ofLines: Mutation<string> = (text, chance) => {
  const [lines, note] = rearranged(text.split('\n'), 'line', chance);
  return [lines.join('\n'), note];
};

/** Changes a line's parts, which `separator` sets apart and captures. */
const withinLine =
  (separator: RegExp): Mutation<string> =>
  (text, chance) => {
    const lines = text.split('\n');
    const at = placeIn(lines.length, chance, 10);
    const parts = (lines[at] ?? '').split(separator);
    const place = 2 * chance.below(Math.ceil(parts.length / 2));
    const odd = oddText(parts[place] ?? '', chance.pick(lines).split(separator), chance);
    const [changed, note] = chance.below(4)
      ? [parts.with(place, odd), `part ${place} set to ${brief(odd)}`]
      : rearranged(parts, 'part', chance);
    return [lines.with(at, changed.join('')).join('\n'), `on line ${at}, ${note}`];
  };

export const ofTokens = withinLine(/([^\w.-]+)/);
export const ofCells = withinLine(/([,;\t])/);

/** Sets a column to one value below the first row, or rearranges the columns. */
export const ofColumns: Mutation<string> = (text, chance) => {
  const rows = text.split('\n').map((line) => line.split(','));
  const cells = chance.pick(rows);
  const column = chance.below(cells.length);
  const odd = oddText(cells[column] ?? '', cells, chance);
  const [order, note] = rearranged([...cells.keys()], 'column', chance);
  return chance.below(2)
    ? [rows.map((row) => order.map((index) => row[index]).join(',')).join('\n'), note]
    : [
        rows.map((row, index) => (index > 0 && column < row.length ? row.with(column, odd) : row)).join('\n'),
        `column ${column} set to ${brief(odd)}`
      ];
};

interface Node {
  readonly path: string;
  readonly key: string;
  readonly value: unknown;
  readonly parent: object;
}

/** Of a long list of numbers only the ends, so that a climate does not take most of the mutations. */
function nodesIn(parent: unknown, path = ''): Node[] {
  if (typeof parent !== 'object' || parent === null) return [];
  const entries: [string, unknown][] = Object.entries(parent);
  const isSeries = Array.isArray(parent) && typeof parent[0] === 'number';
  return (isSeries ? entries.toSpliced(1, entries.length - 2) : entries).flatMap(([key, value]) => [
    { path: `${path}/${key}`, key, value, parent },
    ...nodesIn(value, `${path}/${key}`)
  ]);
}

/** As `JSON.parse` would, so that `__proto__` is a key like any other. */
const put = (parent: object, key: string, value: unknown) =>
  Object.defineProperty(parent, key, { value, enumerable: true, writable: true, configurable: true });

function oddValue({ key, value }: Node, nodes: readonly Node[], chance: Chance): unknown {
  if (typeof value === 'number' && chance.below(6)) return oddNumber(value, chance);
  if (typeof value === 'boolean' && chance.below(2)) return !value;
  const isId = (name: string) => /^id$|Ids?$|code$/.test(name);
  // Another's id makes a duplicate, or a reference to the wrong kind of thing.
  const peers = nodes.filter((node) => node.key === key || (isId(key) && isId(node.key)));
  return structuredClone(
    chance.pick<() => unknown>([
      () => chance.pick(peers).value,
      () => chance.pick(peers).value,
      () => chance.pick(nodes).value,
      () => chance.pick(WORDS),
      () => chance.pick([...NUMBERS, ...VALUES])
    ])()
  );
}

/** Changes a copy of a value that JSON can hold. Write it out with `jsonText`. */
export const ofValue: Mutation<unknown> = (original, chance) => {
  const root = structuredClone(original);
  const nodes = nodesIn(root);
  if (nodes.length === 0) return [chance.pick(VALUES), 'replaced whole'];
  const node = chance.pick(nodes);
  const { path, key, value, parent } = node;
  const kind = chance.below(10);
  if (Array.isArray(value) && kind < 7) {
    const [items, note] = rearranged<unknown>(value, 'item', chance);
    put(parent, key, items);
    return [root, `in ${path}, ${note}`];
  }
  if (!Array.isArray(parent) && kind < 2) {
    Reflect.deleteProperty(parent, key);
    return [root, `${path} dropped`];
  }
  if (!Array.isArray(parent) && kind === 2) {
    const name = chance.pick(INHERITED);
    put(parent, name, structuredClone(value));
    return [root, `${path} copied to ${name}`];
  }
  const odd = oddValue(node, nodes, chance);
  put(parent, key, odd);
  return [root, `${path} set to ${brief(odd)}`];
};

/** As `JSON.stringify`, but infinity is written as a number too large to hold, not as null. */
export const jsonText = (value: unknown): string =>
  JSON.stringify(
    value,
    (_, item: unknown) => (item === Infinity ? '∞' : item === -Infinity ? '-∞' : item),
    1
  ).replace(/"(-?)∞"/g, (_, sign: string) => `${sign}1e999`);

export const ofJson: Mutation<string> = (text, chance) => {
  const [value, note] = ofValue(JSON.parse(text), chance);
  return [jsonText(value), note];
};

function elementsIn(text: string) {
  const open: number[] = [];
  return [...text.matchAll(/<(\/?)([\w:.-]+)[^<>]*>/g)].flatMap(({ 0: tag, 1: slash, 2: name, index }) => {
    if (!slash) open.push(index);
    return slash || tag.endsWith('/>') ? { name, start: open.pop() ?? 0, end: index + tag.length } : [];
  });
}

/** Drops, repeats, renames or replaces an element, or changes a text or an attribute. The XML stays well formed. */
export const ofXml: Mutation<string> = (text, chance) => {
  const spliced = (start: number, end: number, part: string) => text.slice(0, start) + part + text.slice(end);
  const values = [...text.matchAll(chance.below(5) ? /(?<=>)[^<\s][^<]*/g : /(?<==["'])[^"'<]*/g)];
  if (values.length > 0 && chance.below(5) < 3) {
    const { 0: old, index } = chance.pick(values);
    const others = values.map(([value]) => value);
    const odd = oddText(old, others, chance).replace(/[<"']/g, '&lt;');
    const before = text.slice(text.lastIndexOf('<', index), index).slice(0, 60);
    return [spliced(index, index + old.length, odd), `at ${index}, ${before} set to ${brief(odd)}`];
  }
  const elements = elementsIn(text);
  if (elements.length === 0) return [text, 'no elements'];
  const [{ name, start, end }, other] = [chance.pick(elements), chance.pick(elements)];
  const element = text.slice(start, end);
  const newName = chance.pick([chance.pick(INHERITED), other.name]);
  const [part, note] = chance.pick<[string, string]>([
    ['', 'dropped'],
    ['', 'dropped'],
    [`<${name}/>`, 'emptied'],
    [element + element, 'repeated'],
    [text.slice(other.start, other.end), `replaced by ${other.name}`],
    [element.replace(/^<[\w:.-]+/, `<${newName}`).replace(/<\/[^<]+$/, `</${newName}>`), `named ${newName}`]
  ]);
  return [spliced(start, end, part), `at ${start}, ${name} ${note}`];
};
