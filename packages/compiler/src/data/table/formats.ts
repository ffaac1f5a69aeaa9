import type { Source } from '../../source/source.ts';
import { readCsv } from '../csv/csv.ts';
import { readCsvi } from '../csv/csvi.ts';
import { readCsvm } from '../csvm/csvm.ts';
import { type DataFile, sourceOf, splitName, textOf } from '../file.ts';
import { Fatal, type Reporter } from '../reporter.ts';
import { csvmSheets, csvSheets, failedSheet, workbookSheets } from '../sheets/sheets.ts';
import { firstLine } from '../text.ts';
import { readTab } from '../xlsx/tab.ts';
import { openWorkbook } from '../xlsx/workbook.ts';
import { readFirstTab } from '../xlsx/xlsx.ts';
import type { TableReader } from './file.ts';

const FORMATS = { '.csv': 'csv', '.csvi': 'csvi', '.csvm': 'csvm', '.xlsx': 'xlsx' } as const;

type Readings = Pick<TableReader, 'source' | 'fill' | 'sheets' | 'sheetNames'>;

/** Opens a table's file. One that cannot be opened is reported, and every reading of it fails in the same way. */
export function tableReader(file: DataFile, extension: keyof typeof FORMATS, reporter: Reporter): TableReader {
  const identity = { name: splitName(file.path).name, format: FORMATS[extension] };
  try {
    return { ...identity, ...(identity.format === 'xlsx' ? ofWorkbook(file) : ofText(textOf(file), identity.format)) };
  } catch (thrown) {
    if (!(thrown instanceof Fatal)) throw thrown;
    const source = sourceOf(file, '');
    const problem = { message: thrown.problem, place: firstLine(source), notes: [] };
    reporter.report(problem.message, problem.place);
    const fill = (): never => {
      throw thrown;
    };
    return { ...identity, source, fill, sheets: () => failedSheet(problem), sheetNames: [] };
  }
}

function ofText(source: Source, format: 'csv' | 'csvi' | 'csvm'): Readings {
  if (format === 'csv') return { source, fill: readCsv, sheets: csvSheets(source), sheetNames: [] };
  if (format === 'csvm') return { source, fill: readCsvm, sheets: csvmSheets(source), sheetNames: [] };
  return { source, fill: readCsvi, sheets: () => undefined, sheetNames: [] };
}

function ofWorkbook(file: DataFile): Readings {
  const workbook = openWorkbook(file.bytes);
  const { tabs } = workbook;
  const first = readTab(file, workbook, 0, 'stored');
  const sheetNames = tabs.map(({ name }) => name);
  return {
    source: first.source,
    fill: (table) => readFirstTab(table, first, tabs),
    sheets: workbookSheets(file, tabs),
    sheetNames,
  };
}
