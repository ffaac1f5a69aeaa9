import type { Input, Rater } from '../raters.ts';
import type { Header } from './header.ts';
import type { MarkRules } from './numbers.ts';

/** A quote cannot be read. The rest of its book still can. */
export class QuoteError extends Error {}

/** Plain data, so that it can be sent to another thread. */
export interface Quote {
  /** Where it starts in its book, from 1. */
  readonly line: number;
  /** The fields that `--keep` names. */
  readonly kept: Input | undefined;
  /** Its fields stay text, which is quick to send, and each rater reads the names of constants by its own values. */
  readonly content: Json | Row | { readonly kind: 'malformed'; readonly message: string };
}

export interface Json {
  readonly kind: 'json';
  readonly text: string;
  /** The fields that are only there to be kept. */
  readonly ignored: readonly string[];
}

export interface Row {
  readonly kind: 'row';
  readonly cells: readonly string[];
  readonly header: Header;
  readonly marks?: MarkRules;
}

export function malformed(line: number, message: string): Quote {
  return { line, kept: undefined, content: { kind: 'malformed', message } };
}

/** Takes a book's text piece by piece, and gives the quotes that each piece completes. */
export interface QuoteReader {
  push(text: string): Quote[];
  end(): Quote[];
  /** How many lines stand above the first quote: the header, and titles. */
  readonly headerLines?: number;
}

/** What it takes to number the lines of several books as those of one. */
export interface Extent {
  readonly lines: number;
  readonly headerLines: number;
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
  /** Params that the sources declare, but that no rater reads. */
  readonly unusedParams: readonly string[];
  readonly warn: (message: string, line?: number) => void;
}

/** In characters. It bounds the memory that a book can take. */
export const LONGEST_QUOTE = 64 * 2 ** 20;

/** In levels of lists and objects. Whatever copies or writes a value recurses on them. */
export const DEEPEST_QUOTE = 100;
