// The tags of a text that may be half typed. sax goes on after each mistake, and nothing is reported.
import sax from 'sax';
import { NAMESPACE } from '../xir/element.ts';

/** The prefixes by which the grammar knows its namespaces. */
const USUAL: readonly (readonly [prefix: string, namespace: string])[] = [
  ['c', NAMESPACE.calc],
  ['t', NAMESPACE.apply],
  ['lv', NAMESPACE.rater],
];

export interface Tag {
  /** With the usual prefix, whichever the file has. Only in a map does an element of packages have `lv:`. */
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly parent: Tag | undefined;
  readonly children: Tag[];
  /** The offset of its `<`. */
  readonly start: number;
  /** The offsets of the `<` of its end tag, if it has one, and of what follows the element. */
  endTag?: number;
  end?: number;
}

export class Sketch {
  /** In document order. */
  readonly tags: Tag[] = [];
  /** The innermost element that is still open where the text ends. */
  open: Tag | undefined;
  /** The offset just after the root's start tag. */
  bodyStart = 0;
  #declared: ReadonlyMap<string, string> = new Map();

  constructor(text: string) {
    const parser = sax.parser(true, { position: true });
    parser.onerror = () => parser.resume();
    parser.onopentag = (tag) => {
      const attributes = new Map(Object.entries((tag as sax.Tag).attributes));
      if (this.tags.length === 0) [this.#declared, this.bodyStart] = [attributes, parser.position];
      const parent = this.open;
      this.open = { name: this.nameOf(tag.name), attributes, parent, children: [], start: parser.startTagPosition - 1 };
      parent?.children.push(this.open);
      this.tags.push(this.open);
    };
    parser.onclosetag = () => {
      if (!this.open) return;
      this.open.end = parser.position;
      if (parser.startTagPosition - 1 > this.open.start) this.open.endTag = parser.startTagPosition - 1;
      this.open = this.open.parent;
    };
    parser.write(text);
  }

  /** A map or a worksheet. */
  get isEdge(): boolean {
    return ['program-map', 'return-map', 'worksheet'].includes(this.tags[0]?.name ?? '');
  }

  /** What the grammar calls a tag of this file. */
  nameOf(written: string): string {
    const colon = written.indexOf(':');
    const namespace = this.#declared.get(colon < 0 ? 'xmlns' : `xmlns:${written.slice(0, colon)}`);
    if (namespace === undefined) return written;
    const prefix = USUAL.find(([, usual]) => usual === namespace)?.[0];
    const isBare = prefix === undefined || (prefix === 'lv' && !this.isEdge);
    return (isBare ? '' : `${prefix}:`) + written.slice(colon + 1);
  }

  /** How this file writes an element of the grammar, and the attribute that its root must gain for that. */
  spell(name: string): { tag: string; declaration?: string } {
    const colon = name.indexOf(':');
    if (colon < 0 && this.isEdge) return { tag: name };
    const usual = colon < 0 ? 'lv' : name.slice(0, colon);
    const namespace = USUAL.find(([prefix]) => prefix === usual)?.[1];
    const [declared] = [...this.#declared].find(([key, value]) => key.startsWith('xmlns') && value === namespace) ?? [];
    if (declared === undefined)
      return { tag: name, declaration: colon < 0 ? undefined : `xmlns:${usual}="${namespace}"` };
    const prefix = declared.slice('xmlns:'.length);
    return { tag: (prefix && `${prefix}:`) + name.slice(colon + 1) };
  }
}
