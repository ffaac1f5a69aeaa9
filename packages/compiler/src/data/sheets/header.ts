import type { Source } from '../../source/source.ts';
import type { Layout } from '../csv/layout.ts';
import { type CsvRecord, scanRecord } from '../csv/record.ts';
import { dialectOf } from '../table/dialect.ts';
import { looseName } from './page.ts';

const MOST_TITLES = 100;
const DELIMITERS = [',', ';', '\t', '|'];

/**
 * The layout whose header names the most of `columns`. That is the usual one, unless a title fills two cells, or the
 * last line is a note that hides the delimiter.
 */
export function layoutWith(columns: readonly string[], source: Source, usual: Layout): Layout {
  const wanted = [...new Set(columns.map(looseName))];
  const scoreOf = (record: CsvRecord | undefined): number => {
    const names = new Set(record?.cells.map((cell) => looseName(cell.text)));
    return wanted.filter((name) => names.has(name)).length;
  };
  const others = usual.dialect.isSheet || usual.isDeclared ? [] : DELIMITERS.map(dialectOf);

  let best = usual;
  let bestScore = scoreOf(usual.header);
  for (const dialect of [usual.dialect, ...others]) {
    for (let at = 0, seen = 0; at < source.text.length && seen < MOST_TITLES && bestScore < wanted.length; seen++) {
      const header = scanRecord(source, at, dialect.delimiter);
      const score = scoreOf(header);
      if (score > bestScore) [best, bestScore] = [{ dialect, header }, score];
      at = header.end + 1;
    }
  }
  return best;
}
