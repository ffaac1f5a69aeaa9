import type { Sink } from '../diagnostics/sink.ts';
import type { Expanded } from '../expand/expand.ts';
import { isOn } from '../nir/node.ts';
import type { Imports } from '../symbols/imports.ts';
import type { PackageInterface } from '../symbols/interface.ts';
import type { PackageId, Sym, SymbolType } from '../symbols/symbol.ts';
import type { Caches } from '../util/caches.ts';
import { groupBy, NONE } from '../util/collections.ts';
import { analyseClasses } from './classes/classes.ts';
import { defineEligibility } from './classes/eligibility.ts';
import { analyseConstant } from './constants.ts';
import { declareSymbols } from './declarations.ts';
import { analyseFunctions } from './functions.ts';
import type { Analysed } from './object.ts';
import { analyseParam } from './params.ts';
import { analyseRate } from './rates.ts';
import { Scope } from './scope.ts';
import { analyseType } from './types.ts';

/** A package and what its imports resolved to. */
export interface Surroundings {
  readonly id: PackageId;
  readonly imports: Imports;
  /** The imports that it passes on. */
  readonly exports: readonly PackageInterface[];
  readonly caches: Caches;
  readonly sink: Sink;
}

/** Resolves and checks the definitions of an expanded package. */
export function analyse(expanded: Expanded, { id, imports, exports, caches, sink }: Surroundings): Analysed {
  const scope = new Scope(id, imports, caches, sink);
  const externs = declareSymbols(expanded.root, expanded.symbols, scope);
  const declared = [...scope.own.values()];
  const byType = groupBy(declared, ({ type }) => type);
  const ofType = (type: SymbolType): readonly Sym[] => byType.get(type) ?? NONE;
  const generators = groupBy(ofType('gen'), ({ parent }) => parent);

  // Each kind needs the types or the dimensions that the kinds before it have worked out.
  for (const symbol of ofType('type')) analyseType(symbol, scope);
  for (const symbol of ofType('const')) analyseConstant(symbol, scope);
  for (const symbol of ofType('param')) analyseParam(symbol, scope);
  analyseClasses(ofType('class'), expanded, scope);
  const eligibility = defineEligibility(expanded, scope);
  analyseFunctions(ofType('func'), scope);
  for (const symbol of ofType('rate')) analyseRate(symbol, generators.get(symbol.name) ?? NONE, scope);

  const generated = [...scope.own.values()].slice(declared.length);
  const symbols = exportedOf(expanded.inSymbolOrder.concat(generated), scope);
  const unreadText = scope.excused.size > 0 ? [...scope.excused].join(' ') : undefined;
  return {
    id,
    interface: {
      id,
      symbols,
      exports,
      eligibility: eligibility?.symbol,
      isProgram: isOn(expanded.root, 'program'),
      unreadText,
    },
    units: scope.takeUnits(declared),
    externs,
    eligibility,
    tableReads: scope.tableReads,
    tableUses: scope.tableUses,
    visible: scope,
    expanded: expanded.root,
    problems: sink.problems,
  };
}

function exportedOf(symbols: readonly Sym[], { own }: Scope): Map<string, Sym> {
  const exported = new Map<string, Sym>();
  for (const symbol of symbols)
    if (!symbol.isLocal && own.get(symbol.name) === symbol) exported.set(symbol.name, symbol);
  return exported;
}
