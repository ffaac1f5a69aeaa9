import { isComparison } from '../../nir/kinds.ts';
import { isGenerator, Node } from '../../nir/node.ts';
import { compact, NONE } from '../../util/collections.ts';
import { attribute } from '../../xir/element.ts';
import { isBystander } from '../children.ts';

/**
 * The children of a node after the rewrites that come before all else, from the inside out. They change results:
 * a sum of one operand does not convert it, and an empty one is no operand at all.
 */
export function simplifyChildren({ children }: Node): readonly Node[] {
  let simplified: Node[] | undefined;
  for (let i = 0; i < children.length; i++) {
    const child = children[i] as Node;
    const replacement = isBystander(child) ? NONE : simplify(child);
    if (replacement !== child) simplified ??= children.slice(0, i);
    if (replacement instanceof Node) simplified?.push(replacement);
    else for (const node of replacement) simplified?.push(node);
  }
  return simplified ? compact(simplified) : children;
}

function simplify(node: Node): Node | readonly Node[] {
  const children = simplifyChildren(node);
  if (children.length < 2 && isPlainChain(node)) return children;
  const only = children.length === 1 ? children[0] : undefined;
  if (node.kind === 'c:cases' && only?.kind === 'c:otherwise' && only.children.length === 1) return only.children;
  if (node.kind === 'c:when' && children.length > 1 && children.every(({ kind }) => isComparison(kind)))
    return children.map((comparison) => node.withChildren([comparison]));
  return node.withChildren(children);
}

function isPlainChain(node: Node): boolean {
  return (
    (node.kind === 'c:sum' || node.kind === 'c:product') && attribute(node, 'of') === undefined && !isGenerator(node)
  );
}

/** The `c:value-of` that a name in a shorthand stands for, located at the shorthand. */
export function impliedRead(name: string, at: Node): Node {
  return new Node('c:value-of', 'c:value-of', ['name', name], NONE, at, at.origin);
}
