import { isEligibility } from '../asg/classes/eligibility.ts';
import { reportDuplicate } from '../asg/declarations.ts';
import type { Unit } from '../asg/definition.ts';
import { maps } from '../diagnostics/catalogue/maps.ts';
import type { Sink } from '../diagnostics/sink.ts';
import type { Sym } from '../symbols/symbol.ts';
import { getOrCreate } from '../util/collections.ts';
import { chooseMapEntry } from './overrides.ts';
import type { LoadedPackage } from './program.ts';

/** The one table of a program's symbols. Making it reports every name that two packages define. */
export class SymbolTable {
  readonly #units = new Map<string, Unit>();
  readonly #renamed = new Map<Sym, string>();

  constructor(packages: readonly LoadedPackage[], entry: LoadedPackage, sink: Sink) {
    const rivals = new Map<string, Unit[]>();
    const eligibilities: Unit[] = [];
    for (const { object } of packages) {
      for (const unit of object.units) {
        const { symbol } = unit;
        const first = this.#units.get(symbol.key);
        if (!first) this.#units.set(symbol.key, unit);
        else if (unit.definition?.kind === 'map-entry') getOrCreate(rivals, symbol.key, () => [first]).push(unit);
        else if (symbol.type === 'worksheet')
          sink.report(maps.twoWorksheets(), symbol.node, { place: first.symbol.node, text: 'the other' });
        else reportDuplicate(symbol, first.symbol, sink);
        if (symbol.key !== symbol.name && isEligibility(symbol)) eligibilities.push(unit);
      }
    }
    for (const [key, entries] of rivals) this.#units.set(key, chooseMapEntry(entries, entry, sink));
    // Hosts read the entry's own class by name, so that one is never the one to give way.
    for (const unit of eligibilities.reverse()) this.#nameEligibility(unit);
  }

  find = (key: string): Unit | undefined => this.#units.get(key);

  nameOf = (symbol: Sym): string => this.#renamed.get(symbol) ?? symbol.name;

  get hasRenamed(): boolean {
    return this.#renamed.size > 0;
  }

  names(): Iterable<string> {
    return this.#units.keys();
  }

  #nameEligibility(unit: Unit): void {
    const { symbol } = unit;
    let { name } = symbol;
    for (let serial = 2; this.#units.has(name); serial++) name = `${symbol.name}_${serial}`;
    if (name !== symbol.name) this.#renamed.set(symbol, name);
    this.#units.set(name, unit);
  }
}
