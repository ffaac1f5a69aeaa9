import { xml } from '../diagnostics/catalogue/xml.ts';
import { LIMITS } from '../limits.ts';
import type { Source } from '../source/source.ts';
import { compact, NONE } from '../util/collections.ts';
import { AttributeDefaults } from './defaults.ts';
import type { Element } from './element.ts';
import { Entities } from './entities.ts';
import { Malformed } from './malformed.ts';
import { Namespaces } from './namespaces.ts';

interface OpenElement extends Element {
  children: (Element | string)[];
  close: number;
}

/** An element whose end tag is still to come. */
interface Open {
  readonly element: OpenElement;
  readonly scope: Namespaces;
  readonly depth: number;
  readonly outer: Open | undefined;
}

const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';
const NOT_AS_WRITTEN = /[<&\t\n]/;

/** Builds the tree of one file from its tags and texts. A tag's attributes are given before the tag. */
export class TreeBuilder {
  readonly entities = new Entities();
  readonly defaults = new AttributeDefaults();
  /** Set once it is closed. */
  root: Element | undefined;
  readonly #source: Source;
  #open: Open | undefined;
  #attributes: string[] = [];
  /** Whether the tag has a prefixed attribute, or declares a namespace. */
  #hasSpecialAttribute = false;

  constructor(source: Source) {
    this.#source = source;
  }

  /** The innermost element that is not yet closed. */
  get current(): Element | undefined {
    return this.#open?.element;
  }

  addText(text: string): void {
    this.#open?.element.children.push(text);
  }

  /** Its value is written from `start` up to `end`. */
  addAttribute(name: string, start: number, end: number): void {
    let value = this.#source.text.slice(start, end);
    if (NOT_AS_WRITTEN.test(value)) {
      if (value.includes('<')) throw new Malformed(xml.bareLessThan(), start + value.indexOf('<'));
      value = this.entities.decode(value, start, true);
    }
    this.#hasSpecialAttribute ||= name === 'xmlns' || name.includes(':');
    this.#attributes.push(name, value);
  }

  /** `start` is that of the tag's name. */
  open(tag: string, start: number): void {
    const end = start + tag.length;
    if (this.root) throw new Malformed(xml.secondRoot(tag), start, end);
    const outer = this.#open;
    const depth = (outer?.depth ?? 0) + 1;
    if (depth > LIMITS.nesting) throw new Malformed(xml.tooDeep(tag), start, end);

    if (this.defaults.apply(tag, this.#attributes, start)) this.#hasSpecialAttribute = true;
    const scope = outer && !this.#hasSpecialAttribute ? outer.scope : this.#takeDeclarations(start);
    const { namespace, name, tag: shared } = scope.resolve(tag, start);
    const attributes = this.#attributes.length === 0 ? NONE : compact(this.#attributes);
    this.#attributes = [];
    const element = {
      tag: shared,
      namespace,
      name,
      attributes,
      children: [],
      source: this.#source,
      start,
      end,
      close: end,
    };
    outer?.element.children.push(element);
    this.#open = { element, scope, depth, outer };
  }

  /** `end` is the offset after the end tag. */
  close(end: number): void {
    if (!this.#open) return;
    const { element, outer } = this.#open;
    element.close = end;
    this.#open = outer;
    if (!outer) this.root = element;
  }

  /** Takes namespace declarations out of the tag's attributes, and gives the prefixes in force inside it. */
  #takeDeclarations(start: number): Namespaces {
    const all = this.#attributes;
    this.#hasSpecialAttribute = false;
    const scope = new Namespaces(this.#open?.scope);
    const others: [string, string][] = [];
    for (let i = 0; i < all.length; i += 2) {
      const [name = '', value = ''] = [all[i], all[i + 1]];
      if (name === 'xmlns' || name.startsWith('xmlns:')) scope.bind(name.slice('xmlns:'.length), value);
      else others.push([name, value]);
    }
    // Editors add `xsi:schemaLocation` to find the schema. It says nothing to us.
    this.#attributes = [];
    for (const [name, value] of others)
      if (!name.includes(':') || scope.resolve(name, start).namespace !== SCHEMA_INSTANCE)
        this.#attributes.push(name, value);
    return scope;
  }
}
