import type { Sink } from '../diagnostics/sink.ts';
import type { Caches } from '../util/caches.ts';
import { postOrder } from '../util/graph.ts';
import { checkInterpolations } from './interpolation.ts';
import { Keys } from './keys.ts';
import { link } from './link.ts';
import type { LoadedPackage, Program } from './program.ts';
import type { Roots } from './roots.ts';
import type { TableLinker } from './tables/linker.ts';

/** Links one entry again and again. */
export class Linker {
  readonly #roots: Roots;
  readonly #tables: TableLinker;
  readonly #caches: Caches;
  #keys = new Keys();

  constructor(roots: Roots, tables: TableLinker, caches: Caches) {
    this.#roots = roots;
    this.#tables = tables;
    this.#caches = caches;
  }

  link(entry: LoadedPackage, sink: Sink): Program {
    const loaded = postOrder([entry], ({ imports }) => imports);
    // An editor links every half-typed name, and their numbers must not pile up.
    if (this.#keys.size > 2 * loaded.reduce((count, { object }) => count + object.units.length, 0))
      this.#keys = new Keys();
    const linked = link(entry, loaded, this.#roots, this.#keys, sink);
    const tables = this.#tables.link(linked.packages, linked.units, linked.find, sink);
    // A spread would give each program a shape of its own, and V8 would drop the code that was optimised for the last.
    const program = Object.assign(linked, { tables, caches: this.#caches, series: this });
    checkInterpolations(program, sink);
    return program;
  }
}
