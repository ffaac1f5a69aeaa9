import { templates } from '../diagnostics/catalogue/templates.ts';
import { kindOf, templateOfShorthand } from '../nir/names.ts';
import { type Detail, Node } from '../nir/node.ts';
import { compact, NONE } from '../util/collections.ts';
import { attribute, collapseSpace, NAMESPACE } from '../xir/element.ts';
import { type Applying, inBody, reportInBody } from './application.ts';
import { joinParts } from './defaults.ts';
import { Substitution } from './substitution.ts';
import { BODY_PARAM, templateOf } from './template.ts';
import { nodeOf } from './tree.ts';

/** A `dyn-node` takes these prefixes, whatever the source declares. */
const DYNAMIC_PREFIXES = new Map<string, string>([
  ['c', NAMESPACE.calc],
  ['lv', NAMESPACE.rater],
  ['t', NAMESPACE.apply],
]);

/** The template's body with this application's arguments filled in. */
export function instantiate(applying: Applying): Node[] {
  return copyAll(applying.template.body, applying, new Substitution(applying), []);
}

function copyAll(nodes: readonly Node[], applying: Applying, substitution: Substitution, copies: Node[]): Node[] {
  for (const node of nodes) copy(node, applying, substitution, copies);
  return copies;
}

function copy(node: Node, applying: Applying, substitution: Substitution, copies: Node[]): void {
  switch (node.kind) {
    case 'characters':
      copies.push(node);
      return;
    case 'if':
    case 'unless':
      if (!applying.template.params.has(attribute(node, 'name') ?? ''))
        copies.push(remake(node, node.attributes, node.children, applying));
      else if (substitution.keeps(node)) copyAll(node.children, applying, substitution, copies);
      return;
    case 'param-copy':
      for (const child of node.children)
        if (child.kind === 'param-meta') copies.push(metadata(child, true, applying, substitution));
      append(copies, argumentNodes(node, applying), applying);
      return;
    case 'param-meta':
      copies.push(metadata(node, false, applying, substitution));
      return;
    case 'expand-barrier':
      append(copies, node.children, applying);
      return;
    case 'dyn-node':
      copyDynamic(node, applying, substitution, copies);
      return;
    case 'error':
    case 'warning': {
      const describe = node.kind === 'error' ? templates.raised : templates.warned;
      const text = collapseSpace(
        joinParts(messageParts(node, substitution), applying, (part) => substitution.text(part, node)),
      );
      applying.sink.reportForUser(describe(applying.template.name, text), inBody(applying, node));
      return;
    }
    case 'template':
    case 'inline-template': {
      const inner = node.kind === 'template' ? substitution.within(templateOf(node)) : substitution;
      const children: Node[] = [];
      for (const child of node.children) {
        if (child.kind === 'param') children.push(child);
        else copy(child, applying, inner, children);
      }
      copies.push(remake(node, substitution.attributesOf(node), children, applying));
      return;
    }
    default: {
      const attributes = substitution.attributesOf(node);
      const children = node.children.length === 0 ? NONE : compact(copyAll(node.children, applying, substitution, []));
      copies.push(remake(node, attributes, children, applying));
    }
  }
}

function remake(node: Node, attributes: readonly string[], children: readonly Node[], applying: Applying): Node {
  applying.budget.spendElements(1);
  return new Node(node.kind, node.tag, attributes, children, node, applying.origin, node.detail);
}

/** Shares nodes instead of cloning them. */
function append(copies: Node[], nodes: readonly Node[], applying: Applying): void {
  applying.budget.spendElements(nodes.length);
  for (const node of nodes) copies.push(node);
}

function argumentNodes(paramCopy: Node, applying: Applying): readonly Node[] {
  const param = attribute(paramCopy, 'name') ?? '';
  const argument = applying.args.get(param) ?? NONE;
  if (typeof argument !== 'string') return argument;
  if (param !== BODY_PARAM)
    return [new Node('characters', '', NONE, NONE, paramCopy, applying.origin, { text: argument })];

  const { node, parent, index } = applying.slot;
  const following = node.kind === 'apply-template' ? (parent?.children.slice(index + 1).map(nodeOf) ?? []) : [];
  return (
    following.find((sibling) => sibling.kind === 'template' && attribute(sibling, 'name') === argument)?.children ??
    NONE
  );
}

const SCOPED: Detail = { scoped: true };

function metadata(node: Node, isScoped: boolean, applying: Applying, substitution: Substitution): Node {
  const attributes = ['name', 'value'].flatMap((name) => [name, substitution.text(attribute(node, name) ?? '', node)]);
  return new Node('metadata', node.tag, attributes, NONE, node, applying.origin, isScoped ? SCOPED : undefined);
}

function copyDynamic(node: Node, applying: Applying, substitution: Substitution, copies: Node[]): void {
  const tag = substitution.text(attribute(node, 'name') ?? '', node);
  const colon = tag.indexOf(':');
  const name = tag.slice(colon + 1);
  const kind = kindOf(DYNAMIC_PREFIXES.get(tag.slice(0, colon)) ?? '', name);
  if (colon < 0 && !tag.includes('@')) reportInBody(applying, templates.unprefixedDynamicName(tag), node);
  else if (!kind) reportInBody(applying, templates.badDynamicName(tag), node);
  else {
    const detail = kind === 'shorthand' ? { template: templateOfShorthand(name) } : undefined;
    copies.push(
      new Node(kind, tag, NONE, copyAll(node.children, applying, substitution, []), node, applying.origin, detail),
    );
  }
}

function messageParts(node: Node, substitution: Substitution): Node[] {
  return node.children.flatMap((child) => {
    if (child.kind !== 'if' && child.kind !== 'unless') return [child];
    return substitution.keeps(child) ? messageParts(child, substitution) : [];
  });
}
