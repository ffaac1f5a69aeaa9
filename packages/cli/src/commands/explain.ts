import { viewOfProgram } from '@tame/compiler';
import { bookName, readBook } from '../books/book.ts';
import { inputOf } from '../books/input.ts';
import { type BookOptions, type Quote, QuoteError } from '../books/quote.ts';
import { locateRater } from '../entries.ts';
import { EXIT, UsageError, UserError } from '../errors.ts';
import { Definitions } from '../explain/definitions.ts';
import { treesOfOtherWarnings } from '../explain/other-warnings.ts';
import { headingOf, rateTraced } from '../explain/outcome.ts';
import { isCutShort, jsonPieces, treeLines } from '../explain/text.ts';
import { treeOf } from '../explain/tree.ts';
import type { Terminal } from '../io/terminal.ts';
import { isModuleFile, loadProgram, type RaterModule } from '../modules.ts';
import { findNamed, linkWith } from '../names.ts';
import { isBadInput, withAllFaults } from '../warnings/faults.ts';
import type { Workspace } from '../workspace.ts';

export interface ExplainOptions extends BookOptions {
  readonly line?: number;
  readonly depth?: number;
}

const WRITTEN_AT_ONCE = 65_536;

export async function explain(
  workspace: Workspace,
  [entry, book, name]: readonly [string, string, string | undefined],
  options: ExplainOptions,
): Promise<number> {
  const { terminal } = workspace;
  const { checks, json } = workspace.options;
  if (isModuleFile(entry)) throw new UsageError('a built module cannot be explained: name its source');
  const names = name === undefined ? [] : [name];
  const program = await linkWith(workspace, locateRater(workspace, entry, names), names);
  const view = viewOfProgram(program);
  const module = await loadProgram(program, { debug: true, checks });
  const { rater } = module;

  const quote = await pickQuote(workspace, book, module, options);
  const input = inputOf(quote, module, options);
  if (input instanceof QuoteError) throw new UserError(input.message, bookName(book), quote.line);
  const traced = rateTraced(rater, input);
  if (typeof traced === 'string') throw new UserError(traced, bookName(book), quote.line);
  const { result, outcome } = traced;
  const found = result.warnings ?? [];
  const all = withAllFaults(found, module, input, options);
  const warnings = checks === 'off' ? all.filter((warning) => !isBadInput(warning)) : all;
  // Faults of the input go to standard error, unless the heading shows them.
  if (checks === 'off' || json)
    for (const { message } of all.filter(isBadInput)) terminal.complain('warning', message, bookName(book), quote.line);

  const subject =
    name === undefined && 'declined' in outcome
      ? `:class:${outcome.classification}`
      : findNamed(view, name ?? 'premium').id;
  const definitions = new Definitions({ view, rater, input, result }, options.depth !== undefined);
  const tree = treeOf(definitions.named(subject), found, options.depth);
  const others =
    name === undefined && options.depth === undefined ? treesOfOtherWarnings(tree, result, definitions) : [];
  const status = 'error' in outcome ? EXIT.failed : EXIT.ok;
  if (json) {
    await writeAll(
      terminal,
      jsonPieces({ line: quote.line, ...outcome, ...(warnings.length > 0 && { warnings }) }, [tree, ...others]),
    );
    return status;
  }
  await terminal.write(headingOf(outcome, warnings, terminal.paint));
  await writeAll(terminal, treeLines(tree, terminal.paint));
  for (const other of others) await writeAll(terminal, ['\nAlso warned of:\n', ...treeLines(other, terminal.paint)]);
  if (isCutShort(tree)) terminal.note('\nTo see more, name a value after the input, or give --depth.');
  return status;
}

async function writeAll(terminal: Terminal, pieces: Iterable<string>): Promise<void> {
  let text = '';
  for (const piece of pieces) {
    text += piece;
    if (text.length < WRITTEN_AT_ONCE) continue;
    await terminal.write(text);
    text = '';
  }
  await terminal.write(text);
}

async function pickQuote(
  workspace: Workspace,
  book: string,
  module: RaterModule,
  options: ExplainOptions,
): Promise<Quote> {
  const { line } = options;
  let first: Quote | undefined;
  for await (const quotes of readBook(workspace, book, [module], options)) {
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
