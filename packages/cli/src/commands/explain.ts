import { printable } from '@tame/compiler';
import { bookName, inputOf, readBook } from '../books/book.ts';
import { type BookOptions, type Quote, QuoteError } from '../books/quote.ts';
import { EXIT, messageOf, UsageError, UserError } from '../errors.ts';
import { Explainer } from '../explain/explainer.ts';
import { isCutShort, writeTree } from '../explain/text.ts';
import { loadTraced } from '../explain/trace.ts';
import { isModuleFile } from '../modules.ts';
import { findNamed, linkWith } from '../names.ts';
import { type Rater, type Result, rate } from '../raters.ts';
import { faultsOf } from '../warnings/faults.ts';
import type { Workspace } from '../workspace.ts';

export interface ExplainOptions extends BookOptions {
  readonly line?: number;
  readonly depth?: number;
}

export async function explain(
  workspace: Workspace,
  [entry, book, name]: readonly [string, string, string | undefined],
  options: ExplainOptions,
): Promise<number> {
  const { terminal } = workspace;
  if (isModuleFile(entry)) throw new UsageError('a built module cannot be explained: name its source');
  const program = await linkWith(workspace, workspace.locateFile(entry), name === undefined ? [] : [name]);
  const { module, steps } = await loadTraced(program);
  const { rater } = module;

  const quote = await pickQuote(workspace, book, rater, options);
  const input = inputOf(quote, module, options);
  if (input instanceof QuoteError) throw new UserError(input.message, bookName(book), quote.line);
  for (const fault of options.mapped ? [] : faultsOf(module, input))
    terminal.complain('warning', fault.message, bookName(book), quote.line);

  const rating = rate(rater, input);
  const declined = rating.kind === 'declined' ? rating : undefined;
  let result: Result;
  try {
    // A declined quote has values too, if rating goes on to the end.
    result = rating.kind === 'rated' ? rating.result : rater(input, false);
  } catch (thrown) {
    throw new UserError(messageOf(thrown), bookName(book), quote.line);
  }
  const subject = findNamed(program, name ?? (declined ? `:class:${declined.classification}` : 'premium'));
  const tree = new Explainer({ program, rater, input, result, steps }, options.depth).explain(subject);

  if (workspace.options.json) {
    const outcome = declined
      ? { declined: declined.reason, classification: declined.classification }
      : { premium: result.premium };
    await terminal.writeJson({ line: quote.line, ...outcome, explanation: tree });
    return EXIT.ok;
  }
  const heading = declined ? `Declined: ${printable(declined.reason)}` : `Premium: ${result.premium.toFixed(2)}`;
  await terminal.write(`${terminal.paint('bold', heading)}\n\n${writeTree(tree, terminal.paint)}`);
  if (isCutShort(tree)) terminal.note('\nTo see more, name a value after the input, or give --depth.');
  return EXIT.ok;
}

async function pickQuote(workspace: Workspace, book: string, rater: Rater, options: ExplainOptions): Promise<Quote> {
  const { line } = options;
  let first: Quote | undefined;
  for await (const quotes of readBook(workspace, book, [rater], options)) {
    for (const quote of quotes) {
      if (quote.line === line) return quote;
      if (first && line === undefined) {
        workspace.terminal.complain(
          'warning',
          'explaining the first quote; --line picks another',
          bookName(book),
          first.line,
        );
        return first;
      }
      first ??= quote;
    }
  }
  if (first && line === undefined) return first;
  throw new UserError(first ? `no quote starts on line ${line}` : 'there are no quotes', bookName(book));
}
