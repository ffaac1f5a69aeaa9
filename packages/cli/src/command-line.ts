import { type Command, InvalidArgumentError, Option } from 'commander';
import { build } from './commands/build.ts';
import { check } from './commands/check.ts';
import { diff } from './commands/diff.ts';
import { explain } from './commands/explain.ts';
import { lsp } from './commands/lsp.ts';
import { run } from './commands/run.ts';
import { test } from './commands/test.ts';
import { types } from './commands/types.ts';
import { convert, VERBS } from './commands/verbs.ts';
import { FORMATS } from './formats.ts';
import type { Surroundings } from './io/terminal.ts';
import { newProgram, type Perform } from './program.ts';

const RATER = 'a package, or a built module';
const BOOK = 'quotes as JSON, NDJSON or CSV; - for standard input';
const COMPAT = "warn wherever a number differs from the reference's";

const COVERAGE = 'also report the classes, rates, cases and table rows that no quote exercises';
const LCOV = 'as --coverage, and write it to this file in the lcov format';
const SETTINGS_OF_A_SHARD = ['top', 'by', 'keep', 'mapped', 'decimal', 'oldRoot', 'newRoot', 'checks', 'csv'];
const MOST_JOBS = 256;

/** Every command, argument and option. All of them must keep working in later releases. */
export function commandLine(surroundings: Surroundings, perform: Perform): Command {
  const program = newProgram('tame', 'Check, build, run, test, explain and compare TAME raters.', surroundings)
    .option('--json', 'give the result as JSON')
    .addOption(new Option('-v').hideHelp())
    .configureHelp({ showGlobalOptions: true });
  const act = (command: Command, action: Parameters<Perform>[1]): Promise<void> =>
    perform(command.optsWithGlobals(), action);
  const add = (name: string, description: string, ...lines: string[]): Command =>
    withExamples(program.command(name).description(description), lines);

  add('check', 'report errors and warnings', 'check', 'check suppliers/acme.xml --watch')
    .argument('[entries...]', 'packages (default: every program under the root)')
    .option('--watch', 'check again after each change')
    .option('--compat', COMPAT)
    .option('--unused', 'also warn of rates, params and tables that have no effect')
    .option('--fail-on-warning', 'exit with 1 if there is a warning')
    .action((entries, options, command) => act(command, (workspace) => check(workspace, entries, options)));

  add('build', 'write modules and other outputs', 'build suppliers/*.xml --out-dir dist --emit js,dts')
    .argument('<entries...>', 'packages, or patterns such as "suppliers/*.xml"')
    .option('--watch', 'build again after each change')
    .option('--out-dir <folder>', 'where to write', 'dist')
    .addOption(
      new Option('--emit <formats>', `any of ${FORMATS.join(', ')}`).default(DEFAULT_FORMATS, 'js').argParser(formats),
    )
    .addOption(rootsOption())
    .option('--compat', COMPAT)
    .addOption(checksOption(' (default: off, but warn in the Summary Page)'))
    .action((entries, options, command) => act(command, (workspace) => build(workspace, entries, options)));

  add('types', 'write NAME.d.xml.ts beside packages, for TypeScript', 'types', 'types "suppliers/*.xml"')
    .argument('[entries...]', 'packages (default: the programs under the root, and what its scripts import)')
    .addOption(rootsOption())
    .action((entries, options, command) => act(command, (workspace) => types(workspace, entries, options)));

  const running = add(
    'run',
    'rate a quote, or a book of them',
    'run suppliers/acme.xml quote.json --all',
    'run suppliers/acme.xml book.csv --keep policy --values premBuilding --csv > rated.csv',
    'run suppliers/acme.xml - < book.ndjson',
  );
  withBookOptions(running.argument('<entry>', RATER).argument('<input>', BOOK))
    .option('--values <names>', 'also give these values and classes', names)
    .addOption(new Option('--all', 'also give every value and class').conflicts(['values', 'csv']))
    .option('--csv', 'write CSV in place of JSON lines')
    .option('--no-terminate', 'rate to the end where a class would decline')
    .addOption(jobsOption())
    .option('--coverage', COVERAGE)
    .option('--lcov <file>', LCOV)
    .action((entry, input, options, command) => act(command, (workspace) => run(workspace, entry, input, options)));

  add('test', 'run YAML test cases', 'test', 'test suppliers/acme.xml test/acme/roofs.yml')
    .argument('[entry]', `${RATER} (default: every program under the root)`)
    .argument('[files...]', 'test files or folders (default: test/NAME/ under the root)')
    .addOption(checksOption().default('warn'))
    .option('--coverage', COVERAGE)
    .option('--lcov <file>', LCOV)
    .action((entry, files, options, command) => act(command, (workspace) => test(workspace, entry, files, options)));

  const explaining = add(
    'explain',
    'show why a premium or another value is what it is',
    'explain suppliers/acme.xml quote.json',
    'explain suppliers/acme.xml book.csv premBuilding --line 12 --depth 2',
  );
  withBookOptions(explaining.argument('<entry>', 'a package').argument('<input>', BOOK))
    .argument('[name]', 'a value or class (default: the premium, or the class that declined)')
    .option('--line <number>', 'the quote of a book that starts on this line', count)
    .option('--depth <levels>', 'open this many levels of definitions, and leave out no term', count)
    .action((entry, input, name, options, command) =>
      act(command, (workspace) => explain(workspace, [entry, input, name], options)),
    );

  const comparing = add(
    'diff',
    'show what a change of rater does to a book',
    'diff ../last-year/suppliers/acme.xml suppliers/acme.xml book.csv --keep policy',
    'diff reference/acme.js suppliers/acme.xml book.ndjson --fail-on-change',
    'diff old/acme.xml acme.xml book.csv --by territory --html > impact.html',
    'diff old/acme.xml acme.xml shard-1.csv --partial > 1.json',
    'diff --merge 1.json 2.json',
  );
  withBookOptions(comparing.argument('[old]', RATER).argument('[new]', RATER).argument('[book]', BOOK))
    .option('--old-root <folder>', 'the root of the old package')
    .option('--new-root <folder>', 'the root of the new package')
    .option('--top <number>', 'how many quotes to name in each list', count, 10)
    .option('--fail-on-change', 'exit with 1 if any premium or decision differs')
    .option('--by <names>', 'also give the change by each of these fields, classes or values', names)
    .addOption(new Option('--csv', 'write the old and new premium of each quote as CSV').conflicts('html'))
    .addOption(new Option('--html', 'write the report as a page'))
    .addOption(new Option('--partial', 'write the result for one shard of a book, to merge').conflicts(['csv', 'html']))
    .addOption(
      new Option('--merge <results...>', 'report on the partial results of all shards, given in order').conflicts(
        SETTINGS_OF_A_SHARD,
      ),
    )
    .addOption(jobsOption())
    .action((_old, _new, _book, options, command) =>
      act(command, (workspace) => diff(workspace, command.args, options)),
    );

  add('lsp', 'serve an editor, by the Language Server Protocol', 'lsp --stdio')
    .option('--stdio', 'talk on standard input and output, which is also the default')
    .addOption(new Option('--clientProcessId <pid>').hideHelp())
    .action((_options, command) => act(command, lsp));

  for (const [verb, { format, makes, example }] of Object.entries(VERBS)) {
    add(verb, `write ${makes}`, `${verb} ${example}`)
      .helpGroup('For Make rules of the original toolchain, "the reference":')
      .argument('<in>', 'a package; an .xmli, .xmlo or .xmle stands for the source beside it')
      .argument('<out>', 'the file to write; - for standard output')
      .argument('[key=value...]', "the reference's settings; those that would change a rater are refused")
      .action((input, output, settings, _options, command) =>
        act(command, (workspace) => convert(workspace, format, input, output, settings)),
      );
  }
  return withExamples(program, ['check', 'run suppliers/acme.xml quote.json', 'help explain']);
}

function withExamples(command: Command, lines: readonly string[]): Command {
  return command.addHelpText('after', `\nExamples:\n${lines.map((line) => `  tame ${line}`).join('\n')}`);
}

function rootsOption(): Option {
  const description = 'link all that the entry defines, or what the reference links';
  return new Option('--roots <roots>', description).choices(['package', 'program']);
}

function withBookOptions(command: Command): Command {
  return command
    .option('--keep <fields>', 'fields that identify a quote, to copy to its result', names)
    .option('--mapped', "quotes are form data, for the rater's input map")
    .addOption(new Option('--decimal <mark>', 'the decimal mark of a CSV book').choices(['.', ',']))
    .addOption(checksOption().default('warn'));
}

function checksOption(note = ''): Option {
  const description = 'what to do if a premium rests on a missing row, a missing input or the like';
  return new Option('--checks <level>', description + note).choices(['off', 'warn', 'error']);
}

function jobsOption(): Option {
  return new Option(
    '--jobs <threads>',
    'how many threads rate (default: one for each core, if the book is long)',
  ).argParser((text) => {
    if (count(text) >= 1 && count(text) <= MOST_JOBS) return count(text);
    throw new InvalidArgumentError(`It must be from 1 to ${MOST_JOBS}.`);
  });
}

/** A list with commas, in an option that may be repeated. */
function names(text: string, earlier: readonly string[] = []): string[] {
  return [
    ...earlier,
    ...text
      .split(',')
      .map((name) => name.trim())
      .filter(Boolean),
  ];
}

const DEFAULT_FORMATS: readonly string[] = ['js'];

function formats(text: string, earlier: readonly string[]): readonly string[] {
  const all = names(text, earlier === DEFAULT_FORMATS ? [] : earlier);
  if (all.length > 0 && all.every((name) => FORMATS.some((format) => format === name))) return all;
  throw new InvalidArgumentError(`The formats are ${FORMATS.join(', ')}.`);
}

function count(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number.');
}
