import { templates } from '../diagnostics/catalogue/templates.ts';
import { LIMITS } from '../limits.ts';
import { isDefinition, isItem, isKeyword } from '../nir/kinds.ts';
import { Node } from '../nir/node.ts';
import { NONE } from '../util/collections.ts';
import { type Budget, OverLimit } from './budget.ts';
import { snapshot } from './flatten.ts';
import { dissolveFrames, registerMetadata } from './metadata.ts';
import type { Arguments, Template } from './template.ts';
import { inDocumentOrder, type Sequence, Slot, type SlotKind } from './tree.ts';

export const OPENING = 1;

function slotKindOf({ kind }: Node): SlotKind {
  if (isItem(kind)) return 'item';
  if (kind === 'expand-sequence') return 'sequence';
  const isLeaf = kind === 'template' || kind === 'metadata' || kind === 'if' || kind === 'unless' || isKeyword(kind);
  return isLeaf ? 'leaf' : 'element';
}

/** The tree while it is expanded. It knows which items are ready and which sequences can move, so nothing is searched for. */
export class Worklist {
  readonly root: Slot;
  round = OPENING;
  /** The items that the next sweep takes. */
  ready: Slot[] = [];
  /** Items that are not yet expanded, and sequences that are not yet finished. */
  unfinished = 0;
  readonly #budget: Budget;
  /** Sequences that open their next element when the round ends. */
  #advancing: Sequence[] = [];
  #frames: Slot[] = [];
  /** The frames of this round that are inside no other. */
  #outermostFrames: Slot[] = [];
  /** Frames around the applications of inline templates, which last only for the sweep. */
  readonly #unrolled = new Set<Slot>();

  #isAsWritten = true;

  constructor(root: Node, budget: Budget) {
    this.#budget = budget;
    this.root = new Slot(root, 'element', undefined, { depth: 0, frameRound: 0 }, undefined);
    this.#mountAll(root.children, this.root, undefined);
  }

  get canAdvance(): boolean {
    return this.#advancing.length > 0;
  }

  /** Replaces an application by its instance, in a frame. */
  replace(slot: Slot, instance: readonly Node[]): void {
    const { depth, frameRound } = slot.lineage;
    if (depth >= LIMITS.templateDepth) throw new OverLimit(templates.tooDeep);
    if (instance.some(({ height }) => slot.level + height > LIMITS.nesting)) throw new OverLimit(templates.tooNested);
    if (instance.some(({ size }) => size > LIMITS.expandedElements)) throw new OverLimit(templates.tooLarge);
    if (frameRound !== this.round) this.#outermostFrames.push(slot);
    this.#frames.push(slot);
    this.#isAsWritten = false;
    slot.kind = 'frame';
    slot.lineage = { depth: depth + 1, frameRound: this.round };
    this.#mountAll(instance, slot, slot.sequence);
    this.#finishOne(slot.sequence);
  }

  /** Replaces an `inline-template` by its applications. */
  unroll(slot: Slot, template: Template, applications: readonly Arguments[]): void {
    const { node } = slot;
    const application = new Node('inline-template', node.tag, NONE, NONE, node, node.origin, { unrolled: node });
    slot.kind = 'frame';
    slot.children.push(new Node('inline-mark', node.tag, NONE, NONE, node, node.origin));
    for (const args of applications) this.#mountSlot(application, slot, slot.sequence).call = { template, args };
    this.#unrolled.add(slot);
    this.#isAsWritten = false;
    this.#finishOne(slot.sequence);
  }

  endStep(): void {
    this.#dissolve(this.#unrolled, (frame) => this.#unrolled.has(frame));
    this.#unrolled.clear();
  }

  /** What the frames of this round hold, with the definitions around them, in document order. */
  newContent(): Node[] {
    if (this.round === OPENING) return this.#isAsWritten ? [this.root.node] : snapshot(this.root);
    const tops = new Set(this.#outermostFrames.map(outermostDefinition));
    return inDocumentOrder(tops).flatMap(snapshot);
  }

  nextRound(): void {
    const frames = this.#frames.filter(({ parent }) => parent?.kind !== 'frame');
    this.#dissolve(frames, () => true);
    for (const { parent } of frames) if (parent) parent.frameMetadata = undefined;
    this.#frames = [];
    this.#outermostFrames = [];
    this.round++;
    const advancing = this.#advancing;
    this.#advancing = [];
    for (const sequence of advancing) this.#openNext(sequence);
  }

  #dissolve(frames: Iterable<Slot>, isDue: (frame: Slot) => boolean): void {
    const starts = new Map<Slot, number>();
    for (const { parent, index } of frames)
      if (parent) starts.set(parent, Math.min(index, starts.get(parent) ?? index));
    for (const [parent, start] of starts) dissolveFrames(parent, start, isDue);
  }

  #mountAll(nodes: readonly Node[], parent: Slot, sequence: Sequence | undefined): void {
    for (const node of nodes) {
      if (parent.lineage.depth > 0) this.#budget.spendPlaced(node.holds === 0 ? node.size : 1);
      if (node.holds === 0) parent.children.push(node);
      else this.#mountSlot(node, parent, sequence);
    }
  }

  #mountSlot(node: Node, parent: Slot, sequence: Sequence | undefined): Slot {
    const slot = new Slot(node, slotKindOf(node), parent, parent.lineage, sequence);
    parent.children.push(slot);
    if (slot.kind === 'element') this.#mountAll(node.children, slot, sequence);
    else if (node.kind === 'metadata') registerMetadata(slot);
    else if (slot.kind !== 'leaf') {
      this.unfinished++;
      if (sequence) sequence.unfinished++;
      if (slot.kind === 'sequence') this.#reach(slot);
      else {
        if (parent.kind === 'frame' || parent.lineage.depth > 0) this.#budget.spendApplication();
        this.ready.push(slot);
      }
    }
    return slot;
  }

  #reach(slot: Slot): void {
    const elements = slot.node.children.filter(({ kind }) => kind !== 'characters');
    const sequence = { slot, elements, opened: 0, unfinished: 0 };
    slot.progress = sequence;
    if (this.round === OPENING || elements[0]?.kind === 'expand-sequence') this.#advancing.push(sequence);
    else this.#openNext(sequence);
  }

  #openNext(sequence: Sequence): void {
    const element = sequence.elements[sequence.opened];
    sequence.opened += Number(element !== undefined);
    sequence.unfinished++;
    this.unfinished++;
    if (element)
      this.#mountAll(element.kind === 'expand-group' ? element.children : [element], sequence.slot, sequence);
    this.#finishOne(sequence);
  }

  /** Notes that one item of a sequence is done, which may finish it, and so those around it. */
  #finishOne(innermost: Sequence | undefined): void {
    this.unfinished--;
    for (let sequence = innermost; sequence && --sequence.unfinished === 0; sequence = sequence.slot.sequence) {
      if (sequence.opened < sequence.elements.length) {
        this.#advancing.push(sequence);
        return;
      }
      this.unfinished--;
    }
  }
}

/** An instance may add to the definition around it: items to an enum, a generator to a rate. */
function outermostDefinition(frame: Slot): Slot {
  let outermost = frame;
  for (let slot = frame.parent; slot && slot.level > 0; slot = slot.parent)
    if (slot.kind === 'element' && isDefinition(slot.node.kind)) outermost = slot;
  return outermost;
}
