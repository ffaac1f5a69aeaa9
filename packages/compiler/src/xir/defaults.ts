import { xml } from '../diagnostics/catalogue/xml.ts';
import { LIMITS } from '../limits.ts';
import { getOrCreate } from '../util/collections.ts';
import { Malformed } from './malformed.ts';

interface Declared {
  /** Other types lose their outer and repeated spaces. */
  readonly isText: boolean;
  readonly value: string | undefined;
}

/** What the `ATTLIST` declarations of one file say of attributes. */
export class AttributeDefaults {
  readonly #byTag = new Map<string, Map<string, Declared>>();
  #added = 0;

  /** The first declaration of an attribute holds. */
  declare(tag: string, name: string, isText: boolean, value: string | undefined): void {
    const attributes = getOrCreate(this.#byTag, tag, () => new Map<string, Declared>());
    if (!attributes.has(name)) attributes.set(name, { isText, value });
  }

  /** Completes the names and values of the tag at `offset`. Tells whether anything is declared for it. */
  apply(tag: string, attributes: string[], offset: number): boolean {
    const declared = this.#byTag.size > 0 && this.#byTag.get(tag);
    if (!declared) return false;
    const positions = new Map<string | undefined, number>();
    for (let i = 0; i < attributes.length; i += 2) positions.set(attributes[i], i + 1);
    for (const [name, { isText, value: preset }] of declared) {
      this.#added += name.length + (preset?.length ?? 0);
      if (this.#added > LIMITS.entityText) throw new Malformed(xml.tooManyDefaults(), offset);
      const position = positions.get(name);
      const written = position === undefined ? preset : attributes[position];
      if (written === undefined) continue;
      const value = isText ? written : written.split(' ').filter(Boolean).join(' ');
      if (position === undefined) attributes.push(name, value);
      else attributes[position] = value;
    }
    return true;
  }
}
