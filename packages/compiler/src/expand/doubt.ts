import { Node } from '../nir/node.ts';
import type { Place } from '../source/source.ts';
import { declareAll } from '../symbols/declare.ts';
import type { PackageId, Sym } from '../symbols/symbol.ts';
import type { Slot } from './tree.ts';

/**
 * Where the reference may list a package's classes in another order. It lists each when a template has made it, and
 * how many passes a sequence takes there depends on layout.
 */
export class OrderDoubts {
  readonly #inSequences: ReadonlyMap<Node, Slot>;
  readonly #written: ReadonlySet<string>;
  readonly #positions: ReadonlyMap<Sym, number>;

  /** `asWritten` is the package before expansion, and `symbols` are in document order. */
  constructor(asWritten: Node, owner: PackageId, symbols: readonly Sym[], inSequences: ReadonlyMap<Node, Slot>) {
    this.#inSequences = inSequences;
    this.#written = new Set(declareAll([asWritten], owner).map(({ name }) => name));
    this.#positions = new Map(symbols.map((symbol, i) => [symbol, i]));
  }

  /** What is written out is listed before any template runs, so it overtakes nothing. */
  isMade({ name }: Sym): boolean {
    return !this.#written.has(name);
  }

  /** Whether a class that a template made may be listed ahead of one that we list earlier. */
  mayOvertake(made: Sym, earlier: Sym): boolean {
    const [first, second] = [earlier, made].map(({ node }) => this.#inSequences.get(node));
    if (!first && !second) return false;
    if (first && second && isInEarlierElement(first, second)) return false;
    if (this.isMade(earlier)) return true;
    // At best it is listed together with the written ones, and then by its position.
    return (this.#positions.get(made) ?? 0) < (this.#positions.get(earlier) ?? 0) && !comesOfShorthand(made.node);
  }
}

/** A sequence keeps the order of its own elements. */
function isInEarlierElement(first: Slot, second: Slot): boolean {
  return first.sequence === second.sequence && first.element < second.element;
}

/** The first pass expands no `t:` application. */
function comesOfShorthand(node: Node): boolean {
  for (let place: Place | undefined = node.origin; place; place = place.origin)
    if (place instanceof Node && place.kind === 'shorthand') return true;
  return false;
}
