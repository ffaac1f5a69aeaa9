import { type Axis, axisOf, type Budget, divide, rangesOf } from './axis.ts';
import { hasEveryCombination } from './plain.ts';
import { allRows, type Rules, withinBudget } from './rules.ts';

/** A value for some of the keys, by their position. */
export type Example = readonly (readonly [key: number, value: number])[];

/** Up to `most` combinations of the keys' items that no row fits, whatever the other keys are. */
export function findMissing(rules: Rules, most: number): Example[] {
  const listed = rules.keys.filter(({ values, isNearest }) => values && !isNearest);
  if (hasEveryCombination(listed, rules.height)) return [];
  const axes = rules.keys.flatMap((key, i): [number, Axis][] =>
    key.values && listed.includes(key) ? [[i, axisOf(key, key.values)]] : [],
  );
  if (axes.some(([, { cuts }]) => cuts.length === 0)) return [];
  const rows = allRows(rules).filter((row) => axes.every(([, axis]) => rangesOf(axis, row).length > 0));
  return withinBudget(rules, (budget) => missingAmong(rows, axes, most, budget));
}

function missingAmong(
  rows: readonly number[],
  axes: readonly [number, Axis][],
  most: number,
  budget: Budget,
): Example[] {
  const [[key, axis] = [], ...rest] = axes;
  const found: Example[] = [];
  if (key === undefined || !axis) return found;
  for (const { from, to, rows: fitting } of divide(rows, axis, budget)) {
    if (found.length >= most) break;
    const others = fitting.length === 0 ? [[]] : missingAmong(fitting, rest, most - found.length, budget);
    for (let i = from; i < to && others.length > 0 && found.length < most; i++)
      for (const example of others) found.push([[key, axis.cuts[i] as number], ...example]);
  }
  return found;
}
