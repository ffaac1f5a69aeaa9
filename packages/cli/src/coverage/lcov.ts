import { printable } from '@tame/compiler';
import { groupBy } from '@tame/util';
import type { Counted } from './coverage.ts';

/** A rate is a function, a class has two branches and a case one, and every item is a line. A workbook has no lines. */
export function writeLcov(items: readonly Counted[], pathOf: (file: string) => string): string {
  const files = groupBy(items, ({ file }) => file);
  const records = [...files].flatMap(([file, own]) =>
    file.endsWith('.xlsx') ? [] : ['TN:', `SF:${pathOf(file)}`, ...recordOf(own), 'end_of_record'],
  );
  return records.map((line) => `${printable(line)}\n`).join('');
}

function recordOf(items: readonly Counted[]): string[] {
  const rates = items.filter(({ kind }) => kind === 'rate');
  const branches = items.flatMap(({ kind, line, holds, fails }, block) => {
    const counts = kind === 'class' ? [holds, fails] : kind === 'case' ? [holds] : [];
    return counts.map((count, branch) => ({ at: `${line},${block},${branch}`, count }));
  });
  // A line counts as its least exercised item, so that no miss is hidden.
  const lines = [...groupBy(items, ({ line }) => line)].map(([line, own]) => ({
    line,
    count: own.reduce((least, { holds }) => Math.min(least, holds), Infinity),
  }));
  const totals = (prefix: string, counts: readonly number[]): string[] => [
    `${prefix}F:${counts.length}`,
    `${prefix}H:${counts.filter((count) => count > 0).length}`,
  ];
  return [
    ...rates.map(({ line, name }) => `FN:${line},${name}`),
    ...rates.map(({ holds, name }) => `FNDA:${holds},${name}`),
    ...totals(
      'FN',
      rates.map(({ holds }) => holds),
    ),
    ...branches.map(({ at, count }) => `BRDA:${at},${count}`),
    ...totals(
      'BR',
      branches.map(({ count }) => count),
    ),
    ...lines.map(({ line, count }) => `DA:${line},${count}`),
    ...totals(
      'L',
      lines.map(({ count }) => count),
    ),
  ];
}
