import { NATIVE_KINDS } from '../../nir/names.ts';
import { type Node, textOf } from '../../nir/node.ts';
import { Source } from '../../source/source.ts';
import { attribute, attributeEntries, type Element, NAMESPACE } from '../../xir/element.ts';
import { escapeText, writeAttributes } from '../xml.ts';

const NAMESPACES = new Map<string, string>([
  ['', NAMESPACE.rater],
  ['c', NAMESPACE.calc],
  ['t', NAMESPACE.apply],
  ['n', NAMESPACE.native],
]);

const NOWHERE = { source: new Source('', '', ''), start: 0, end: 0, close: 0 };

type Content = readonly (Element | string)[];

/** An element with the customary prefix of its namespace. */
export function makeElement(tag: string, attributes: readonly string[] = [], children: Content = []): Element {
  const colon = tag.indexOf(':');
  const namespace = NAMESPACES.get(tag.slice(0, Math.max(colon, 0))) ?? '';
  return { ...NOWHERE, tag, namespace, name: tag.slice(colon + 1), attributes, children };
}

/** The element that reads as this node, around the given children. */
export function elementOf(node: Node, children: Content): Element {
  const rows = node.children.find(({ kind }) => kind === 'rows')?.detail?.grid?.rows();
  if (!rows) return makeElement(tagOf(node), node.attributes, children);
  return makeElement('const', [...node.attributes, 'values', '-'], [rows.map((row) => `\n${row};`).join('')]);
}

/** A whole subtree as it stands. `adjust` may change each element on the way up. */
export function treeOf(node: Node, adjust: (element: Element, node: Node) => Element = (element) => element): Element {
  const keepsText = node.kind !== 'const' || attribute(node, 'values') !== undefined;
  const children = node.children.flatMap((child): Content => {
    if (child.kind === 'characters') return keepsText ? [child.detail?.text ?? ''] : [];
    return child.kind === 'rows' ? [] : [treeOf(child, adjust)];
  });
  return adjust(elementOf(node, children), node);
}

/** The text that a constant takes its values from, if it does. */
export function valuesTextOf(node: Node): string[] {
  return node.kind === 'const' && attribute(node, 'values') === '-' ? [textOf(node)] : [];
}

function tagOf({ kind, detail }: Node): string {
  if (kind === 'shorthand') return `t:${detail?.template?.slice(1, -1)}`;
  for (const [name, native] of NATIVE_KINDS) if (kind === native) return `n:${name}`;
  if (kind === 'metadata') return 'param-meta';
  // An empty one expands to nothing but its mark.
  return kind === 'inline-mark' ? 'inline-template' : kind;
}

/** An indented document, whose root declares the customary prefixes that occur in it. */
export function writeDocument(root: Element): string {
  const lines: string[] = [];
  const used = new Set([root.namespace]);
  for (const child of root.children) if (typeof child !== 'string') writeElement(child, '  ', lines, used);
  const declarations = [...NAMESPACES]
    .filter(([, namespace]) => used.has(namespace))
    .map(([prefix, namespace]) => [prefix ? `xmlns:${prefix}` : 'xmlns', namespace] as const);
  const start = `<${root.tag}${writeAttributes([...declarations, ...attributeEntries(root)])}>`;
  return `${[start, ...lines].join('\n')}\n</${root.tag}>\n`;
}

function writeElement(element: Element, indent: string, lines: string[], used: Set<string>): void {
  const { tag, children } = element;
  if (children.length === 0 || holdsText(element)) {
    lines.push(indent + writeInline(element, used));
    return;
  }
  used.add(element.namespace);
  lines.push(`${indent}<${tag}${writeAttributes(attributeEntries(element))}>`);
  for (const child of children) writeElement(child as Element, `${indent}  `, lines, used);
  lines.push(`${indent}</${tag}>`);
}

/** White space added inside these would become part of their text. */
function holdsText({ tag, children }: Element): boolean {
  return tag === 'error' || tag === 'warning' || children.some((child) => typeof child === 'string');
}

function writeInline(element: Element | string, used: Set<string>): string {
  if (typeof element === 'string') return escapeText(element);
  used.add(element.namespace);
  const start = `<${element.tag}${writeAttributes(attributeEntries(element))}`;
  if (element.children.length === 0) return `${start} />`;
  return `${start}>${element.children.map((child) => writeInline(child, used)).join('')}</${element.tag}>`;
}
