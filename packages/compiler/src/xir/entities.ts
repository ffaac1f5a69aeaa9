import { xml } from '../diagnostics/catalogue/xml.ts';
import { LIMITS } from '../limits.ts';
import { Malformed } from './malformed.ts';

const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const DEEPEST_ENTITY = 32;

/** The entities of one file. Nothing external is read, and what they expand to is bounded. */
export class Entities {
  readonly #declared = new Map<string, string>();
  #expanded = 0;

  /** Takes the general entities with a literal value from a DOCTYPE. Returns their names. */
  declare(doctype: string): Iterable<string> {
    for (const [, name = '', double, single] of doctype.matchAll(/<!ENTITY\s+([^\s%"']+)\s+(?:"([^"]*)"|'([^']*)')/g)) {
      if (!this.#declared.has(name) && !PREDEFINED.has(name)) this.#declared.set(name, double ?? single ?? '');
    }
    return this.#declared.keys();
  }

  /** Replaces the references in `raw`, which stands at `offset`. In an attribute, literal tabs and line feeds become spaces. */
  decode(raw: string, offset: number, inAttribute: boolean, depth = 0): string {
    const text = inAttribute ? raw.replace(/[\t\n]/g, ' ') : raw;
    return text.replace(/&(?:([^\s&;]+);)?/g, (_, name: string | undefined, index: number) => {
      const at = depth === 0 ? offset + index : offset;
      if (name === undefined) throw new Malformed(xml.bareAmpersand(), at);
      return PREDEFINED.get(name) ?? character(name) ?? this.expand(name, at, inAttribute, depth);
    });
  }

  expand(name: string, at: number, inAttribute: boolean, depth = 0): string {
    const value = this.#declared.get(name);
    if (value === undefined) throw new Malformed(xml.unknownEntity(name), at, at + name.length + 2);
    if (value.includes('<')) throw new Malformed(xml.markupInEntity(name), at);
    if (depth > DEEPEST_ENTITY) throw new Malformed(xml.circularEntity(name), at);
    this.#expanded += value.length + 1;
    if (this.#expanded > LIMITS.entityText) throw new Malformed(xml.tooMuchEntityText(), at);
    return this.decode(value, at, inAttribute, depth + 1);
  }
}

function character(reference: string): string | undefined {
  if (!/^#(\d+|x[\da-fA-F]+)$/.test(reference)) return undefined;
  const code = Number(reference.replace('#', '0'));
  return isXmlCharacter(code) ? String.fromCodePoint(code) : undefined;
}

function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 0x9 || code === 0xa || code === 0xd;
  return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
}
