import type { Sink } from '../diagnostics/sink.ts';
import type { Expanded } from '../expand/expand.ts';
import { isOn } from '../nir/node.ts';
import type { Imports } from '../symbols/imports.ts';
import type { PackageInterface } from '../symbols/interface.ts';
import type { PackageId, Sym, SymbolType } from '../symbols/symbol.ts';
import { getOrCreate } from '../util/collections.ts';
import { analyseClasses } from './classes/classes.ts';
import { defineEligibility, isEligibility } from './classes/eligibility.ts';
import { analyseConstant } from './constants.ts';
import { declareSymbols } from './declarations.ts';
import { analyseFunctions } from './functions.ts';
import type { PackageObject } from './object.ts';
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
  readonly sink: Sink;
}

/** Resolves and checks the definitions of an expanded package. */
export function analyse(expanded: Expanded, { id, imports, exports, sink }: Surroundings): PackageObject {
  const scope = new Scope(id, imports, sink);
  const externs = declareSymbols(expanded.root, expanded.symbols, scope);
  const own = [...scope.own.values()];
  const ofType = (type: SymbolType): Sym[] => own.filter((symbol) => symbol.type === type);
  const generators = new Map<string | undefined, Sym[]>();
  for (const generator of ofType('gen')) getOrCreate(generators, generator.parent, () => []).push(generator);

  // Each kind needs the types or the dimensions that the kinds before it have worked out.
  for (const symbol of ofType('type')) analyseType(symbol, scope);
  for (const symbol of ofType('const')) analyseConstant(symbol, scope);
  for (const symbol of ofType('param')) analyseParam(symbol, scope);
  analyseClasses(ofType('class'), expanded, scope);
  const eligibility = defineEligibility(expanded, scope);
  analyseFunctions(ofType('func'), scope);
  for (const symbol of ofType('rate')) analyseRate(symbol, generators.get(symbol.name) ?? [], scope);

  const declared = new Set(own);
  const units = own.map((symbol) => scope.units.get(symbol) ?? scope.define(symbol, []));
  for (const unit of scope.units.values()) if (!declared.has(unit.symbol)) units.push(unit);

  const exported = [...expanded.inSymbolOrder, ...[...scope.own.values()].filter(isEligibility)].filter(
    (symbol) => !symbol.isLocal && scope.own.get(symbol.name) === symbol,
  );
  const symbols = new Map(exported.map((symbol) => [symbol.name, symbol]));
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
    units,
    externs,
    eligibility,
    interpolations: scope.interpolations,
    visible: scope,
    expanded: expanded.root,
    problems: sink.problems,
  };
}
