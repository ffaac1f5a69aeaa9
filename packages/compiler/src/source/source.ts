/** Starts the `file` of a package of the standard library that we ship. */
export const BUILTIN = 'builtin:';

/** The decoded text of one file, with line feeds as its only line ends. */
export class Source {
  /** Where the host found it. */
  readonly file: string;
  /** What users see: the path from the project root. */
  readonly path: string;
  readonly text: string;
  /** Part of the standard library, ours or the project's own, and so spared most warnings. */
  readonly isLibrary: boolean;
  /** The tab of a workbook, whose rows the text shows as CSV. */
  readonly sheet: string | undefined;
  #lineStarts: number[] | undefined;

  constructor(file: string, path: string, text: string, isLibrary = false, sheet?: string) {
    this.file = file;
    this.path = path;
    this.text = text;
    this.isLibrary = isLibrary;
    this.sheet = sheet;
  }

  get isBuiltin(): boolean {
    return this.file.startsWith(BUILTIN);
  }

  /** The line and column of an offset, both from 1. */
  position(offset: number): Position {
    const starts = this.#starts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }

  offset({ line, column }: Position): number {
    return this.lineSpan(line).start + column - 1;
  }

  /** A whole line, counted from 1, without its line feed. */
  lineSpan(line: number): Span {
    const starts = this.#starts();
    const start = starts[line - 1] ?? this.text.length;
    return { source: this, start, end: (starts[line] ?? this.text.length + 1) - 1 };
  }

  #starts(): number[] {
    if (this.#lineStarts) return this.#lineStarts;
    const starts = [0];
    for (let i = this.text.indexOf('\n'); i >= 0; i = this.text.indexOf('\n', i + 1)) starts.push(i + 1);
    this.#lineStarts = starts;
    return starts;
  }
}

export interface Position {
  line: number;
  column: number;
}

export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** A span as plain data. Lines and columns count from 1, and the end is just after the last character. */
export interface Range extends Position {
  /** The path from the project root. */
  file: string;
  endLine: number;
  endColumn: number;
  /** In a workbook: the tab, whose rows are the lines. */
  sheet?: string;
}

export function locate({ source, start, end }: Span): Range {
  const { line: endLine, column: endColumn } = source.position(end);
  return {
    file: source.path,
    ...source.position(start),
    endLine,
    endColumn,
    ...(source.sheet && { sheet: source.sheet }),
  };
}

/** A span and, if a template made what stands there, the application that did. */
export interface Place extends Span {
  readonly origin?: Application | undefined;
}

/** A template application. Its own `origin` continues the chain back to the written source. */
export interface Application extends Place {
  /** The element's name as written. */
  readonly tag: string;
}

/** Where a package itself writes something, or applies the template that makes it. */
export function outermost<T extends Place>(place: T): T | Application {
  let current: T | Application = place;
  while (current.origin) current = current.origin;
  return current;
}

/** The nearest place in a chain of applications that is not in the standard library. */
export function placeInProject(place: Place): Place {
  let current: Place | undefined = place;
  while (current?.source.isLibrary) current = current.origin;
  return current ?? place;
}

export function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
