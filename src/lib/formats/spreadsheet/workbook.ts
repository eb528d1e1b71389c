// The parts of a workbook (SpreadsheetML, ECMA-376). A sheet may hold a million elements, which are gone through one
// at a time, since a tree of them would not fit in a tablet's memory.
import { InputError } from '../../engine/input-error.js';
import { checkCount, MOST_CELLS, MOST_LINE_CHARACTERS } from '../../engine/limits.js';
import { sum } from '../../engine/numbers.js';
import { countOf, textOf } from '../text.js';
import { unescaped } from '../xml/entities.js';
import { checkUnpacked, type ZipEntry } from '../zip.js';

export type Entries = readonly ZipEntry<Uint8Array>[];

const MAIN_PART = 'xl/workbook.xml';

export const isWorkbook = (entries: Entries): boolean => entries.some(({ name }) => name === MAIN_PART);

export const damaged = (cause: string): InputError => new InputError(`The workbook is damaged: ${cause}.`);

type Element = readonly [attributes: string, inner: string];

/** Gives the attributes and contents of each element that has the name. None of these nests in its own kind. */
export function elementsNamed(name: string): (xml: string) => Iterable<Element> {
  const pattern = new RegExp(`<(/?)(?:\\w+:)?${name}(\\s[^<>]*|/)?>`, 'g');
  return function* (xml) {
    let open: RegExpExecArray | null = null;
    for (let from = 0; ;) {
      pattern.lastIndex = from;
      const tag = pattern.exec(xml);
      if (!tag) return;
      from = pattern.lastIndex;
      const [, closes, attributes = ''] = tag;
      if (closes && open) yield [open[2] ?? '', xml.slice(open.index + open[0].length, tag.index)];
      else if (attributes.endsWith('/')) yield [attributes, ''];
      open = closes || attributes.endsWith('/') ? null : tag;
    }
  };
}

export function attributeNamed(name: string): (attributes: string) => string | undefined {
  const pattern = new RegExp(`\\s(?:\\w+:)?${name}\\s*=\\s*(["'])([^]*?)\\1`);
  return (attributes) => pattern.exec(attributes)?.[2];
}

const elements = (xml: string, name: string) => [...elementsNamed(name)(xml)];
const attribute = (attributes: string, name: string) => unescaped(attributeNamed(name)(attributes) ?? '');

const runsIn = elementsNamed('t');

/** A string's runs, without the phonetic guides that follow them. Characters that XML lacks are written as _x000D_. */
export function stringIn(xml: string): string {
  checkCount(xml.length, MOST_LINE_CHARACTERS, 'characters', 'A cell');
  const [shown = ''] = xml.split(/<(?:\w+:)?rPh\b/, 1);
  return unescaped(Array.from(runsIn(shown), ([, text]) => text).join('')).replace(
    /_x([\da-f]{4})_/gi,
    (_, code: string) => String.fromCharCode(parseInt(code, 16))
  );
}

type Shown = 'number' | 'percent' | 'date';

/** Source: ECMA-376 Part 1, 18.8.30. Those from 27 to 36 and from 50 to 58 are East Asian. */
function builtInFormat(id: number): Shown {
  if (id === 9 || id === 10) return 'percent';
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58)
    ? 'date'
    : 'number';
}

/** Excel allows no longer a format or name. */
const LONGEST_LABEL = 255;

function customFormat(code: string): Shown {
  const signs = code.slice(0, LONGEST_LABEL).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General/gi, '');
  return signs.includes('%') ? 'percent' : /[dmyhs]/i.test(signs) ? 'date' : 'number';
}

/** How each cell style shows a number. */
function stylesIn(xml: string): Shown[] {
  const idOf = attributeNamed('numFmtId');
  const within = (name: string) => elements(xml, name)[0]?.[1] ?? '';
  const custom = new Map(
    elements(within('numFmts'), 'numFmt').map(([tag]) => [
      idOf(tag),
      customFormat(attribute(tag, 'formatCode'))
    ])
  );
  return elements(within('cellXfs'), 'xf').map(
    ([tag]) => custom.get(idOf(tag)) ?? builtInFormat(Number(idOf(tag)))
  );
}

export interface Workbook {
  readonly sheets: readonly { readonly name: string; readonly bytes: number; xml(): string }[];
  readonly strings: readonly string[];
  readonly styles: readonly Shown[];
  /** Whether it counts days from 1904, as Excel for the Mac once did, and not from 1900. */
  readonly isFrom1904: boolean;
}

const strings = elementsNamed('si');

function xmlOf(entry: Entries[number] | undefined): string {
  const xml = entry?.size ? textOf(entry.read()) : '';
  // A cell has up to six tags.
  checkCount(countOf(xml, '<', 6 * MOST_CELLS) / 6, MOST_CELLS, 'cells');
  return xml;
}

export const unpackedBytes = (entries: Entries): number =>
  sum(entries, ({ name, size }) => (/\.(xml|rels)$/.test(name) ? size : 0));

export function openWorkbook(entries: Entries): Workbook {
  checkUnpacked(unpackedBytes(entries), 'The workbook');
  const unread = new Map(entries.map((entry) => [entry.name.toLowerCase(), entry]));
  /** Each is given once, so that a part cannot be made to count many times. */
  const take = (target: string) => {
    const path = (target.startsWith('/') ? target.slice(1) : `xl/${target}`).toLowerCase();
    const entry = /\.(xml|rels)$/.test(path) ? unread.get(path) : undefined;
    unread.delete(path);
    return entry;
  };
  const main = xmlOf(take(`/${MAIN_PART}`));
  const links = new Map(
    elements(xmlOf(take('_rels/workbook.xml.rels')), 'Relationship').map(([tag]) => [
      attribute(tag, 'Id'),
      { kind: attribute(tag, 'Type').split('/').at(-1), target: attribute(tag, 'Target') }
    ])
  );
  const part = (kind: string) =>
    xmlOf(take([...links.values()].find((link) => link.kind === kind)?.target ?? `${kind}.xml`));
  const sheets = elements(main, 'sheet').flatMap(([tag]) => {
    const [name, link] = [attribute(tag, 'name').slice(0, LONGEST_LABEL), links.get(attribute(tag, 'id'))];
    if (link && link.kind !== 'worksheet') return [];
    const entry = link && take(link.target);
    if (!entry) throw damaged(`its sheet “${name}” is missing`);
    return { name, bytes: entry.size, xml: () => xmlOf(entry) };
  });
  if (sheets.length === 0) throw damaged('it lists no sheets');
  return {
    sheets,
    strings: Array.from(strings(part('sharedStrings')), ([, inner]) => stringIn(inner)),
    styles: stylesIn(part('styles')),
    isFrom1904: elements(main, 'workbookPr').some(([tag]) => /^(1|true)$/.test(attribute(tag, 'date1904')))
  };
}
