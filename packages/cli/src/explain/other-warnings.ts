import { keyOfWarning, ownersOfWarnings } from '@tame/compiler';
import type { Definitions } from './definitions.ts';
import type { TracedResult } from './outcome.ts';
import { allReasons, type Reason } from './reason.ts';
import { treeOf } from './tree.ts';

const MOST_TREES = 5;

/** Trees for the warnings that `main` does not lead to, each from the definition in which one arose. */
export function treesOfOtherWarnings(
  main: Reason,
  { warnings = [], trace }: TracedResult,
  definitions: Definitions,
): Reason[] {
  const owners = warnings.length > 0 ? ownersOfWarnings(trace) : new Map<string, string>();
  const trees: Reason[] = [];
  const forget = (tree: Reason): void => {
    for (const warning of allReasons(tree).flatMap((reason) => reason.warnings ?? []))
      owners.delete(keyOfWarning(warning));
  };
  forget(main);
  const shown = new Set<string>();
  for (const owner of owners.values()) {
    if (shown.has(owner) || shown.size === MOST_TREES) continue;
    const tree = treeOf(definitions.named(owner), warnings, undefined);
    shown.add(owner);
    trees.push(tree);
    forget(tree);
  }
  return trees;
}
