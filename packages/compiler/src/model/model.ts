import type { PackageObject } from '../asg/object.ts';
import type { Range } from '../source/source.ts';
import { CLASS_PREFIX, YIELD } from '../symbols/symbol.ts';
import { distinctBy, memoize } from '../util/collections.ts';
import { Package } from './package.ts';
import type { Definition, Id, Target, Use } from './view.ts';

/** A view lives as long as its object, which a project keeps until an edit changes it. */
export const viewOf = memoize((object: PackageObject) => new Package(object));

/** The read-only view of some analysed packages. It is there after errors too. */
export class Model {
  /** Each after its imports. */
  readonly packages: readonly Package[];
  readonly #byPath: ReadonlyMap<string, Package>;

  /** The packages of several builds of one project can be put together. Of two with one path, the later counts. */
  constructor(packages: Iterable<Package>) {
    this.#byPath = new Map(Array.from(packages, (view) => [view.path, view]));
    this.packages = [...this.#byPath.values()];
  }

  packageAt(path: string): Package | undefined {
    return this.#byPath.get(path);
  }

  /** What a use names. Where it has no package, each of several programs may define it. */
  definitionsOf({ id, package: path }: Target): Definition[] {
    const owners = path === undefined ? this.packages : [this.packageAt(path)];
    return owners.flatMap((owner) => owner?.find(id) ?? []);
  }

  /** Each place once, however many packages apply the template that it is in. */
  usesOf(definition: Definition): Use[] {
    const isSame = ({ range }: Definition): boolean => keyOf(range) === keyOf(definition.range);
    const named = this.packages.flatMap((view) => view.uses().filter(({ id }) => id === definition.id));
    const uses = named.filter((use) => use.package === undefined || this.definitionsOf(use).some(isSame));
    return distinctBy(uses, ({ range }) => keyOf(range));
  }

  /** What a name in an input, a result or a test may mean: a value, a class by its `as`, or the premium. */
  named(name: string): Definition[] {
    const ids: Id[] = [name, CLASS_PREFIX + name, ...(name === 'premium' ? [YIELD] : [])];
    const found = ids.flatMap((id) => this.definitionsOf({ id }));
    return found.filter(hasValue);
  }
}

const WITHOUT_VALUE: readonly Definition['kind'][] = [
  'type',
  'function',
  'template',
  'template-param',
  'local',
  'input-entry',
  'return-entry',
];

export function hasValue({ kind }: Definition): boolean {
  return !WITHOUT_VALUE.includes(kind);
}

function keyOf({ file, line, column }: Range): string {
  return `${file}:${line}:${column}`;
}
