import { type Program, viewOfProgram } from '@tame/compiler';
import { bookName, readBook } from '../books/book.ts';
import { saveLcov, startCoverage } from '../coverage/command.ts';
import type { CoverageOptions } from '../coverage/coverage.ts';
import { writeCoverage } from '../coverage/report.ts';
import { locateRater } from '../entries.ts';
import { EXIT, UserError } from '../errors.ts';
import { type JobOptions, mapBook } from '../jobs/map-book.ts';
import { isModuleFile, loadProgram, loadRater, type RaterModule } from '../modules.ts';
import { linkWith } from '../names.ts';
import { rate } from '../raters.ts';
import { csvHeading, lookUp, type RunOptions } from '../run/outcome.ts';
import { WarningCounts, writeCounts } from '../warnings/counts.ts';
import { Findings } from '../warnings/findings.ts';
import { counted } from '../words.ts';
import type { Workspace } from '../workspace.ts';

export async function run(
  workspace: Workspace,
  entry: string,
  book: string,
  options: RunOptions & JobOptions & CoverageOptions,
): Promise<number> {
  const { terminal } = workspace;
  const coverage = startCoverage(options, entry);
  const names = options.values ?? [];
  const file = locateRater(workspace, entry, names);
  const program = isModuleFile(file) ? undefined : await link(workspace, file, names);
  const module = program
    ? await loadProgram(program, { checks: workspace.options.checks, debug: coverage !== undefined })
    : await loadBuilt(workspace, file, names);
  const followed = program && coverage?.follow(viewOfProgram(program));
  const findings = new Findings(terminal, bookName(book), [module.rater]);
  const warningCounts = new WarningCounts();
  const counts = { quotes: 0, rated: 0, declined: 0, failed: 0, warned: 0 };
  // It waits for the first quotes, so that a book that cannot be read gives no output.
  let heading = options.csv ? csvHeading(options) : '';

  const quotes = readBook(workspace, book, [module], options);
  const task = { name: 'run', modules: [module], options: { ...options, probes: followed?.probes } } as const;
  for await (const batch of mapBook(workspace, quotes, task)) {
    for (const [quote, rated] of batch) {
      findings.add(rated, quote.line);
      warningCounts.addQuote(rated.warnings);
      followed?.count(rated.hits ?? []);
      counts.quotes++;
      counts[rated.kind]++;
      counts.warned += Number(rated.warnings.length > 0);
    }
    await terminal.write(heading + batch.map(([, { text }]) => text).join(''));
    if (terminal.isUnread) return counts.failed > 0 ? EXIT.failed : EXIT.ok;
    heading = '';
    terminal.progress(`Rated ${counted(counts.quotes, 'quote')}`);
  }

  findings.end();
  if (coverage) {
    terminal.note(writeCoverage(coverage.items()));
    await saveLcov(workspace, coverage, options);
  }
  const { rated, declined, failed, warned } = counts;
  if (counts.quotes === 0) terminal.complain('warning', 'there are no quotes', bookName(book));
  if (counts.quotes > 1) {
    if (warned > 0)
      terminal.note([`${counted(warned, 'quote')} with warnings:`, ...writeCounts(warningCounts.list())].join('\n  '));
    terminal.note(`${counted(counts.quotes, 'quote')}: ${rated} rated, ${declined} declined, ${failed} in error`);
  }
  return failed > 0 ? EXIT.failed : EXIT.ok;
}

async function link(workspace: Workspace, file: string, names: readonly string[]): Promise<Program> {
  const program = await linkWith(workspace, file, names);
  if (names.length === 0 && viewOfProgram(program).premium === undefined)
    workspace.terminal.complain('warning', 'there is no `yield`, so every premium is 0', workspace.show(file));
  return program;
}

async function loadBuilt(workspace: Workspace, file: string, names: readonly string[]): Promise<RaterModule> {
  const module = await loadRater(workspace, file);
  if (names.length === 0) return module;
  const blank = rate(module.rater, {}, false);
  const unknown = blank.kind === 'rated' && names.find((name) => !lookUp(name, blank.result, module.rater));
  if (unknown) throw new UserError(`the rater has no value or class \`${unknown}\``);
  return module;
}
