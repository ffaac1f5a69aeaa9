import type { Unit } from '../asg/definition.ts';
import type { Sink } from '../diagnostics/sink.ts';
import type { Sym } from '../symbols/symbol.ts';
import type { Caches } from '../util/caches.ts';
import { postOrder } from '../util/graph.ts';
import { bothOrNeither, identical, mayDiffer, sameFields, sameList } from '../util/same.ts';
import { checkInterpolations } from './interpolation.ts';
import { link } from './link.ts';
import type { LoadedPackage, Program } from './program.ts';
import type { Roots } from './roots.ts';
import type { TableLinker } from './tables/linker.ts';

interface Linked {
  readonly loaded: readonly LoadedPackage[];
  readonly program: Program;
}

/**
 * Links one entry again and again. An edit to a figure, a formula or a table leaves every name and dependency as it
 * was, and so the order too: then the last program serves, with the new units put in place of the old.
 */
export class Relinker {
  /** The last whole link, if it had nothing to report and nothing that depends on the bodies of rates. */
  #base: Linked | undefined;

  readonly #roots: Roots;
  readonly #tables: TableLinker;
  readonly #caches: Caches;

  constructor(roots: Roots, tables: TableLinker, caches: Caches) {
    this.#caches = caches;
    this.#tables = tables;
    this.#roots = roots;
  }

  link(entry: LoadedPackage, sink: Sink): Program {
    const loaded = postOrder([entry], ({ imports }) => imports);
    const base = this.#base;
    const replacements = base && replacementsOf(base.loaded, loaded);
    const problemsBefore = sink.problems.length;
    const linked = replacements
      ? patched(base.program, loaded, replacements)
      : link(entry, loaded, this.#roots, this.#caches, sink);
    const isReusable = sink.problems.length === problemsBefore && !linked.worksheet && !linked.hasRenamed;
    const program = { ...linked, tables: this.#tables.link(linked.packages, linked.units, linked.find, sink) };
    if (!replacements) this.#base = isReusable ? { loaded, program } : undefined;
    checkInterpolations(program, sink);
    return program;
  }
}

/** The new unit for each old one, if the packages would link just as they did. */
function replacementsOf(
  before: readonly LoadedPackage[],
  after: readonly LoadedPackage[],
): Map<Unit, Unit> | undefined {
  if (before.length !== after.length) return undefined;
  const replacements = new Map<Unit, Unit>();
  for (const [i, old] of before.entries()) {
    const current = after[i] as LoadedPackage;
    if (old.object === current.object && !old.subject && !current.subject) continue;
    if (!linksAlike(old, current)) return undefined;
    for (const [n, unit] of old.object.units.entries()) replacements.set(unit, current.object.units[n] as Unit);
  }
  return replacements;
}

function linksAlike(a: LoadedPackage, b: LoadedPackage): boolean {
  return (
    [a, b].every(({ object }) => object.expanded && object.externs.length === 0) &&
    a.object.id.file === b.object.id.file &&
    sameList(a.imports, b.imports, (x, y) => x.object.id.file === y.object.id.file) &&
    sameList(a.object.units, b.object.units, sameLinkage)
  );
}

/** All that linking reads of a unit. */
const sameLinkage = sameFields<Unit>({
  dependencies: sameList,
  definition: bothOrNeither,
  symbol: sameFields<Sym>({
    name: identical,
    key: identical,
    type: identical,
    dim: identical,
    realDim: identical,
    dtype: identical,
    parent: identical,
    yields: identical,
    isExtern: identical,
    isGenerated: identical,
    bareName: mayDiffer,
    desc: mayDiffer,
    node: mayDiffer,
    owner: mayDiffer,
    value: mayDiffer,
    items: mayDiffer,
    params: mayDiffer,
    fingerprint: mayDiffer,
    holdsNumbers: identical,
    isLocal: mayDiffer,
  }),
});

function patched(base: Program, loaded: readonly LoadedPackage[], replacements: ReadonlyMap<Unit, Unit>): Program {
  const current = (unit: Unit): Unit => replacements.get(unit) ?? unit;
  const packages = loaded.map(({ object }) => object);
  const linkedReplacements = new Map<Unit, Unit>();
  const units = base.units.map((unit) => {
    const replacement = replacements.get(unit);
    if (replacement) linkedReplacements.set(unit, replacement);
    return replacement ?? unit;
  });
  return {
    ...base,
    entry: packages.at(-1)?.id ?? base.entry,
    packages,
    units,
    find(key) {
      const unit = base.find(key);
      return unit && current(unit);
    },
    externs: new Map([...base.externs].map(([unit, name]) => [current(unit), name])),
    patch: { base, replacements: linkedReplacements },
  };
}
