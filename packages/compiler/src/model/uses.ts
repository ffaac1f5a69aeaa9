// Finds the names in a package. It reads trees, not expressions, because those leave out what is wrong or has no effect.
import { ruleName } from '../asg/maps/grammar.ts';
import type { PackageObject } from '../asg/object.ts';
import { appliedName } from '../expand/template.ts';
import { Node } from '../nir/node.ts';
import { symbolName } from '../symbols/unknown.ts';
import { attribute, attributeEntries, childElements, type Element } from '../xir/element.ts';
import { noteApplication, noteTemplates } from './applications.ts';
import { noteColumns } from './columns.ts';
import { paramId } from './definitions.ts';
import { Mentions } from './mentions.ts';
import { attributeName, withoutMarks } from './sites.ts';
import { slotOfParam, slotsInEdge } from './slots.ts';
import { NAMES, type NameKind } from './syntax.ts';
import type { Id } from './view.ts';

interface Context {
  readonly locals: ReadonlyMap<string, Id>;
  /** The function that `c:recurse` calls. */
  readonly func?: string;
  /** The function that a `c:arg` is for. */
  readonly callee?: string;
  /** Whether the tree is the written one, where only what is in a template adds to the expanded one. */
  readonly isWritten?: boolean;
}

export function mentionsIn(object: PackageObject): Mentions {
  const mentions = new Mentions(object);
  const { root } = object.written;
  if (root instanceof Node) {
    noteTemplates(root, mentions, (template) => visit(template, { locals: new Map(), isWritten: true }, mentions));
    visit(object.expanded ?? root, { locals: new Map() }, mentions);
  } else if (root) visitEdge(root, root.name, mentions);
  return mentions;
}

function visit(node: Node, outer: Context, mentions: Mentions): void {
  if (node.kind === 'template' && !outer.isWritten) return;
  noteApplication(node.origin, mentions);
  for (const [at, kind] of Object.entries(NAMES[node.kind] ?? {}))
    for (const name of attribute(node, at)?.match(/\S+/g) ?? []) note(kind, name, node, at, outer, mentions);

  const name = attribute(node, 'name') ?? '';
  let context = outer;
  const bind = (binder: Node, at: string, id?: Id): void => {
    const local = attribute(binder, at);
    if (!local || local.includes('@')) return;
    context = { ...context, locals: new Map(context.locals).set(local, mentions.declare(binder, at, id)) };
  };
  switch (node.kind) {
    case 'lookup':
      noteColumns(node, mentions);
      break;
    case 'extern':
      mentions.global(name, mentions.find([node, 'name'], name.replace(/^:class:/, '')));
      break;
    case 'function':
      context = { ...context, func: name };
      for (const param of node.children)
        if (param.kind === 'param')
          bind(param, 'name', name.includes('@') ? undefined : paramId(name, attribute(param, 'name') ?? ''));
      break;
    case 'c:sum':
    case 'c:product':
    case 'rate-each':
      bind(node, 'index');
      break;
    case 'c:let':
      for (const { kind, children } of node.children)
        if (kind === 'c:values') for (const value of children) bind(value, 'name');
      break;
    case 'c:apply':
    case 'c:recurse':
      context = { ...context, callee: node.kind === 'c:apply' ? name : outer.func };
      noteArguments(node, context, mentions);
      break;
    case 'shorthand':
      if (outer.isWritten) noteUnapplied(node, outer, mentions);
      break;
    case 'c:arg':
      if (outer.callee) mentions.global(outer.callee, mentions.find([node, 'name'], name), paramId(outer.callee, name));
  }
  // The values of a `c:let` do not see each other.
  for (const child of node.children) visit(child, child.kind === 'c:values' ? outer : context, mentions);
}

function note(kind: NameKind, name: string, node: Node, at: string, { locals }: Context, mentions: Mentions): void {
  if (name.startsWith('#')) return;
  // A constant hides a local, except as a loop's vector or as an index.
  const isHidden =
    at !== 'of' && at !== 'index' && kind === 'value' && mentions.object.visible.find(name)?.type === 'const';
  const local = (kind === 'value' || kind === 'local') && !isHidden ? locals.get(name) : undefined;
  if (local) mentions.local(local, mentions.find([node, at], name));
  else if (kind === 'template') mentions.global(name, withoutMarks(mentions.find([node, at], name)));
  else if (kind !== 'local') mentions.global(symbolName(kind, name), mentions.find([node, at], name));
}

/** The names that a template's body gives to another template. Nothing else tells of them until the body is applied. */
function noteUnapplied(application: Node, context: Context, mentions: Mentions): void {
  for (const [at, value] of attributeEntries(application)) {
    // An index may as well be bound there as read.
    const slot = at === 'index' ? undefined : slotOfParam(appliedName(application), `@${at}@`, mentions.object.visible);
    if (slot === 'value' || slot === 'class' || slot === 'type' || slot === 'function')
      for (const name of value.match(/\S+/g) ?? []) note(slot, name, application, at, context, mentions);
  }
}

/** The arguments of a call that are written as attributes. */
function noteArguments(call: Node, context: Context, mentions: Mentions): void {
  for (const [param, value] of attributeEntries(call)) {
    if (param === 'label' || (param === 'name' && call.kind === 'c:apply')) continue;
    note('value', value, call, param, context, mentions);
    if (context.callee) mentions.global(context.callee, attributeName(call, param), paramId(context.callee, param));
  }
}

/** `rootName` tells an input map, a return map and a worksheet apart. */
function visitEdge(element: Element, rootName: string, mentions: Mentions): void {
  for (const [at, slot] of Object.entries(slotsInEdge(rootName, ruleName(element)))) {
    const name = attribute(element, at)?.split('.')[0];
    if (name && slot !== 'package') mentions.global(name, mentions.find([element, at], name));
  }
  for (const child of childElements(element)) visitEdge(child, rootName, mentions);
}
