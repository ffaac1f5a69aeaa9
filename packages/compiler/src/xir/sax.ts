import sax from 'sax';
import { xml } from '../diagnostics/catalogue/xml.ts';
import type { Source } from '../source/source.ts';
import { DoctypeReader } from './doctype.ts';
import type { Element } from './element.ts';
import { PREDEFINED } from './entities.ts';
import { Malformed } from './malformed.ts';
import { TreeBuilder } from './tree.ts';

/** Reads all of XML, and throws `Malformed` at the first mistake. */
export function readAnyXml(source: Source): Element {
  return new Reader(source).read();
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

const STATES = (sax as unknown as { STATE: Record<string, number> }).STATE;
const CHUNK = 16_384;
/** Brackets the name of a declared entity in text. sax would expand it without bound. XML has no such character. */
const ENTITY_MARK = '\uFFFE';

/** Passes sax's events on to the tree, and makes the checks that sax leaves out. */
class Reader {
  readonly #source: Source;
  readonly #parser = sax.parser(true, { strictEntities: true } as sax.SAXOptions) as SaxParser;
  readonly #tree: TreeBuilder;
  /** Where the tag's name, or its last attribute, ends. */
  #readUpTo = 0;
  #hasEntities = false;

  constructor(source: Source) {
    this.#source = source;
    this.#tree = new TreeBuilder(source);
    const parser = this.#parser;
    parser.onerror = (error) => this.#fail(error.message.split('\n')[0] ?? '');
    parser.onprocessinginstruction = ({ name, body }) => name === 'xml' && this.#checkVersion(body);
    parser.ondoctype = () => this.#refuseDeclaration();
    parser.onsgmldeclaration = () => this.#refuseDeclaration();
    parser.onopentagstart = () => {
      this.#readUpTo = parser.position - 1;
    };
    parser.onattribute = ({ name }) => this.#attribute(name);
    parser.onopentag = ({ name }) => this.#openElement(name);
    parser.onclosetag = () => this.#tree.close(parser.position);
    parser.ontext = (text) => this.#tree.addText(this.#hasEntities ? this.#expandEntities(text) : text);
    parser.oncdata = (text) => this.#tree.addText(text);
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
    const unclosed = this.#tree.current;
    if (unclosed) {
      const end = { source: this.#source, start: text.trimEnd().length, end: text.length };
      throw new Malformed(xml.unclosed(unclosed.tag), unclosed.start, unclosed.end, {
        place: end,
        text: 'the file ends here',
      });
    }
    parser.close();
    if (!this.#tree.root) throw new Malformed(xml.noRoot(), 0);
    return this.#tree.root;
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
    const doctype = new DoctypeReader(this.#tree.entities, this.#tree.defaults).read(this.#source.text);
    if (!doctype) return;
    parser.write(this.#source.text.slice(0, doctype.start));
    parser.position = doctype.end;
    this.#hasEntities = true;
    // sax asks again in lower case for a name that it does not find, and would take one entity for another.
    const textOf = (name: string): string | undefined =>
      this.#tree.entities.has(name) ? ENTITY_MARK + name + ENTITY_MARK : PREDEFINED.get(name);
    parser.ENTITIES = new Proxy({}, { get: (_, name) => (name === parser.entity ? textOf(name) : undefined) });
  }

  #expandEntities(text: string): string {
    const at = this.#tree.current?.start ?? 0;
    return text
      .split(ENTITY_MARK)
      .map((piece, i) => (i % 2 === 1 ? this.#tree.entities.expand(piece, at, false) : piece))
      .join('');
  }

  #attribute(name: string): void {
    const { text } = this.#source;
    const end = this.#parser.position - 1;
    const start = this.#firstQuoteBefore(end) + 1;
    if (text.indexOf(text.charAt(start - 1), start) !== end) this.#refuseRepeated(start - 1);
    this.#readUpTo = end + 1;
    this.#tree.addAttribute(name, start, end);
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

  #openElement(tag: string): void {
    const quote = this.#firstQuoteBefore(this.#parser.position);
    if (quote >= 0) this.#refuseRepeated(quote);
    const start = this.#parser.startTagPosition;
    if (!this.#source.text.startsWith(tag, start)) throw new Malformed(xml.bareLessThan(), start - 1);
    this.#tree.open(tag, start);
  }

  #fail(reason: string): never {
    const { text } = this.#source;
    const { position, startTagPosition, tagName } = this.#parser;
    const open = this.#tree.current;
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
