import type { Range, Span } from '../source/source.ts';

/** How much of a line is kept on either side of a span's start. A whole file may be one line. */
const KEPT = 400;

export function cutExcerpt({ source, start }: Span): string {
  const line = source.lineSpan(source.position(start).line);
  return excerptAround(source.text.slice(line.start, line.end), start - line.start + 1);
}

export function excerptAround(line: string, column: number): string {
  return line.slice(Math.max(0, column - 1 - KEPT), column - 1 + KEPT);
}

/** An excerpt in three parts: before its range, in it, and after it. */
export function splitExcerpt(excerpt: string, { line, column, endLine, endColumn }: Range): [string, string, string] {
  const start = Math.min(column - 1, KEPT);
  const end = endLine === line ? start + endColumn - column : excerpt.length;
  return [excerpt.slice(0, start), excerpt.slice(start, end), excerpt.slice(end)];
}
