import { getOrCreate, memoize } from '@tame/util';
import type { RaterModule } from '../modules.ts';
import type { Input } from '../raters.ts';

const NUMERIC_TYPES = ['float', 'integer', 'number'];
/** A book repeats its words in every quote, but could also bring new ones without end. */
const MOST_REMEMBERED = 10_000;

const verdictsOf = memoize((_: RaterModule) => new Map<string, boolean>());

/** Whether the rater itself takes a text as a word for an item of a param's enum. Its schema knows. */
export function isWord(module: RaterModule, name: string, text: string): boolean {
  const { type = 'float', depth = 0 } = module.rater.params[name] ?? {};
  if (!module.schema || NUMERIC_TYPES.includes(type) || text.length > 1000) return false;
  const accepts = (value: unknown): boolean => {
    const { issues = [] } = module.schema?.['~standard'].validate({ [name]: nested(value, depth) }) ?? {};
    return !issues.some(({ path }) => path?.[0] === name);
  };
  const verdicts = verdictsOf(module);
  if (verdicts.size > MOST_REMEMBERED) verdicts.clear();
  // One of the enum's own values is a number, and is read by the book's decimal mark.
  return getOrCreate(
    verdicts,
    `${name} ${text}`,
    () => accepts(text) && (Number.isNaN(Number(text)) || !accepts(Number(text))),
  );
}

export function nested(value: unknown, depth: number): unknown {
  return depth > 0 ? [nested(value, depth - 1)] : value;
}

/** A JSON quote with the names of constants replaced by their values, as they are in CSV. */
export function withConstants(data: Input, module: RaterModule): Input {
  const { params, consts } = module.rater;
  const resolve = (name: string, value: unknown, depth: number): unknown => {
    if (Array.isArray(value) && depth > 0) return value.map((element) => resolve(name, element, depth - 1));
    const isName = typeof value === 'string' && Object.hasOwn(consts, value) && typeof consts[value] === 'number';
    return isName && !isWord(module, name, value) ? consts[value] : value;
  };
  let resolved = data;
  for (const name of Object.keys(data)) {
    if (!hasText(data[name], 2) || !Object.hasOwn(params, name)) continue;
    resolved = { ...resolved, [name]: resolve(name, data[name], 2) };
  }
  return resolved;
}

function hasText(value: unknown, depth: number): boolean {
  return (
    typeof value === 'string' || (depth > 0 && Array.isArray(value) && value.some((each) => hasText(each, depth - 1)))
  );
}
