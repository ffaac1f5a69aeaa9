// Nearly every file is only elements, text and comments. Patterns read those in a third of the time that sax takes.
import type { Source } from '../source/source.ts';
import type { Element } from './element.ts';
import { Malformed } from './malformed.ts';
import { TreeBuilder } from './tree.ts';

const NAME = String.raw`[A-Za-z_][\w.:-]{0,200}`;
const DECLARATION = /<\?xml version=(?:"1\.0"|'1\.0')[^<>?]{0,200}\?>/y;
const TAG_NAME = new RegExp(NAME, 'y');
const ATTRIBUTE = new RegExp(String.raw`[ \t\n]+(${NAME})=["']`, 'y');
const TAG_END = /[ \t\n]*\/?>/y;
const END_TAG_END = /[ \t\n]*>/y;
const NOT_BLANK = /[^ \t\n]/;

/** Each name is held against those before it, so their number is bounded. */
const MOST_ATTRIBUTES = 100;

/** The tree of a file that has nothing unusual and nothing to report. Any other is left to `readAnyXml`. */
export function readPlainXml(source: Source): Element | undefined {
  try {
    return new PlainReader(source).read();
  } catch (thrown) {
    if (thrown instanceof Malformed) return undefined;
    throw thrown;
  }
}

/** Each step takes an offset and gives the next, or -1 for what is not plain. */
class PlainReader {
  readonly #text: string;
  readonly #tree: TreeBuilder;
  /** One string for each name of an attribute. Having been a key, it is compared with literals by its address. */
  readonly #names: Record<string, string> = Object.create(null);

  constructor(source: Source) {
    this.#text = source.text;
    this.#tree = new TreeBuilder(source);
  }

  read(): Element | undefined {
    const text = this.#text;
    let at = Math.max(0, this.#after(DECLARATION, 0));
    while (at >= 0 && at < text.length) {
      if (text[at] !== '<') at = this.#characters(at);
      else if (text[at + 1] === '/') at = this.#endTag(at + 2);
      else at = text[at + 1] === '!' ? this.#comment(at) : this.#startTag(at + 1);
    }
    return at < 0 ? undefined : this.#tree.root;
  }

  #after(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    return pattern.test(this.#text) ? pattern.lastIndex : -1;
  }

  #characters(start: number): number {
    const next = this.#text.indexOf('<', start);
    const end = next < 0 ? this.#text.length : next;
    const written = this.#text.slice(start, end);
    if (!this.#tree.current) return NOT_BLANK.test(written) ? -1 : end;
    this.#tree.addText(written.includes('&') ? this.#tree.entities.decode(written, start, false) : written);
    return end;
  }

  #comment(start: number): number {
    const end = this.#text.startsWith('<!--', start) ? this.#text.indexOf('--', start + 4) : -1;
    return end >= 0 && this.#text[end + 2] === '>' ? end + 3 : -1;
  }

  #startTag(start: number): number {
    const nameEnd = this.#after(TAG_NAME, start);
    const attributesEnd = nameEnd < 0 ? -1 : this.#attributes(nameEnd);
    const end = attributesEnd < 0 ? -1 : this.#after(TAG_END, attributesEnd);
    if (end < 0) return -1;
    this.#tree.open(this.#text.slice(start, nameEnd), start);
    if (this.#text[end - 2] === '/') this.#tree.close(end);
    return end;
  }

  #attributes(start: number): number {
    const text = this.#text;
    const names: string[] = [];
    for (let at = start; ; ) {
      ATTRIBUTE.lastIndex = at;
      const written = ATTRIBUTE.exec(text)?.[1];
      if (written === undefined) return at;
      this.#names[written] ??= written;
      const name = this.#names[written];
      const valueStart = ATTRIBUTE.lastIndex;
      const valueEnd = text.indexOf(text.charAt(valueStart - 1), valueStart);
      if (valueEnd < 0 || names.includes(name) || names.push(name) > MOST_ATTRIBUTES) return -1;
      this.#tree.addAttribute(name, valueStart, valueEnd);
      at = valueEnd + 1;
    }
  }

  #endTag(start: number): number {
    const tag = this.#tree.current?.tag;
    const end = tag && this.#text.startsWith(tag, start) ? this.#after(END_TAG_END, start + tag.length) : -1;
    if (end >= 0) this.#tree.close(end);
    return end;
  }
}
