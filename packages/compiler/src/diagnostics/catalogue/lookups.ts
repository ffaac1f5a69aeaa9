import { count, didYouMean, error, type Help, quote, quoteAll, warning } from '../message.ts';

const MOST_LISTED = 20;
const KEY_FORMS =
  'a key cell is a number, a band such as `25-29`, `65+` or `under 25`, a list such as `1, 4`, or `*`. ' +
  'Words need a key that reads a param of an enum type, or that has a `type`';

const listed = (names: readonly string[]): string =>
  quoteAll(names.slice(0, MOST_LISTED)) + (names.length > MOST_LISTED ? ', among others' : '');

/** Spreadsheets save dates in the local order, which the text does not show. */
function dateAdvice(text: string): string | undefined {
  return /^\d{1,4}([/. -])\w{1,9}\1\d{1,4}$/.test(text)
    ? 'write a date as `2026-07-01`, or import the workbook itself'
    : undefined;
}

export const lookups = {
  nothingToRound: () => error('missing-operand', '`t:round-money` needs a calculation to round'),
  badPlaces: (most: number) => error('bad-value', `\`places\` must be a whole number from -${most} to ${most}`),

  needs: (tag: string, what: string) => error('bad-lookup', `${quote(tag)} needs ${what}`),
  twice: (what: string) => error('bad-lookup', `a lookup can have only one ${what}`),
  notAKey: (tag: string) => error('bad-lookup', `a lookup holds \`t:key\` and \`t:column\`, not ${quote(tag)}`),
  outsideLookup: (tag: string) => error('bad-lookup', `${quote(tag)} must stand directly inside a \`t:lookup\``),
  badBeyond: () => error('bad-lookup', '`beyond` can only be `hold`, on a key with `along`'),
  curveOfWords: () => error('bad-lookup', 'a lookup with a `type` cannot interpolate: nothing lies between two words'),

  unknownTable: (name: string, help: Help | undefined) =>
    error('unknown-name', `the table ${quote(name)} is not imported`, help),
  notCells: (table: string) =>
    error('bad-lookup', `${quote(table)} is not a \`.csv\`, \`.csvm\` or \`.xlsx\` file, so a lookup cannot read it`),
  unknownSheet: (sheet: string, table: string, similar: string | undefined, sheets: readonly string[]) =>
    error(
      'unknown-sheet',
      `${quote(table)} has no sheet ${quote(sheet)}`,
      didYouMean(sheet, similar) ?? (sheets.length > 0 ? `it has ${listed(sheets)}` : 'only a workbook has sheets'),
    ),
  unknownColumn: (column: string, table: string, similar: string | undefined, columns: readonly string[]) =>
    error(
      'unknown-column',
      `${quote(table)} has no column ${quote(column)}`,
      didYouMean(column, similar) ?? (columns.length > 0 ? `it has ${listed(columns)}` : 'it has no header'),
    ),
  unknownColumnOfFirstSheet: (column: string, table: string, [first = '', ...others]: readonly string[]) =>
    error(
      'unknown-column',
      `the first sheet of ${quote(table)}, ${quote(first)}, has no column ${quote(column)}`,
      `name another with \`sheet\`: the workbook also has ${listed(others)}`,
    ),
  ambiguousColumn: (column: string, table: string) =>
    error('ambiguous-column', `${quote(table)} has more than one column ${quote(column)}`, 'rename one of them'),
  noHeadings: (table: string) =>
    error(
      'unknown-column',
      `no heading of ${quote(table)} can be read as a key cell, as \`t:column\` needs`,
      KEY_FORMS,
    ),

  blankKey: (column: string) =>
    error('bad-key-cell', `the key ${quote(column)} is blank in this row`, 'write `*` for a row that takes any value'),
  badKey: (text: string, column: string) =>
    error('bad-key-cell', `${quote(text)} in the column ${quote(column)} is no key`, dateAdvice(text) ?? KEY_FORMS),
  badBound: (text: string, column: string) =>
    error(
      'bad-key-cell',
      `${text ? quote(text) : 'a blank'} in the column ${quote(column)} is not a number`,
      dateAdvice(text) ??
        '`from`, `to` and `along` read numbers and dates. A blank is an open end only in a key with both `from` and `to`',
    ),
  backwardBand: (text: string) => error('bad-key-cell', `the band ${quote(text)} ends before it starts`),
  badResult: (text: string, column: string) =>
    error(
      'bad-value-cell',
      `${quote(text)} in the column ${quote(column)} is not a number`,
      dateAdvice(text) ??
        'a cell without a value is blank, `N/A`, or the text that the lookup gives as `none`. Words need a `type`',
    ),
  unknownWord: (text: string, type: string, similar: string | undefined, examples: readonly string[], all: number) =>
    error(
      'unknown-word',
      `${quote(text)} names no item of ${quote(type)}`,
      didYouMean(text, similar) ?? `its items ${all > examples.length ? 'include' : 'are'} ${quoteAll(examples)}`,
    ),
  ambiguousWord: (text: string, items: readonly string[]) =>
    error('ambiguous-word', `${quote(text)} names both ${quoteAll(items)}`, 'write the name of the one that is meant'),
  wordAndNumber: (text: string, named: string, numbered: string) =>
    error(
      'ambiguous-word',
      `${quote(text)} is a word for ${quote(named)}, and the value of ${quote(numbered)}`,
      'write the name of the one that is meant',
    ),
};

/** What the analysis of tables finds. `noun` is `row`, or `column` for the headings of a grid. */
export const tables = {
  empty: (table: string) =>
    warning('empty-table', `the table ${quote(table)} is empty: it has no rows`, 'was the file saved whole?'),
  unreachable: (noun: string, table: string, isSorted: boolean) =>
    warning(
      'unreachable-row',
      `this ${noun} of ${quote(table)} is never used: ${noun}s before it take every quote that it fits`,
      isSorted
        ? 'a query sees the rows of a `.csvm` sorted. Write `!NOSORT` above the header, or use `t:lookup`'
        : `the first ${noun} that fits wins, so put the specific ones first, or remove this one`,
    ),
  offStep: (table: string, key: number, step: number) =>
    warning(
      'unreachable-row',
      `this row of ${quote(table)} is never used: its key ${key} is no multiple of the step ${step}`,
      'a `t:lookup` with `along` interpolates between rows that are any distance apart',
    ),
  missing: (noun: string, table: string, examples: readonly string[], hasMore: boolean) =>
    warning(
      'missing-row',
      `${quote(table)} has no ${noun} for ${examples.join(', nor for ')}${hasMore ? ', among others' : ''}`,
      `add the ${noun}, decline such quotes, or use a lookup with a \`default\``,
    ),
  gap: (noun: string, table: string, example: string) =>
    warning('band-gap', `${quote(table)} has a gap between its bands: no ${noun} fits ${example}`),
  overlap: (noun: string, table: string, example: string) =>
    warning(
      'band-overlap',
      `two bands of ${quote(table)} overlap: both fit ${example}`,
      `the first ${noun} that fits wins`,
    ),
  more: (shown: number, all: number) => `these are the first ${count(shown)} of ${count(all)}`,
};
