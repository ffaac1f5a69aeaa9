// Chains of definitions and of imports run to many thousands, so these walks keep their own stacks.

interface Visit<T> {
  readonly node: T;
  readonly edges: readonly T[];
  next: number;
}

/** What the roots reach, each node after those that it points to. `onBackEdge` hears of each edge that closes a circle. */
export function postOrder<T>(
  roots: Iterable<T>,
  edgesOf: (node: T) => readonly T[],
  onBackEdge?: (from: T, to: T) => void,
): T[] {
  const order: T[] = [];
  const isDone = new Map<T, boolean>();
  const stack: Visit<T>[] = [];
  const enter = (node: T): void => {
    isDone.set(node, false);
    stack.push({ node, edges: edgesOf(node), next: 0 });
  };

  for (const root of roots) {
    if (!isDone.has(root)) enter(root);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const target = top.edges[top.next++];
      if (target === undefined) {
        stack.pop();
        isDone.set(top.node, true);
        order.push(top.node);
        continue;
      }
      const state = isDone.get(target);
      if (state === undefined) enter(target);
      else if (!state) onBackEdge?.(top.node, target);
    }
  }
  return order;
}

/** The groups of nodes that lie on circles together. Edges that leave `nodes` are ignored. */
export function circles<T>(nodes: readonly T[], edgesOf: (node: T) => readonly T[]): T[][] {
  const sources = new Map<T, T[]>(nodes.map((node) => [node, []]));
  const within = (node: T): T[] => edgesOf(node).filter((target) => sources.has(target));
  for (const node of nodes) for (const target of within(node)) sources.get(target)?.push(node);

  // Kosaraju: in reverse finishing order, what reaches a node and is not yet taken is its component.
  const taken = new Set<T>();
  const found: T[][] = [];
  for (const start of postOrder(nodes, within).reverse()) {
    if (taken.has(start)) continue;
    const group = postOrder([start], (node) => (sources.get(node) ?? []).filter((source) => !taken.has(source)));
    for (const node of group) taken.add(node);
    if (group.length > 1 || within(start).includes(start)) found.push([start, ...group.slice(0, -1)]);
  }
  return found;
}
