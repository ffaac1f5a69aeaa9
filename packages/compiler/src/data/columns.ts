import { lookups } from '../diagnostics/catalogue/lookups.ts';
import type { Message } from '../diagnostics/message.ts';
import { closest } from '../diagnostics/suggest.ts';
import type { Sheet, TableFile } from '../nir/sheet.ts';

/** A sheet, and the position of each column that was asked for. */
export interface Columns {
  readonly sheet: Sheet;
  readonly positions: readonly number[];
}

/** Why the columns cannot be read, and which of them is at fault if one is. */
export interface NoColumns {
  readonly message: Message;
  readonly column?: string;
}

/** Finds the columns that a lookup or a column's type names. `name` is what they call the table. */
export function findColumns(
  table: TableFile | undefined,
  name: string,
  tab: string | undefined,
  columns: readonly string[],
): Columns | NoColumns {
  if (!table || table.format === 'csvi') return { message: lookups.notCells(name) };
  const sheet = table.sheet(columns, tab);
  if (!sheet)
    return { message: lookups.unknownSheet(tab ?? '', name, closest(tab ?? '', table.sheetNames), table.sheetNames) };

  const positions: number[] = [];
  for (const column of columns) {
    const [position, rival] = sheet.columnsNamed(column);
    if (rival !== undefined) return { message: lookups.ambiguousColumn(column, name), column };
    if (position !== undefined) positions.push(position);
    else {
      const headings = sheet.header.map(({ text }) => text).filter(Boolean);
      // A file that could not be read has no columns, and its own problem is the one to tell.
      const [failure] = headings.length === 0 ? sheet.problemsOf([]) : [];
      if (failure) return { message: failure.message, column };
      const isOtherSheet =
        tab === undefined &&
        table.sheetNames.length > 1 &&
        !columns.some((each) => sheet.columnsNamed(each).length > 0);
      if (isOtherSheet) return { message: lookups.unknownColumnOfFirstSheet(column, name, table.sheetNames), column };
      return { message: lookups.unknownColumn(column, name, closest(column, headings), headings), column };
    }
  }
  return { sheet, positions };
}
