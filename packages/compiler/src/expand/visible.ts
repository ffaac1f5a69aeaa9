import { templates } from '../diagnostics/catalogue/templates.ts';
import { quote } from '../diagnostics/message.ts';
import type { Sink } from '../diagnostics/sink.ts';
import type { Node } from '../nir/node.ts';
import { type Place, placeInProject } from '../source/source.ts';
import { FACTS } from '../symbols/facts.ts';
import type { Imports } from '../symbols/imports.ts';
import type { PackageId, Sym } from '../symbols/symbol.ts';
import type { Visible } from '../symbols/unknown.ts';
import { attribute } from '../xir/element.ts';

interface Lookup {
  readonly place: Place;
  readonly what: string;
  /** Whether a symbol that appeared later would have changed the answer. */
  readonly wants: (symbol: Sym) => boolean;
  /** How many of the package's own symbols were visible. */
  readonly seen: number;
}

/** The element, as opposed to `t:rate-each`. */
const RATE_EACH = /^(lv:)?rate-each$/;

/** The symbols that templates can look up. They change only between rounds, and in the first there are none. */
export class VisibleSymbols implements Visible {
  readonly #imports: Imports;
  readonly #owner: PackageId;
  readonly #own = new Map<string, Sym>();
  readonly #lookups = new Map<string, Lookup>();
  /** For a `sym-set`, the first symbol that it found of one of the package's own `rate-each`s. */
  readonly #foundEarly = new Map<Node, Sym>();
  #isOpening = true;

  constructor(imports: Imports, owner: PackageId) {
    this.#imports = imports;
    this.#owner = owner;
  }

  /** Starts a round, in which these are visible too. */
  reveal(symbols: readonly Sym[]): void {
    this.#isOpening = false;
    for (const symbol of symbols) {
      const hidesDefinition = symbol.isExtern && this.#own.has(symbol.name);
      if (!symbol.name.includes('@') && !hidesDefinition) this.#own.set(symbol.name, symbol);
    }
  }

  find(name: string): Sym | undefined {
    if (this.#isOpening) return undefined;
    const own = this.#own.get(name);
    return own && !own.isExtern ? own : (this.#imports.find(name) ?? own);
  }

  *all(): Iterable<Sym> {
    yield* this.#imports.all();
    for (const symbol of this.#own.values()) if (!symbol.isExtern || !this.#imports.find(symbol.name)) yield symbol;
  }

  /** The symbols that a `sym-set` asks for. */
  select(set: Node): Sym[] {
    const type = attribute(set, 'type');
    const prefix = attribute(set, 'name-prefix') ?? '';
    const wants = (symbol: Sym): boolean =>
      (!type || symbol.type === type) &&
      (symbol.name.startsWith(prefix) || (symbol.type === 'class' && symbol.bareName.startsWith(prefix)));
    this.#remember(set, 'this `sym-set`', `${type}:${prefix}`, wants);
    const selected = [...this.all()].filter(wants);
    const early = selected.find(({ owner, node }) => owner === this.#owner && RATE_EACH.test(node.origin?.tag ?? ''));
    if (early) this.#foundEarly.set(set, early);
    return selected;
  }

  /** What a `param-sym-value` at `place` reads. */
  readFact(name: string, field: string, place: Place): string | undefined {
    const symbol = this.find(name);
    if (symbol) return this.factOf(symbol, field);
    this.#remember(place, `the lookup of ${quote(name)}`, name, (later) => later.name === name);
    return undefined;
  }

  factOf(symbol: Sym, field: string): string | undefined {
    const isUnfinished = symbol.owner === this.#owner && !symbol.isExtern;
    if (isUnfinished && field === 'dim' && (symbol.type === 'class' || symbol.type === 'cgen')) return '?';
    if (isUnfinished && field === 'dtype' && symbol.type === 'param')
      return this.find(attribute(symbol.node, 'type') ?? '')?.dtype;
    if (field === 'src') return symbol.owner === this.#owner ? undefined : `/${symbol.owner.name}`;
    return FACTS.get(field)?.(symbol);
  }

  /** Puts the package's final symbols in symbol order, and warns of the lookups that depended on their timing. */
  settle(symbols: readonly Sym[], sink: Sink): Sym[] {
    const ranks = new Map<string, number>();
    for (const name of this.#own.keys()) ranks.set(name, ranks.size);
    const rankOf = ({ name }: Sym): number => ranks.get(name) ?? ranks.size;
    for (const { place, what, wants, seen } of this.#lookups.values()) {
      const missed = symbols.find((symbol) => wants(symbol) && rankOf(symbol) >= seen);
      if (missed)
        sink.report(templates.earlyLookup(what), place, {
          place: missed.node,
          text: `it misses ${quote(missed.bareName)}`,
        });
    }
    for (const [set, { name }] of this.#foundEarly)
      if (!placeInProject(set).source.isLibrary) sink.reportForUser(templates.seenRateEach(name), set);
    const ranked = symbols.filter(({ name }) => ranks.has(name)).sort((a, b) => rankOf(a) - rankOf(b));
    return ranked.concat(symbols.filter(({ name }) => !ranks.has(name)));
  }

  #remember(place: Place, what: string, question: string, wants: Lookup['wants']): void {
    const key = `${place.start}:${question}`;
    if (!place.source.isLibrary && !this.#lookups.has(key))
      this.#lookups.set(key, { place, what, wants, seen: this.#own.size });
  }
}
