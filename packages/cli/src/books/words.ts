import { dateOf } from '@tame/compiler/cells';
import { holdsText } from '@tame/runtime';
import { getOrCreate, memoize } from '@tame/util';
import type { RaterModule } from '../modules.ts';
import type { Input } from '../raters.ts';

const NUMERIC_TYPES = ['float', 'integer', 'number'];
/** A book repeats its words in every quote, but could also bring new ones without end. */
const MOST_REMEMBERED = 10_000;

const faultsOf = memoize((_: RaterModule) => new Map<string, string>());

/** Whether the rater itself takes a text as a word for an item of a param's enum. */
export function isWord(module: RaterModule, name: string, text: string): boolean {
  if (enumFault(module, name, text) !== '') return false;
  // One of the enum's own values is a number, and is read by the book's decimal mark.
  return Number.isNaN(Number(text)) || enumFault(module, name, Number(text)) !== '';
}

/** What the rater's schema says against a value of a param, which is empty if it takes it. Only enums are asked about. */
export function enumFault(module: RaterModule, name: string, value: string | number): string | undefined {
  const { rater, schema } = module;
  const { type = 'float', depth = 0 } = rater.params[name] ?? {};
  if (!schema || NUMERIC_TYPES.includes(type) || String(value).length > 1000) return undefined;
  const faults = faultsOf(module);
  if (faults.size > MOST_REMEMBERED) faults.clear();
  return getOrCreate(faults, `${name} ${typeof value} ${value}`, () => {
    const { issues = [] } = schema['~standard'].validate({ [name]: nested(value, depth) });
    return issues.find(({ path }) => path?.[0] === name)?.message.replace(/^\S+ /, '') ?? '';
  });
}

export function nested(value: unknown, depth: number): unknown {
  return depth > 0 ? [nested(value, depth - 1)] : value;
}

/** A JSON quote with dates and the names of constants replaced by their values, as they are in CSV. */
export function withConstants(data: Input, module: RaterModule): Input {
  const { params, consts } = module.rater;
  const resolve = (name: string, value: unknown, depth: number): unknown => {
    if (Array.isArray(value) && depth > 0) return value.map((element) => resolve(name, element, depth - 1));
    if (typeof value !== 'string') return value;
    const number = Object.hasOwn(consts, value) ? consts[value] : dateOf(value);
    return typeof number === 'number' && !isWord(module, name, value) ? number : value;
  };
  let resolved = data;
  for (const name of Object.keys(data)) {
    if (!holdsText(data[name], 2) || !Object.hasOwn(params, name)) continue;
    resolved = { ...resolved, [name]: resolve(name, data[name], 2) };
  }
  return resolved;
}
