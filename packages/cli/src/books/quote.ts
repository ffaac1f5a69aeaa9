import type { Input, Rater } from '../raters.ts';

/** A quote cannot be read. The rest of its book still can. */
export class QuoteError extends Error {}

export interface Quote {
  /** Where it starts in its book, from 1. */
  readonly line: number;
  /** The fields that `--keep` names. */
  readonly kept: Input | undefined;
  /** Its other fields. Each rater reads the names of constants by its own values. May throw a `QuoteError`. */
  readonly dataFor: (rater: Rater) => Input;
}

export function malformed(line: number, message: string): Quote {
  return {
    line,
    kept: undefined,
    dataFor: () => {
      throw new QuoteError(message);
    },
  };
}

/** Takes a book's text piece by piece, and gives the quotes that each piece completes. */
export interface QuoteReader {
  push(text: string): Quote[];
  end(): Quote[];
}

/** The options of every command that reads quotes. */
export interface BookOptions {
  /** Quotes are form data, for the input map. */
  readonly mapped?: boolean;
  readonly keep?: readonly string[];
  readonly decimal?: '.' | ',';
}

/** A book as its readers know it. */
export interface Book extends BookOptions {
  readonly name: string;
  readonly raters: readonly Rater[];
  readonly warn: (message: string, line?: number) => void;
}

/** In characters. It bounds the memory that a book can take. */
export const LONGEST_QUOTE = 64 * 2 ** 20;
