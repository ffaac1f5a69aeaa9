import { closest } from '../diagnostics/suggest.ts';
import { NAMESPACE } from '../xir/element.ts';
import { RULES } from './grammar.ts';
import type { Kind } from './kinds.ts';

const UNNAMED: readonly Kind[] = ['shorthand', 'native'];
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
  return namespace === NAMESPACE.native && name === 'call' ? 'native' : undefined;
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
