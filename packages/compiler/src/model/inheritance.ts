// A template may leave an argument for the applications in its body to inherit, as `t:map-set` does for each `t:map`.
import { templateOf } from '../expand/template.ts';
import type { Node } from '../nir/node.ts';
import { memoize } from '../util/collections.ts';
import { attribute } from '../xir/element.ts';

/** What a template's `param-meta` elements set, by their names. */
export const metadataOf = memoize((template: Node): ReadonlyMap<string, string> => {
  const below = (node: Node): [string, string][] =>
    node.kind === 'param-meta'
      ? [[attribute(node, 'name') ?? '', attribute(node, 'value') ?? '']]
      : node.children.flatMap(below);
  return new Map(below(template));
});

/** The name of the metadata that is the whole of a param's default. */
export function inheritedBy(template: Node, param: string): string | undefined {
  const declarations = templateOf(template).params.get(param) ?? [];
  const [part, other] = declarations.flatMap(({ children }) => children.filter(({ kind }) => kind !== 'characters'));
  return part?.kind === 'param-inherit' && !other ? attribute(part, 'meta') : undefined;
}

/** The applications that another is written in, from the innermost outwards. */
export function applicationsAround({ source, start }: Node, root: Node): Node[] {
  const around: Node[] = [];
  let node = root.source === source ? root : undefined;
  while (node && node.start !== start) {
    if (node.kind === 'shorthand' || node.kind === 'apply-template') around.unshift(node);
    node = node.children.findLast((child) => child.kind !== 'characters' && child.start <= start);
  }
  return around;
}
