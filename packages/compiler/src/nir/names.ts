import { closest } from '../diagnostics/suggest.ts';
import { attribute, NAMESPACE, type Tagged } from '../xir/element.ts';
import { RULES } from './grammar.ts';
import type { Kind } from './kinds.ts';

/** The elements by which our own templates reach the compiler and the runtime. */
export const NATIVE_KINDS: ReadonlyMap<string, Kind> = new Map<string, Kind>([
  ['call', 'native'],
  ['lookup', 'lookup'],
  ['key', 'lookup-key'],
  ['column', 'lookup-column'],
  ['column-type', 'column-type'],
]);

/** The kinds that are not written under their own name. */
export const UNNAMED: readonly Kind[] = ['shorthand', ...NATIVE_KINDS.values()];
const KINDS = [...RULES.keys()].filter((kind) => !UNNAMED.includes(kind));
const RATER_KINDS = new Map<string, Kind>(KINDS.filter((kind) => !kind.startsWith('c:')).map((kind) => [kind, kind]));
const CALC_KINDS = new Map<string, Kind>(
  KINDS.filter((kind) => kind.startsWith('c:')).map((kind) => [kind.slice(2), kind]),
);

/** The kind of an element, if the language has it. */
export function kindOf(namespace: string, name: string): Kind | undefined {
  if (namespace === NAMESPACE.calc) return CALC_KINDS.get(name);
  if (namespace === NAMESPACE.rater) return RATER_KINDS.get(name);
  if (namespace === NAMESPACE.apply) return 'shorthand';
  return namespace === NAMESPACE.native ? NATIVE_KINDS.get(name) : undefined;
}

/** The element that was probably meant, with its usual prefix. A forgotten or surplus prefix counts. */
export function similarElement(namespace: string, name: string): string | undefined {
  const [own, other] = namespace === NAMESPACE.calc ? [CALC_KINDS, RATER_KINDS] : [RATER_KINDS, CALC_KINDS];
  return other.get(name) ?? own.get(closest(name, own.keys()) ?? '');
}

/** The template that `t:NAME` applies. */
export function templateOfShorthand(name: string): string {
  return `_${name}_`;
}

export function isParamName(text: string): boolean {
  return text.length > 2 && text.startsWith('@') && text.endsWith('@');
}

/** An attribute that a template passes on, unless it is a param that no one has set. */
export function givenAttribute(node: Tagged, name: string): string | undefined {
  const value = attribute(node, name);
  return value === undefined || isParamName(value) ? undefined : value;
}
