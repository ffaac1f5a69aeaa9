import { reportDuplicate } from '../asg/declarations.ts';
import type { Unit } from '../asg/definition.ts';
import { maps } from '../diagnostics/catalogue/maps.ts';
import type { Sink } from '../diagnostics/sink.ts';
import type { Sym } from '../symbols/symbol.ts';
import { getOrCreate } from '../util/collections.ts';
import type { Keys, NumberedUnit } from './keys.ts';
import { chooseMapEntry } from './overrides.ts';
import type { LoadedPackage } from './program.ts';

/** The one table of a program's symbols. Making it reports every name that two packages define. */
export class SymbolTable {
  readonly keys: Keys;
  readonly #byKey: (NumberedUnit | undefined)[];
  readonly renamed = new Map<Sym, string>();

  constructor(packages: readonly LoadedPackage[], entry: LoadedPackage, keys: Keys, sink: Sink) {
    const numbered = packages.map(({ object }) => keys.of(object));
    this.keys = keys;
    this.#byKey = new Array(keys.size).fill(undefined);
    const rivals = new Map<NumberedUnit, NumberedUnit[]>();
    for (const { units } of numbered) {
      for (const each of units) {
        const first = this.#byKey[each.key];
        if (!first) this.#byKey[each.key] = each;
        else if (each.unit.definition?.kind === 'map-entry') getOrCreate(rivals, first, () => [first]).push(each);
        else reportTwice(each.unit.symbol, first.unit.symbol, sink);
      }
    }
    for (const [{ key }, entries] of rivals) {
      const chosen = chooseMapEntry(
        entries.map(({ unit }) => unit),
        entry,
        sink,
      );
      this.#byKey[key] = entries.find(({ unit }) => unit === chosen);
    }
    // Hosts read the entry's own class by name, so that one is never the one to give way.
    for (const each of numbered.flatMap(({ eligibilities }) => eligibilities).reverse()) this.#nameEligibility(each);
  }

  find = (key: string): Unit | undefined => this.at(this.keys.find(key))?.unit;

  nameOf = (symbol: Sym): string => this.renamed.get(symbol) ?? symbol.name;

  /** Every key that it has is below this. */
  get size(): number {
    return this.#byKey.length;
  }

  at(key: number): NumberedUnit | undefined {
    return key < 0 ? undefined : this.#byKey[key];
  }

  #nameEligibility(numbered: NumberedUnit): void {
    const { symbol } = numbered.unit;
    let { name } = symbol;
    for (let serial = 2; this.find(name); serial++) name = `${symbol.name}_${serial}`;
    if (name !== symbol.name) this.renamed.set(symbol, name);
    this.#byKey[this.keys.numberOf(name)] = numbered;
  }
}

function reportTwice(symbol: Sym, first: Sym, sink: Sink): void {
  if (symbol.type !== 'worksheet') reportDuplicate(symbol, first, sink);
  else sink.report(maps.twoWorksheets(), symbol.node, { place: first.node, text: 'the other' });
}
