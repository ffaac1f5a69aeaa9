import type { PackageObject } from '../asg/object.ts';
import { Sink } from '../diagnostics/sink.ts';
import { RULES, TAKES_ONE } from '../nir/grammar.ts';
import { isCalculation, isDefinition, type Kind } from '../nir/kinds.ts';
import { childrenOfKind, HOLDS, type Node } from '../nir/node.ts';
import { normalize } from '../nir/normalize.ts';
import type { Element } from '../xir/element.ts';
import { elementOf, makeElement, treeOf, valuesTextOf, writeDocument } from './source/elements.ts';
import { withoutPlainTrue, wouldRegroup } from './source/hoisting.ts';
import { inDefinitionOrder } from './source/order.ts';

const GROUPS: readonly Kind[] = ['classify', 'any', 'all'];

/**
 * A package with its templates expanded, as source that compiles to the same results. A library keeps the
 * definitions of its templates for its importers. Maps and worksheets have nothing to expand, and give nothing.
 */
export function emitXmli(object: PackageObject): string | undefined {
  const root = object.expanded;
  if (!root) return undefined;
  const regrouped = new Set(
    object.units.flatMap(({ definition }) =>
      definition?.kind === 'class' && wouldRegroup(definition) ? [definition.symbol.node] : [],
    ),
  );
  const kept = definitionsIn(root).filter(({ kind }) => kind !== 'template' || !object.interface.isProgram);
  const definitions = inDefinitionOrder(kept, object).map((node) =>
    node.kind === 'template' ? treeOf(node) : writeOut(node, regrouped.has(node)),
  );

  const imports = childrenOfKind(root, 'import').map((node) => treeOf(node));
  const plain = elementOf(root, [...imports, ...definitions]);
  const sink = new Sink();
  normalize(plain, sink);
  // What templates make is spared the conventions, such as those for names. So is what stands in a sequence.
  return writeDocument(sink.errorCount === 0 ? plain : elementOf(root, [...imports, inSequence(definitions)]));
}

function inSequence(elements: readonly Element[]): Element {
  return makeElement('expand-sequence', [], [makeElement('expand-group', [], elements)]);
}

/** A template can leave a definition anywhere, but it can be written only at the top. */
function isStray(child: Node, parent: Node): boolean {
  const isPart =
    (parent.kind === 'function' && child.kind === 'param') || (parent.kind === 'union' && child.kind === 'typedef');
  return isDefinition(child.kind) && !isPart;
}

function definitionsIn(parent: Node): Node[] {
  if (parent.kind === 'template' || !(parent.holds & HOLDS.definition)) return [];
  return parent.children.flatMap((child) => [...(isStray(child, parent) ? [child] : []), ...definitionsIn(child)]);
}

function writeOut(node: Node, avoidsHoisting: boolean): Element {
  // Its items have words that no `item` element can hold.
  if (node.detail?.columnType) return makeElement('t:column-type', node.detail.columnType);
  const rewritten = avoidsHoisting ? withoutPlainTrue(node) : undefined;
  if (rewritten) return rewritten;
  const fits = grammarOf(node.kind);
  const children = node.children.flatMap((child): Element[] => {
    if (child.kind === 'characters' || child.kind === 'rows') return [];
    // The size of a group decides how it is rewritten, and these count towards it.
    if (child.kind === 'inline-mark' || isStray(child, node))
      return GROUPS.includes(node.kind) ? [makeElement('inline-template')] : [];
    const element = writeOut(child, avoidsHoisting);
    return [fits(child.kind) ? element : inSequence([element])];
  });
  return elementOf(node, [...valuesTextOf(node), ...children]);
}

/** Tells of each child in turn whether it may be written there. Templates are not held to the written order. */
function grammarOf(parent: Kind): (child: Kind) => boolean {
  const groups = RULES.get(parent)?.children;
  let reached = 0;
  let calculations = 0;
  return (child) => {
    if (!groups) return true;
    const position = groups.findIndex((group) => group.includes(child));
    if (position < reached) return false;
    reached = position;
    return !(isCalculation(child) && ++calculations > 1 && TAKES_ONE.has(parent));
  };
}
