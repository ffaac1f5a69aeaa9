import { data } from '../../diagnostics/catalogue/data.ts';
import { Fatal } from '../reporter.ts';
import type { Table } from '../table/table.ts';
import { linesOf, type Piece } from '../text.ts';
import { Expander } from './expander.ts';
import { cellsOf, Patterns } from './patterns.ts';

/** Reads CSV with comments, a directive, variables, and lines that stand for many rows. */
export function readCsvm(table: Table): void {
  const { reporter } = table;
  const expander = new Expander(reporter);
  let directive: Piece | undefined;
  let patterns: Patterns | undefined;

  for (const line of linesOf(table.source)) {
    const sign = line.text[0];
    if (sign === undefined || sign === '#') continue;
    if (sign === ':') expander.assign(line);
    else if (sign === '!') {
      if (directive) reporter.report(data.secondDirective(line.text), line, { place: directive, text: 'the first' });
      else if (patterns) reporter.report(data.lateDirective(line.text), line);
      else directive = line;
    } else if (patterns) patterns.add(line);
    else {
      table.setHeader(cellsOf(line));
      if (table.names.length === 0) throw new Fatal(data.noHeader(), line);
      patterns = new Patterns(table, expander, !directive?.text.includes('NOSORT'));
    }
  }
  patterns?.finish();
}
