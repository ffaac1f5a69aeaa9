import { getOrCreate } from './collections.ts';
import { Numbering } from './numbering.ts';

/** What one project has worked out. Each result hangs on an immutable object, and lives no longer than that. */
export class Caches {
  readonly #stores = new Map<unknown, WeakMap<object, unknown>>();

  /** The variables of the emitted code. */
  readonly variables = new Numbering();

  /** Its kernels, by their text. Thousands of lines call each. */
  readonly kernels = new Map<string, { readonly name: string; readonly code: string }>();

  /** The result of a pure function, worked out once for each key. */
  resultOf<K extends object, V>(compute: (key: K) => V, key: K): V {
    return getOrCreate(this.store<K, V>(compute), key, compute);
  }

  /** For results that depend on more than their key. The name must tell the rest. */
  store<K extends object, V>(name: unknown): WeakMap<K, V> {
    return getOrCreate(this.#stores, name, () => new WeakMap()) as WeakMap<K, V>;
  }
}
