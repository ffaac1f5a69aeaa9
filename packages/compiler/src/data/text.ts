import type { Source, Span } from '../source/source.ts';

export const LINE_FEED = 10;

/** A piece of a data file, less the space around it. */
export interface Piece extends Span {
  readonly text: string;
}

/** The space, the tab and the no-break space. */
export function isSpace(code: number): boolean {
  return code === 32 || code === 9 || code === 0xa0;
}

export function trimSpace(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

export function pieceOf(source: Source, from: number, to: number): Piece {
  let start = from;
  let end = to;
  while (start < end && isSpace(source.text.charCodeAt(start))) start++;
  while (end > start && isSpace(source.text.charCodeAt(end - 1))) end--;
  return { source, start, end, text: source.text.slice(start, end) };
}

export function endOfLine(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

export function* linesOf(source: Source): Generator<Piece> {
  for (let start = 0; start < source.text.length; ) {
    const end = endOfLine(source.text, start);
    yield pieceOf(source, start, end);
    start = end + 1;
  }
}

/** Where to point at a file as a whole. */
export function firstLine(source: Source): Span {
  return { source, start: 0, end: endOfLine(source.text, 0) };
}

export function occurrences(text: string, char: string): number {
  let found = 0;
  for (let i = text.indexOf(char); i >= 0; i = text.indexOf(char, i + 1)) found++;
  return found;
}

/** Upper case for `a` to `z` only: generated names must not depend on the rules of other alphabets. */
export function upperAscii(text: string): string {
  return text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}
