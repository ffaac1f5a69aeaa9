import { classes } from '../../diagnostics/catalogue/classes.ts';
import type { Sink } from '../../diagnostics/sink.ts';
import type { Expanded } from '../../expand/expand.ts';
import { isComparison, type Kind } from '../../nir/kinds.ts';
import { isOn, type Node } from '../../nir/node.ts';
import { attribute } from '../../xir/element.ts';
import { childrenThat, hasFailedChild } from '../children.ts';

/** A group after the rewrites, whose members are groups and `match` elements. */
export interface Outline {
  readonly node: Node;
  readonly isAny: boolean;
  readonly members: readonly (Outline | Node)[];
}

export function isOutline(member: Outline | Node): member is Outline {
  return 'members' in member;
}

/**
 * Rewrites the groups of a classification as the reference does. The logic stays the same but shapes do not,
 * and premiums depend on shapes: so nothing here may be simplified further.
 */
export function normalForm(classify: Node, expanded: Expanded, sink: Sink): Outline {
  let top = classify;
  let loneAnys = 0;
  for (let inner = loneAnyIn(top); inner; inner = loneAnyIn(top)) {
    top = inner;
    loneAnys++;
  }
  const isAny = loneAnys > 0 || isOn(classify, 'any');
  const rewriter = new Rewriter(attribute(classify, 'as') ?? '', isEarly(classify, loneAnys, expanded), sink);
  const hoisted = isAny ? rewriter.hoist(top, isOn(classify, 'any') ? classify : top) : undefined;
  return { node: classify, isAny: isAny && !hoisted, members: hoisted ?? rewriter.members(top, isAny) };
}

/** Whether the reference rewrites the class before it has spelt out `value="TRUE"`, which then still counts as bare. */
function isEarly(classify: Node, loneAnys: number, { workload, writtenOut }: Expanded): boolean {
  if (workload === 'applications') return loneAnys === 0 && writtenOut.has(classify);
  return workload === 'none' || loneAnys <= 1;
}

/** The children that count towards a group's size. Definitions and the marks of inline templates do. */
function counted({ children }: Node): readonly Node[] {
  return children.every(counts) ? children : children.filter(counts);
}

function counts({ kind }: Node): boolean {
  return kind !== 'characters';
}

function loneAnyIn(group: Node): Node | undefined {
  const children = counted(group);
  return children.length === 1 && children[0]?.kind === 'any' ? children[0] : undefined;
}

function isMember(kind: Kind): boolean {
  return kind === 'match' || kind === 'any' || kind === 'all';
}

class Rewriter {
  readonly #name: string;
  readonly #isEarly: boolean;
  readonly #sink: Sink;

  constructor(name: string, early: boolean, sink: Sink) {
    this.#name = name;
    this.#isEarly = early;
    this.#sink = sink;
  }

  members(group: Node, isAny: boolean): (Outline | Node)[] {
    const members: (Outline | Node)[] = [];
    for (const child of childrenThat(group, isMember, this.#sink)) {
      if (child.kind === 'match') members.push(child);
      else for (const member of this.#group(child, isAny)) members.push(member);
    }
    return members;
  }

  /** For `any(all(p, x), all(p, y))`, the two things `p` and `any(x, y)`. */
  hoist(any: Node, blame: Node): (Outline | Node)[] | undefined {
    const shared: Node[] = [];
    const others: Node[] = [];
    for (const branch of counted(any)) {
      if (branch.kind !== 'all') return undefined;
      const [a, b, more] = counted(branch);
      if (!a || !b || more || this.#isPlain(a) === this.#isPlain(b)) return undefined;
      shared.push(this.#isPlain(a) ? a : b);
      others.push(this.#isPlain(a) ? b : a);
    }
    const [first] = shared;
    if (!first || shared.some((match) => attribute(match, 'on') !== attribute(first, 'on'))) return undefined;
    if (others.some(({ kind }) => kind !== 'match')) {
      this.#sink.report(classes.hoistedWithLoss(), blame);
      return undefined;
    }
    return others.length === 1 ? [first, ...others] : [first, { node: any, isAny: true, members: others }];
  }

  #group(group: Node, parentIsAny: boolean): (Outline | Node)[] {
    if (counted(group).length < 2) return this.members(group, parentIsAny);
    const isAny = group.kind === 'any';
    const hoisted = isAny ? this.hoist(group, group) : undefined;
    if (hoisted && !parentIsAny) return hoisted;
    if (hoisted) {
      this.#sink.report(classes.hoistedIntoAny(), group);
      return [{ node: group, isAny: false, members: hoisted }];
    }
    const members = this.members(group, isAny);
    if (members.length === 0 && !hasFailedChild(group))
      this.#sink.report(classes.emptyGroup(group.tag, this.#name), group);
    return [{ node: group, isAny, members }];
  }

  #isPlain(node: Node): boolean {
    if (node.kind !== 'match' || attribute(node, 'anyOf') !== undefined) return false;
    if (attribute(node, 'zips') !== undefined || node.children.some(({ kind }) => isComparison(kind))) return false;
    const value = attribute(node, 'value');
    return value === undefined || (value === 'TRUE' && (this.#isEarly || node.detail?.inBody === true));
  }
}
