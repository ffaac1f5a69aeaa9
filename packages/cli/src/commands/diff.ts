import { isInside, pathFrom } from '@tame/node';
import { bookName, inputOf, readBook } from '../books/book.ts';
import { Complaints } from '../books/complaints.ts';
import { type BookOptions, type Quote, QuoteError } from '../books/quote.ts';
import { Impact, isUnchanged } from '../diff/impact.ts';
import { writeReport } from '../diff/text.ts';
import { EXIT, UserError } from '../errors.ts';
import { faultsOf, isModuleFile, loadProgram, loadRater, type RaterModule, type Rating, rate } from '../raters.ts';
import { counted } from '../words.ts';
import type { Workspace } from '../workspace.ts';

export interface DiffOptions extends BookOptions {
  readonly oldRoot?: string;
  readonly newRoot?: string;
  readonly top: number;
  readonly failOnChange?: boolean;
}

export async function diff(
  workspace: Workspace,
  [oldName, newName, book]: readonly [string, string, string],
  options: DiffOptions,
): Promise<number> {
  const { terminal } = workspace;
  const [oldFile, newFile] = [workspace.locateFile(oldName), workspace.locateFile(newName)];
  const old = await loadSide(workspace, 'old', oldFile, newFile, options.oldRoot);
  const now = await loadSide(workspace, 'new', newFile, oldFile, options.newRoot);
  const complaints = new Complaints(terminal, bookName(book));
  const impact = new Impact(options.top);

  for await (const quotes of readBook(workspace, book, [old.rater, now.rater], options)) {
    for (const quote of quotes) {
      const [before, after] = [assess(quote, old, options), assess(quote, now, options)];
      for (const fault of sharedFaults(before.faults, after.faults)) complaints.add('warning', fault, quote.line);
      if (before.rating.kind !== 'failed' && after.rating.kind !== 'failed') {
        impact.add(quote, before.rating, after.rating);
        continue;
      }
      impact.addError();
      complaints.add('error', failureOf(before.rating, after.rating), quote.line);
    }
    terminal.progress(`Compared ${counted(impact.quotes, 'quote')}`);
  }
  complaints.end();
  if (impact.quotes === 0) throw new UserError('there are no quotes', bookName(book));

  const report = impact.report();
  await (workspace.options.json ? terminal.writeJson(report) : terminal.write(writeReport(report, terminal.paint)));
  return report.errors > 0 || (options.failOnChange && !isUnchanged(report)) ? EXIT.failed : EXIT.ok;
}

/** A side that is a copy of the project needs its own root, or its imports would be those of the other side. */
async function loadSide(
  workspace: Workspace,
  side: 'old' | 'new',
  file: string,
  other: string,
  root: string | undefined,
): Promise<RaterModule> {
  if (isModuleFile(file)) return loadRater(workspace, file);
  if (root !== undefined) return loadRater(workspace.withRoot(root), file);

  const counterpart = `/${pathFrom(workspace.root, other)}`;
  if (file !== other && `/${pathFrom('/', file)}`.endsWith(counterpart)) {
    const copy = file.slice(0, -counterpart.length) || '/';
    workspace.terminal.complain(
      'warning',
      `taking ${workspace.show(copy)} as the ${side} root; --${side}-root sets it`,
    );
    return loadRater(workspace.withRoot(copy), file);
  }
  const program = await workspace.link(file);
  const borrows = program.packages.some(
    ({ id }) => !id.name.startsWith('rater/core/') && isInside(workspace.root, id.file),
  );
  if (borrows && !isInside(workspace.root, file))
    throw new UserError(`${file} is outside the root, yet imports from it: name its own root with --${side}-root`);
  return loadProgram(program);
}

function assess(quote: Quote, module: RaterModule, options: BookOptions): { rating: Rating; faults?: string[] } {
  const input = inputOf(quote, module, options);
  if (input instanceof QuoteError) return { rating: { kind: 'failed', message: input.message } };
  const faults = options.mapped || !module.schema ? undefined : faultsOf(module, input);
  return { rating: rate(module.rater, input), faults };
}

/** What only one side faults, such as a param that the other adds, is part of the change. */
function sharedFaults(old: string[] | undefined, now: string[] | undefined): string[] {
  return old && now ? now.filter((fault) => old.includes(fault)) : (old ?? now ?? []);
}

function failureOf(old: Rating, now: Rating): string {
  const [before, after] = [old, now].map((rating) => (rating.kind === 'failed' ? rating.message : undefined));
  if (before !== undefined && before === after) return before;
  return before === undefined ? `${after} (new rater)` : `${before} (old rater)`;
}
