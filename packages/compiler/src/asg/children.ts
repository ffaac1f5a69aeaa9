import { grammar } from '../diagnostics/catalogue/grammar.ts';
import { lookups } from '../diagnostics/catalogue/lookups.ts';
import type { Sink } from '../diagnostics/sink.ts';
import { RULES } from '../nir/grammar.ts';
import { isDefinition, type Kind } from '../nir/kinds.ts';
import type { Node } from '../nir/node.ts';

/** What templates leave among other elements without being one of them. Definitions belong to the package. */
export function isBystander({ kind }: Node): boolean {
  return kind === 'characters' || kind === 'inline-mark' || isDefinition(kind);
}

export function hasFailedChild({ children }: Node): boolean {
  return children.some(({ kind }) => kind === 'invalid');
}

/** The children that belong in an element. Templates can put anything anywhere, so the others are reported. */
export function childrenThat(node: Node, belongs: (kind: Kind) => boolean, sink: Sink): readonly Node[] {
  const { children } = node;
  for (let i = 0; i < children.length; i++)
    if (!belongs((children[i] as Node).kind)) return withoutStrays(node, belongs, sink);
  return children;
}

function withoutStrays(node: Node, belongs: (kind: Kind) => boolean, sink: Sink): Node[] {
  for (const child of node.children) {
    if (belongs(child.kind) || child.kind === 'invalid' || isBystander(child)) continue;
    if (child.kind === 'lookup-key' || child.kind === 'lookup-column')
      sink.report(lookups.outsideLookup(child.origin?.tag ?? child.tag), child);
    else sink.report(grammar.misplaced(child.tag, node.tag, RULES.get(node.kind)?.holds), child);
  }
  return node.children.filter(({ kind }) => belongs(kind));
}
