import { YIELD } from '@tame/compiler';
import { bookName, inputOf, readBook } from '../books/book.ts';
import { Complaints } from '../books/complaints.ts';
import { type BookOptions, type Quote, QuoteError } from '../books/quote.ts';
import { joinRecord } from '../books/records.ts';
import { EXIT, UserError } from '../errors.ts';
import { jsonText } from '../io/terminal.ts';
import { linkWith } from '../names.ts';
import {
  faultsOf,
  type Input,
  isModuleFile,
  loadProgram,
  loadRater,
  outputOf,
  type Rater,
  type RaterModule,
  type Result,
  rate,
} from '../raters.ts';
import { counted } from '../words.ts';
import type { Workspace } from '../workspace.ts';

export interface RunOptions extends BookOptions {
  readonly values?: readonly string[];
  readonly all?: boolean;
  readonly csv?: boolean;
  readonly terminate: boolean;
}

/** One line of output. */
interface Outcome {
  line: number;
  kept?: Input;
  premium?: number;
  vars?: Input;
  classes?: Input;
  returned?: Input;
  declined?: string;
  classification?: string;
  error?: string;
  warnings?: string[];
}

export async function run(workspace: Workspace, entry: string, book: string, options: RunOptions): Promise<number> {
  const { terminal } = workspace;
  const module = await load(workspace, workspace.locateFile(entry), options.values ?? []);
  const complaints = new Complaints(terminal, bookName(book));
  const counts = { quotes: 0, declined: 0, failed: 0 };
  // It waits for the first quotes, so that a book that cannot be read gives no output.
  let heading = options.csv ? csvHeading(options) : '';

  for await (const quotes of readBook(workspace, book, [module.rater], options)) {
    let text = '';
    for (const quote of quotes) {
      const outcome = outcomeOf(quote, module, options);
      for (const warning of outcome.warnings ?? []) complaints.add('warning', warning, quote.line);
      if (outcome.error !== undefined) complaints.add('error', outcome.error, quote.line);
      counts.quotes++;
      counts.declined += Number(outcome.declined !== undefined);
      counts.failed += Number(outcome.error !== undefined);
      text += options.csv ? csvRow(outcome, options) : `${jsonText(outcome)}\n`;
    }
    if (text === '') continue;
    await terminal.write(heading + text);
    if (terminal.isUnread) break;
    heading = '';
    terminal.progress(`Rated ${counted(counts.quotes, 'quote')}`);
  }

  complaints.end();
  if (counts.quotes === 0) terminal.complain('warning', 'there are no quotes', bookName(book));
  if (counts.quotes > 1 && !terminal.isUnread) {
    const rated = counts.quotes - counts.declined - counts.failed;
    terminal.note(
      `${counted(counts.quotes, 'quote')}: ${rated} rated, ${counts.declined} declined, ${counts.failed} in error`,
    );
  }
  return counts.failed > 0 ? EXIT.failed : EXIT.ok;
}

async function load(workspace: Workspace, file: string, names: readonly string[]): Promise<RaterModule> {
  if (!isModuleFile(file)) {
    const program = await linkWith(workspace, file, names);
    const isIdle = names.length === 0 && !program.units.some(({ symbol }) => symbol.name === YIELD);
    if (isIdle)
      workspace.terminal.complain('warning', 'there is no `yield`, so every premium is 0', workspace.show(file));
    return loadProgram(program);
  }
  const module = await loadRater(workspace, file);
  const blank = rate(module.rater, {}, false);
  const unknown = blank.kind === 'rated' && names.find((name) => !placeOf(name, blank.result, module.rater));
  if (unknown) throw new UserError(`the rater has no value or class \`${unknown}\``);
  return module;
}

function outcomeOf(quote: Quote, module: RaterModule, options: RunOptions): Outcome {
  const { rater } = module;
  const { line, kept } = quote;
  const input = inputOf(quote, module, options);
  if (input instanceof QuoteError) return { line, kept, error: input.message };
  // An input map gives text, which is meant to be coerced.
  const faults = options.mapped ? [] : faultsOf(module, input);
  const warnings = faults.length > 0 ? faults : undefined;

  const rating = rate(rater, input, options.terminate);
  if (rating.kind === 'failed') return { line, kept, error: rating.message, warnings };
  if (rating.kind === 'declined')
    return { line, kept, declined: rating.reason, classification: rating.classification, warnings };
  const { result } = rating;
  const returned = options.mapped ? outputOf(rater._retmap, result.vars) : undefined;
  return { line, kept, premium: result.premium, ...valuesOf(result, rater, options), returned, warnings };
}

function placeOf(name: string, { vars, classes }: Result, { consts }: Rater): Input | undefined {
  return [vars, classes, consts].find((values) => Object.hasOwn(values, name));
}

function valuesOf(result: Result, rater: Rater, { all, values }: RunOptions): Pick<Outcome, 'vars' | 'classes'> {
  if (all) return { vars: result.vars, classes: result.classes };
  if (!values) return {};
  const pick = (areClasses: boolean): Input | undefined => {
    const entries = values.flatMap((name) => {
      const place = placeOf(name, result, rater);
      return place && (place === result.classes) === areClasses ? [[name, place[name]] as const] : [];
    });
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  };
  return { vars: pick(false), classes: pick(true) };
}

function csvHeading({ keep = [], values = [] }: RunOptions): string {
  return joinRecord(['line', ...keep, 'premium', ...values, 'declined', 'error']);
}

function csvRow(outcome: Outcome, { keep = [], values = [] }: RunOptions): string {
  const named = new Map(Object.entries({ premium: outcome.premium, ...outcome.classes, ...outcome.vars }));
  const { line, kept, premium, declined, error } = outcome;
  return joinRecord([
    line,
    ...keep.map((name) => kept?.[name]),
    premium,
    ...values.map((name) => named.get(name)),
    declined,
    error,
  ]);
}
