// What may be written where, and which attributes hold names.
import { RULES as EDGE_RULES } from '../asg/maps/grammar.ts';
import { CHOICES } from '../nir/attributes.ts';
import { ANYWHERE, BOUND_TO_PARENT, RULES, ruleFor } from '../nir/grammar.ts';
import type { Kind } from '../nir/kinds.ts';
import { UNNAMED } from '../nir/names.ts';

/** What a name in an attribute stands for. A `value` may be a local. */
export type NameKind = 'value' | 'local' | 'class' | 'type' | 'function' | 'template';

type Names = Readonly<Record<string, NameKind>>;

const READ: Names = { name: 'value', index: 'value' };
const TYPED: Names = { type: 'type' };
const PREDICATED: Names = { class: 'class', no: 'class' };

export const NAMES: Partial<Record<Kind, Names>> = {
  param: TYPED,
  const: TYPED,
  rate: PREDICATED,
  'rate-each': PREDICATED,
  match: { on: 'value', value: 'value', index: 'value', anyOf: 'type' },
  'c:const': { ...TYPED, value: 'local' },
  'c:value': TYPED,
  'c:value-of': READ,
  'c:when': READ,
  'c:sum': { of: 'value' },
  'c:product': { of: 'value' },
  'c:apply': { name: 'function' },
  lookup: { ...TYPED, default: 'value' },
  'lookup-key': { ...READ, ...TYPED },
  'lookup-column': { ...READ, ...TYPED },
  'apply-template': { name: 'template' },
  'param-typedef-lookup': { name: 'type' },
};

export interface ElementSyntax {
  /** With `c:` before those of the calculation namespace. An application of a template may stand anywhere too. */
  readonly children: readonly string[];
  readonly attributes: readonly string[];
}

/** The grammar of an element of a package, such as `c:sum`. That of a `param` or an `item` depends on its parent. */
export function syntaxOf(element: string, parent = 'package'): ElementSyntax | undefined {
  const kind = (element.startsWith('t:') ? 'shorthand' : element) as Kind;
  const rule = ruleFor(element === 'rater' ? 'package' : kind, parent as Kind);
  if (!rule) return undefined;
  const children = rule.children?.flat() ?? [...RULES.keys()].filter((child) => !BOUND_TO_PARENT.has(child));
  return {
    children: [...new Set([...children, ...ANYWHERE])].filter((child) => !UNNAMED.includes(child)),
    attributes: rule.attributes === 'any' ? [] : rule.attributes,
  };
}

/** The same of an element of a map or a worksheet. */
export function edgeSyntaxOf(element: string): ElementSyntax | undefined {
  const rule = EDGE_RULES.get(element);
  return rule && { children: rule.children.filter(Boolean), attributes: rule.attributes };
}

/** The words that an attribute takes, if there are only a few. */
export function choicesOf(attribute: string): readonly string[] {
  return CHOICES.get(attribute)?.filter((choice) => choice !== '0' && choice !== '1') ?? [];
}
