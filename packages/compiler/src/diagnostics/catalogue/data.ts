import { compat, count, didYouMean, error, type Message, quote, quoteAll, warning } from '../message.ts';

/** Text that spreadsheets show for a number, and how to write it instead. The first that fits is given. */
const CELL_ADVICE: readonly (readonly [RegExp, string])[] = [
  [/^#[A-Z]/, 'the spreadsheet could not work this cell out; repair its formula'],
  [/^#+$/, 'the column was too narrow to show its number; widen it and save again'],
  [/#/, 'only a `.csvm` has comments, and each takes a line of its own'],
  [/%$/, 'write a percentage as a decimal: 0.12 for 12%'],
  [
    /^\$[A-Za-z_]/,
    'only a `.csvm` has variables; each is a whole cell, list item or range end, with no digits in its name',
  ],
  [/\p{Sc}/u, 'write the amount without a currency sign'],
  [/^\([\d.,]+\)$|^[\d.,]+-$|^[\u2010-\u2015\u2212][\d.,]/, 'write a negative number with a plain `-` in front'],
  [/^[-\u2010-\u2015]$/, 'write 0 for zero'],
  [/^\d+[/.-]\d+[/.-]\d/, 'only a `.csvm` has dates, written month/day/year; elsewhere give the Unix time in seconds'],
  [/^\d+--?\d+$/, 'only a `.csvm` has ranges, written `1--3`'],
  [/^(true|false|yes|no)$/i, 'write 1 for true and 0 for false'],
  [/\d[\s'’_]\d{3}/, 'write the number without marks between its thousands'],
  [/[\p{Cf}\p{Cc}]/u, 'the cell holds a line break or an invisible character; type it again'],
];

/** The codes of what a query cannot read, and a lookup may. */
const LOOKUP_READS = new Set(['bad-cell', 'empty-cell', 'fraction-cell', 'short-row', 'semicolon-in-row']);
const LOOKUP_HELP = 'use `t:lookup` in place of a query: it reads words, bands, amounts and dates as they are written';
const RECALCULATE = 'open the workbook in a spreadsheet, recalculate all of it, and save it again';
const SAVE_AS_XLSX = 'open it in a spreadsheet and save it as an Excel workbook (.xlsx)';

function adviceFor(cell: string, inSheet: boolean): string {
  const start = cell.slice(0, 100);
  const header = `the first row${inSheet ? ' of the first sheet' : ''} with two or more cells`;
  return (
    CELL_ADVICE.find(([pattern]) => pattern.test(start))?.[1] ??
    `the header is ${header}, and every cell below it is a number such as \`-12.5\``
  );
}

function inColumn(column: string | undefined): string {
  return column ? ` in column ${quote(column)}` : '';
}

function markName(mark: string): string {
  return mark === ',' ? 'comma' : 'point';
}

function cells(n: number): string {
  return n === 1 ? '1 cell' : `${count(n)} cells`;
}

export const data = {
  // Any data file

  more: (like: Message, n: number): Message => ({
    ...like,
    text: `${count(n)} more of this kind in this file, starting here`,
    help: undefined,
  }),
  inQueriedTable: (message: Message): Message =>
    LOOKUP_READS.has(message.code) || (message.code === 'ambiguous-number' && message.severity === 'error')
      ? { ...message, help: [message.help, LOOKUP_HELP].filter(Boolean).join('; or ') }
      : message,
  unknownFormat: (path: string) => error('unknown-data-format', `${quote(path)} is not a kind of data file`),
  tooLarge: (limit: number, what: string) =>
    error('data-too-large', `this file passes the limit of ${count(limit)} ${what}`, 'split it into smaller files'),
  tooManyErrors: (limit: number) =>
    error('too-many-errors', `after ${count(limit)} errors, the rest of this file is not read`),
  expandsTooFar: (limit: number, what: string) =>
    error(
      'data-too-large',
      `this line takes the table past the limit of ${count(limit)} ${what}`,
      'list only the bounds of each band, and query them with `t:where-gte` or `t:where-lte`',
    ),
  noEntries: (what: string) => warning('empty-list', `this file has no ${what}`, 'was it saved whole?'),
  notText: () =>
    error(
      'not-text',
      'this file holds NUL bytes: it is not text, or is UTF-16 without a byte order mark, or UTF-32',
      'save it as UTF-8',
    ),
  workbookAsText: (extension: string) =>
    error(
      'not-text',
      `this is a workbook or an archive, not a ${quote(extension)} file`,
      'save it from a spreadsheet as CSV, or as a workbook with the extension `.xlsx`',
    ),

  // Tables

  noHeader: () => error('no-header', 'this table has no header', 'start it with a row of column names'),
  noRows: () =>
    warning(
      'empty-table',
      'this table is empty: it has a header and no rows',
      'every query of it gives 0 or nothing; was the file saved whole?',
    ),
  numericHeader: () =>
    warning(
      'numeric-header',
      'this row of numbers is read as the header, not as data',
      'if it is data, put a row of column names above it',
    ),
  duplicateColumn: (name: string, earlier: string, constant: string) =>
    error(
      'duplicate-column',
      `the columns ${quote(earlier)} and ${quote(name)} both define ${quote(constant)}`,
      'rename one; neither case nor `-` against `_` tells two names apart',
    ),
  badDelimiter: (delimiter: string) =>
    error('bad-delimiter', `${quote(delimiter)} cannot stand between cells`, 'use a comma, a semicolon or a tab'),
  doubtfulDelimiter: (delimiter: string) =>
    error(
      'bad-delimiter',
      `the file is read with commas between its cells, but this row has ${delimiter === '\t' ? 'tabs' : quote(delimiter)}`,
      `if that is the delimiter, make the first line ${delimiter === '\t' ? '`sep=` and a tab' : quote(`sep=${delimiter}`)}`,
    ),
  unclosedQuote: () => error('unclosed-quote', 'this quote is never closed', 'end the cell with `"`'),
  badCell: (cell: string, column: string | undefined, inSheet: boolean) =>
    error('bad-cell', `${quote(cell)}${inColumn(column)} is not a number`, adviceFor(cell, inSheet)),
  ambiguousNumber: (cell: string, decimalMark: string, column?: string) =>
    error(
      'ambiguous-number',
      `${quote(cell)}${inColumn(column)} has a ${markName(decimalMark === ',' ? '.' : ',')}, but this file's decimal mark is the ${markName(decimalMark)}`,
      decimalMark === ','
        ? 'with `;` between cells, write `1234,5`: a decimal comma, and nothing between thousands'
        : 'in this file, write `1234.5`: a decimal point, and nothing between thousands',
    ),
  otherMark: (cell: string, mark: string, isSettled: boolean) =>
    error(
      'ambiguous-number',
      isSettled
        ? `${quote(cell)} does not fit this file, whose decimal mark is the ${markName(mark)}`
        : `${quote(cell)} can be read in two ways, and the file's other numbers do not agree on one`,
      `use one decimal mark in the whole file, as in ${quote(`1234${mark}5`)}; in a list, put a space after each comma`,
    ),
  numberOrList: (cell: string) =>
    error(
      'ambiguous-number',
      `${quote(cell)} may be one number or a list of two`,
      `write ${quote(cell.replace(',', ', '))} for a list, or ${quote(`${cell}0`)} for a number`,
    ),
  doubtfulNumber: (cell: string, value: number) =>
    warning(
      'ambiguous-number',
      `${quote(cell)} is read as ${value}, but can be read in two ways, and nothing in the file shows its decimal mark`,
      'write thousands without a mark, and a decimal with fewer or more than three places: `1250`, `1.25`',
    ),
  dayNumber: (cell: string) =>
    warning(
      'date-system',
      `${quote(cell)} looks like a date that has lost its format, but is read as that number`,
      'a lookup counts dates in seconds from 1970: format the cell as a date, or write it as `2026-07-01`',
    ),
  splitNumber: (text: string) =>
    error(
      'extra-cells',
      `this row has more cells than the header, and the comma in ${quote(text)} may have split a number`,
      'write the number without a comma, or in quotation marks; if these are two cells, name every column',
    ),
  shortRow: (found: number, wanted: number, missing: string) =>
    error(
      'short-row',
      `this row has ${cells(found)}, but the header has ${count(wanted)}`,
      `give every column a value${missing ? `, ${quote(missing)} too` : ''}; notes belong above the header`,
    ),
  extraCells: (extra: number) =>
    warning(
      'extra-cells',
      `this row has ${cells(extra)} more than the header`,
      'a comma inside a number splits it in two; otherwise name the column, or remove the cell',
    ),
  emptyCell: (column?: string) =>
    warning('empty-cell', `an empty cell${inColumn(column)} is read as 0`, 'write 0 if that is meant'),
  fraction: (cell: string, value: number) =>
    warning(
      'fraction-cell',
      `${quote(cell)} is read as a division, which gives ${value}`,
      'write a fraction as a decimal, and a split limit in two columns',
    ),
  sameFractions: (cell: string, other: string, value: number) =>
    warning(
      'fraction-cell',
      `${quote(cell)} and ${quote(other)} collide: both are read as divisions, which give the same key, ${value}`,
      'a split limit needs two columns, one for each amount',
    ),
  blankRow: () => warning('blank-row', 'this empty row is dropped', 'remove it, or fill it in'),
  rowBreak: () =>
    warning('semicolon-in-row', 'this `;` ends the row and starts another', 'give each row a line of its own'),
  octalCell: (cell: string, numeral: string, octal: number) =>
    compat(
      'compat-numeral',
      `the leading zero in ${quote(cell)} means nothing`,
      `reads ${quote(numeral)} as octal, ${octal}`,
    ),

  // .csvi

  zeroStep: () =>
    error(
      'zero-step',
      'this key cannot be reached in steps of 0',
      'the first two keys set the step, so make them differ',
    ),
  tooManySteps: (step: number, limit: number) =>
    error(
      'data-too-large',
      `reaching this key in steps of ${step} takes the table past the limit of ${count(limit)} rows`,
      'the first two keys set the step, so move them further apart',
    ),
  infiniteGap: () =>
    error('infinite-gap', 'rows cannot be filled in from an infinite number', 'use finite numbers around a gap'),
  droppedRow: (key: number, previous: number, step: number) =>
    warning(
      'dropped-row',
      `this row is dropped: its key ${key} is not a whole step of ${step} on from ${previous}`,
      'keep keys in order and on the step; whole numbers are safest',
    ),
  missedRow: (key: number, step: number) =>
    warning(
      'off-step-row',
      `steps of ${step} do not end on the values of this row, with the key ${key}`,
      'keep keys rising and on the step; whole numbers are safest',
    ),

  // .csvm

  lateDirective: (line: string) =>
    error('misplaced-directive', `the directive ${quote(line)} comes after the header`, 'move it above the header'),
  secondDirective: (line: string) =>
    error('misplaced-directive', `${quote(line)} is a second directive line`, 'put all directives on one line'),
  badVariable: (line: string) =>
    error(
      'bad-variable',
      `${quote(line)} does not set a variable`,
      'write `:name=text`, where the name has letters, `_` and `-`, but no digits or spaces',
    ),
  unsetVariable: (name: string, similar?: string) =>
    error(
      'unknown-variable',
      `the variable ${quote(`$${name}`)} is not set`,
      didYouMean(`$${name}`, similar && `$${similar}`) ?? `set it above this line, with ${quote(`:${name}=…`)}`,
    ),
  emptyVariable: (name: string) =>
    error('empty-variable', `the variable ${quote(`$${name}`)} is empty`, 'give it a value after its `=`'),
  variableCycle: (name: string) =>
    error(
      'variable-cycle',
      `the variable ${quote(`$${name}`)} refers to itself`,
      'its text is read where it is used, so it cannot build on an earlier value; use a second name',
    ),
  badRange: (range: string) =>
    error(
      'bad-range',
      `${quote(range)} is not a range`,
      'each end is a whole number without a sign, or a variable that holds one and has no `-` in its name',
    ),
  backwardRange: (range: string, first: number) =>
    warning('backward-range', `${quote(range)} runs backward, and gives only ${first}`, 'put the smaller end first'),
  badDate: (date: string) =>
    error('bad-date', `${quote(date)} is not a day of the calendar`, 'write month/day/year, or year/month/day'),
  sortsOutOfPlace: (cell: string, key: number) =>
    warning('sorts-out-of-place', `${quote(cell)} is sorted as if it were ${key}`, 'write it as a plain decimal'),

  // .xlsx

  notWorkbook: () => error('bad-workbook', 'this file is not an Excel workbook', SAVE_AS_XLSX),
  oldWorkbook: () => error('bad-workbook', 'this workbook is in the old `.xls` format', SAVE_AS_XLSX),
  protectedWorkbook: () =>
    error('bad-workbook', 'this workbook is encrypted with a password', 'save a copy without the password'),
  damagedWorkbook: (reason: string) => error('bad-workbook', `this workbook is damaged: ${reason}`, SAVE_AS_XLSX),
  notWorksheet: (name: string) =>
    error(
      'bad-workbook',
      `the sheet ${quote(name)} is a chart, and has no cells`,
      'move the sheet with the table to the front',
    ),
  hiddenSheet: (name: string) =>
    warning(
      'hidden-sheet',
      `the table is read from the first sheet, ${quote(name)}, which is hidden`,
      'show it, or move the sheet with the table to the front',
    ),
  uncachedFormula: (reference: string) =>
    error(
      'uncached-formula',
      `the formula in cell ${reference} has no stored result`,
      'formulas are not evaluated; open the workbook in a spreadsheet and save it again',
    ),
  placeholderResult: (reference: string) =>
    error(
      'uncached-formula',
      `the formula in cell ${reference} was never calculated: its 0 only stands in for a result`,
      RECALCULATE,
    ),
  doubtfulResult: (reference: string) =>
    warning(
      'uncached-formula',
      `the formula in cell ${reference} is read as 0, but the workbook says that it needs calculating`,
      RECALCULATE,
    ),
  manualCalculation: () =>
    warning(
      'stale-formula',
      'the results in this column may be out of date: the workbook was saved without being calculated',
      RECALCULATE,
    ),
  datesFrom1904: () =>
    warning(
      'date-system',
      'the dates in this column are read as days from 1904, which is 1,462 fewer than in other workbooks',
      'turn off the 1904 date system and enter the dates again, or read them with `t:lookup`, which allows for it',
    ),
  coverSheet: (name: string, others: readonly string[]) =>
    warning(
      'cover-sheet',
      `the first sheet, ${quote(name)}, has no rows of numbers, and a query reads no other sheet`,
      `move the table to the front, or name its sheet in a \`t:lookup\`; the workbook also has ${quoteAll(others.slice(0, 10))}`,
    ),

  // .typelist

  duplicateItem: (label: string, name: string) =>
    error(
      'duplicate-item',
      `the label ${quote(label)} gives the name ${quote(name)}, which is taken`,
      'names keep only letters, digits and spaces, so make the labels differ in those',
    ),
  duplicateValue: (label: string, earlier: string, value: number) =>
    error('duplicate-item', `the labels ${quote(earlier)} and ${quote(label)} both hash to ${value}`, 'reword one'),

  // .dat

  badHeading: (line: string) =>
    error(
      'bad-territory',
      `${quote(line)} is not the heading of a territory`,
      'after a blank line write an id of digits and capitals, a space and a description: `12 Lake shore`',
    ),
  badTerritoryLine: (line: string) =>
    error(
      'bad-territory',
      `${quote(line)} is neither a zip code nor \`=\` and a name`,
      'write one to a line, and leave a blank line before the next territory',
    ),
  zeroTerritory: (id: string) =>
    error('bad-territory', `the territory ${quote(id)} has the code 0`, '0 stands for no territory; choose another id'),
  duplicateTerritory: (id: string) =>
    error('duplicate-territory', `the territory ${quote(id)} is listed twice`, 'join the two blocks'),
  territoryOverlap: (zip: string, first: string, second: string) =>
    warning(
      'territory-overlap',
      `${quote(zip)} is in the territories ${quote(first)} and ${quote(second)}, and gets the sum of their codes`,
      'a territory with zip codes gives way only to the one just above it; list the zip code once',
    ),
};
