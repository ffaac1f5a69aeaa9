import { messageOf } from '../errors.ts';
import type { Input } from '../raters.ts';
import { QuoteError } from './quote.ts';

/** The fields of a quote whose text starts on `line` of its book. */
export function parseQuote(text: string, line: number): Input | QuoteError {
  try {
    const value: unknown = JSON.parse(text);
    const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
    return isObject ? (value as Input) : new QuoteError('a quote must be a JSON object');
  } catch (thrown) {
    return new QuoteError(syntaxError(messageOf(thrown), text, line) + extentOf(text, line));
  }
}

/** A quote in which the numbers that have more digits than a double holds are text. */
export function withAllDigits(text: string): Input {
  const keepsDigits = (token: string): boolean =>
    token.length < 16 || token[0] === '"' || String(Number(token)) === token;
  return JSON.parse(
    text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g, (token) => (keepsDigits(token) ? token : `"${token}"`)),
  );
}

/** A quote that is cut short takes the indented lines below it for its own, and they are not rated. */
function extentOf(text: string, firstLine: number): string {
  const further = text.trimEnd().split('\n').length - 1;
  return further > 0 ? ` (the quote runs to line ${firstLine + further})` : '';
}

/** The engine counts characters from the start of the quote. People look for a line of the book. */
function syntaxError(message: string, text: string, firstLine: number): string {
  const [tail, position] = / in JSON at position (\d+).*$/.exec(message) ?? [];
  if (!tail) return `invalid JSON: ${message}`;
  const line = firstLine + text.trimEnd().slice(0, Number(position)).split('\n').length - 1;
  return `invalid JSON${line > firstLine ? ` on line ${line}` : ''}: ${message.slice(0, -tail.length)}`;
}
