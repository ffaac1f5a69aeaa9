import { bookName, readBook } from '../books/book.ts';
import type { BookOptions, Extent, Quote } from '../books/quote.ts';
import type { Sides } from '../diff/comparison.ts';
import { csvHeading, csvRow } from '../diff/csv.ts';
import { writePage } from '../diff/html.ts';
import { Impact } from '../diff/impact.ts';
import { movedValues } from '../diff/movers.ts';
import { digestOf, mergePartials, type PartialResult, writePartial } from '../diff/partial.ts';
import { isUnchanged, reportOf } from '../diff/report.ts';
import { groupingOf } from '../diff/segments.ts';
import { loadSide } from '../diff/sides.ts';
import { writeHeadline, writeReport } from '../diff/text.ts';
import { locateRater } from '../entries.ts';
import { EXIT, UsageError, UserError } from '../errors.ts';
import { type JobOptions, mapBook } from '../jobs/map-book.ts';
import { Findings } from '../warnings/findings.ts';
import { counted } from '../words.ts';
import type { Workspace } from '../workspace.ts';

export interface DiffOptions extends BookOptions, JobOptions {
  readonly oldRoot?: string;
  readonly newRoot?: string;
  readonly top: number;
  readonly by?: readonly string[];
  readonly failOnChange?: boolean;
  readonly csv?: boolean;
  readonly html?: boolean;
  readonly partial?: boolean;
  readonly merge?: readonly string[];
}

/** `operands` are the old rater, the new one and the book, unless results are merged. */
export async function diff(workspace: Workspace, operands: readonly string[], options: DiffOptions): Promise<number> {
  const { terminal } = workspace;
  const [old = '', now = '', book = ''] = operands;
  if (operands.length !== (options.merge ? 0 : 3))
    throw new UsageError('give the old rater, the new one and a book; or else only --merge and partial results');
  if (workspace.options.json && (options.csv || options.html))
    throw new UsageError('give only one of --json, --csv and --html');
  const result = options.merge
    ? mergePartials(workspace, options.merge)
    : await compare(workspace, [old, now], book, options);

  const report = reportOf(result.summary);
  if (report.quotes === 0 && !options.partial)
    throw new UserError('there are no quotes', options.merge ? undefined : bookName(book));
  if (options.partial) await terminal.write(writePartial(result));
  else if (options.html) await terminal.write(writePage(report, result.names));
  else if (workspace.options.json) await terminal.writeJson(report);
  else if (!options.csv) await terminal.write(writeReport(report, terminal.paint));
  else if (!terminal.isUnread) terminal.note(writeHeadline(report, (_style, text) => text).join('\n'));
  return report.errors > 0 || (options.failOnChange && !isUnchanged(report)) ? EXIT.failed : EXIT.ok;
}

async function compare(
  workspace: Workspace,
  names: PartialResult['names'],
  book: string,
  given: DiffOptions,
): Promise<PartialResult> {
  const { terminal } = workspace;
  const { top, mapped } = given;
  const by = [...new Set(given.by)];
  const [oldFile, newFile] = [locateRater(workspace, names[0]), locateRater(workspace, names[1])];
  const wanted = by.filter((name) => !given.keep?.includes(name));
  const sides: Sides = [
    await loadSide(workspace, { name: 'old', file: oldFile, other: newFile, root: given.oldRoot }, wanted),
    await loadSide(workspace, { name: 'new', file: newFile, other: oldFile, root: given.newRoot }, wanted),
  ];
  const raters = sides.map(({ rater }) => rater);
  const groupings = by.map((name) => groupingOf(name, sides, given.keep ?? []));
  const fields = groupings.filter(({ name, source }) => source === 'kept' && wanted.includes(name));
  const keep = fields.length > 0 ? [...(given.keep ?? []), ...fields.map(({ name }) => name)] : given.keep;
  const options = { ...given, keep, groupings };

  let extent: Extent = { lines: 0, headerLines: 0 };
  async function* quotes(): AsyncGenerator<Quote[]> {
    extent = yield* readBook(workspace, book, sides, options);
  }
  const findings = new Findings(terminal, bookName(book), raters);
  const impact = new Impact(options.csv ? 0 : top, options.csv ? [] : by);
  let heading = csvHeading(options);
  for await (const batch of mapBook(workspace, quotes(), { name: 'diff', modules: sides, options })) {
    for (const [quote, comparison] of batch) {
      findings.add(comparison, quote.line);
      impact.add(quote, comparison, () => movedValues(quote, sides, options));
    }
    if (options.csv) await terminal.write(heading + batch.map((each) => csvRow(...each, options)).join(''));
    if (terminal.isUnread) break;
    heading = '';
    terminal.progress(`Compared ${counted(impact.totals.counts.quotes, 'quote')}`);
  }
  if (!terminal.isUnread) findings.end();

  const digests = sides.map(({ source }) => digestOf(source.code));
  const settings = { checks: workspace.options.checks, raters: digests, top, by, keep, mapped };
  return { names, shard: book, settings, extent, summary: impact.summary() };
}
