import { tableFileOf } from '../data/index.ts';
import { grammar } from '../diagnostics/catalogue/grammar.ts';
import { names, type Sought } from '../diagnostics/catalogue/names.ts';
import type { Sink } from '../diagnostics/sink.ts';
import type { Node } from '../nir/node.ts';
import type { Place } from '../source/source.ts';
import type { Imports } from '../symbols/imports.ts';
import { isValue, type PackageId, type Sym } from '../symbols/symbol.ts';
import { matrixNameIn } from '../symbols/tables.ts';
import { symbolName, unknownName, type Visible } from '../symbols/unknown.ts';
import type { Caches } from '../util/caches.ts';
import { NONE } from '../util/collections.ts';
import { attribute, atValue, type Tagged } from '../xir/element.ts';
import type { Unit } from './definition.ts';
import type { TableRead } from './object.ts';

const TYPE_OF: Record<Exclude<Sought, 'value'>, Sym['type']> = {
  class: 'class',
  type: 'type',
  function: 'func',
  template: 'tpl',
};

/** The names of one package: what it defines, what it imports, and the externs that it declares. */
export class Scope implements Visible {
  readonly owner: PackageId;
  readonly imports: Imports;
  readonly caches: Caches;
  readonly sink: Sink;
  readonly own = new Map<string, Sym>();
  readonly externs = new Map<string, Sym>();
  readonly units = new Map<Sym, Unit>();
  /** Names that something which failed would have defined. Their users are not blamed. */
  readonly excused = new Set<string>();
  readonly tableReads: TableRead[] = [];
  /** For each table's file, the first use of one of its constants. */
  readonly tableUses = new Map<string, Place>();
  readonly #unknownTableNames = new Set<string>();
  #ids = 0;

  constructor(owner: PackageId, imports: Imports, caches: Caches, sink: Sink) {
    this.owner = owner;
    this.imports = imports;
    this.caches = caches;
    this.sink = sink;
  }

  nextId(): number {
    return this.#ids++;
  }

  find(name: string): Sym | undefined {
    return this.own.get(name) ?? this.imports.find(name) ?? this.externs.get(name);
  }

  all(): Sym[] {
    return [...this.own.values(), ...this.externs.values(), ...this.imports.all()];
  }

  define(symbol: Sym, dependencies: Iterable<string>, definition?: Unit['definition']): Unit {
    const unit = { symbol, dependencies: [...dependencies], definition };
    this.units.set(symbol, unit);
    return unit;
  }

  /** Hands over the units: one for each declared symbol, and then those that were made on the way. */
  takeUnits(declared: readonly Sym[]): Unit[] {
    const units: Unit[] = [];
    for (const symbol of declared) {
      units.push(this.units.get(symbol) ?? this.define(symbol, NONE));
      this.units.delete(symbol);
    }
    for (const unit of this.units.values()) units.push(unit);
    this.units.clear();
    return units;
  }

  /** The symbol that `name`, written in the attribute `at`, stands for. Reports one that is missing or of another kind. */
  resolve(sought: Sought, name: string, node: Tagged, at: string, locals?: () => string[]): Sym | undefined {
    const symbol = this.find(symbolName(sought, name));
    if (symbol && tableFileOf(symbol) && !this.tableUses.has(symbol.owner.file))
      this.tableUses.set(symbol.owner.file, atValue(node, at));
    if (symbol && (sought === 'value' ? isValue(symbol) : symbol.type === TYPE_OF[sought])) return symbol;
    const place = atValue(node, at);
    if (symbol) this.sink.report(names.wrongKind(name, symbol.type, sought), place);
    else if (!this.#isExplained(name, node)) {
      if (matrixNameIn(name)) this.#unknownTableNames.add(name);
      const problem = unknownName(sought, name, place, this, locals?.());
      const owner = problem.message.code === 'unknown-type' ? attribute(node, 'name') : undefined;
      this.sink.add(owner ? { ...problem, message: names.unknownTypeOf(owner, name, problem.message) } : problem);
    }

    return undefined;
  }

  /** Whether a name is missing because of a mistake that is already reported. A query asks for many names of its table. */
  #isExplained(name: string, { source }: Tagged): boolean {
    if (source.isLibrary && [...this.#unknownTableNames].some((unknown) => name.startsWith(`${unknown}_`))) return true;
    return this.excused.has(name) || this.imports.mayHide(name);
  }

  /** An attribute that the element must have. */
  required(node: Node, name: string): string | undefined {
    const value = attribute(node, name);
    if (value !== undefined) return value;
    const owner = attribute(node, 'name') ?? attribute(node, 'as') ?? attribute(node, 'yields');
    this.sink.report(grammar.missingAttribute(name, node.tag, owner), node);
    return undefined;
  }
}
