import { xml } from '../diagnostics/catalogue/xml.ts';
import type { AttributeDefaults } from './defaults.ts';
import type { Entities } from './entities.ts';
import { Malformed } from './malformed.ts';

const LITERAL = `(?:"[^"]*"|'[^']*')`;
/** Space, a comment or a processing instruction. */
const IGNORED = /\s+|<!--.*?-->|<\?.*?\?>/sy;
const DOCTYPE_START = new RegExp(String.raw`<!DOCTYPE\s[^"'[>]*(?:${LITERAL}\s*){0,2}[[>]`, 'iy');
const REFERENCE = /%([^\s%;]+);/y;
const DECLARATION_START = /<!(ENTITY|ATTLIST|ELEMENT|NOTATION)\s/y;
const TOKEN = new RegExp(String.raw`\s*(${LITERAL}|\([^()"'>]*\)|>|[^\s"'>]+)`, 'y');

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Reads what a DOCTYPE declares inside the file, as XML requires of every reader. sax would only gather its text. */
export class DoctypeReader {
  readonly #entities: Entities;
  readonly #defaults: AttributeDefaults;
  /** A parameter entity that was not read, and might have declared anything. */
  #unread: string | undefined;

  constructor(entities: Entities, defaults: AttributeDefaults) {
    this.#entities = entities;
    this.#defaults = defaults;
  }

  /** Gives where the DOCTYPE stands, if the file has one. */
  read(text: string): { start: number; end: number } | undefined {
    let start = 0;
    while (matchAt(IGNORED, text, start)) start = IGNORED.lastIndex;
    const head = matchAt(DOCTYPE_START, text, start)?.[0];
    if (head === undefined) return undefined;
    if (head.endsWith('>')) return { start, end: start + head.length };
    const close = this.#readDeclarations(text, start + head.length, undefined, 0);
    const tail = matchAt(/\]\s*>/y, text, close)?.[0];
    if (tail === undefined) throw new Malformed(xml.badDeclaration(), close);
    return { start, end: close + tail.length };
  }

  /** Gives the offset of the first thing that is no declaration. Mistakes in an entity's text are shown at its `use`. */
  #readDeclarations(text: string, from: number, use: number | undefined, depth: number): number {
    for (let at = from; ; ) {
      const keyword = matchAt(DECLARATION_START, text, at);
      const reference = matchAt(REFERENCE, text, at);
      if (keyword) {
        const { tokens, end } = tokensAt(text, at + keyword[0].length, use ?? at);
        this.#declare(keyword[1] ?? '', tokens, use ?? at);
        at = end;
      } else if (reference) {
        this.#include(reference[1] ?? '', use ?? at, depth);
        at += reference[0].length;
      } else if (matchAt(IGNORED, text, at)) at = IGNORED.lastIndex;
      else return at;
    }
  }

  #include(name: string, at: number, depth: number): void {
    const text = this.#entities.parameterText(name, at, depth);
    if (text === undefined) this.#unread ??= name;
    else if (this.#readDeclarations(text, 0, at, depth + 1) < text.length)
      throw new Malformed(xml.badDeclaration(), at);
  }

  #declare(keyword: string, tokens: readonly string[], at: number): void {
    if (keyword !== 'ENTITY' && keyword !== 'ATTLIST') return;
    if (this.#unread !== undefined) throw new Malformed(xml.afterUnreadEntity(this.#unread), at);
    if (tokens.some((token) => /^%./.test(token))) throw new Malformed(xml.badDeclaration(), at);
    if (keyword === 'ATTLIST') this.#declareAttributes(tokens, at);
    else {
      const isParameter = tokens[0] === '%';
      const [name, value] = tokens.slice(Number(isParameter));
      if (!name || !value) throw new Malformed(xml.badDeclaration(), at);
      this.#entities.declare(isParameter ? `%${name}` : name, unquoted(value), at);
    }
  }

  #declareAttributes([tag = '', ...rest]: readonly string[], at: number): void {
    const tokens = rest.filter((token) => token !== '#FIXED' && token !== 'NOTATION');
    for (let i = 0; i < tokens.length; i += 3) {
      const [name = '', type, preset = ''] = tokens.slice(i, i + 3);
      const value = unquoted(preset);
      if (value === undefined && !preset.startsWith('#')) throw new Malformed(xml.badDeclaration(), at);
      this.#defaults.declare(tag, name, type === 'CDATA', value && this.#entities.decode(value, at, true, 1));
    }
  }
}

function tokensAt(text: string, from: number, declaration: number): { tokens: string[]; end: number } {
  const tokens: string[] = [];
  for (let end = from; ; ) {
    const token = matchAt(TOKEN, text, end)?.[1];
    if (token === undefined || token.startsWith('<')) throw new Malformed(xml.badDeclaration(), declaration);
    end = TOKEN.lastIndex;
    if (token === '>') return { tokens, end };
    tokens.push(token);
  }
}

function unquoted(token: string): string | undefined {
  return /^["']/.test(token) ? token.slice(1, -1) : undefined;
}
