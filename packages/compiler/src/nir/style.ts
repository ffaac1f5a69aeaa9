import { grammar } from '../diagnostics/catalogue/grammar.ts';
import type { Sink } from '../diagnostics/sink.ts';
import { NONE } from '../util/collections.ts';
import { atName, attribute, atValue, type Element } from '../xir/element.ts';
import { ANYWHERE } from './grammar.ts';
import { isCalculation, type Kind } from './kinds.ts';
import { childrenOfKind, type Node } from './node.ts';

/** What the reference's schema asks of source written outside templates. The meaning is plain without it. */
interface Style {
  /** The attribute that should describe the element. */
  readonly described?: string;
  readonly names?: readonly { name: string; pattern: RegExp; inWords: string }[];
  readonly onlyInTemplates?: readonly string[];
}

type Convention = readonly [pattern: RegExp, inWords: string];

const PARAM: Convention = [/^[a-z_][a-z0-9_]*$/, 'lower case with underscores, as in `floor_area`'];
const CONSTANT: Convention = [/^(?=.{0,75}$)_*[A-Z][A-Z0-9_]+$/, 'upper case with underscores, as in `BASE_RATE`'];
const TYPE: Convention = [/^[a-zA-Z]{1,50}$/, 'letters only, as in `roofType`'];
const FUNCTION: Convention = [/^[a-z_-]{1,15}$/, 'at most 15 lower-case letters or underscores'];
const YIELDS: Convention = [/^_*[a-z][a-zA-Z0-9]+$/, 'camel case, as in `premBuilding`'];
const CLASS: Convention = [/^[a-z-][a-z0-9-]{1,74}$/, 'lower case with hyphens, as in `high-rise`'];
const CLASS_LIST: Convention = [/^.{0,100}$/s, 'a list of at most 100 characters'];
const INDEX: Convention = [/^[a-z]$/, 'one lower-case letter'];
const VALUE: Convention = [/^([#\d].*|[a-zA-Z_-][a-zA-Z0-9_-]{0,49})$/s, 'at most 50 letters, digits, `_` or `-`'];
const TEMPLATE: Convention = [/^_+[a-zA-Z0-9-]+_+$/, 'a name between underscores, as in `_min-premium_`'];
const PATH: Convention = [/^[a-z./][a-zA-Z0-9./-]{1,99}$|^@/, 'a path of 2 to 100 letters, digits, `.`, `/` and `-`'];
const ROOT: Convention = [/^[a-z][a-z0-9/-]{1,74}$/, 'lower case with `/` and `-`'];

const named = (conventions: Record<string, Convention>): Style['names'] =>
  Object.entries(conventions).map(([name, [pattern, inWords]]) => ({ name, pattern, inWords }));

const STYLES: Partial<Record<Kind, Style>> = {
  package: { names: named({ name: ROOT }) },
  import: { names: named({ package: PATH }) },
  section: { described: 'title' },
  extern: { onlyInTemplates: ['parent', 'yields'] },
  param: { described: 'desc', names: named({ name: PARAM }) },
  const: { described: 'desc', names: named({ name: CONSTANT }), onlyInTemplates: ['set'] },
  item: { names: named({ name: CONSTANT }) },
  typedef: { described: 'desc', names: named({ name: TYPE }) },
  function: { described: 'desc', names: named({ name: FUNCTION }) },
  classify: { described: 'desc', names: named({ as: CLASS, yields: YIELDS }), onlyInTemplates: ['sym'] },
  rate: {
    names: named({ yields: YIELDS, class: CLASS_LIST, no: CLASS_LIST }),
    onlyInTemplates: ['desc', 'local', 'gentle-no'],
  },
  'rate-each': { names: named({ yields: YIELDS, generates: YIELDS, index: INDEX, class: CLASS_LIST, no: CLASS_LIST }) },
  match: { onlyInTemplates: ['index'] },
  template: { described: 'desc', names: named({ name: TEMPLATE }) },
  'c:const': { described: 'desc' },
  'c:value': { described: 'desc', names: named({ name: VALUE }) },
  'c:value-of': { names: named({ name: VALUE }) },
  'c:when': { onlyInTemplates: ['value'] },
  'c:sum': { names: named({ index: INDEX }) },
  'c:product': { names: named({ index: INDEX }) },
};

export function checkStyle(node: Node, element: Element, sink: Sink): void {
  const style = STYLES[node.kind];
  if (style?.described) checkDescribed(node, style.described, sink);
  for (const { name, pattern, inWords } of style?.names ?? NONE) {
    const value = attribute(node, name);
    if (value && !pattern.test(value)) sink.report(grammar.unconventionalName(value, inWords), atValue(node, name));
  }
  for (const name of style?.onlyInTemplates ?? NONE) {
    if (attribute(node, name) === undefined) continue;
    sink.report(grammar.onlyInTemplates(`\`${name}\` on \`${node.tag}\``), atName(node, name));
  }
  checkParticulars(node, sink);
  if (!allowsProse(node) && element.children.some((child) => typeof child === 'string' && child.trim() !== '')) {
    sink.report(grammar.onlyInTemplates(`text in \`${node.tag}\``), node);
  }
}

function allowsProse({ kind }: Node): boolean {
  return kind === 'package' || kind === 'section' || kind === 'template' || ANYWHERE.has(kind);
}

function checkDescribed(node: Node, name: string, sink: Sink): void {
  if ((attribute(node, name) ?? '').length < 2) sink.report(grammar.undescribed(node.tag, name), node);
}

function onlyInTemplates(sink: Sink, what: string, at: Node | undefined): void {
  if (at) sink.report(grammar.onlyInTemplates(what), at);
}

function checkParticulars(node: Node, sink: Sink): void {
  switch (node.kind) {
    case 'package':
      if (attribute(node, 'id') !== undefined)
        sink.report(grammar.refusedByReference('`id` on the root'), atName(node, 'id'));
      break;
    case 'section':
      onlyInTemplates(sink, '`yield` in a section', childrenOfKind(node, 'yield')[0]);
      break;
    case 'classify':
    case 'all':
      onlyInTemplates(sink, `\`all\` directly in \`${node.tag}\``, childrenOfKind(node, 'all')[0]);
      break;
    case 'rate-each':
      onlyInTemplates(
        sink,
        'a second calculation in `rate-each`',
        node.children.filter(({ kind }) => isCalculation(kind))[1],
      );
      break;
    case 'enum':
      for (const item of node.children) if (item.kind === 'item') checkDescribed(item, 'desc', sink);
      if (node.children.length === 0) onlyInTemplates(sink, 'an `enum` without items', node);
      break;
    case 'union':
      if (node.children.length < 2 && !node.children.some(({ kind }) => ANYWHERE.has(kind)))
        onlyInTemplates(sink, 'a `union` of fewer than two types', node);
      break;
    case 'template':
      for (const param of node.children) if (param.kind === 'param') checkDescribed(param, 'desc', sink);
      break;
    case 'extern':
      if (attribute(node, 'type') === 'class') onlyInTemplates(sink, 'an `extern` of type `class`', node);
      break;
    case 'c:sum':
    case 'c:product':
      if (attribute(node, 'generates') !== undefined) checkDescribed(node, 'desc', sink);
      break;
    case 'c:debug-to-console':
      sink.report(grammar.refusedByReference('`c:debug-to-console`'), node);
      break;
  }
}
