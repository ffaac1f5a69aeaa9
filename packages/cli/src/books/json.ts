import { UserError } from '../errors.ts';
import type { Input } from '../raters.ts';
import { didYouMean } from '../words.ts';
import { parseQuote, withAllDigits } from './json-quote.ts';
import {
  type Book,
  DEEPEST_QUOTE,
  LONGEST_QUOTE,
  malformed,
  type Quote,
  QuoteError,
  type QuoteReader,
} from './quote.ts';

/**
 * Reads one JSON object, a list of them, or one on each line. It only finds where each ends, and leaves the rest to
 * `JSON.parse`, so that a broken quote costs no other.
 */
export class JsonReader implements QuoteReader {
  readonly #book: Book;
  #line = 1;
  #isAtLineStart = true;
  #list: 'possible' | 'open' | 'none' = 'possible';
  /** The quote under way: where it starts, and its text from earlier pieces. */
  #current: { readonly line: number; text: string } | undefined;
  #depth = 0;
  #isTooDeep = false;
  #isInString = false;
  #isEscaped = false;
  readonly #absent = new Set<string>();

  constructor(book: Book) {
    this.#book = book;
  }

  push(text: string): Quote[] {
    const quotes: Quote[] = [];
    let start = 0;
    for (let i = 0; i < text.length; i++) {
      const char = text.charAt(i);
      if (this.#current && this.#endsBefore(char)) quotes.push(this.#finish(text.slice(start, i)));
      if (!this.#current && this.#startsQuote(char)) {
        this.#current = { line: this.#line, text: '' };
        start = i;
      }
      if (this.#current) this.#step(char);
      this.#isAtLineStart = char === '\n';
      if (this.#isAtLineStart) this.#line++;
    }
    if (!this.#current) return quotes;
    this.#current.text += text.slice(start);
    if (this.#current.text.length <= LONGEST_QUOTE) return quotes;
    throw new UserError('this quote is too long: is a bracket missing?', this.#book.name, this.#current.line);
  }

  end(): Quote[] {
    const quotes = this.#current ? [this.#finish('')] : [];
    if (this.#list === 'open') quotes.push(malformed(this.#line, 'the list of quotes ends without its `]`'));
    return quotes;
  }

  #startsQuote(char: string): boolean {
    if (char.trim() === '' || (char === ',' && this.#list === 'open')) return false;
    const isBracket = char === (this.#list === 'open' ? ']' : '[') && this.#list !== 'none';
    if (isBracket || this.#list === 'possible') this.#list = isBracket && char === '[' ? 'open' : 'none';
    return !isBracket;
  }

  #endsBefore(char: string): boolean {
    // Whatever formats JSON indents an inner object, so one at the margin is the next quote, after one cut short.
    if (this.#depth > 0) return char === '{' && this.#isAtLineStart;
    return char === '\n' || (this.#list === 'open' && !this.#isInString && (char === ',' || char === ']'));
  }

  #step(char: string): void {
    if (this.#isInString) {
      this.#isInString = char !== '\n' && (this.#isEscaped || char !== '"');
      this.#isEscaped = !this.#isEscaped && char === '\\';
    } else if (char === '"') this.#isInString = true;
    else if (char === '{' || char === '[') this.#isTooDeep = ++this.#depth > DEEPEST_QUOTE || this.#isTooDeep;
    else if (char === '}' || char === ']') this.#depth--;
  }

  #finish(rest: string): Quote {
    const { line, text } = this.#current ?? { line: 0, text: '' };
    this.#current = undefined;
    this.#depth = 0;
    this.#isInString = false;
    this.#isEscaped = false;
    if (this.#isTooDeep) {
      this.#isTooDeep = false;
      return malformed(line, `this quote is nested more than ${DEEPEST_QUOTE} levels deep`);
    }
    return this.#quoteOf(text + rest, line);
  }

  /** Only what is kept is parsed here. The rest is left to the thread that rates it. */
  #quoteOf(text: string, line: number): Quote {
    const { keep, raters, mapped } = this.#book;
    if (!keep) return { line, kept: undefined, content: { kind: 'json', text, ignored: [] } };
    const data = parseQuote(text, line);
    if (data instanceof QuoteError) return malformed(line, data.message);
    for (const name of keep) if (!Object.hasOwn(data, name)) this.#warnOfAbsent(name, data, line);
    const exact = /[\d.]{16}/.test(text) ? withAllDigits(text) : data;
    const kept = Object.fromEntries(keep.map((name) => [name, Object.hasOwn(exact, name) ? exact[name] : null]));
    const ignored = mapped ? [] : keep.filter((name) => !raters.some(({ params }) => Object.hasOwn(params, name)));
    return { line, kept, content: { kind: 'json', text, ignored } };
  }

  #warnOfAbsent(name: string, data: Input, line: number): void {
    if (this.#absent.has(name)) return;
    this.#absent.add(name);
    this.#book.warn(`this quote has no \`${name}\` to keep${didYouMean(name, Object.keys(data))}`, line);
  }
}
