import { Sink } from '../../diagnostics/sink.ts';
import { LIMITS } from '../../limits.ts';
import type { Cell, Row } from '../../nir/sheet.ts';
import type { Source } from '../../source/source.ts';
import { Extent, eachCombination } from '../csvm/combinations.ts';
import { scanCsvm } from '../csvm/csvm.ts';
import { Expander } from '../csvm/expander.ts';
import { cellsOf, cellsOfRow } from '../csvm/patterns.ts';
import { Reporter } from '../reporter.ts';
import { isBlank } from '../table/row.ts';
import type { Piece } from '../text.ts';
import { type ColumnProblem, cellOf, type Page, rowOf } from './page.ts';

/** The rows that the lines of a `.csvm` stand for, unsorted. A cell that does not expand stays as it is written. */
export function csvmPage(source: Source): Page {
  const sink = new Sink();
  const reporter = new Reporter(sink, { shownPerCode: Number.POSITIVE_INFINITY });
  const expander = new Expander(reporter);
  const extent = new Extent();
  const columnOf = new Map<unknown, number>();
  const rows: Row[] = [];
  let header: readonly Cell[] = [];

  const add = (line: Piece): void => {
    const written = cellsOf(line);
    let room = LIMITS.tableRows - extent.rows;
    const choices = written.map((cell, column) => {
      const before = sink.problems.length;
      const texts = expander.expand(cell, room);
      if (sink.problems.length > before) columnOf.set(cell, column);
      room /= Math.max(1, texts.length);
      return texts.length > 0 ? texts : [cell.text];
    });
    extent.addPattern(choices, line);
    eachCombination(choices, (text) => {
      const cells = cellsOfRow(text, written, line);
      if (!isBlank(cells)) rows.push(rowOf(line, cells.map(cellOf)));
    });
  };
  scanCsvm(source, expander, reporter, (line) => {
    header = cellsOf(line).map(cellOf);
    return add;
  });

  const problems = sink.problems.map((problem): ColumnProblem => {
    const column = columnOf.get(problem.place);
    return column === undefined ? problem : { ...problem, column };
  });
  return { source, delimiter: ',', header, rows, problems };
}
