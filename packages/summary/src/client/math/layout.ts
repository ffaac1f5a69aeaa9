// Browsers do not break a formula into lines. So a formula is kept as a flat run of tokens, and broken here.
import { type Child, h, mathml } from '../dom.ts';

export type Tokens = Element[];

/** In characters, which is a rough measure, but one that needs no layout. */
const LONGEST_UNBROKEN = 44;

const mayStartLine = new WeakSet<Element>();

export function row(...children: Child[]): Element {
  return mathml('mrow', {}, children);
}

/** Text of ours. Spaces at its ends are kept. */
export function words(text: string): Element {
  return mathml('mtext', { class: 'spelt words' }, text.replace(/^ | $/g, '\u00a0'));
}

export function operator(sign: string): Element {
  return mathml('mo', { form: 'infix', lspace: '0.3em', rspace: '0.3em' }, sign);
}

/** Lets a line start at the first of these tokens. */
export function breakable(...tokens: Tokens): Tokens {
  if (tokens[0]) mayStartLine.add(tokens[0]);
  return tokens;
}

export function separated(parts: readonly Tokens[], sign: string): Tokens {
  return parts.flatMap((part, i) => (i === 0 ? part : breakable(operator(sign), ...part)));
}

export function listed(parts: readonly Tokens[]): Tokens {
  return parts.flatMap((part, i) =>
    i === 0 ? part : [mathml('mo', { rspace: '0.35em' }, ','), ...breakable(...part)],
  );
}

function widthOf(tokens: Tokens): number {
  return tokens.reduce((width, token) => width + (token.textContent ?? '').length, 0);
}

export function isLong(tokens: Tokens): boolean {
  return widthOf(tokens) > LONGEST_UNBROKEN;
}

/** Brackets that grow with what they hold, unless that may have to be broken. */
export function fenced(open: string, inside: Tokens, close: string): Tokens {
  const isWhole = !isLong(inside) || piecesOf(inside).length === 1;
  const isTall = inside.some((token) => token.matches('mfrac, munder, mtable, :has(mfrac, munder, mtable)'));
  const fence = (sign: string, form: string): Element => mathml('mo', { form, stretchy: `${isWhole && isTall}` }, sign);
  const tokens = [fence(open, 'prefix'), ...inside, fence(close, 'postfix')];
  return isWhole ? [row(tokens)] : tokens;
}

function piecesOf(tokens: Tokens): Tokens[] {
  const pieces: Tokens[] = [];
  for (const token of tokens) {
    if (pieces.length === 0 || mayStartLine.has(token)) pieces.push([]);
    pieces.at(-1)?.push(token);
  }
  return pieces;
}

export function table(className: string, rows: readonly (readonly Child[])[]): Element {
  const cellsOf = (cells: readonly Child[]): Element[] => cells.map((cell) => mathml('mtd', {}, cell));
  return mathml(
    'mtable',
    { class: className, displaystyle: 'true' },
    rows.map((cells) => mathml('mtr', {}, cellsOf(cells))),
  );
}

/** One block, for a place where lines cannot follow the width of the window. */
export function folded(tokens: Tokens): Element {
  const lines: Tokens[] = [];
  for (const piece of piecesOf(tokens)) {
    const line = lines.at(-1);
    if (line && !isLong([...line, ...piece])) line.push(...piece);
    else lines.push(piece);
  }
  if (lines.length < 2) return row(tokens);
  return table(
    'folded',
    lines.map((line) => [row(line)]),
  );
}

/** A formula that wraps as text does. */
export function flowing(tokens: Tokens): HTMLElement {
  const pieces = piecesOf(tokens).map((piece) => mathml('math', { displaystyle: 'true' }, piece));
  return h('span', { class: 'formula' }, pieces);
}
