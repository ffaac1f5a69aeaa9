import { data } from '../../diagnostics/catalogue/data.ts';
import { type Problem, Sink } from '../../diagnostics/sink.ts';
import type { Node } from '../../nir/node.ts';
import type { TableFile } from '../../nir/sheet.ts';
import type { Source } from '../../source/source.ts';
import { once } from '../../util/collections.ts';
import { Reporter } from '../reporter.ts';
import type { Sheets } from '../sheets/sheets.ts';
import { firstLine } from '../text.ts';
import { checkColumns, tablePackage } from './package.ts';
import { Table } from './table.ts';

/** How a file of one format is read. */
export interface TableReader extends Pick<TableFile, 'name' | 'format' | 'sheetNames'> {
  readonly source: Source;
  readonly fill: (table: Table) => void;
  readonly sheets: Sheets;
}

/**
 * The package of a table. The grid is read only as far as its first error, since a file for lookups is full of them.
 * If the grid is used after all, it is read again to find the rest.
 */
export function readTable(reader: TableReader): Node {
  const { table, problems } = readGrid(reader, 0);
  const columns = table.names.map(({ text }) => text);
  const origins = new Uint32Array(table.origins);
  return tablePackage(table, tableFile(reader, columns, origins, table.reporter.failed ? undefined : problems));
}

/** It is made apart from the reading, so that it keeps none of that alive. */
function tableFile(reader: TableReader, columns: string[], origins: Uint32Array, known?: Problem[]): TableFile {
  const { name, format, sheetNames, source, sheets } = reader;
  return {
    name,
    format,
    columns,
    sheetNames,
    originOf(row) {
      const { line } = source.position(origins[row] ?? 0);
      return { ...source.lineSpan(line), line, sheet: source.sheet };
    },
    gridProblems: once(() => known ?? readGrid(reader).problems),
    sheet: sheets,
  };
}

function readGrid({ name, source, fill }: TableReader, mostErrors?: number): { table: Table; problems: Problem[] } {
  const sink = new Sink();
  const reporter = new Reporter(sink, { mostErrors });
  const table = new Table(source, reporter);
  reporter.attempt(firstLine(source), () => fill(table));
  if (table.names.length === 0 && !reporter.failed) reporter.report(data.noHeader(), firstLine(source));
  if (table.names[0] && table.rows.length === 0 && !reporter.failed && !reporter.has('cover-sheet'))
    reporter.report(data.noRows(), table.names[0]);
  checkColumns(table, name);
  reporter.finish();
  return { table, problems: sink.problems };
}
