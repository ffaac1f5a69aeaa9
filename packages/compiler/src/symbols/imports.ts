import type { TableFile } from '../nir/sheet.ts';
import { NONE } from '../util/collections.ts';
import { postOrder } from '../util/graph.ts';
import type { PackageInterface } from './interface.ts';
import type { Sym } from './symbol.ts';

/** For each name, the files that have ever defined it in a session. It only narrows a search, so stale entries are harmless. */
export class NameIndex {
  readonly #files = new Map<string, readonly string[]>();

  add({ id, symbols }: PackageInterface): void {
    const only = [id.file];
    for (const name of symbols.keys()) {
      const files = this.#files.get(name);
      if (!files?.includes(id.file)) this.#files.set(name, files ? files.concat(only) : only);
    }
  }

  filesDefining(name: string): readonly string[] {
    return this.#files.get(name) ?? NONE;
  }
}

/** What a package sees through its imports. No symbol table is copied, and exports are followed only as far as needed. */
export class Imports {
  readonly direct: readonly PackageInterface[];
  /** The cells that a table has now, which no interface holds. Whoever asks is compiled again when they change. */
  readonly cellsOf: (matrix: Sym) => TableFile | undefined;
  readonly #index: NameIndex;
  readonly #reached = new Map<string, PackageInterface>();
  /** Runs over `#reached`, and so also meets what is added to it later. */
  readonly #unexplored: Iterator<PackageInterface>;
  #inOrder: Sym[] | undefined;

  constructor(direct: readonly PackageInterface[], index: NameIndex, cellsOf: Imports['cellsOf']) {
    this.cellsOf = cellsOf;
    this.direct = direct;
    this.#index = index;
    for (const imported of direct) this.#reached.set(imported.id.file, imported);
    this.#unexplored = this.#reached.values();
  }

  find(name: string): Sym | undefined {
    let found: Sym | undefined;
    for (const file of this.#index.filesDefining(name)) {
      const symbol = this.#reach(file)?.symbols.get(name);
      // Two are a duplicate, which the linker reports. Which is used must not depend on the session's history.
      if (symbol && (!found || symbol.owner.name < found.owner.name)) found = symbol;
    }
    return found;
  }

  /** Every visible symbol of that name. Only map entries may have several. */
  findAll(name: string): Sym[] {
    return this.#index.filesDefining(name).flatMap((file) => this.#reach(file)?.symbols.get(name) ?? []);
  }

  /** Every visible symbol: the imports as written, each after those that it passes on. */
  all(): readonly Sym[] {
    this.#inOrder ??= this.#packagesInOrder().flatMap(({ symbols }) => [...symbols.values()]);
    return this.#inOrder;
  }

  /** Whether a file that could not be read might define the name. */
  mayHide(name: string): boolean {
    return this.#packagesInOrder().some(({ unreadText }) => unreadText?.includes(name));
  }

  #reach(file: string): PackageInterface | undefined {
    return this.#reached.get(file) ?? this.#exploreUpTo(file);
  }

  #exploreUpTo(file: string): PackageInterface | undefined {
    for (let next = this.#unexplored.next(); !next.done; next = this.#unexplored.next()) {
      for (const passedOn of next.value.exports) this.#reached.set(passedOn.id.file, passedOn);
      if (this.#reached.has(file)) break;
    }
    return this.#reached.get(file);
  }

  #packagesInOrder(): PackageInterface[] {
    return postOrder(this.direct, ({ exports }) => exports);
  }
}
