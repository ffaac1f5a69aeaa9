import { valueKeyOf } from '../../asg/classes/eligibility.ts';
import { CMATCH, type Sym } from '../../symbols/symbol.ts';

const escapeUnit = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

const UNSAFE = /[<\u2028\u2029\ufffe\uffff]/;

/** Data as a JavaScript literal that is also safe inside a `script` element and in XML. */
export function dataLiteral(data: unknown): string {
  const json = JSON.stringify(data);
  return UNSAFE.test(json) ? json.replace(new RegExp(UNSAFE, 'g'), escapeUnit) : json;
}

export function numberLiteral(value: number): string {
  return value < 0 ? `(${value})` : String(value);
}

export function numbersLiteral(values: readonly number[]): string {
  return `[${values.join(',')}]`;
}

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

/** A key in an object literal. A plain `__proto__` would set the prototype. */
export function propertyKey(name: string): string {
  if (name === '__proto__') return '["__proto__"]';
  return IDENTIFIER.test(name) ? name : dataLiteral(name);
}

export function propertyAccess(name: string): string {
  return IDENTIFIER.test(name) ? `.${name}` : `[${dataLiteral(name)}]`;
}

const SHORT_ESCAPES: Record<string, string> = { '-': '$d', '/': '$s', ':': '$c' };

/** The variable that holds a symbol's value. It follows from the key alone, so no fragment depends on link order. */
export function variableFor(key: string): string {
  if (!/\W/.test(key)) return `$${key}`;
  return `$${key.replace(/\W/g, (char) => SHORT_ESCAPES[char] ?? escapeUnit(char).replace('\\', '$'))}`;
}

/** The variable of a class of one dimension holds a mask, which becomes a vector only where it is read whole. */
export function isHeldAsMask({ type, holdsNumbers }: Sym): boolean {
  return holdsNumbers && type !== 'gen';
}

export function variableOf(symbol: Sym): string {
  symbol.variable ??= (isHeldAsMask(symbol) ? 'mask' : '') + variableFor(valueKeyOf(symbol));
  return symbol.variable;
}

export const MATCH_VECTOR = variableFor(CMATCH);

/** Lets a bundler drop a top-level call whose result is unused. */
export const PURE = '/*#__PURE__*/';
