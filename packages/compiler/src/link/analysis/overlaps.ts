import { nextDouble } from '@tame/runtime';
import { type Axis, axisOf, type Budget, divide, type Range, rangesOf, valueWithin } from './axis.ts';
import { allRows, type RuleKey, type Rules, withinBudget } from './rules.ts';

export interface Overlap {
  readonly key: number;
  readonly earlier: number;
  readonly later: number;
  /** One that both take. */
  readonly value: number;
}

/**
 * The bands that share a part while neither holds the other, in rows that one quote can fit. An exception above a row
 * that is wider in another key is how rules are written.
 */
export function findOverlaps(rules: Rules): Overlap[] {
  const hasBands = ({ bands }: RuleKey): boolean => (bands?.flat().filter(({ isPoint }) => !isPoint).length ?? 0) > 1;
  if (!rules.keys.some(hasBands)) return [];
  const axes = rules.keys.map((key) => axisOf(key, key.numbers === 'whole' && !key.isNearest ? 'whole' : 'any'));

  return rules.keys.flatMap((key, position) => {
    if (!hasBands(key)) return [];
    const axis = axes[position] as Axis;
    const others = axes.filter((other) => other !== axis);
    return withinBudget(rules, (budget) => {
      // Two cells are told of once, in however many groups they meet.
      const found = new Map<string, Overlap>();
      for (const rows of groupsOf(allRows(rules), others, budget)) {
        for (const row of rows) budget.spend(rangesOf(axis, row).length);
        for (const overlap of crossingsAmong(rows, axis, key.numbers === 'whole')) {
          const { earlier, later } = overlap;
          const cells = `${axis.cells[earlier]} ${axis.cells[later]}`;
          if (!found.has(cells) && !others.some((other) => excuses(other, overlap)))
            found.set(cells, { key: position, ...overlap });
        }
      }
      return [...found.values()].sort((a, b) => a.later - b.later);
    });
  });
}

/** The sets of two or more rows that fit the same values of these keys. */
function groupsOf(rows: number[], [axis, ...rest]: readonly Axis[], budget: Budget): number[][] {
  if (rows.length < 2) return [];
  return axis ? divide(rows, axis, budget).flatMap((stretch) => groupsOf(stretch.rows, rest, budget)) : [rows];
}

/** Whether the later row is the wider in another key, or the two meet there only at the end of a band. */
function excuses(axis: Axis, { earlier, later }: Omit<Overlap, 'key'>): boolean {
  const [first, second] = [rangesOf(axis, earlier), rangesOf(axis, later)];
  const holds = (outer: readonly Range[], inner: readonly Range[]): boolean =>
    inner.every(({ from, to }) => outer.some((range) => range.from <= from && to <= range.to));
  if (holds(second, first)) return !holds(first, second);
  const touch = (a: Range, b: Range): boolean => a.isBand && b.isBand && nextDouble(b.low) === a.high;
  return first.some((a) => second.some((b) => touch(a, b) || touch(b, a)));
}

function crossingsAmong(rows: readonly number[], axis: Axis, isWhole: boolean): Omit<Overlap, 'key'>[] {
  const bands = rows.flatMap((row) =>
    rangesOf(axis, row).flatMap((range): [Range, number][] => (range.isBand ? [[range, row]] : [])),
  );
  bands.sort(([a], [b]) => a.from - b.from || b.to - a.to);
  const crossings = [];
  /** The bands that are open where this one starts, the innermost last. */
  const open: [Range, number][] = [];
  for (const band of bands) {
    const [{ low, high }, row] = band;
    for (let top = open.at(-1); top && top[0].high < high; top = open.at(-1)) {
      open.pop();
      const [{ high: end }, other] = top;
      const isShared = (isWhole ? low : nextDouble(low)) < end;
      if (isShared && other !== row)
        crossings.push({ earlier: Math.min(row, other), later: Math.max(row, other), value: valueWithin(low, end) });
    }
    open.push(band);
  }
  return crossings;
}
