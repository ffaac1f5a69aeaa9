import { data } from '../../diagnostics/catalogue/data.ts';
import type { Sheet } from '../../nir/sheet.ts';
import type { Source } from '../../source/source.ts';
import { getOrCreate, once } from '../../util/collections.ts';
import { findHeader, type Layout, layoutOf } from '../csv/layout.ts';
import type { CsvRecord } from '../csv/record.ts';
import type { DataFile } from '../file.ts';
import { Fatal } from '../reporter.ts';
import { SHEET } from '../table/dialect.ts';
import { firstLine } from '../text.ts';
import { readTab } from '../xlsx/tab.ts';
import { openWorkbook, type TabEntry } from '../xlsx/workbook.ts';
import { csvPage } from './csv.ts';
import { csvmPage } from './csvm.ts';
import { layoutWith } from './header.ts';
import { type ColumnProblem, looseName, type Page } from './page.ts';
import { PageSheet } from './sheet.ts';
import { tabPage } from './xlsx.ts';

/** Gives the sheets of one file. Nothing is read until one is asked for. */
export type Sheets = (columns: readonly string[], tab?: string) => Sheet | undefined;

export function csvSheets(source: Source): Sheets {
  const sheets = byHeader(source, () => layoutOf(source), csvPage);
  return (columns, tab) => (tab === undefined ? sheets(columns) : undefined);
}

export function csvmSheets(source: Source): Sheets {
  const sheet = once(() => orFailure(source, [], () => sheetOf(csvmPage(source))));
  return (_, tab) => (tab === undefined ? sheet() : undefined);
}

export function workbookSheets(file: DataFile, entries: readonly TabEntry[]): Sheets {
  const names = entries.map(({ name }) => name);
  const tabs = new Map<number, Sheets>();
  const open = (position: number, hidden?: string): Sheets => {
    const read = readTab(file, openWorkbook(file.bytes), position, 'shown');
    const { source } = read;
    const warnings =
      hidden === undefined ? [] : [{ message: data.hiddenSheet(hidden), place: firstLine(source), notes: [] }];
    const tab = { ...read, problems: [...warnings, ...read.problems] };
    const layout = (): Layout => ({ dialect: SHEET, header: findHeader(source, 0, SHEET) });
    return byHeader(source, layout, (header) => tabPage(tab, header), tab.problems);
  };
  // Whoever names no sheet may mean the first that they can see, and is warned.
  const hiddenFirst = entries[0]?.isHidden ? once(() => open(0, names[0])) : undefined;
  return (columns, name) => {
    if (name === undefined && hiddenFirst) return hiddenFirst()(columns);
    const wanted = name ?? names[0] ?? '';
    const position = names.includes(wanted) ? names.indexOf(wanted) : names.map(looseName).indexOf(looseName(wanted));
    return position < 0 ? undefined : getOrCreate(tabs, position, () => open(position))(columns);
  };
}

/** All who find the same header share one sheet. */
function byHeader(
  source: Source,
  usualLayout: () => Layout,
  pageOf: (header: CsvRecord, delimiter: string) => Page,
  problems: readonly ColumnProblem[] = [],
): Sheets {
  const usual = once(usualLayout);
  const sheets = new Map<string, Sheet>();
  return (columns) =>
    orFailure(source, problems, () => {
      const { dialect, header } = layoutWith(columns, source, usual());
      if (!header) throw new Fatal(data.noHeader());
      return getOrCreate(sheets, dialect.delimiter + header.start, () => sheetOf(pageOf(header, dialect.delimiter)));
    });
}

function sheetOf(page: Page): Sheet {
  if (page.header.length === 0) throw new Fatal(data.noHeader());
  return new PageSheet(page);
}

function orFailure(source: Source, known: readonly ColumnProblem[], read: () => Sheet): Sheet {
  try {
    return read();
  } catch (thrown) {
    if (!(thrown instanceof Fatal)) throw thrown;
    const cause = known.find(({ message, column }) => message.severity === 'error' && column === undefined);
    return failedSheet(cause ?? { message: thrown.problem, place: thrown.span ?? firstLine(source), notes: [] });
  }
}

/** A sheet that cannot be read has no header, and an error that says why. */
export function failedSheet(problem: ColumnProblem): Sheet {
  return new PageSheet({ source: problem.place.source, delimiter: ',', header: [], rows: [], problems: [problem] });
}
