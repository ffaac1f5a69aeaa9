import sax from 'sax';
import { xml } from '../diagnostics/catalogue/xml.ts';
import type { Sink } from '../diagnostics/sink.ts';
import { LIMITS } from '../limits.ts';
import { decodeXml } from '../source/decode.ts';
import { Source } from '../source/source.ts';
import { compact, NONE } from '../util/collections.ts';
import { AttributeDefaults } from './defaults.ts';
import { DoctypeReader } from './doctype.ts';
import type { Element } from './element.ts';
import { Entities, PREDEFINED } from './entities.ts';
import { Malformed } from './malformed.ts';
import { Namespaces } from './namespaces.ts';

export interface XmlFile {
  file: string;
  path: string;
  /** Bytes to decode, or text that already is. */
  content: Uint8Array | string;
  isLibrary: boolean;
}

/** Reads an XML file. There is no root if it is not well-formed; that is reported. */
export function readXml({ file, path, content, isLibrary }: XmlFile, sink: Sink): { source: Source; root?: Element } {
  if (content.length > LIMITS.xmlBytes) {
    const source = new Source(file, path, '', isLibrary);
    sink.report(xml.tooLarge(), { source, start: 0, end: 0 });
    return { source };
  }
  const { text, fault } = typeof content === 'string' ? { text: content, fault: undefined } : decodeXml(content);
  const source = new Source(file, path, text, isLibrary);
  try {
    if (fault?.kind === 'invalid-bytes') throw new Malformed(xml.invalidBytes(fault.encoding), fault.offset);
    if (fault) throw new Malformed(xml.unsupportedEncoding(fault.encoding), fault.offset);
    return { source, root: new Reader(source).read() };
  } catch (thrown) {
    if (!(thrown instanceof Malformed)) throw thrown;
    sink.report(thrown.message, { source, start: Math.max(0, thrown.start), end: thrown.end }, ...thrown.notes);
    return { source };
  }
}

/** The fields of sax's parser that its declarations leave out. */
interface SaxParser extends sax.SAXParser {
  state: number;
  /** The quote that ends the current attribute value. */
  q: string;
  comment: string;
  entity: string;
  tagName: string;
}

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

const STATES = (sax as unknown as { STATE: Record<string, number> }).STATE;
const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';
const CHUNK = 16_384;
const NOT_AS_WRITTEN = /[<&\t\n]/;
/** Brackets the name of a declared entity in text. sax would expand it without bound. XML has no such character. */
const ENTITY_MARK = '\uFFFE';

/** Builds the tree from sax's events, and makes the checks that sax leaves out. */
class Reader {
  readonly #source: Source;
  readonly #parser = sax.parser(true, { strictEntities: true } as sax.SAXOptions) as SaxParser;
  readonly #entities = new Entities();
  readonly #defaults = new AttributeDefaults();
  #open: Open | undefined;
  #attributes: string[] = [];
  /** Where the tag's name, or its last attribute, ends. */
  #readUpTo = 0;
  /** Whether the tag has a prefixed attribute, or declares a namespace. */
  #hasSpecialAttribute = false;
  #hasEntities = false;
  #root: Element | undefined;

  constructor(source: Source) {
    this.#source = source;
    const parser = this.#parser;
    parser.onerror = (error) => this.#fail(error.message.split('\n')[0] ?? '');
    parser.onprocessinginstruction = ({ name, body }) => name === 'xml' && this.#checkVersion(body);
    parser.ondoctype = () => this.#refuseDeclaration();
    parser.onsgmldeclaration = () => this.#refuseDeclaration();
    parser.onopentagstart = () => {
      this.#attributes = [];
      this.#readUpTo = parser.position - 1;
    };
    parser.onattribute = ({ name }) => this.#attribute(name);
    parser.onopentag = ({ name }) => this.#openElement(name);
    parser.onclosetag = () => this.#closeElement();
    parser.ontext = (text) => this.#open?.element.children.push(this.#hasEntities ? this.#expandEntities(text) : text);
    parser.oncdata = (text) => this.#open?.element.children.push(text);
  }

  read(): Element {
    const { text } = this.#source;
    const parser = this.#parser;
    this.#readDoctype();
    for (let offset = parser.position, quote = 0; offset < text.length; offset = parser.position) {
      if (quote >= 0 && quote <= offset) quote = text.indexOf('"', offset + 1);
      parser.write(text.slice(offset, Math.min(offset + CHUNK, quote < 0 ? text.length : quote + 1)));
      this.#skipUnwanted();
    }
    const unclosed = this.#open?.element;
    if (unclosed) {
      const end = { source: this.#source, start: text.trimEnd().length, end: text.length };
      throw new Malformed(xml.unclosed(unclosed.tag), unclosed.start, unclosed.end, {
        place: end,
        text: 'the file ends here',
      });
    }
    parser.close();
    if (!this.#root) throw new Malformed(xml.noRoot(), 0);
    return this.#root;
  }

  /** sax gathers comments and values a character at a time. We need neither from it, and they are half of a package. */
  #skipUnwanted(): void {
    const parser = this.#parser;
    parser.comment = '';
    if (parser.state === STATES.SGML_DECL_QUOTED) this.#refuseDeclaration();
    if (parser.state !== STATES.ATTRIB_VALUE_QUOTED) return;
    const valueEnd = this.#source.text.indexOf(parser.q, parser.position);
    parser.position = valueEnd < 0 ? this.#source.text.length : valueEnd;
  }

  #checkVersion(declaration: string): void {
    const version = /version\s*=\s*["']([^"']*)/.exec(declaration)?.[1] ?? '1.0';
    if (version !== '1.0')
      throw new Malformed(xml.version(version), this.#parser.startTagPosition - 1, this.#parser.position);
  }

  /** sax would drop it, and with it an element whose `<` has a stray `!`. */
  #refuseDeclaration(): never {
    const start = this.#parser.startTagPosition - 1;
    throw new Malformed(xml.strayDeclaration(), start, start + 2);
  }

  /** Takes sax past the DOCTYPE, which is read here. */
  #readDoctype(): void {
    const parser = this.#parser;
    const doctype = new DoctypeReader(this.#entities, this.#defaults).read(this.#source.text);
    if (!doctype) return;
    parser.write(this.#source.text.slice(0, doctype.start));
    parser.position = doctype.end;
    this.#hasEntities = true;
    // sax asks again in lower case for a name that it does not find, and would take one entity for another.
    const textOf = (name: string): string | undefined =>
      this.#entities.has(name) ? ENTITY_MARK + name + ENTITY_MARK : PREDEFINED.get(name);
    parser.ENTITIES = new Proxy({}, { get: (_, name) => (name === parser.entity ? textOf(name) : undefined) });
  }

  #expandEntities(text: string): string {
    const at = this.#open?.element.start ?? 0;
    return text
      .split(ENTITY_MARK)
      .map((piece, i) => (i % 2 === 1 ? this.#entities.expand(piece, at, false) : piece))
      .join('');
  }

  #attribute(name: string): void {
    const { text } = this.#source;
    const end = this.#parser.position - 1;
    const start = this.#firstQuoteBefore(end) + 1;
    if (text.indexOf(text.charAt(start - 1), start) !== end) this.#refuseRepeated(start - 1);
    this.#readUpTo = end + 1;
    let value = text.slice(start, end);
    if (NOT_AS_WRITTEN.test(value)) {
      if (value.includes('<')) throw new Malformed(xml.bareLessThan(), start + value.indexOf('<'));
      value = this.#entities.decode(value, start, true);
    }
    this.#hasSpecialAttribute ||= name === 'xmlns' || name.includes(':');
    this.#attributes.push(name, value);
  }

  /** The first quote in the part of the tag that is not yet read, or -1. */
  #firstQuoteBefore(end: number): number {
    const { text } = this.#source;
    for (let i = this.#readUpTo; i < end; i++) if (text[i] === '"' || text[i] === "'") return i;
    return -1;
  }

  /** sax passes over a repeated attribute in silence. It shows as a quote between those that it did report. */
  #refuseRepeated(quote: number): never {
    const { text } = this.#source;
    const name = text.slice(this.#readUpTo, quote).replace('=', '').trim();
    const start = text.indexOf(name, this.#readUpTo);
    throw new Malformed(xml.repeatedAttribute(name), start, start + name.length);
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

  #openElement(tag: string): void {
    const quote = this.#firstQuoteBefore(this.#parser.position);
    if (quote >= 0) this.#refuseRepeated(quote);
    const start = this.#parser.startTagPosition;
    const end = start + tag.length;
    if (!this.#source.text.startsWith(tag, start)) throw new Malformed(xml.bareLessThan(), start - 1);
    if (this.#root) throw new Malformed(xml.secondRoot(tag), start, end);
    const outer = this.#open;
    const depth = (outer?.depth ?? 0) + 1;
    if (depth > LIMITS.nesting) throw new Malformed(xml.tooDeep(tag), start, end);

    if (this.#defaults.apply(tag, this.#attributes, start)) this.#hasSpecialAttribute = true;
    const scope = outer && !this.#hasSpecialAttribute ? outer.scope : this.#takeDeclarations(start);
    const { namespace, name, tag: shared } = scope.resolve(tag, start);
    const attributes = this.#attributes.length === 0 ? NONE : compact(this.#attributes);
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

  #closeElement(): void {
    if (!this.#open) return;
    const { element, outer } = this.#open;
    element.close = this.#parser.position;
    this.#open = outer;
    if (!outer) this.#root = element;
  }

  #fail(reason: string): never {
    const { text } = this.#source;
    const { position, startTagPosition, tagName } = this.#parser;
    const open = this.#open?.element;
    if (open && reason === 'Unexpected close tag') {
      const note = { place: open, text: 'opened here' };
      throw new Malformed(xml.mismatchedTag(open.tag, tagName), startTagPosition - 1, position, note);
    }
    if (/entity/i.test(reason)) {
      const start = text.lastIndexOf('&', position - 2);
      if (text[position - 1] !== ';') throw new Malformed(xml.bareAmpersand(), start);
      throw new Malformed(xml.unknownEntity(text.slice(start + 1, position - 1)), start, position);
    }
    if (/doctype/i.test(reason)) this.#refuseDeclaration();
    if (reason === 'Unencoded <') throw new Malformed(xml.bareLessThan(), startTagPosition - 1);
    throw new Malformed(xml.syntax(reason.charAt(0).toLowerCase() + reason.slice(1).replace(/\.$/, '')), position - 1);
  }
}
