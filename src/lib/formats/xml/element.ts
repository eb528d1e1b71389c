// An element of a file, whose faults name it and its line.
import { InputError } from '../../engine/input-error.js';
import { allOf, groupBy } from '../../engine/lists.js';
import { sum } from '../../engine/numbers.js';
import { quoted } from '../../engine/spec/shape-errors.js';
import { bounded, decimalOf } from '../decimal.js';

const FLAGS: Readonly<Record<string, boolean>> = { true: true, 1: true, false: false, 0: false };

/** So many children are as quickly looked through as looked up. */
const FEW_CHILDREN = 32;

/** Paths are the names of nested elements, joined with slashes. An empty element counts as having no value. */
export class XmlElement {
  private byName: Map<string, XmlElement[]> | undefined;

  constructor(
    readonly name: string,
    readonly attributes: Readonly<Record<string, string>>,
    readonly children: readonly XmlElement[],
    readonly content: string,
    private readonly line: () => number
  ) {}

  /** The same element at the same line, with other children. */
  holding(children: readonly XmlElement[]): XmlElement {
    return new XmlElement(this.name, this.attributes, children, this.content, this.line);
  }

  /** A new child with only text, whose faults are put at this element's line. */
  leaf(name: string, content: string): XmlElement {
    return new XmlElement(name, {}, [], content, this.line);
  }

  /** Itself and all that is in it. */
  get size(): number {
    return 1 + sum(this.children, ({ size }) => size);
  }

  private named(name: string): readonly XmlElement[] {
    if (this.children.length <= FEW_CHILDREN) return this.children.filter((child) => child.name === name);
    return (this.byName ??= groupBy(this.children, (child) => child.name)).get(name) ?? [];
  }

  all(path: string): XmlElement[] {
    return path
      .split('/')
      .reduce<XmlElement[]>((found, name) => allOf(found, (parent) => parent.named(name)), [this]);
  }

  first(path: string): XmlElement | undefined {
    const slash = path.indexOf('/');
    if (slash < 0) return this.named(path)[0];
    for (const child of this.named(path.slice(0, slash))) {
      const found = child.first(path.slice(slash + 1));
      if (found) return found;
    }
    return undefined;
  }

  text(path: string): string | undefined {
    return this.first(path)?.content || undefined;
  }

  /** One of a schema's listed words, whatever its case. */
  word(path: string): string | undefined {
    return this.text(path)?.toLowerCase().replace(/\s+/g, ' ');
  }

  /** The element that stands for a choice, such as `WoodStud` in `WallType`. */
  chosen(path: string): XmlElement | undefined {
    return this.first(path)?.children.find(({ name }) => name !== 'extension');
  }

  fail(path: string, cause: string): never {
    const { line } = this.first(path) ?? this;
    throw new InputError(`Line ${line()}: ${this.name}/${path} ${cause}.`);
  }

  private parsed(path: string, text: string): number {
    const value = decimalOf(text) ?? this.fail(path, `is ${quoted(text)}, but must be a number`);
    return bounded(value) ?? this.fail(path, `is ${quoted(text)}, which is too large`);
  }

  signed(path: string): number | undefined {
    const text = this.text(path);
    return text === undefined ? undefined : this.parsed(path, text);
  }

  number(path: string, most = Infinity): number | undefined {
    const value = this.signed(path);
    if (value !== undefined && value < 0) this.fail(path, `is ${value}, but cannot be negative`);
    if (value !== undefined && value > most) this.fail(path, `is ${value}, but cannot be more than ${most}`);
    return value;
  }

  /** For a quantity that some programs write as zero when they do not know it. */
  positive(path: string): number | undefined {
    return this.number(path) || undefined;
  }

  /** Numbers with commas between them. */
  numbers(path: string, length?: number): number[] | undefined {
    const values = this.text(path)
      ?.split(',')
      .map((text) => this.parsed(path, text.trim()));
    if (values && length && values.length !== length)
      this.fail(path, `holds ${values.length} numbers, but must hold ${length}`);
    return values;
  }

  flag(path: string): boolean | undefined {
    const word = this.word(path);
    if (word === undefined) return undefined;
    return Object.hasOwn(FLAGS, word)
      ? FLAGS[word]
      : this.fail(path, `is ${quoted(word)}, but must be true or false`);
  }
}
