// Reads XML into elements. Namespace prefixes are dropped.
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { InputError } from '../../engine/input-error.js';
import { checkCount, MOST_DEPTH, MOST_LINE_CHARACTERS, MOST_XML_ELEMENTS } from '../../engine/limits.js';
import { lineAt, withLineFeeds } from '../text.js';
import { XmlElement } from './element.js';
import { unescaped } from './entities.js';

type Node = Record<string | symbol, unknown>;

const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  ignoreDeclaration: true,
  ignorePiTags: true,
  removeNSPrefix: true,
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  cdataPropName: '#cdata',
  maxNestedTags: MOST_DEPTH,
  jPath: false
});
const POSITION = XMLParser.getMetaDataSymbol() as unknown as symbol;

const contentOf = (node: Node): string =>
  '#cdata' in node
    ? (node['#cdata'] as Node[]).map((inner) => inner['#text'] ?? '').join('')
    : unescaped(String(node['#text'] ?? ''));

function elementsOf(nodes: readonly Node[], text: string): XmlElement[] {
  return nodes.flatMap((node) => {
    const name = Object.keys(node).find((key) => !/^[#:]/.test(key));
    if (name === undefined) return [];
    const inner = node[name] as Node[];
    const start = (node[POSITION] as { startIndex?: number } | undefined)?.startIndex ?? 0;
    const attributes = Object.entries((node[':@'] ?? {}) as Record<string, string>);
    return new XmlElement(
      name,
      Object.fromEntries(attributes.map(([key, value]) => [key, unescaped(value).trim()])),
      elementsOf(inner, text),
      inner.map(contentOf).join('').trim(),
      () => lineAt(text, start)
    );
  });
}

/** The parser's own words may quote any length of the file. */
const asSentence = (message: string) => message.slice(0, 200).replace(/\.?$/, '.');

function checkSyntax(text: string): void {
  // Blank lines before the declaration are against the rules, but harmless.
  const body = text.trimStart();
  const verdict = XMLValidator.validate(body);
  if (verdict === true) return;
  const { msg, line } = verdict.err;
  const endsEarly = /^(Invalid '\[|Unclosed tag)/.test(msg);
  const at = endsEarly ? lineAt(text, text.length) : line + lineAt(text, text.length - body.length) - 1;
  const cause = endsEarly ? 'It ends before its elements are closed, so it may be cut short.' : msg;
  throw new InputError(`Line ${at}: The file is not well-formed XML. ${asSentence(cause)}`);
}

/** Refuses what would swell or take long, before any of it is built. */
function checkExtent(text: string): void {
  // Entities of a file's own can swell without limit, or point to other files.
  const entity = /<!DOCTYPE/i.test(text) ? text.search(/<!ENTITY/i) : -1;
  if (entity >= 0) {
    throw new InputError(
      `Line ${lineAt(text, entity)}: The file's DOCTYPE declares entities, which Sillbox does not expand.`
    );
  }
  for (let start = 0, elements = 0; start < text.length;) {
    const end = text.indexOf('<', start) + 1 || text.length;
    if (end - start > MOST_LINE_CHARACTERS)
      checkCount(
        end - start,
        MOST_LINE_CHARACTERS,
        'characters in one tag or text',
        `Line ${lineAt(text, start)}`
      );
    if (text[end] !== '/') checkCount(++elements, MOST_XML_ELEMENTS, 'elements');
    start = end;
  }
}

/** The root element. */
export function parseXml(contents: string): XmlElement {
  const text = withLineFeeds(contents);
  checkExtent(text);
  checkSyntax(text);
  let nodes: Node[];
  try {
    nodes = parser.parse(text) as Node[];
  } catch (error) {
    const { message } = error as Error;
    const reserved = /Invalid name: ("\w+")/.exec(message)?.[1];
    if (reserved)
      throw new InputError(`The file has an element or attribute named ${reserved}, which is not allowed.`);
    throw new InputError(
      /nested tags/i.test(message)
        ? `The file nests more than ${MOST_DEPTH} levels deep.`
        : `The file's XML cannot be read. ${asSentence(message)}`
    );
  }
  const [root, second] = elementsOf(nodes, text);
  if (!root || second)
    throw new InputError('The file is not well-formed XML. It must have one root element.');
  return root;
}
