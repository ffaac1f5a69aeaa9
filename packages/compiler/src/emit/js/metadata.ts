// What a rater tells about itself.

import type { ValueName } from '@tame/runtime';
import type { Constant, Param } from '../../asg/definition.ts';
import type { Program } from '../../link/program.ts';
import { CLASS_PREFIX, type Sym } from '../../symbols/symbol.ts';
import { attribute, collapseSpace } from '../../xir/element.ts';
import { classOf, type Line } from './line.ts';
import type { Parts } from './parts.ts';
import type { Needs } from './print/needs.ts';
import { dataLiteral, isHeldAsMask, propertyKey, variableOf } from './syntax.ts';
import { declareEnum, enumOfParam } from './words.ts';

export function classNameOf(symbol: Sym, program: Program): string {
  return program.nameOf(symbol).slice(CLASS_PREFIX.length);
}

/** A value for `vars`. */
export function handedOut(symbol: Sym, needs: Needs): string {
  return isHeldAsMask(symbol) ? needs.call('cellsOfMask', variableOf(symbol)) : unshared(symbol, needs);
}

/** Only a generator whose terms are not made numbers can hold a part of a constant. */
export function unshared(symbol: Sym, needs: Needs): string {
  const variable = variableOf(symbol);
  return symbol.type === 'gen' && !symbol.holdsNumbers ? needs.call('copied', variable) : variable;
}

/** An entry of `rater.params`. */
export function describeParam({ symbol, default: fallback, hasDefault }: Param): string {
  return `{type:${dataLiteral(attribute(symbol.node, 'type') ?? '')},default:${fallback},depth:${symbol.dim},required:${!hasDefault}}`;
}

export function writeParams(parts: Parts): string {
  return `{${parts.params.map((param) => `${propertyKey(param.symbol.name)}:${describeParam(param)}`)}}`;
}

export function writeConstantValue({ symbol, value }: Constant, needs: Needs): string {
  if (typeof value !== 'object') return String(value ?? 0);
  return symbol.dim === 2 ? needs.call('rowsOf', variableOf(symbol)) : variableOf(symbol);
}

/** Tables are unpacked when they are read, and the year is looked up then, so that loading does neither. */
export function writeConsts({ constants, needs }: Parts): string {
  const entries = constants.map((constant) => {
    const key = propertyKey(constant.symbol.name);
    const value = writeConstantValue(constant, needs);
    return constant.symbol.dim === 2 ? `get ${key}(){return ${value}}` : `${key}:${value}`;
  });
  return `{${[...entries, 'get __DATE_YEAR__(){return new Date().getFullYear()}']}}`;
}

/** The entries of `valueNames` for the values that some lines set, in order. */
export function writeValueNames(lines: readonly Line[], program: Program): string {
  const entries: string[] = [];
  for (const line of lines) {
    const owner = classOf(line);
    for (const value of line.sets) entries.push(dataLiteral(owner ? classEntry(owner, value, program) : value.name));
  }
  return entries.join();
}

/** The reference drops apostrophes from `classify.desc`, and hosts store that text. */
function classEntry(symbol: Sym, value: Sym, program: Program): ValueName {
  const desc = collapseSpace(symbol.desc ?? '').replaceAll("'", '');
  const names = [program.nameOf(value), classNameOf(symbol, program), desc] as const;
  return isHeldAsMask(symbol) ? [...names, 1] : [...names];
}

export function fieldsReadBy(map: Parts['inputMap']): string[] {
  return [...new Set(map.flatMap(({ definition }) => (definition.kind === 'map-entry' ? definition.fields : [])))];
}

/** The argument of `inputSchema`. Without `takesWords`, an enum's items have only their values. */
export function writeDomains(program: Program, { params, needs }: Parts, takesWords = true): string {
  const domainOf = (param: Param): string => {
    const type = enumOfParam(param, program);
    if (!type) return param.type?.name === 'integer' ? '"integer"' : '"float"';
    if (takesWords) return declareEnum(type, needs, program.caches);
    return needs.shareValue(needs.call('enumOf', `[${type.items.map(([value]) => `[${value},"",""]`)}]`));
  };
  const entries = params.map((param) => {
    const { symbol, type } = param;
    return `[${dataLiteral(symbol.name)},${symbol.dim},${dataLiteral(type?.name ?? '')},${domainOf(param)}]`;
  });
  return `[${entries}]`;
}
