import { data } from '../../diagnostics/catalogue/data.ts';
import type { Source } from '../../source/source.ts';
import { Fatal, type Reporter } from '../reporter.ts';
import type { Table } from '../table/table.ts';
import { linesOf, type Piece } from '../text.ts';
import { Expander } from './expander.ts';
import { cellsOf, Patterns } from './patterns.ts';

/** Reads CSV with comments, a directive, variables, and lines that stand for many rows. */
export function readCsvm(table: Table): void {
  const expander = new Expander(table.reporter);
  // The names are needed even if reading stops at an error above them.
  for (const line of linesOf(table.source)) {
    if (/^(?:[#:!]|$)/.test(line.text)) continue;
    table.setHeader(cellsOf(line));
    break;
  }
  let patterns: Patterns | undefined;
  scanCsvm(table.source, expander, table.reporter, (header, sorts) => {
    if (table.names.length === 0) throw new Fatal(data.noHeader(), header);
    patterns = new Patterns(table, expander, sorts);
    return (line) => patterns?.add(line);
  });
  patterns?.finish();
}

/** Sets the variables as they come. `atHeader` gives what takes each line below the header. */
export function scanCsvm(
  source: Source,
  expander: Expander,
  reporter: Reporter,
  atHeader: (header: Piece, sorts: boolean) => (line: Piece) => void,
): void {
  let directive: Piece | undefined;
  let add: ((line: Piece) => void) | undefined;
  for (const line of linesOf(source)) {
    const sign = line.text[0];
    if (sign === undefined || sign === '#') continue;
    if (sign === ':') expander.assign(line);
    else if (sign === '!') {
      if (directive) reporter.report(data.secondDirective(line.text), line, { place: directive, text: 'the first' });
      else if (add) reporter.report(data.lateDirective(line.text), line);
      else directive = line;
    } else if (add) add(line);
    else add = atHeader(line, !directive?.text.includes('NOSORT'));
  }
}
