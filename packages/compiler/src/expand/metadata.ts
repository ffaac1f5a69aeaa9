import { getOrCreate } from '../util/collections.ts';
import { attribute } from '../xir/element.ts';
import { type Branch, Slot } from './tree.ts';

const nameOf = (slot: Slot): string => attribute(slot.node, 'name') ?? '';

/** Enters a piece of metadata in the tables of the slots around it. Siblings must arrive in order. */
export function registerMetadata(slot: Slot): void {
  const { parent } = slot;
  // An empty value is lost when a template copies the metadata, and then it hides nothing.
  if (!parent || attribute(slot.node, 'value') === undefined) return;
  const name = nameOf(slot);
  parent.metadata ??= new Map();
  getOrCreate(parent.metadata, name, () => []).push(slot);

  const outer = parent.parent;
  if (parent.kind !== 'frame' || slot.node.detail?.scoped || !outer) return;
  outer.frameMetadata ??= new Map();
  if ((outer.frameMetadata.get(name)?.parent?.index ?? -1) <= parent.index) outer.frameMetadata.set(name, slot);
}

/** What `param-inherit` finds for the application in a slot. */
export function inheritMetadata(application: Slot, name: string): string | undefined {
  let found = precedingSibling(application, name) ?? inNeighbouringFrame(application, name);
  for (let ancestor = application.parent; !found && ancestor; ancestor = ancestor.parent)
    found = precedingSibling(ancestor, name);
  return found && attribute(found.node, 'value');
}

function precedingSibling(slot: Slot, name: string): Slot | undefined {
  return slot.parent?.metadata?.get(name)?.findLast(({ index }) => index < slot.index);
}

/** The last free metadata, in document order, of any frame that is a child of an ancestor. */
function inNeighbouringFrame(application: Slot, name: string): Slot | undefined {
  let best: Slot | undefined;
  /** Which child of `ancestor` is, or holds, the best so far. */
  let bestIndex = -1;
  for (let ancestor = application; ancestor.parent; ancestor = ancestor.parent) {
    const candidate = ancestor.parent.frameMetadata?.get(name);
    const frameIndex = candidate?.parent?.index ?? -1;
    const isLater =
      frameIndex > ancestor.index || (frameIndex === ancestor.index && (candidate?.index ?? -1) > bestIndex);
    const wins = candidate !== undefined && (!best || isLater);
    if (wins) best = candidate;
    if (wins || !best) bestIndex = frameIndex;
    else bestIndex = ancestor.index;
  }
  return best;
}

/** Puts the content of the frames among `parent`'s children, from `start` on, in their place. */
export function dissolveFrames(parent: Slot, start: number, isDue: (frame: Slot) => boolean): void {
  for (const pieces of parent.metadata?.values() ?? []) while ((pieces.at(-1)?.index ?? -1) >= start) pieces.pop();
  const pending: Branch[] = parent.children.splice(start).reverse();
  for (let branch = pending.pop(); branch; branch = pending.pop()) {
    if (branch instanceof Slot) {
      if (branch.kind === 'frame' && isDue(branch)) {
        for (const child of branch.children.toReversed()) pending.push(child);
        continue;
      }
      branch.parent = parent;
      branch.index = parent.children.length;
      if (branch.node.kind === 'metadata') registerMetadata(branch);
    }
    parent.children.push(branch);
  }
}
