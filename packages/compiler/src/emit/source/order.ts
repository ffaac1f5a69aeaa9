import type { PackageObject } from '../../asg/object.ts';
import type { Node } from '../../nir/node.ts';
import { declareAll } from '../../symbols/declare.ts';

/**
 * Expansion makes some definitions count as later than they stand. Written out, they must stand in that order:
 * it decides which terminating class throws, and how the `sym-set` of an importer lists them.
 */
export function inDefinitionOrder(definitions: readonly Node[], object: PackageObject): Node[] {
  const ordered = object.interface.isProgram ? [...definitions] : inSymbolOrder(definitions, object);

  const eligibility = object.units.find(({ symbol }) => symbol.key === object.eligibility?.dependencies[0]);
  const turns = new Map(eligibility?.dependencies.map((key, turn) => [key, turn]));
  const turnOf = new Map<Node, number>();
  for (const { definition } of object.units) {
    if (definition?.kind === 'class' && definition.terminates)
      turnOf.set(definition.symbol.node, turns.get(definition.value.key) ?? 0);
  }
  const terminating = ordered
    .filter((node) => turnOf.has(node))
    .sort((a, b) => (turnOf.get(a) ?? 0) - (turnOf.get(b) ?? 0));
  let next = 0;
  return ordered.map((node) => (turnOf.has(node) ? (terminating[next++] as Node) : node));
}

/** A definition that importers do not see stays behind the one before it. */
function inSymbolOrder(definitions: readonly Node[], object: PackageObject): Node[] {
  const ranks = new Map([...object.interface.symbols.keys()].map((name, rank) => [name, rank]));
  let rank = -1;
  return definitions
    .map((node) => {
      const exported = declareAll([node], object.id).find(({ name, isExtern }) => !isExtern && ranks.has(name));
      rank = ranks.get(exported?.name ?? '') ?? rank;
      return { node, rank };
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ node }) => node);
}
