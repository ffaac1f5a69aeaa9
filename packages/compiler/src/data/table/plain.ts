import { isSpace, LINE_FEED } from '../text.ts';
import type { Dialect } from './dialect.ts';

const MINUS = 45;
const ZERO = 48;

/** Up to 15 digits and these powers are exact doubles, so one division rounds as `Number` does. */
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
const EXACT_DIGITS = 15;

/**
 * The fast path. Reads a line that has exactly one number like `-12.5` for each column, and so nothing to report,
 * without making a string. Any other line is left to `RowReader`.
 */
export class PlainReader {
  readonly #delimiter: number;
  readonly #decimalMark: number;
  readonly #values: number[];
  /** Where the last line read ended. */
  end = 0;

  constructor(dialect: Dialect, width: number) {
    this.#delimiter = dialect.delimiter.charCodeAt(0);
    this.#decimalMark = dialect.decimalMark.charCodeAt(0);
    // Filled with a fraction, so that V8 stores every row alike, whatever its numbers.
    this.#values = [];
    while (this.#values.length < width) this.#values.push(0.5);
  }

  read(text: string, start: number): number[] | undefined {
    const delimiter = this.#delimiter;
    const decimalMark = this.#decimalMark;
    const values = this.#values;
    let at = start - 1;

    for (let column = 0; column < values.length; column++) {
      let code = codeAt(text, ++at);
      while (isSpace(code) && code !== delimiter) code = codeAt(text, ++at);
      const negative = code === MINUS;
      if (negative) {
        code = codeAt(text, ++at);
        // May need the warning about octal.
        if (code === ZERO && isDigit(codeAt(text, at + 1))) return undefined;
      }

      const first = at;
      let whole = 0;
      let mark = -1;
      for (; ; code = codeAt(text, ++at)) {
        if (isDigit(code)) whole = whole * 10 + (code - ZERO);
        else if (code === decimalMark && mark < 0) mark = at;
        else break;
      }
      const digits = at - first - (mark < 0 ? 0 : 1);
      if (digits === 0) return undefined;
      let value = whole;
      if (digits > EXACT_DIGITS) value = Number(text.slice(first, at).replace(',', '.'));
      else if (mark >= 0) value = whole / (POWERS_OF_TEN[at - mark - 1] ?? 1);
      values[column] = negative ? -value : value;

      while (isSpace(code) && code !== delimiter) code = codeAt(text, ++at);
      if (code !== (column === values.length - 1 ? LINE_FEED : delimiter)) return undefined;
    }
    this.end = at;
    return values.slice();
  }
}

function codeAt(text: string, offset: number): number {
  return offset < text.length ? text.charCodeAt(offset) : LINE_FEED;
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}
