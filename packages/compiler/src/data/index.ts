import { data } from '../diagnostics/catalogue/data.ts';
import type { Sink } from '../diagnostics/sink.ts';
import { makeNode, type Node } from '../nir/node.ts';
import type { Source } from '../source/source.ts';
import { readCsv } from './csv/csv.ts';
import { readCsvi } from './csv/csvi.ts';
import { readCsvm } from './csvm/csvm.ts';
import { territoryPackage } from './dat/package.ts';
import { type DataFile, readText, sourceOf, splitName } from './file.ts';
import { Reporter } from './reporter.ts';
import { tablePackage } from './table/package.ts';
import { Table } from './table/table.ts';
import { firstLine } from './text.ts';
import { typelistPackage } from './typelist.ts';
import { readSheet, sheetSource } from './xlsx/xlsx.ts';

export type { DataFile };

/** The package that a data file stands for. After a mistake it still defines all the names that it can. */
export function readDataFile(file: DataFile, sink: Sink): Node {
  const reporter = new Reporter(sink);
  const root = packageOf(file, reporter);
  reporter.finish();
  return root;
}

function packageOf(file: DataFile, reporter: Reporter): Node {
  const { name, extension } = splitName(file.path);
  const tableOf = (source: Source, fill: (table: Table) => void): Node => {
    const table = new Table(source, reporter);
    reporter.attempt(firstLine(source), () => fill(table));
    return tablePackage(name, table);
  };

  switch (extension) {
    case '.csv':
      return tableOf(readText(file, reporter), readCsv);
    case '.csvi':
      return tableOf(readText(file, reporter), readCsvi);
    case '.csvm':
      return tableOf(readText(file, reporter), readCsvm);
    case '.xlsx':
      return tableOf(sheetSource(file, reporter), readSheet);
    case '.typelist':
      return typelistPackage(name, readText(file, reporter), reporter);
    case '.dat':
      return territoryPackage(name, readText(file, reporter), reporter);
    default: {
      const span = firstLine(sourceOf(file, ''));
      reporter.report(data.unknownFormat(file.path), span);
      return makeNode('package', span);
    }
  }
}
