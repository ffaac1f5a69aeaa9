// The names that are gone after expansion: of templates, of their params, and those that templates look up.
import { appliedName } from '../expand/template.ts';
import { childrenOfKind, Node } from '../nir/node.ts';
import type { Application, Span } from '../source/source.ts';
import { CLASS_PREFIX } from '../symbols/symbol.ts';
import { attribute, attributeEntries, atValue } from '../xir/element.ts';
import { noteColumns } from './columns.ts';
import { paramId } from './definitions.ts';
import type { Mentions } from './mentions.ts';
import { argumentsFor, attributeName, LOOKUPS, PARAM, templateApplied, textAt, withoutMarks } from './sites.ts';
import type { Id } from './view.ts';

/** Walks a written tree. `onTemplate` gets each outermost template. */
export function noteTemplates(root: Node, mentions: Mentions, onTemplate: (template: Node) => void): void {
  const visit = (node: Node, outer: ReadonlyMap<string, Id> | undefined): void => {
    if (node.kind === 'template' && !outer) onTemplate(node);
    const opens = node.kind === 'template' || node.kind === 'inline-template';
    const params = opens ? withParams(node, outer, mentions) : outer;
    if (node.kind === 'shorthand' || node.kind === 'apply-template') noteApplied(node, mentions);
    if (params) noteParams(node, params, mentions);
    for (const child of node.children) visit(child, params);
  };
  visit(root, undefined);
}

function withParams(template: Node, outer: ReadonlyMap<string, Id> | undefined, mentions: Mentions): Map<string, Id> {
  const params = new Map(outer);
  const owner = attribute(template, 'name');
  for (const param of childrenOfKind(template, 'param')) {
    const name = attribute(param, 'name') ?? '';
    params.set(name, mentions.declare(param, 'name', owner && paramId(owner, name)));
  }
  return params;
}

function noteParams(node: Node, params: ReadonlyMap<string, Id>, mentions: Mentions): void {
  for (const [at, value] of attributeEntries(node)) {
    if (!value.includes('@') || (node.kind === 'with-param' && at === 'name')) continue;
    const { source, start, end } = atValue(node, at);
    for (const { 0: param, index } of textAt({ source, start, end }).matchAll(PARAM)) {
      const id = params.get(param);
      const span = { source, start: start + index + 1, end: start + index + param.length - 1 };
      const declared = id && mentions.locals.get(id)?.range;
      const { line, column } = source.position(span.start);
      if (declared && (declared.line !== line || declared.column !== column))
        mentions.local(id, { span, isComposed: false });
    }
  }
}

function noteApplied(application: Node, mentions: Mentions): void {
  const name = appliedName(application);
  if (application.kind === 'shorthand') {
    for (const span of tagsOf(application)) mentions.global(name, { span, isComposed: false });
    for (const [param] of attributeEntries(application))
      mentions.global(name, attributeName(application, param), paramId(name, `@${param}@`));
    return;
  }
  mentions.global(name, withoutMarks(mentions.find([application, 'name'], name)));
  for (const argument of childrenOfKind(application, 'with-param')) {
    const param = attribute(argument, 'name') ?? '';
    mentions.global(name, withoutMarks(mentions.find([argument, 'name'], param)), paramId(name, param));
  }
}

/** The name in the start tag and in any end tag, without its prefix. */
function tagsOf({ source, start, tag, detail }: Node): Span[] {
  const endTag = source.text.lastIndexOf('<', (detail?.close ?? 0) - 1);
  const starts = endTag > start ? [start, endTag + '</'.length] : [start];
  return starts.map((at) => ({ source, start: at + tag.indexOf(':') + 1, end: at + tag.length }));
}

/** Notes the arguments that name a class, a type or any symbol for a template to look up, along a chain of applications. */
export function noteApplication(innermost: Application | undefined, mentions: Mentions): void {
  for (let node = innermost; node instanceof Node && !mentions.applications.has(node); node = node.origin) {
    mentions.applications.add(node);
    if (appliedName(node) === '_column-type_') noteColumns(node, mentions);
    const template = templateApplied(node, mentions.object.visible);
    for (const part of template ? childrenOfKind(template, 'param').flatMap(({ children }) => children) : []) {
      if (!LOOKUPS.includes(part.kind)) continue;
      const prefix = part.kind === 'param-class-to-yields' ? CLASS_PREFIX : (attribute(part, 'prefix') ?? '');
      for (const holder of argumentsFor(node, attribute(part, 'name') ?? '', '')) {
        const name = attribute(...holder) ?? '';
        if (mentions.object.visible.find(prefix + name)) mentions.global(prefix + name, mentions.find(holder, name));
      }
    }
  }
}
