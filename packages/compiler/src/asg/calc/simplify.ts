import { isComparison } from '../../nir/kinds.ts';
import { isGenerator, NONE, Node } from '../../nir/node.ts';
import { compact } from '../../util/collections.ts';
import { attribute } from '../../xir/element.ts';
import { isBystander } from '../children.ts';

/**
 * The children of a node after the rewrites that come before all else, from the inside out. They change results:
 * a sum of one operand does not convert it, and an empty one is no operand at all.
 */
export function simplifyChildren(node: Node): readonly Node[] {
  const { children } = node;
  if (children.length === 0) return children;
  const simplified: Node[] = [];
  for (const child of children) if (!isBystander(child)) simplify(child, simplified);
  return simplified.length === children.length && simplified.every((child, i) => child === children[i])
    ? children
    : compact(simplified);
}

function simplify(node: Node, into: Node[]): void {
  const children = simplifyChildren(node);
  const first = children[0];
  if (isPlainChain(node) && children.length < 2) {
    if (first) into.push(first);
  } else if (
    node.kind === 'c:cases' &&
    children.length === 1 &&
    first?.kind === 'c:otherwise' &&
    first.children.length === 1
  ) {
    into.push(...first.children);
  } else if (node.kind === 'c:when' && !first) {
    into.push(node.withChildren([derive(node, 'c:gt', NONE, [derive(node, 'c:value-of', ['name', 'FALSE'])])]));
  } else if (node.kind === 'c:when' && children.length > 1 && children.every(({ kind }) => isComparison(kind))) {
    for (const comparison of children) into.push(node.withChildren([comparison]));
  } else {
    into.push(children === node.children ? node : node.withChildren(children));
  }
}

function isPlainChain(node: Node): boolean {
  return (
    (node.kind === 'c:sum' || node.kind === 'c:product') && attribute(node, 'of') === undefined && !isGenerator(node)
  );
}

/** An element that a shorthand stands for, located at the shorthand. */
export function derive(
  from: Node,
  kind: Node['kind'],
  attributes: readonly string[],
  children: readonly Node[] = NONE,
): Node {
  return new Node(kind, kind, attributes, children, from, from.origin);
}
