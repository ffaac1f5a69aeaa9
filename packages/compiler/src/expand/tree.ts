import type { Node } from '../nir/node.ts';
import type { Arguments, Template } from './template.ts';

/**
 * - `element`: stays, around children that may change.
 * - `item`: waits to be expanded.
 * - `frame`: holds an instance, until the round ends.
 * - `sequence`: holds the elements that are open so far.
 * - `leaf`: a template, metadata, or a keyword that nothing will act on.
 */
export type SlotKind = 'element' | 'item' | 'frame' | 'sequence' | 'leaf';

/** How the content of a slot came to be there. */
export interface Lineage {
  /** The applications around it. */
  readonly depth: number;
  /** The round in which the nearest frame around it was made. */
  readonly frameRound: number;
}

export type Branch = Slot | Node;

/** A changeable place in the tree. Subtrees that expansion has no business with stay plain nodes. */
export class Slot {
  node: Node;
  kind: SlotKind;
  parent: Slot | undefined;
  index: number;
  children: Branch[] = [];
  lineage: Lineage;
  /** The elements around it that will remain. */
  readonly level: number;
  /** The nearest sequence around it. */
  readonly sequence: Sequence | undefined;
  /** The element of that sequence that it is part of, from 1. */
  readonly element: number;
  /** The metadata among its children, by name and in order. */
  metadata: Map<string, Slot[]> | undefined = undefined;
  /** The last free metadata of each name that stands directly in a frame among its children. */
  frameMetadata: Map<string, Slot> | undefined = undefined;
  /** For a sequence. */
  progress: Sequence | undefined = undefined;
  /** For an application that an `inline-template` made. */
  call: { template: Template; args: Arguments } | undefined = undefined;

  constructor(node: Node, kind: SlotKind, parent: Slot | undefined, lineage: Lineage, sequence: Sequence | undefined) {
    this.node = node;
    this.kind = kind;
    this.parent = parent;
    this.index = parent?.children.length ?? 0;
    this.lineage = lineage;
    this.level = parent ? parent.level + Number(parent.kind === 'element') : 0;
    this.sequence = sequence;
    this.element = sequence?.opened ?? 0;
  }
}

/** The progress of an `expand-sequence`. */
export interface Sequence {
  readonly slot: Slot;
  readonly elements: readonly Node[];
  /** How many elements are open. */
  opened: number;
  /** The items and sequences of the current element that are not finished. */
  unfinished: number;
}

export function nodeOf(branch: Branch): Node {
  return branch instanceof Slot ? branch.node : branch;
}

/** Sorts slots by where they stand. */
export function inDocumentOrder(slots: Iterable<Slot>): Slot[] {
  const all = [...slots];
  if (all.length < 2) return all;
  const paths = all.map((slot) => {
    const path: number[] = [];
    for (let ancestor: Slot | undefined = slot; ancestor; ancestor = ancestor.parent) path.push(ancestor.index);
    return { slot, path: path.reverse() };
  });
  paths.sort((a, b) => {
    const fork = a.path.findIndex((index, i) => index !== b.path[i]);
    return fork < 0 ? -1 : (a.path[fork] ?? 0) - (b.path[fork] ?? -1);
  });
  return paths.map(({ slot }) => slot);
}
