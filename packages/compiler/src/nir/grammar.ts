import { CALCULATIONS, COMPARISONS, DEFAULT_PARTS, DEFINITIONS, ITEMS, KEYWORDS, type Kind } from './kinds.ts';
import { OPERATORS } from './operators.ts';

export interface Rule {
  /** The attributes that it takes, or `'any'`. */
  readonly attributes: readonly string[] | 'any';
  /** Groups of children, in the order in which they must be written. Absent if it may hold anything. */
  readonly children?: readonly (readonly Kind[])[];
  /** The children in words. */
  readonly holds?: string;
  /** Attributes that older versions of the language had. */
  readonly retired?: readonly string[];
}

export const CONDITION_TESTS = ['eq', 'gt', 'gte', 'lt', 'lte', 'prefix', 'suffix'] as const;

/** What may stand among the children of any element. */
export const ANYWHERE: ReadonlySet<Kind> = new Set<Kind>([
  ...ITEMS.filter((kind) => kind !== 'rate-each' && kind !== 'yield'),
  ...KEYWORDS,
  'if',
  'unless',
  'expand-sequence',
  'expand-group',
]);

/** What only stands in a particular parent, even in a template's body. */
export const BOUND_TO_PARENT: ReadonlySet<Kind> = new Set<Kind>(['package', 'import', ...DEFAULT_PARTS]);

export const RETIRED_ELEMENTS: ReadonlySet<string> = new Set([
  'meta',
  'join',
  'rate-each-template',
  'class',
  'topic-of',
  '__external-data',
  'skip-child-expansion',
]);

const words = (text: string): string[] => text.split(' ').filter(Boolean);

type Content = Pick<Rule, 'children' | 'holds'>;

const rule = (attributes: string, content: Content, retired = ''): Rule => ({
  attributes: attributes === '*' ? 'any' : words(attributes),
  ...content,
  retired: words(retired),
});

const holding = (holds: string, ...children: (readonly Kind[])[]): Content => ({ holds, children });

const STATEMENTS: readonly Kind[] = [...DEFINITIONS, 'section', 'rate-each', 'yield'];
const anything: Content = {};
const nothing = holding('no elements');
const calculations = holding('calculations', CALCULATIONS);
const guarded = holding('`c:when` guards, then calculations', ['c:when'], CALCULATIONS);
const members = holding('`match`, `any` and `all`', ['match', 'any', 'all']);
const comparisons = holding('comparisons such as `c:eq`', COMPARISONS);
const message = holding('text and `param-value`', ['param-value']);
const call = holding('`c:arg` and `c:when`', ['c:arg', 'c:when']);
const packageBody = holding('imports, then definitions', ['import'], STATEMENTS);
const ROOT_RETIRED = 'debug no-extclass-keeps auto-keep-imports keep-elig-class';

export const RULES: ReadonlyMap<Kind, Rule> = new Map<Kind, Rule>([
  ['package', rule('title desc program core name id', packageBody, ROOT_RETIRED)],
  ['import', rule('package export', nothing, 'topic-of allow-nonpkg ignore-keep no-extclass keep-classes')],
  ['section', rule('title', holding('definitions', STATEMENTS))],
  ['extern', rule('name type dtype dim parent yields', nothing, 'missing')],
  ['param', rule('name type set default desc sym', nothing)],
  ['const', rule('name value values type desc sym set', holding('`item` or `set`', ['item', 'set']), 'magic')],
  ['set', rule('*', anything)],
  ['item', rule('name value desc', nothing)],
  ['typedef', rule('name desc sym', holding('`enum`, `union` or `base-type`', ['enum', 'union', 'base-type']))],
  ['enum', rule('type', holding('`item`', ['item']))],
  ['union', rule('', holding('`typedef`', ['typedef']))],
  ['base-type', rule('', nothing)],
  ['function', rule('name desc sym', holding('params, then a calculation', ['param'], CALCULATIONS))],
  ['rate', rule('yields class no gentle-no local desc sym', calculations, 'precision keep external always generates')],
  ['rate-each', rule('class index no generates yields gensym', calculations, 'precision keep external always dim sym')],
  ['yield', rule('', calculations, 'precision')],
  ['classify', rule('as yields any terminate desc sym', members, 'keep external')],
  ['match', rule('on value anyOf index', comparisons, 'pattern')],
  ['any', rule('', members)],
  ['all', rule('', members)],

  ['c:const', rule('value type desc', holding('`c:when` guards', ['c:when']))],
  ['c:value-of', rule('name index label', holding('`c:index`, then `c:when`', ['c:index'], ['c:when']))],
  ['c:sum', rule('of index generates dim desc sym label', guarded, 'precision')],
  ['c:product', rule('of index generates dim desc sym label dot', guarded, 'precision')],
  ...Object.values(OPERATORS).map(({ element, takesLabel }) => {
    const retired = element === 'c:ceil' || element === 'c:floor' ? 'precision' : '';
    return [element, rule(takesLabel ? 'label' : '', calculations, retired)] as const;
  }),
  ...(['c:vector', 'c:set', 'c:index', 'c:otherwise'] as const).map(
    (kind) => [kind, rule('label', calculations)] as const,
  ),
  ...COMPARISONS.map((kind) => [kind, rule('', calculations)] as const),
  ['c:cases', rule('label', holding('`c:case`, then `c:otherwise`', ['c:case'], ['c:otherwise']))],
  ['c:case', rule('label', guarded)],
  ['c:when', rule('name index value', comparisons)],
  ['c:let', rule('', holding('`c:values`, then a calculation', ['c:values'], CALCULATIONS))],
  ['c:values', rule('', holding('`c:value`', ['c:value']))],
  ['c:value', rule('name type set desc', calculations)],
  ['c:apply', rule('*', call)],
  ['c:recurse', rule('*', call)],
  ['c:arg', rule('name', calculations)],
  ['native', rule('name label', calculations)],
  ['lookup', rule('table field sheet default type none', holding('keys', ['lookup-key', 'lookup-column']))],
  ['lookup-key', rule('field from to along beyond name index type', calculations)],
  ['lookup-column', rule('name index type', calculations)],
  ['column-type', rule('name table field sheet desc desc-field', nothing)],

  ['template', rule('name desc', anything)],
  ['shorthand', rule('*', anything)],
  ['apply-template', rule('name', holding('`with-param`', ['with-param']))],
  ['with-param', rule('name value', anything, 'strict')],
  ['inline-template', rule('', anything)],
  ['for-each', rule('', holding('`sym-set` and `set`', ['sym-set', 'set']))],
  ['sym-set', rule('name-prefix type', nothing, 'yields parent imports')],
  ['if', rule(`name ${CONDITION_TESTS.join(' ')}`, anything)],
  ['unless', rule(`name ${CONDITION_TESTS.join(' ')}`, anything)],
  ['param-copy', rule('name', holding('`param-meta`'), 'expand')],
  ['param-meta', rule('name value', nothing)],
  ['dyn-node', rule('name', anything)],
  ['error', rule('', message)],
  ['warning', rule('', message)],
  ['expand-barrier', rule('', anything)],
  ['expand-sequence', rule('', anything)],
  ['expand-group', rule('', anything)],
  ['text', rule('unique', nothing)],
  ['param-value', rule('name snake dash rmdash rmunderscore identifier lower upper ucfirst', nothing)],
  ['param-add', rule('name value', nothing)],
  ['param-inherit', rule('meta', nothing)],
  ['param-class-to-yields', rule('name', nothing)],
  ['param-sym-value', rule('name value prefix ignore-missing', nothing)],
  ['param-typedef-lookup', rule('name value', nothing, 'ignore-missing')],
]);

export const RATER_RULE = rule('name', packageBody, ROOT_RETIRED);

const TEMPLATE_PARAM = rule('name desc', holding('the parts of a default, such as `text`', DEFAULT_PARTS));

/** Elements that mean something narrower in a particular parent, by `parent/child`. */
const NARROWED = new Map<string, Rule>([
  ['template/param', TEMPLATE_PARAM],
  ['inline-template/param', TEMPLATE_PARAM],
  ['function/param', rule('name type set desc', nothing, 'default sym')],
  ['const/set', rule('desc', holding('`item`', ['item']))],
  ['const/item', rule('value desc', nothing)],
  ['set/item', rule('value desc', nothing)],
]);

export function ruleFor(kind: Kind, parent: Kind): Rule | undefined {
  const narrowed =
    kind === 'param' || kind === 'set' || kind === 'item' ? NARROWED.get(`${parent}/${kind}`) : undefined;
  return narrowed ?? RULES.get(kind);
}

/** Parents in which a second written calculation is an error. */
export const TAKES_ONE: ReadonlySet<Kind> = new Set<Kind>([
  'function',
  'c:arg',
  'c:index',
  'c:value',
  'c:case',
  'c:otherwise',
  'c:let',
]);
