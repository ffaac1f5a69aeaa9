import { data } from '../diagnostics/catalogue/data.ts';
import type { Sink } from '../diagnostics/sink.ts';
import { makeNode, type Node } from '../nir/node.ts';
import type { TableFile } from '../nir/sheet.ts';
import { territoryPackage } from './dat/package.ts';
import { type DataFile, readText, sourceOf, splitName } from './file.ts';
import { Reporter } from './reporter.ts';
import { readTable } from './table/file.ts';
import { tableReader } from './table/formats.ts';
import { firstLine } from './text.ts';
import { typelistPackage } from './typelist.ts';

export { looseName } from './sheets/page.ts';
export type { DataFile };

/**
 * The package that a data file stands for. After a mistake it still defines all the names that it can.
 * Of a table, only what keeps the whole file from being read is reported here; the rest waits in its `TableFile`.
 */
export function readDataFile(file: DataFile, sink: Sink): Node {
  const reporter = new Reporter(sink);
  const root = packageOf(file, reporter);
  reporter.finish();
  return root;
}

/** The file that a constant was made from, if it is one of a table's. */
export function tableFileOf({ node }: { readonly node: Node }): TableFile | undefined {
  return node.detail?.table;
}

function packageOf(file: DataFile, reporter: Reporter): Node {
  const { name, extension } = splitName(file.path);
  switch (extension) {
    case '.csv':
    case '.csvi':
    case '.csvm':
    case '.xlsx':
      return readTable(tableReader(file, extension, reporter));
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
