import { templates } from '../diagnostics/catalogue/templates.ts';
import type { Sink } from '../diagnostics/sink.ts';
import { isDefinition } from '../nir/kinds.ts';
import { HOLDS, isOn, Node } from '../nir/node.ts';
import { NONE } from '../util/collections.ts';
import { attribute } from '../xir/element.ts';
import { type Branch, Slot } from './tree.ts';

/** Turns a slot into the nodes that stand for it, given those of its children. */
type Close = (slot: Slot, children: readonly Node[]) => Node | readonly Node[];

/** Rebuilds nodes from the bottom up. Frames and sequences nest thousands deep, so it keeps its own stack. */
function fold(top: Slot, close: Close, withClosedElements = false): Node[] {
  const output: Node[] = [];
  const stack = [{ slot: top, next: 0, start: 0 }];
  for (let visit = stack.at(-1); visit; visit = stack.at(-1)) {
    const child: Branch | undefined = visit.slot.children[visit.next++];
    if (child instanceof Slot) stack.push({ slot: child, next: 0, start: output.length });
    else if (child) output.push(child);
    else {
      stack.pop();
      const { progress } = visit.slot;
      if (withClosedElements && progress)
        for (const node of progress.elements.slice(progress.opened)) output.push(node);
      if (visit.slot.kind === 'frame' || visit.slot.kind === 'sequence') continue;
      const closed = close(visit.slot, output.splice(visit.start));
      if (closed instanceof Node) output.push(closed);
      else for (const node of closed) output.push(node);
    }
  }
  return output;
}

function rebuild({ node, kind }: Slot, children: readonly Node[]): Node {
  const isUnchanged =
    children.length === node.children.length && children.every((child, i) => child === node.children[i]);
  return kind !== 'element' || isUnchanged ? node : node.withChildren(children);
}

/** What a slot holds at present, waiting items and closed elements of sequences included. */
export function snapshot(slot: Slot): Node[] {
  return fold(slot, rebuild, true);
}

export interface Finished {
  /** Only definitions and what they are made of. */
  readonly root: Node;
  readonly writtenOut: ReadonlySet<Node>;
  /** The terminating classifications that stood in a sequence. */
  readonly inSequences: ReadonlyMap<Node, Slot>;
}

export function finish(root: Slot, sink: Sink): Finished {
  const writtenOut = new Set<Node>();
  const inSequences = new Map<Node, Slot>();
  const [finished] = fold(root, (slot, children) => {
    const { node, lineage } = slot;
    if (slot.kind === 'item') return invalid(node);
    if (node.kind === 'section') return children;
    if (node.kind === 'metadata') return NONE;
    if (node.kind === 'expand-group') {
      sink.report(templates.groupOutsideSequence(), node);
      return children.filter(({ kind }) => isDefinition(kind));
    }
    if (node.kind === 'if' || node.kind === 'unless') {
      sink.report(templates.leftoverCondition(node.tag, attribute(node, 'name') ?? ''), node);
      return invalid(node);
    }
    if (slot.kind === 'leaf' && node.kind !== 'template') {
      sink.report(templates.noEffect(node.tag), node);
      return NONE;
    }
    const rebuilt = rebuild(slot, children);
    if (node.kind === 'classify' && lineage.depth === 0 && !(node.holds & HOLDS.item)) writtenOut.add(rebuilt);
    if (node.kind === 'classify' && slot.sequence && isOn(node, 'terminate')) inSequences.set(rebuilt, slot);
    return rebuilt;
  });
  return { root: finished ?? root.node, writtenOut, inSequences };
}

/** Stands for what could not be expanded. Its attributes tell which names it may have defined. */
export function invalid(node: Node): Node {
  return new Node('invalid', node.tag, node.attributes, NONE, node, node.origin, node.detail);
}
