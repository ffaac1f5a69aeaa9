import { createReadStream } from 'node:fs';
import { isFile } from '@tame/node';
import { fileError, UserError } from '../errors.ts';
import type { RaterModule } from '../modules.ts';
import type { Workspace } from '../workspace.ts';
import { CsvReader } from './csv.ts';
import { decodeStream } from './decode.ts';
import { JsonReader } from './json.ts';
import { Marks } from './marks.ts';
import type { Book, BookOptions, Extent, Quote, QuoteReader } from './quote.ts';

export function bookName(argument: string): string {
  return argument === '-' ? '<stdin>' : argument;
}

/** The quotes of a file, or of standard input, in batches as they arrive. Nothing is held ahead of the caller. */
export async function* readBook(
  workspace: Workspace,
  argument: string,
  modules: readonly RaterModule[],
  { mapped, keep, decimal }: BookOptions,
): AsyncGenerator<Quote[], Extent> {
  const name = bookName(argument);
  const raters = modules.map(({ rater }) => rater);
  const unusedParams = modules
    .flatMap(({ source }) => [...source.declared.keys()])
    .filter((param) => !raters.some(({ params }) => Object.hasOwn(params, param)));
  if (mapped && raters.some(({ knownFields }) => Object.keys(knownFields).length === 0))
    throw new UserError('--mapped needs a rater that imports an input map');
  const warn = (message: string, line?: number): void => workspace.terminal.complain('warning', message, name, line);
  const book: Book = { name, raters, mapped, keep, decimal, unusedParams, warn };

  const marks = new Marks(book);
  // A file can be read twice. Of a pipe, only what has arrived can tell the decimal mark.
  let canLookAhead = argument !== '-' && isFile(workspace.locate(argument));
  return yield* quotesOf(bytesOf(workspace, argument), book, async (quotes) => {
    if (decimal) return quotes;
    if (marks.observe(quotes) === 'in doubt' && canLookAhead) {
      canLookAhead = false;
      for await (const ahead of quotesOf(bytesOf(workspace, argument), { ...book, warn: () => {} }))
        marks.observe(ahead);
    }
    return marks.applyTo(quotes);
  });
}

async function* quotesOf(
  bytes: AsyncIterable<Buffer>,
  book: Book,
  finish = async (quotes: Quote[]): Promise<Quote[]> => quotes,
): AsyncGenerator<Quote[], Extent> {
  let reader: QuoteReader | undefined;
  let blank = '';
  let [lineEnds, isInLine] = [0, false];
  for await (const text of decodeStream(bytes, book)) {
    lineEnds += text.split('\n').length - 1;
    if (text !== '') isInLine = !text.endsWith('\n');
    if (reader) yield finish(reader.push(text));
    else if (text.trim() === '') blank += text;
    else {
      reader = isJson(book.name, text) ? new JsonReader(book) : new CsvReader(book);
      yield finish(reader.push(blank + text));
    }
  }
  if (reader) yield finish(reader.end());
  return { lines: lineEnds + Number(isInLine), headerLines: reader?.headerLines ?? 0 };
}

function isJson(name: string, start: string): boolean {
  return /\.(nd)?jsonl?$/i.test(name) || (!/\.[ct]sv$/i.test(name) && /^\s*[[{]/.test(start));
}

async function* bytesOf(workspace: Workspace, argument: string): AsyncGenerator<Buffer> {
  try {
    yield* argument === '-' ? workspace.surroundings.openStdin() : createReadStream(workspace.locate(argument));
  } catch (thrown) {
    throw fileError('read', bookName(argument), thrown);
  }
}
