import { grammar } from '../diagnostics/catalogue/grammar.ts';
import { quote } from '../diagnostics/message.ts';
import type { Sink } from '../diagnostics/sink.ts';
import { compact, NONE } from '../util/collections.ts';
import { attribute, attributeEntries, type Element, NAMESPACE } from '../xir/element.ts';
import { checkAttributes } from './attributes.ts';
import {
  ANYWHERE,
  BOUND_TO_PARENT,
  RATER_RULE,
  RETIRED_ELEMENTS,
  RULES,
  type Rule,
  ruleFor,
  TAKES_ONE,
} from './grammar.ts';
import { isCalculation, isItem, type Kind } from './kinds.ts';
import { kindOf, similarElement, templateOfShorthand } from './names.ts';
import { type Detail, makeNode, Node } from './node.ts';
import { checkStyle } from './style.ts';
import { checkConditional, checkParamName, checkTemplate } from './template-checks.ts';

/** What encloses an element in the written source. */
interface Context {
  /** In a template's body or argument, where conventions do not apply. */
  readonly inTemplate: boolean;
  /** In a `template`, or in an `inline-template` outside any classification. */
  readonly inBody: boolean;
  readonly inClassify: boolean;
}

/** Where character data can matter. Anywhere else it is prose. */
const KEEPS_TEXT: ReadonlySet<Kind> = new Set<Kind>(['const', 'text', 'error', 'warning']);
const PASSES_TEXT: ReadonlySet<Kind> = new Set<Kind>(['if', 'unless', 'expand-barrier']);
const OPENS_TEMPLATE: ReadonlySet<Kind> = new Set<Kind>([...ANYWHERE, 'template']);

export function isPackageRoot({ namespace, name }: Element): boolean {
  return namespace === NAMESPACE.rater && (name === 'package' || name === 'rater');
}

/** Checks a package against the grammar, and gives its tree. What does not fit is reported and left out. */
export function normalize(root: Element, sink: Sink): Node {
  const rule = root.name === 'rater' ? RATER_RULE : (RULES.get('package') ?? RATER_RULE);
  const context = { inTemplate: false, inBody: false, inClassify: false };
  const node = new Normalizer(sink).element(root, 'package', rule, context, false);
  if (root.name !== 'rater') return node;
  return new Node('package', node.tag, [...node.attributes, 'program', 'true'], node.children, node);
}

class Normalizer {
  readonly #sink: Sink;

  constructor(sink: Sink) {
    this.#sink = sink;
  }

  element(element: Element, kind: Kind, rule: Rule, outer: Context, textMatters: boolean): Node {
    const attributes = checkAttributes(element, kind, rule, outer.inTemplate, this.#sink);
    const keepsText = KEEPS_TEXT.has(kind) || (textMatters && PASSES_TEXT.has(kind));
    const children = this.#children(element, kind, rule, enter(outer, kind), keepsText);
    const node = new Node(kind, element.tag, attributes, children, element, undefined, detailOf(element, kind, outer));
    if (kind === 'template' || kind === 'inline-template') checkTemplate(node, this.#sink);
    else if (kind === 'if' || kind === 'unless') checkConditional(node, this.#sink);
    else if (kind === 'with-param') checkParamName(node, this.#sink);
    else if (kind === 'c:apply' || kind === 'c:recurse') checkShortCall(node, this.#sink);
    else if (kind === 'c:set') this.#sink.report(grammar.deprecatedSet(), node);
    if (!outer.inTemplate && !element.source.isLibrary) checkStyle(node, element, this.#sink);
    return node;
  }

  #children(
    parent: Element,
    parentKind: Kind,
    parentRule: Rule,
    context: Context,
    keepsText: boolean,
  ): readonly Node[] {
    if (parent.children.length === 0) return NONE;
    const nodes: Node[] = [];
    let group = 0;
    let groupOpener = '';
    let calculations = 0;

    for (const child of parent.children) {
      if (typeof child === 'string') {
        if (keepsText) nodes.push(makeNode('characters', parent, {}, NONE, { text: child }));
        continue;
      }
      const kind = this.#kindOf(child);
      const rule = kind && ruleFor(kind, parentKind);
      const position = kind ? positionIn(parentKind, parentRule, kind) : undefined;
      if (kind && position === undefined) this.#reportMisplaced(child, kind, parent, parentKind, parentRule);
      if (!kind || !rule || position === undefined) {
        nodes.push(new Node('invalid', child.tag, child.attributes, NONE, child));
        continue;
      }
      if (position > group) {
        group = position;
        groupOpener = child.tag;
      } else if (position >= 0 && position < group)
        this.#sink.report(grammar.outOfOrder(child.tag, groupOpener), child);

      if (isCalculation(kind) && ++calculations === 2 && TAKES_ONE.has(parentKind)) {
        this.#sink.report(grammar.surplus(child.tag, parent.tag, !context.inTemplate), child);
      }
      nodes.push(this.element(child, kind, rule, context, keepsText));
    }
    return compact(nodes);
  }

  #kindOf(element: Element): Kind | undefined {
    const { namespace, name, tag } = element;
    const kind = kindOf(namespace, name);
    if (kind) return kind;
    const isOurs = namespace === NAMESPACE.rater || namespace === NAMESPACE.calc;
    if (!isOurs) this.#sink.report(grammar.foreignElement(tag, namespace), element);
    else if (RETIRED_ELEMENTS.has(name)) this.#sink.report(grammar.retiredElement(tag), element);
    else this.#sink.report(grammar.unknownElement(tag, similarElement(namespace, name)), element);
    return undefined;
  }

  #reportMisplaced(child: Element, kind: Kind, parent: Element, parentKind: Kind, parentRule: Rule): void {
    const isRetired = kind === 'with-param' && parentKind === 'shorthand';
    const name = attribute(child, 'yields') ?? attribute(child, 'as');
    const message = isRetired
      ? grammar.retiredElement(child.tag)
      : grammar.misplaced(child.tag, parent.tag, parentRule.holds);
    const owner = attribute(parent, 'yields');
    const notes = name && owner ? [{ place: parent, text: `${quote(name)} is inside ${quote(owner)}` }] : [];
    this.#sink.report(message, child, ...notes);
  }
}

/** The group of its parent's children that an element belongs to: -1 for any, and none if it does not belong there. */
function positionIn(parentKind: Kind, parentRule: Rule, kind: Kind): number | undefined {
  if (ANYWHERE.has(kind)) return -1;
  if (!parentRule.children) {
    if (kind === 'with-param' && parentKind === 'shorthand') return undefined;
    // A conditional in a default or a message passes its parts on.
    const isPassedOn = PASSES_TEXT.has(parentKind) && kind !== 'import' && kind !== 'package';
    return BOUND_TO_PARENT.has(kind) && !isPassedOn ? undefined : -1;
  }
  const position = parentRule.children.findIndex((group) => group.includes(kind));
  return position < 0 ? undefined : position;
}

function enter(outer: Context, kind: Kind): Context {
  if (kind === 'classify') return { ...outer, inClassify: true };
  if (!OPENS_TEMPLATE.has(kind)) return outer;
  const opensBody = kind === 'template' || (kind === 'inline-template' && !outer.inClassify);
  return { inTemplate: true, inBody: outer.inBody || opensBody, inClassify: outer.inClassify };
}

/** Checked on the written source, because expansion leaves no trace of the applications. */
function checkShortCall(call: Node, sink: Sink): void {
  const isShort =
    call.kind === 'c:recurse' || attributeEntries(call).some(([name]) => name !== 'name' && name !== 'label');
  if (isShort && call.children.some(({ kind }) => kind === 'c:when' || isItem(kind)))
    sink.report(grammar.shortCall(), call);
}

const IN_BODY: Detail = { inBody: true };
const TEXTLESS: Detail = { textless: true };

function detailOf(element: Element, kind: Kind, context: Context): Detail | undefined {
  if (kind === 'shorthand') return { template: templateOfShorthand(element.name), close: element.close };
  if (kind === 'match') return context.inBody ? IN_BODY : undefined;
  if (kind === 'template') return { close: element.close };
  return kind === 'set' && !hasText(element) ? TEXTLESS : undefined;
}

function hasText(element: Element): boolean {
  return element.children.some((child) => typeof child === 'string' || hasText(child));
}
