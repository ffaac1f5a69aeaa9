import { nextDouble } from '@tame/runtime';
import { groupBy } from '../../util/collections.ts';
import { type Axis, axisOf, type Range, rangesOf, valueWithin } from './axis.ts';
import { allRows, type Rules, withinBudget } from './rules.ts';

export interface Overlap {
  readonly key: number;
  readonly earlier: number;
  readonly later: number;
  /** One that both take. */
  readonly value: number;
}

/** The bands that share a part while neither holds the other, in rows whose other keys are the same. */
export function findOverlaps(rules: Rules): Overlap[] {
  return rules.keys.flatMap((key, position) => {
    if (!key.bands || key.bands.flat().filter(({ isPoint }) => !isPoint).length < 2) return [];
    const isWhole = key.numbers === 'whole';
    const axis = axisOf(key, isWhole ? 'whole' : 'any');
    const others = rules.keys.filter((other) => other !== key);
    const groups = groupBy(allRows(rules), (row) => others.map(({ cells }) => cells[row]).join());

    return withinBudget(rules, (budget) => {
      // Two cells are told of once, in however many groups they meet.
      const found = new Map<string, Overlap>();
      for (const rows of groups.values()) {
        for (const row of rows) budget.spend(rangesOf(axis, row).length);
        for (const overlap of crossingsAmong(rows, axis, isWhole)) {
          const cells = `${axis.cells[overlap.earlier]} ${axis.cells[overlap.later]}`;
          if (!found.has(cells)) found.set(cells, { key: position, ...overlap });
        }
      }
      return [...found.values()].sort((a, b) => a.later - b.later);
    });
  });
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
