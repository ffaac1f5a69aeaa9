import { groupBy } from '@tame/util';
import { inFigures } from '../words.ts';

/** A column that a rater reads. `area[1]` fills one element of `area`. */
export interface Column {
  readonly position: number;
  readonly title: string;
  readonly name: string;
  readonly indexes: readonly number[];
}

/** The elements that the indexes of a header may skip. Each is made for every quote. */
const MOST_SKIPPED = 10_000;

export function checkColumns(columns: readonly Column[], fail: (message: string) => never): void {
  let skipped = 0;
  for (const [name, own] of groupBy(columns, (column) => column.name)) {
    const seen = new Set<string>();
    for (const { title, indexes } of own) {
      if (seen.has(indexes.join()) || indexes.length !== own[0]?.indexes.length)
        fail(`the column \`${title}\` gives what another column of \`${name}\` already does`);
      seen.add(indexes.join());
    }
    if (!own.some(({ indexes }) => indexes.every((index) => index === 0)))
      fail(`indexes count from 0, but there is no column \`${name}${'[0]'.repeat(own[0]?.indexes.length ?? 1)}\``);

    const rows = groupBy(own, ({ indexes }) => indexes[0] ?? 0);
    skipped += gapsIn([...rows.keys()]);
    for (const row of rows.values()) skipped += gapsIn(row.map(({ indexes }) => indexes[1] ?? 0));
    if (skipped > MOST_SKIPPED)
      fail(`the indexes of \`${name}\` skip more than ${inFigures(MOST_SKIPPED)} elements: count from 0`);
  }
}

function gapsIn(indexes: readonly number[]): number {
  return indexes.reduce((a, b) => Math.max(a, b)) + 1 - indexes.length;
}
