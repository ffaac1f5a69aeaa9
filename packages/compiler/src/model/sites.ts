// Follows a name back through the arguments of templates, to where someone wrote it.
import { appliedName, templateOf } from '../expand/template.ts';
import type { Kind } from '../nir/kinds.ts';
import { childrenOfKind, Node } from '../nir/node.ts';
import { locate, outermost, placeInProject, type Span } from '../source/source.ts';
import type { Visible } from '../symbols/unknown.ts';
import { atName, attribute, atValue, type Tagged } from '../xir/element.ts';
import { applicationsAround, inheritedBy, metadataOf } from './inheritance.ts';
import type { Site } from './view.ts';

export const PARAM = /@[^@\s{}]+@/g;

/** The parts of a default that look a name up, instead of making one from text. */
export const LOOKUPS: readonly Kind[] = ['param-class-to-yields', 'param-sym-value', 'param-typedef-lookup'];

export interface Found {
  readonly span: Span;
  readonly isComposed: boolean;
  /** A template got the name from another symbol, so no text depends on it. */
  readonly isLookedUp?: boolean;
}

/** An attribute of an element. */
export type Holder = readonly [element: Tagged, attribute: string];

export function toSite({ span, isComposed }: Found): Site {
  return { range: locate(span), isComposed };
}

export function textAt({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}

/** The name of an attribute. One that a template wrote is found in that template's body. */
export function attributeName(element: Tagged, name: string): Found {
  return { span: atName(element, name), isComposed: false };
}

/** Where `name`, which is the value of an attribute or a word of it, comes from. `root` is the package as written. */
export function findName(holder: Holder, name: string, visible: Visible, root?: Node): Found {
  const [element] = holder;
  let holders = [holder];
  let composed: Span | undefined;
  let isLookedUp = false;
  for (let application = element.origin; holders.length > 0; application = application?.origin) {
    const params = new Set<string>();
    for (const [owner, at] of holders) {
      const span = atValue(owner, at);
      const word = span === owner ? undefined : wordIn(span, name);
      if (word) return { span: word, isComposed: false };
      const mentioned = span === owner ? undefined : textAt(span).match(PARAM);
      for (const param of mentioned ?? []) params.add(param);
      // Of several parts the last is the most telling: the column, not its table.
      if (!mentioned && (!composed || holders.at(-1)?.[0] === owner) && !span.source.isLibrary) composed = span;
    }
    holders = [];
    if (!(application instanceof Node)) break;
    const template = templateApplied(application, visible);
    for (const param of params) {
      const given = argumentsFor(application, param, name);
      holders.push(...given);
      const meta = given.length === 0 && template ? inheritedBy(template, param) : undefined;
      if (meta !== undefined) holders.push(...inheritedArgument(application, meta, name, visible, root));
      const declarations = given.length > 0 || !template ? [] : (templateOf(template).params.get(param) ?? []);
      for (const part of declarations.flatMap(({ children }) => children)) {
        if (LOOKUPS.includes(part.kind)) isLookedUp = true;
        else for (const inner of attribute(part, 'name')?.match(PARAM) ?? []) params.add(inner);
      }
    }
  }
  return { span: composed ?? placeInProject(outermost(element)), isComposed: true, isLookedUp };
}

/** The argument that an application inherits from one around it. */
function inheritedArgument(application: Node, meta: string, name: string, visible: Visible, root?: Node): Holder[] {
  const written = application.origin instanceof Node ? templateApplied(application.origin, visible) : root;
  for (const outer of written ? applicationsAround(application, written) : []) {
    const template = templateApplied(outer, visible);
    const param = template && metadataOf(template).get(meta);
    if (param !== undefined) return argumentsFor(outer, param, name);
  }
  return [];
}

export function templateApplied(application: Node, visible: Visible): Node | undefined {
  return application.detail?.unrolled ?? visible.find(appliedName(application))?.node;
}

/** What an application gives for a param. Of the rows of an `inline-template`, those that `name` could come from. */
export function argumentsFor(application: Node, param: string, name: string): Holder[] {
  const bare = param.slice(1, -1);
  const inline = application.detail?.unrolled;
  if (inline) {
    const rows = childrenOfKind(inline, 'for-each').flatMap(({ children }) => children);
    return rows.filter((row) => name.includes(attribute(row, bare) ?? '\0')).map((row) => [row, bare]);
  }
  const holders: Holder[] =
    application.kind === 'shorthand'
      ? [[application, bare]]
      : application.children.filter((child) => attribute(child, 'name') === param).map((child) => [child, 'value']);
  // A param that is passed on unset has its own name.
  return holders.filter(([element, at]) => (attribute(element, at) ?? param) !== param);
}

/** In a map, a dot leads on from a name to a part of its value. */
function wordIn(span: Span, name: string): Span | undefined {
  const words = [...textAt(span).matchAll(/\S+/g)];
  const word = words.find(([text]) => text === name || text.startsWith(`${name}.`));
  return word && { source: span.source, start: span.start + word.index, end: span.start + word.index + name.length };
}

/** Leaves out the marks around `_template_` and `@param@`. */
export function withoutMarks(found: Found): Found {
  const { source, start, end } = found.span;
  const isMarked = !found.isComposed && /^([_@]).+\1$/.test(textAt(found.span));
  return isMarked ? { ...found, span: { source, start: start + 1, end: end - 1 } } : found;
}
