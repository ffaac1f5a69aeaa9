import { identical, mayDiffer, sameFields, sameList } from '../util/same.ts';
import { FACTS } from './facts.ts';
import type { EnumItem, PackageId, Sym } from './symbol.ts';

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

export const sameInterface = sameFields<PackageInterface>({
  id: (a, b) => a.name === b.name,
  isProgram: identical,
  unreadText: identical,
  eligibility: (a, b) => a?.dim === b?.dim,
  exports: sameList,
  symbols: (a, b) => sameList([...a.values()], [...b.values()], sameSymbol),
});

const sameItem = sameFields<EnumItem>({ name: identical, written: identical, position: identical });

const sameSymbolFields = sameFields<Sym>({
  name: identical,
  key: identical,
  type: identical,
  dim: identical,
  realDim: identical,
  dtype: identical,
  parent: identical,
  yields: identical,
  value: identical,
  items: (a, b) => sameList(a, b, sameItem),
  params: sameList,
  fingerprint: identical,
  holdsNumbers: identical,
  isExtern: identical,
  isLocal: identical,
  isGenerated: identical,
  desc: identical,
  bareName: mayDiffer,
  owner: mayDiffer,
  variable: mayDiffer,
  // What importers may read of it is among the facts, or is a template.
  node: mayDiffer,
});

function sameSymbol(a: Sym, b: Sym): boolean {
  return (
    sameSymbolFields(a, b) &&
    [...FACTS.values()].every((fact) => fact(a) === fact(b)) &&
    (a.type !== 'tpl' || sameTemplate(a, b))
  );
}

/** Importers keep places inside a template's body, so the text before it and its last line must be the same too. */
function sameTemplate({ node: a }: Sym, { node: b }: Sym): boolean {
  if (a.origin || b.origin || a.source.file !== b.source.file) return false;
  const lineEnd = a.source.text.indexOf('\n', a.detail?.close);
  return b.source.text.startsWith(a.source.text.slice(0, lineEnd < 0 ? undefined : lineEnd + 1));
}
