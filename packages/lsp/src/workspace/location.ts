import type { Position, Range, Source } from '@tame/compiler';

/** A range in a file's text as the editor has it now. The compiler's ranges have paths, and count in what it analysed. */
export interface Location {
  readonly file: string;
  readonly start: Position;
  readonly end: Position;
}

export function locationIn(source: Source, start: number, end = start): Location {
  return { file: source.file, start: source.position(start), end: source.position(end) };
}

export function offsetsOf({ start, end }: Location, source: Source): [start: number, end: number] {
  return [source.offset(start), source.offset(end)];
}

export function textAt(location: Location, source: Source): string {
  return source.text.slice(...offsetsOf(location, source));
}

export function contains({ start, end }: Pick<Location, 'start' | 'end'>, { line, column }: Position): boolean {
  const isAfterStart = line > start.line || (line === start.line && column >= start.column);
  return isAfterStart && (line < end.line || (line === end.line && column <= end.column));
}

export function covers(range: Range, position: Position): boolean {
  return contains({ start: range, end: { line: range.endLine, column: range.endColumn } }, position);
}

export function keyOfLocation({ file, start }: Location): string {
  return `${file}:${start.line}:${start.column}`;
}
