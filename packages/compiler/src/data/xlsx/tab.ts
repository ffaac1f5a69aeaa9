import { data } from '../../diagnostics/catalogue/data.ts';
import { quote } from '../../diagnostics/message.ts';
import { Source } from '../../source/source.ts';
import type { DataFile } from '../file.ts';
import { Fatal, fatalOf } from '../reporter.ts';
import type { ColumnProblem } from '../sheets/page.ts';
import type { Range } from './merges.ts';
import { readPart } from './part.ts';
import { SheetHandler } from './sheet.ts';
import { SheetText } from './sheet-text.ts';
import type { Reading } from './values.ts';
import type { Workbook } from './workbook.ts';
import { CellWriter } from './writer.ts';
import { damaged } from './zip.ts';

/** A tab of a workbook as CSV, as far as it can be read. Diagnostics show this text. */
export interface Tab {
  readonly source: Source;
  readonly merges: readonly Range[];
  readonly problems: readonly ColumnProblem[];
}

export function readTab(file: DataFile, workbook: Workbook, position: number, reading: Reading): Tab {
  const { name = '', part, isChart } = workbook.tabs[position] ?? {};
  const text = new SheetText();
  let writer: CellWriter | undefined;
  const handler = new SheetHandler((cell, inline) => writer?.put(cell, inline));
  const fatal = fatalOf(() => {
    if (part === undefined) throw damaged(`its sheet ${quote(name)} is missing`);
    if (isChart) throw new Fatal(data.notWorksheet(name));
    writer = new CellWriter(workbook, text, reading);
    readPart(workbook.zip, part, handler);
  });

  const source = new Source(file.file, file.path, text.toString(), file.isLibrary, name);
  const problems = (writer?.remarks() ?? []).map(
    ({ message, column, start, end }): ColumnProblem => ({ message, place: { source, start, end }, notes: [], column }),
  );
  if (fatal) problems.push({ message: fatal.problem, place: source.lineSpan(text.row), notes: [] });
  return { source, merges: handler.merges, problems };
}
