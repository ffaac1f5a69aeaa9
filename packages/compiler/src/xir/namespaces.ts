import { xml } from '../diagnostics/catalogue/xml.ts';
import { NAMESPACE } from './element.ts';
import { Malformed } from './malformed.ts';

export interface QualifiedName {
  readonly tag: string;
  readonly namespace: string;
  readonly name: string;
}

const USUAL = new Map<string, string>([
  ['c', NAMESPACE.calc],
  ['t', NAMESPACE.apply],
  ['lv', NAMESPACE.rater],
]);

/** The prefixes in force at one place of a document. */
export class Namespaces {
  readonly #bindings: Map<string, string>;
  readonly #resolved = new Map<string, QualifiedName>();

  constructor(outer?: Namespaces) {
    this.#bindings = new Map(
      outer
        ? outer.#bindings
        : [
            ['', ''],
            ['xml', 'http://www.w3.org/XML/1998/namespace'],
          ],
    );
  }

  bind(prefix: string, namespace: string): void {
    this.#bindings.set(prefix, namespace);
  }

  resolve(tag: string, start: number): QualifiedName {
    const known = this.#resolved.get(tag);
    if (known) return known;
    const colon = tag.indexOf(':');
    const prefix = tag.slice(0, Math.max(colon, 0));
    const namespace = this.#bindings.get(prefix);
    if (namespace === undefined) {
      throw new Malformed(xml.unboundPrefix(tag, prefix, USUAL.get(prefix)), start, start + tag.length);
    }
    const resolved = { tag, namespace, name: tag.slice(colon + 1) };
    this.#resolved.set(tag, resolved);
    return resolved;
  }
}
