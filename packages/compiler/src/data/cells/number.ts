import { startOfDay } from './date.ts';

export type DecimalMark = '.' | ',';

/** How a file writes its numbers. */
export interface Notation {
  readonly mark: DecimalMark;
  /** The file's own numbers, or its user, have settled the mark. Otherwise it is what the delimiter suggests. */
  readonly isSettled: boolean;
  readonly delimiter: string;
}

/** A number's digits and marks, and what stood around them. */
export interface Numeral {
  readonly digits: string;
  readonly isNegative: boolean;
  /** A currency, `%` or nothing. */
  readonly unit: string;
}

const LONGEST = 400;
const CURRENCY = String.raw`(?:[A-Z]{0,2}\$|(?!¢)\p{Sc}|USD|EUR|GBP|CHF|CAD|AUD)`;
const AROUND_DIGITS = /^([^\d.,]*)([\d.,](?:[\d.,'’\s]*[\d.,])?(?:[eE][+-]?\d+)?)([^\d.,]*)$/;
const BEFORE = new RegExp(`^(?:[(+−-]?${CURRENCY}?|${CURRENCY}[(+−-])$`, 'u');
const AFTER = new RegExp(String.raw`^(?:(?:%|${CURRENCY})?\)?|\)(?:%|${CURRENCY}))$`, 'u');

// No thousands start with 0. The second way of grouping is India's: 1,00,000.
const WITH_MARK = {
  '.': /^(?=\.?\d)(?:\d*|[1-9]\d{0,2}(?:[,'’\s]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?(?:[eE][+-]?\d+)?$/,
  ',': /^(?=,?\d)(?:\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,\d*)?(?:[eE][+-]?\d+)?$/,
};

/** The mark of a spreadsheet that saves with this delimiter. */
export function usualMark(delimiter: string): DecimalMark {
  return delimiter === ';' ? ',' : '.';
}

/**
 * The number that a cell shows, with any currency sign, grouping, percent sign or brackets, or the Unix time of its
 * date. It is `ambiguous` if it is a number only by the other mark, or by either where nothing says which.
 */
export function readNumber(text: string, { mark, isSettled, delimiter }: Notation): number | 'ambiguous' | undefined {
  const numeral = numeralOf(text);
  if (!numeral) return dateOf(text);
  const { digits, isNegative, unit } = numeral;
  if (!WITH_MARK[mark].test(digits)) return marksOf(numeral).length > 0 ? 'ambiguous' : undefined;
  // Only between commas is grouping so usual that `1,250` needs nothing else to show it.
  if (!isSettled && delimiter !== ',' && isDoubtful(numeral) && !digits.includes(mark)) return 'ambiguous';

  const [mantissa, exponent = '0'] = withPoint(digits, mark).split(/e/i);
  // Moving the point in the text gives the nearest double, which dividing by 100 does not.
  const value = Number(`${isNegative ? '-' : ''}${mantissa}e${Number(exponent) - (unit === '%' ? 2 : 0)}`);
  return Number.isFinite(value) ? value : undefined;
}

export function numeralOf(text: string): Numeral | undefined {
  const [, head = '', digits, tail = ''] = (text.length <= LONGEST && AROUND_DIGITS.exec(text)) || [];
  if (digits === undefined) return undefined;
  if (head === '' && tail === '') return { digits, isNegative: false, unit: '' };
  const [before, after] = [head.replace(/\s/g, ''), tail.replace(/\s/g, '')];
  if (!BEFORE.test(before) || !AFTER.test(after) || before.includes('(') !== after.includes(')')) return undefined;
  const units = [before.replace(/[(+−-]/, ''), after.replace(')', '')].filter((unit) => unit !== '');
  if (units.length > 1) return undefined;
  return { digits, isNegative: /[(−-]/.test(before), unit: units[0] ?? '' };
}

/** The decimal marks by which a numeral is a number. */
export function marksOf({ digits }: Numeral): DecimalMark[] {
  return (['.', ','] as const).filter((mark) => WITH_MARK[mark].test(digits));
}

/** Whether it is one number by the point and another by the comma, as `1,250` and `1.250` are. */
export function isDoubtful(numeral: Numeral | undefined): boolean {
  return /^[1-9]\d{0,2}[.,]\d{3}(?:[eE]|$)/.test(numeral?.digits ?? '');
}

/** Digits without their grouping, and with a point for their decimal mark. */
function withPoint(digits: string, mark: DecimalMark): string {
  return mark === '.' ? digits.replace(/[,'’\s]/g, '') : digits.replace(/[.'’\s]/g, '').replace(',', '.');
}

/** The Unix time of a date such as `2026-07-01`. */
export function dateOf(text: string): number | undefined {
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)(?:[T ]00:00(?::00(?:\.0+)?)?Z?)?$/.exec(text) ?? [];
  const time = year === undefined ? Number.NaN : startOfDay(Number(year), Number(month), Number(day));
  return Number.isNaN(time) ? undefined : time;
}
