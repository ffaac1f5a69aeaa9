// What a rater tells about itself.
import type { Domain } from '@tame/runtime';
import type { Constant, Param } from '../../asg/definition.ts';
import { valueOfItem } from '../../asg/types.ts';
import type { Program } from '../../link/program.ts';
import { CLASS_PREFIX, type Sym } from '../../symbols/symbol.ts';
import { getOrCreate, memoize } from '../../util/collections.ts';
import { attribute } from '../../xir/element.ts';
import type { Frame } from './frame.ts';
import type { Contents, Parts } from './parts.ts';
import { classEntry } from './statement.ts';
import { dataLiteral, numbersLiteral, propertyKey, variableOf } from './syntax.ts';

export function classNameOf(symbol: Sym, program: Program): string {
  return program.nameOf(symbol).slice(CLASS_PREFIX.length);
}

/** An entry of `rater.params`. */
export const describeParam = memoize(({ symbol, default: fallback, hasDefault }: Param): string => {
  return `{type:${dataLiteral(attribute(symbol.node, 'type') ?? '')},default:${fallback},depth:${symbol.dim},required:${!hasDefault}}`;
});

export function writeParams(parts: Contents): string {
  return `{${parts.params.map((param) => `${propertyKey(param.symbol.name)}:${describeParam(param)}`)}}`;
}

export function writeConstantValue({ symbol, value }: Constant, frame: Frame): string {
  if (typeof value !== 'object') return String(value ?? 0);
  return symbol.dim === 2 ? frame.call('rowsOf', variableOf(symbol)) : variableOf(symbol);
}

/** Tables are unpacked when they are read, and the year is looked up then, so that loading does neither. */
export function writeConsts(parts: Contents, frame: Frame): string {
  const entries = parts.constants.map((constant) => {
    const key = propertyKey(constant.symbol.name);
    const value = writeConstantValue(constant, frame);
    return constant.symbol.dim === 2 ? `get ${key}(){return ${value}}` : `${key}:${value}`;
  });
  return `{${[...entries, 'get __DATE_YEAR__(){return new Date().getFullYear()}']}}`;
}

/** The names of the values that the statements set, in order. */
export function writeValueNames(program: Program, { schedule }: Parts): string {
  const entries: string[] = [];
  for (const { definition, names } of schedule.statements) {
    if (names === '') continue;
    const isRenamed = program.hasRenamed && definition.kind === 'class';
    entries.push(
      isRenamed
        ? classEntry(program.nameOf(definition.value), classNameOf(definition.symbol, program), definition.symbol)
        : names,
    );
  }
  return `[${entries}]`;
}

/** The fields that the input map reads. */
export function knownFieldsIn({ inputMap }: Contents): string[] {
  return [...new Set(inputMap.flatMap(({ definition }) => (definition.kind === 'map-entry' ? definition.fields : [])))];
}

export function domainOf({ type }: Param, program: Program): Domain {
  const defined = type && (program.find(type.key)?.symbol ?? type);
  if (defined?.items) return [...new Set(defined.items.map(valueOfItem))];
  return defined?.name === 'integer' ? 'integer' : 'float';
}

/** The argument of `inputSchema`. A list of values is written once, however many params have its type. */
export function writeDomains(program: Program, parts: Contents, frame: Frame): string {
  const byType = new Map<string, string>();
  const entries = parts.params.map((param) => {
    const type = param.type?.name ?? '';
    const domain = getOrCreate(byType, type, () => {
      const values = domainOf(param, program);
      return typeof values === 'string' ? dataLiteral(values) : frame.share(numbersLiteral(values));
    });
    return `[${dataLiteral(param.symbol.name)},${param.symbol.dim},${dataLiteral(type)},${domain}]`;
  });
  return `[${entries}]`;
}
