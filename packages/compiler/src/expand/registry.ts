import { HOLDS, type Node } from '../nir/node.ts';
import type { Imports } from '../symbols/imports.ts';
import { attribute } from '../xir/element.ts';

/** The templates that a package can apply. */
export class TemplateRegistry {
  readonly #imports: Imports;
  readonly #own = new Map<string, Node>();
  /** Those written inside another template. They serve as written, unless the outer one has made its own copy. */
  readonly #nested = new Map<string, Node>();
  readonly #onFound: (name: string) => void;

  constructor(imports: Imports, onFound: (name: string) => void) {
    this.#imports = imports;
    this.#onFound = onFound;
  }

  /** Takes every template in a tree. */
  scan(node: Node, into = this.#own): void {
    if (!(node.holds & HOLDS.template)) return;
    const name = node.kind === 'template' ? attribute(node, 'name') : undefined;
    if (name) {
      into.set(name, node);
      this.#onFound(name);
    }
    for (const child of node.children) this.scan(child, node.kind === 'template' ? this.#nested : into);
  }

  findOwn(name: string): Node | undefined {
    return this.#own.get(name) ?? this.#nested.get(name);
  }

  findImported(name: string): Node | undefined {
    const symbol = this.#imports.find(name);
    return symbol?.type === 'tpl' ? symbol.node : undefined;
  }
}
