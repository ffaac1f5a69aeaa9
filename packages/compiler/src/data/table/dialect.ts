/** How a file writes its cells and numbers. */
export interface Dialect {
  readonly delimiter: string;
  readonly decimalMark: '.' | ',';
  /** The text shows a sheet, which leaves out the empty cells at the end of a row. */
  readonly isSheet: boolean;
}

export function dialectOf(delimiter: string): Dialect {
  return { delimiter, decimalMark: delimiter === ';' ? ',' : '.', isSheet: false };
}

export const COMMA = dialectOf(',');
export const SHEET: Dialect = { ...COMMA, isSheet: true };
