import { xml } from '../diagnostics/catalogue/xml.ts';
import { LIMITS } from '../limits.ts';
import { Malformed } from './malformed.ts';

export const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const DEEPEST_ENTITY = 32;

/** The entities of one file. Nothing external is read, and what they expand to is bounded. */
export class Entities {
  /** An external one has no text. The names of parameter entities start with `%`. */
  readonly #declared = new Map<string, string | undefined>();
  #expanded = 0;

  /** The first declaration of a name holds. References to characters are replaced at once, and others on use. */
  declare(name: string, literal: string | undefined, at: number): void {
    if (/%[^\s%;]+;/.test(literal ?? '')) throw new Malformed(xml.badDeclaration(), at);
    const text = literal?.replace(/&(#\w+);/g, (written, reference: string) => character(reference) ?? written);
    if (!this.#declared.has(name) && !PREDEFINED.has(name)) this.#declared.set(name, text);
  }

  has(name: string): boolean {
    return this.#declared.has(name);
  }

  /** The declarations that a parameter entity stands for, unless they are in another file. */
  parameterText(name: string, at: number, depth: number): string | undefined {
    const text = this.#declared.get(`%${name}`);
    if (text !== undefined) this.#spend(name, text, at, depth);
    return text;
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
    if (value === undefined) {
      const message = this.has(name) ? xml.externalEntity(name) : xml.unknownEntity(name);
      throw new Malformed(message, at, at + name.length + 2);
    }
    if (value.includes('<')) throw new Malformed(xml.markupInEntity(name), at);
    this.#spend(name, value, at, depth);
    return this.decode(value, at, inAttribute, depth + 1);
  }

  #spend(name: string, text: string, at: number, depth: number): void {
    if (depth > DEEPEST_ENTITY) throw new Malformed(xml.circularEntity(name), at);
    this.#expanded += text.length + 1;
    if (this.#expanded > LIMITS.entityText) throw new Malformed(xml.tooMuchEntityText(), at);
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
