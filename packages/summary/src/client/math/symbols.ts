import type { Id } from '@tame/compiler/portable';
import type { MathTree } from '../../model/model.ts';
import { definitionAt, labelOf, model, tooltipOf } from '../catalogue.ts';
import { type Child, h, mathml } from '../dom.ts';
import { definitionAddress } from '../routes.ts';
import { recall } from '../storage.ts';

const typeset = new Map(model.symbols);

/** Without those that are usually indexes, or that look like digits. */
const LETTERS = [...'abcdfghpqrstuvwxyzABCDFGHLMNPQRSTUVWXYZ'];

/** Whether a name without a `sym` is drawn as a letter, or spelt out. */
export function usesLetters(): boolean {
  return recall('letters', false);
}

function mathOf(tree: MathTree): Child {
  if (typeof tree === 'string') return tree;
  const [tag, attributes, ...children] = tree;
  return mathml(tag, attributes, children.map(mathOf));
}

/** A definition's `sym`. TeX that could not be typeset is shown as it is written. */
export function writtenSymbol(id: Id): Element | undefined {
  const { tex } = definitionAt(id);
  if (tex === undefined) return undefined;
  const tree = typeset.get(tex);
  return tree ? mathml('math', {}, mathOf(tree)) : h('span', { class: 'tex' }, tex);
}

/** How names are drawn in the equations of one definition. */
export class Symbols {
  readonly #letters = new Map<Id, number>();
  readonly #free: readonly string[] | undefined;

  /** Letters are picked only where a legend will explain them. `locals` are the names that the equations bind. */
  constructor(lettered?: { readonly names: readonly Id[]; readonly locals: readonly string[] }) {
    const taken = new Set(lettered?.locals);
    for (const id of lettered?.names ?? []) taken.add(definitionAt(id).tex?.[0] ?? labelOf(id));
    const free = LETTERS.filter((letter) => !taken.has(letter));
    this.#free = lettered && free.length > 0 ? free : undefined;
  }

  /** A name's own symbol, or a letter for it. Without either it is spelt out. */
  symbolOf(id: Id): Element | undefined {
    const { kind, tex } = definitionAt(id);
    if (tex !== undefined || !this.#free || ['function', 'table', 'item'].includes(kind)) return writtenSymbol(id);
    const position = this.#letters.get(id) ?? this.#letters.size;
    this.#letters.set(id, position);
    const letter = mathml('mi', {}, this.#free[position % this.#free.length]);
    const round = Math.floor(position / this.#free.length);
    return mathml('math', {}, round > 0 ? mathml('msub', {}, letter, mathml('mn', {}, String(round))) : letter);
  }

  /** MathML has no links of its own, but an identifier may hold HTML. */
  link(id: Id, text = labelOf(id)): Element {
    const { kind } = definitionAt(id);
    const symbol = this.symbolOf(id);
    const title = tooltipOf(id);
    const attributes = { class: `name ${kind}`, href: definitionAddress(id), title, 'aria-label': symbol && text };
    return mathml('mi', { class: 'spelt', mathvariant: 'normal' }, h('a', attributes, symbol ?? text));
  }
}
