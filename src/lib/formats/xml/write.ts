// Writes XML from plain objects, in the order of their keys.
import type { Value } from '../../engine/spec/spec.js';

/** A list repeats its element, undefined leaves it out, `@name` is an attribute and `#text` the text beside one. */
export type Content = Value | undefined | Tree | readonly Content[];

export interface Tree {
  readonly [name: string]: Content;
}

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;'
};

/** Characters that XML cannot hold in any form become spaces. */
const textOf = (value: Value): string =>
  typeof value === 'number'
    ? String(Number(value.toPrecision(8)))
    : String(value)
        .replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, ' ')
        .replace(/[&<>"\r]/g, (character) => ESCAPES[character] ?? character);

const isList = (content: Content): content is readonly Content[] => Array.isArray(content);

function linesOf(name: string, content: Content, indent: string): string[] {
  if (content === undefined) return [];
  if (isList(content)) return content.flatMap((item) => linesOf(name, item, indent));
  if (typeof content !== 'object') return [`${indent}<${name}>${textOf(content)}</${name}>`];
  const entries = Object.entries(content);
  const attributes = entries
    .map(([key, value]) => (key.startsWith('@') ? ` ${key.slice(1)}="${textOf(String(value))}"` : ''))
    .join('');
  if ('#text' in content)
    return [`${indent}<${name}${attributes}>${textOf(content['#text'] as Value)}</${name}>`];
  const inner = entries.flatMap(([key, value]) =>
    key.startsWith('@') ? [] : linesOf(key, value, `${indent}  `)
  );
  return inner.length === 0
    ? [`${indent}<${name}${attributes}/>`]
    : [`${indent}<${name}${attributes}>`, ...inner, `${indent}</${name}>`];
}

export const writeXml = (name: string, root: Tree): string =>
  ['<?xml version="1.0" encoding="UTF-8"?>', ...linesOf(name, root, ''), ''].join('\n');

/** The tree, or nothing if all that it holds is left out. */
export const ifAny = (tree: Tree): Tree | undefined =>
  Object.values(tree).some((content) => (isList(content) ? content.length > 0 : content !== undefined))
    ? tree
    : undefined;
