// Decides how much of an explanation to show. Chains of definitions run to thousands, so nothing here recurses.
import { keyOfWarning } from '@tame/compiler';
import type { Warning } from '@tame/runtime';
import { memoize } from '@tame/util';
import { counted } from '../words.ts';
import { type Draft, isZero, omitted, type Reason } from './reason.ts';

/** Without a depth, definitions are opened, the nearest first, until the tree has about this many nodes. */
const COMFORTABLE_SIZE = 70;
const CURVE_SIZE = 6;
const MOST_KEPT = { terms: 8, criteria: 8, indexes: 3, factors: 3, other: 24 };
const MOST_ROWS_INSIDE = 4;

const childrenOf = memoize((draft: Draft): readonly Draft[] => draft.open?.() ?? draft.children ?? []);

const isBody = ({ kind, open }: Draft): boolean => open !== undefined && kind === 'calculation';
/** The same for each mention of a definition. */
const identityOf = (draft: Draft): unknown => (draft.open && !isBody(draft) ? `${draft.kind}:${draft.label}` : draft);

/** With a `depth`, exactly that many levels are opened, and nothing in them is left out. */
export function treeOf(root: Draft, warnings: readonly Warning[], depth: number | undefined): Reason {
  const onPath = depth === undefined ? pathsTo(warnings, root) : new Set<Draft>();
  const openedAt = new Map([...onPath].map((draft) => [identityOf(draft), draft]));
  const top = reasonOf(root);
  const queue = [{ draft: root, reason: top, level: 0, siblings: [] as Reason[] }];
  // The ways to the warnings take their room first, and calculations beside them wait their turn as definitions do.
  let size = 1 + onPath.size;
  const waits = ({ open, children }: Draft): boolean => open !== undefined || (onPath.size > 0 && !!children?.length);
  for (const { draft, reason, level, siblings } of queue) {
    const isFull = depth === undefined ? size >= COMFORTABLE_SIZE : level >= depth;
    if ((openedAt.get(identityOf(draft)) ?? draft) !== draft) reason.folded = 'elsewhere';
    else if (isFull && !onPath.has(draft)) {
      reason.folded = 'beyond';
      if (isBody(draft)) siblings.push(...rowsInside(draft).map(reasonOf));
    } else {
      openedAt.set(identityOf(draft), draft);
      const stack = [{ draft, reason, siblings, isNeeded: true }];
      for (let next = stack.pop(); next; next = stack.pop()) {
        if (next.draft !== draft && (next.isNeeded ? next.draft.open : waits(next.draft)))
          queue.push({ ...next, level: level + 1 });
        else if (next.draft.open || next.draft.children) {
          const shown = depth === undefined ? greatest(next.draft, onPath) : childrenOf(next.draft);
          const children = shown.map(reasonOf);
          next.reason.children = children;
          size += children.length + (next.draft.curve ? CURVE_SIZE : 0);
          const isWarned = next.draft.warnings !== undefined;
          for (let i = shown.length - 1; i >= 0; i--)
            stack.push({
              draft: shown[i] as Draft,
              reason: children[i] as Reason,
              siblings: children,
              isNeeded: isWarned || onPath.has(shown[i] as Draft),
            });
        }
      }
    }
  }
  return top;
}

function reasonOf({ children, open, joins, decides, ...reason }: Draft): Reason {
  return reason;
}

/** The nodes on the shortest way from the root to each warning. */
function pathsTo(warnings: readonly Warning[], root: Draft): Set<Draft> {
  const wanted = new Set(warnings.map(keyOfWarning));
  const parents = new Map<Draft, Draft | undefined>([[root, undefined]]);
  const opened = new Set<unknown>();
  const onPath = new Set<Draft>();
  for (const draft of parents.keys()) {
    if (wanted.size === 0) break;
    const found = draft.warnings?.filter((warning) => wanted.delete(keyOfWarning(warning))) ?? [];
    for (let at = found.length > 0 ? draft : undefined; at && !onPath.has(at); at = parents.get(at)) onPath.add(at);
    if (opened.has(identityOf(draft))) continue;
    opened.add(identityOf(draft));
    for (const child of childrenOf(draft)) parents.set(child, draft);
  }
  return onPath;
}

/** A function that stays closed still shows the first rows that it used. */
function rowsInside(body: Draft): Draft[] {
  const rows: Draft[] = [];
  const stack = [body];
  for (let next = stack.pop(); next && rows.length < MOST_ROWS_INSIDE; next = stack.pop()) {
    if (next.kind === 'row') rows.push(next);
    else if (!next.open || isBody(next)) for (const child of childrenOf(next).toReversed()) stack.push(child);
  }
  return rows;
}

/** Of many children, those that weigh most, in their own order. The rest are summed up in a line. */
function greatest(parent: Draft, onPath: ReadonlySet<Draft>): readonly Draft[] {
  const { joins } = parent;
  const children = childrenOf(parent);
  const most = MOST_KEPT[joins ?? 'other'];
  if (children.length <= most + 1) return children;
  const isSum = joins === 'terms' || joins === 'indexes';
  const weight = ({ value, decides }: Draft): number => (isSum ? Math.abs(Number(value)) || 0 : Number(decides ?? 0));
  const ranked = children.toSorted((a, b) => weight(b) - weight(a));
  const matters = ({ value, decides }: Draft): boolean =>
    joins === 'criteria' ? decides === true : !isSum || !isZero(value);
  const kept = new Set(ranked.slice(0, most).filter((child, rank) => rank === 0 || matters(child)));
  const isKept = (child: Draft): boolean => kept.has(child) || onPath.has(child);
  const rest = children.filter((child) => !isKept(child)).map(({ value }) => Number(value));
  if (rest.length === 0) return children;
  const value = isSum ? rest.reduce((a, b) => a + b) : joins === 'factors' ? rest.reduce((a, b) => a * b) : undefined;
  const noun = joins === 'criteria' ? 'other test' : joins ? 'other term' : 'other part';
  return [...children.filter(isKept), { ...omitted(counted(rest.length, noun)), value }];
}
