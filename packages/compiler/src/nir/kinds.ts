import { OPERATORS } from './operators.ts';

export const COMPARISONS = ['c:eq', 'c:ne', 'c:lt', 'c:gt', 'c:lte', 'c:gte'] as const;

export const CALCULATIONS = [
  'c:const',
  'c:value-of',
  'c:sum',
  'c:product',
  ...Object.values(OPERATORS).map(({ element }) => element),
  'c:vector',
  'c:set',
  'c:cases',
  'c:let',
  'c:apply',
  'c:recurse',
  'native',
  'lookup',
] as const;

export const DEFINITIONS = ['extern', 'param', 'const', 'typedef', 'function', 'classify', 'rate', 'template'] as const;

/** What a template acts on in its body. Anywhere else they do nothing. */
export const KEYWORDS = ['param-copy', 'param-meta', 'dyn-node', 'error', 'warning', 'expand-barrier'] as const;

/** What expansion replaces. A `shorthand` is a `t:` application. */
export const ITEMS = ['shorthand', 'apply-template', 'inline-template', 'rate-each', 'yield'] as const;

export const DEFAULT_PARTS = [
  'text',
  'param-value',
  'param-add',
  'param-inherit',
  'param-class-to-yields',
  'param-sym-value',
  'param-typedef-lookup',
] as const;

type Part =
  | 'package'
  | 'import'
  | 'section'
  | 'set'
  | 'item'
  | 'enum'
  | 'union'
  | 'base-type'
  | 'match'
  | 'any'
  | 'all'
  | 'c:index'
  | 'c:when'
  | 'c:case'
  | 'c:otherwise'
  | 'c:values'
  | 'c:value'
  | 'c:arg'
  | 'lookup-key'
  | 'lookup-column'
  | 'column-type'
  | 'with-param'
  | 'for-each'
  | 'sym-set'
  | 'if'
  | 'unless'
  | 'expand-sequence'
  | 'expand-group';

/** Kinds that the compiler makes, and that no element is named after. */
type Derived =
  /** Character data. */
  | 'characters'
  /** The rows of a data file. */
  | 'rows'
  /** A `param-meta` that a template has acted on. */
  | 'metadata'
  /** A map entry or a worksheet. */
  | 'edge'
  /** Where an `inline-template` stood. Groups of a classification count it. */
  | 'inline-mark'
  /** Stands for what could not be read or expanded, so that its absence is not reported too. */
  | 'invalid';

export type ComparisonKind = (typeof COMPARISONS)[number];
export type CalculationKind = (typeof CALCULATIONS)[number];

export type Kind =
  | ComparisonKind
  | CalculationKind
  | (typeof DEFINITIONS)[number]
  | (typeof KEYWORDS)[number]
  | (typeof ITEMS)[number]
  | (typeof DEFAULT_PARTS)[number]
  | Part
  | Derived;

function memberOf<K extends Kind>(kinds: readonly K[]): (kind: Kind) => kind is K {
  const set = new Set<Kind>(kinds);
  return (kind): kind is K => set.has(kind);
}

export const isComparison = memberOf(COMPARISONS);
export const isCalculation = memberOf(CALCULATIONS);
export const isDefinition = memberOf(DEFINITIONS);
export const isKeyword = memberOf(KEYWORDS);
export const isItem = memberOf(ITEMS);
