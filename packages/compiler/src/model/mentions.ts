import type { PackageObject } from '../asg/object.ts';
import { Node } from '../nir/node.ts';
import { withoutFlag } from '../symbols/tables.ts';
import { holdsParam } from '../symbols/unknown.ts';
import { attribute } from '../xir/element.ts';
import { describeLocal } from './definitions.ts';
import { type Found, findName, type Holder, toSite } from './sites.ts';
import type { Definition, Id, Use } from './view.ts';

/** Collects the uses of names in one package, and its locals. Many applications of a template count once. */
export class Mentions {
  readonly object: PackageObject;
  readonly uses = new Map<string, Use>();
  readonly locals = new Map<Id, Definition>();
  /** Those whose arguments have been noted. */
  readonly applications = new Set<Node>();

  constructor(object: PackageObject) {
    this.object = object;
  }

  find(holder: Holder, name: string): Found {
    const { visible, written } = this.object;
    return findName(holder, name, visible, written.root instanceof Node ? written.root : undefined);
  }

  /** A use of the global `name`, or of its param `id`. */
  global(name: string, found: Found, id = withoutFlag(name)): void {
    if (found.isLookedUp || holdsParam(name) || name.startsWith('#')) return;
    const symbol = this.object.visible.find(name);
    const owner = symbol?.isExtern ? undefined : symbol?.owner.path;
    // What the library says to itself is no concern of the package that applies it.
    const isUnwritten = found.isComposed || this.#isInLibrary(found);
    if (!(isUnwritten && symbol?.node.source.isLibrary && !symbol.node.origin)) this.#add(id, owner, found);
  }

  local(id: Id, found: Found): void {
    if (!this.#isInLibrary(found)) this.#add(id, this.object.id.path, found);
  }

  /** A local goes by where its name is written, which is the same in every package that applies its template. */
  declare(node: Node, at: string, owner?: Id): Id {
    const found = this.find([node, at], attribute(node, at) ?? '');
    const id = owner ?? `:local:${found.span.source.path}:${found.span.start}`;
    if (!this.locals.has(id) && !this.#isInLibrary(found))
      this.locals.set(id, describeLocal(id, node, at, this.object));
    return id;
  }

  #isInLibrary({ span: { source } }: Found): boolean {
    return source.isLibrary && source.file !== this.object.id.file;
  }

  #add(id: Id, owner: string | undefined, found: Found): void {
    const { source, start } = found.span;
    this.uses.set(`${source.path}:${start}:${id}`, { id, package: owner, ...toSite(found) });
  }
}
