import { sameList } from '../util/collections.ts';
import { FACTS } from './facts.ts';
import type { PackageId, Sym } from './symbol.ts';

/**
 * All that an importer may know of a package. While an edit leaves it as it was, the session keeps the same
 * instance, so identity tells whether importers need compiling again.
 */
export interface PackageInterface {
  readonly id: PackageId;
  /** Its own symbols that importers get, in symbol order. */
  readonly symbols: ReadonlyMap<string, Sym>;
  /** The imports that it passes on. */
  readonly exports: readonly PackageInterface[];
  /** The value of its eligibility class. Maps and worksheets have none. */
  readonly eligibility: Sym | undefined;
  readonly isProgram: boolean;
  /** The text of a file that could not be read. A name that occurs in it may well be defined there. */
  readonly unreadText: string | undefined;
}

export function sameInterface(a: PackageInterface, b: PackageInterface): boolean {
  const others = b.symbols.values();
  return (
    a.id.name === b.id.name &&
    a.isProgram === b.isProgram &&
    a.unreadText === b.unreadText &&
    a.eligibility?.dim === b.eligibility?.dim &&
    sameList(a.exports, b.exports) &&
    a.symbols.size === b.symbols.size &&
    [...a.symbols.values()].every((symbol) => sameSymbol(symbol, others.next().value))
  );
}

function sameSymbol(a: Sym, b: Sym | undefined): boolean {
  return (
    b !== undefined &&
    a.value === b.value &&
    a.realDim === b.realDim &&
    a.holdsNumbers === b.holdsNumbers &&
    [...FACTS.values()].every((fact) => fact(a) === fact(b)) &&
    sameList(a.params, b.params) &&
    sameList(a.items, b.items, (x, y) => x.name === y.name && x.written === y.written && x.position === y.position) &&
    (a.type !== 'tpl' || sameTemplate(a, b))
  );
}

/** Importers keep places inside a template's body, so the text before it and its last line must be the same too. */
function sameTemplate({ node: a }: Sym, { node: b }: Sym): boolean {
  if (a.origin || b.origin || a.source.file !== b.source.file) return false;
  const lineEnd = a.source.text.indexOf('\n', a.detail?.close);
  return b.source.text.startsWith(a.source.text.slice(0, lineEnd < 0 ? undefined : lineEnd + 1));
}
