import type { Application, Source, Span } from '../source/source.ts';
import { NONE } from '../util/collections.ts';
import { attribute, type Tagged } from '../xir/element.ts';
import type { Grid } from './grid.ts';
import { DEFINITIONS, ITEMS, KEYWORDS, type Kind } from './kinds.ts';
import type { TableFile } from './sheet.ts';

/** What a subtree holds outside `template` elements. Walks use these to pass over what does not concern them. */
export const HOLDS = {
  /** A definition or a generator. */
  definition: 1,
  template: 2,
  item: 4,
  /** Sequences, sections, metadata and keywords: what expansion takes away, other than items. */
  scaffolding: 8,
  /** What could not be read or expanded. */
  failure: 16,
} as const;

const OWN_FLAGS = new Map<Kind, number>([
  ...DEFINITIONS.map((kind) => [kind, HOLDS.definition] as const),
  ...ITEMS.map((kind) => [kind, HOLDS.item] as const),
  ...([...KEYWORDS, 'section', 'expand-sequence', 'expand-group', 'metadata', 'if', 'unless'] as const).map(
    (kind) => [kind, HOLDS.scaffolding] as const,
  ),
  ['invalid', HOLDS.failure],
  ['template', HOLDS.definition | HOLDS.template],
]);

/** Facts about how an element was written, which its copies keep. */
export interface Detail {
  /** Of `characters`. */
  readonly text?: string;
  /** Of `rows`. */
  readonly grid?: Grid;
  /** Of a `const`, or of the `package`, that a table's file stands for. */
  readonly table?: TableFile;
  /** Of the `typedef` of a column's type: the attributes of its `t:column-type`. */
  readonly columnType?: readonly string[];
  /** Of an `item` of a column's type: how the column writes it. */
  readonly cells?: readonly string[];
  /** Of a `shorthand`: the template's name. */
  readonly template?: string;
  /** Of a `template` or a `shorthand`: the offset after its end tag. */
  readonly close?: number;
  /** Of one application of an `inline-template`: that element. */
  readonly unrolled?: Node;
  /** Of a `match`: it stands in a template's body, which matters to hoisting. */
  readonly inBody?: boolean;
  /** Of a `set`: it holds no text at all, so that the reference would drop it. */
  readonly textless?: boolean;
  /** Of `metadata`: its `param-meta` was a child of a `param-copy`. */
  readonly scoped?: boolean;
}

/** An element of a package. Nodes are immutable, so that trees can share them. */
export class Node implements Tagged {
  declare readonly kind: Kind;
  declare readonly tag: string;
  declare readonly attributes: readonly string[];
  declare readonly children: readonly Node[];
  declare readonly source: Source;
  declare readonly start: number;
  declare readonly end: number;
  declare readonly origin: Application | undefined;
  declare readonly detail: Detail | undefined;
  /** A union of `HOLDS` flags. */
  declare readonly holds: number;
  /** The number of elements in the subtree, shared ones counted each time. */
  declare readonly size: number;
  /** The levels of elements in the subtree. */
  declare readonly height: number;

  constructor(
    kind: Kind,
    tag: string,
    attributes: readonly string[],
    children: readonly Node[],
    span: Span,
    origin?: Application,
    detail?: Detail,
  ) {
    let holds = 0;
    let size = 1;
    let height = 0;
    for (const child of children) {
      holds |= child.holds;
      size += child.size;
      if (child.height > height) height = child.height;
    }
    this.kind = kind;
    this.tag = tag;
    this.attributes = attributes;
    this.children = children;
    this.source = span.source;
    this.start = span.start;
    this.end = span.end;
    this.origin = origin;
    this.detail = detail;
    this.holds =
      (kind === 'template' ? 0 : holds) | (isGenerator(this) ? HOLDS.definition : (OWN_FLAGS.get(kind) ?? 0));
    this.size = size;
    this.height = height + 1;
  }

  withChildren(children: readonly Node[]): Node {
    if (children === this.children) return this;
    return new Node(this.kind, this.tag, this.attributes, children, this, this.origin, this.detail);
  }
}

/** An element that no one wrote, located at `span`. */
export function makeNode(
  kind: Kind,
  span: Span,
  attributes: Record<string, string> = {},
  children: readonly Node[] = NONE,
  detail?: Detail,
): Node {
  const flat: string[] = [];
  for (const name of Object.keys(attributes)) flat.push(name, attributes[name] as string);
  return new Node(kind, kind, flat, children, span, undefined, detail);
}

/** The character data directly inside a node. */
export function textOf(node: Node): string {
  let text = '';
  for (const { detail } of node.children) text += detail?.text ?? '';
  return text;
}

export function isGenerator(node: Node): boolean {
  return (node.kind === 'c:sum' || node.kind === 'c:product') && attribute(node, 'generates') !== undefined;
}

export function childrenOfKind(node: Node, kind: Kind): Node[] {
  return node.children.filter((child) => child.kind === kind);
}

export function isOn(node: Tagged, flag: string): boolean {
  return attribute(node, flag) === 'true';
}
