import type { BookOptions, Quote } from '../books/quote.ts';
import { joinRecord } from '../books/records.ts';
import { hitsOf, type Probes } from '../coverage/probes.ts';
import { messageOf } from '../errors.ts';
import { jsonText } from '../io/terminal.ts';
import type { RaterModule } from '../modules.ts';
import { type Input, type Rater, type Rating, type Result, returnedOf, valueIn, warningText } from '../raters.ts';
import { type Assessment, Assessor } from '../warnings/assessor.ts';
import type { Finding } from '../warnings/findings.ts';

export interface RunOptions extends BookOptions {
  readonly values?: readonly string[];
  readonly all?: boolean;
  readonly csv?: boolean;
  readonly terminate: boolean;
  /** For coverage. */
  readonly probes?: Probes;
}

/** One line of output. */
interface Outcome {
  readonly line: number;
  readonly kept?: Input;
  readonly premium?: number;
  readonly vars?: Input;
  readonly classes?: Input;
  readonly returned?: Input;
  readonly declined?: string;
  readonly classification?: string;
  readonly error?: string;
  readonly warnings?: string[];
}

export interface RatedQuote extends Finding {
  readonly kind: Rating['kind'];
  /** Its line of output. */
  readonly text: string;
  readonly hits: readonly number[] | undefined;
}

/** What `run` does with each quote. */
export function runner([module]: readonly [RaterModule], options: RunOptions): (quote: Quote) => RatedQuote {
  const assessor = new Assessor(module, options);
  return (quote) => {
    const assessment = assessor.assess(quote, options.terminate);
    const { rating, warnings, given } = assessment;
    const outcome = outcomeOf(quote, assessment, module.rater, options);
    const text = options.csv ? csvRow(outcome, options) : `${jsonText(outcome)}\n`;
    const hits = options.probes && hitsOf(rating, options.probes);
    return {
      kind: outcome.error === undefined ? rating.kind : 'failed',
      text,
      error: outcome.error,
      warnings,
      given,
      hits,
    };
  };
}

function outcomeOf(
  { line, kept }: Quote,
  { rating, warnings: found }: Assessment,
  rater: Rater,
  options: RunOptions,
): Outcome {
  const warnings = found.length > 0 ? found.map(warningText) : undefined;
  if (rating.kind === 'failed') return { line, kept, error: rating.message, warnings };
  if (rating.kind === 'declined')
    return { line, kept, declined: rating.reason, classification: rating.classification, warnings };
  const { result } = rating;
  // A large rater works its other values out only now, and that may fail.
  try {
    const returned = options.mapped ? returnedOf(result, rater) : undefined;
    return { line, kept, premium: result.premium, ...valuesOf(result, rater, options), returned, warnings };
  } catch (thrown) {
    return { line, kept, error: messageOf(thrown), warnings };
  }
}

/** What a name stands for: a value, or else a class, or else a constant. */
export function lookUp(name: string, result: Result, rater: Rater): { value: unknown; isClass: boolean } | undefined {
  const value = valueIn(result, name, rater);
  if (value !== undefined) return { value, isClass: false };
  if (Object.hasOwn(result.classes, name)) return { value: result.classes[name], isClass: true };
  return Object.hasOwn(rater.consts, name) ? { value: rater.consts[name], isClass: false } : undefined;
}

function valuesOf(result: Result, rater: Rater, { all, values }: RunOptions): Pick<Outcome, 'vars' | 'classes'> {
  if (all) return { vars: result.vars, classes: result.classes };
  if (!values) return {};
  const found = values.map((name) => lookUp(name, result, rater));
  const pick = (areClasses: boolean): Input | undefined => {
    const entries = values.flatMap((name, i) => (found[i]?.isClass === areClasses ? [[name, found[i].value]] : []));
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  };
  return { vars: pick(false), classes: pick(true) };
}

export function csvHeading({ keep = [], values = [] }: RunOptions): string {
  return joinRecord(['line', ...keep, 'premium', ...values, 'declined', 'error', 'warnings']);
}

function csvRow(outcome: Outcome, { keep = [], values = [] }: RunOptions): string {
  const named = new Map(Object.entries({ premium: outcome.premium, ...outcome.classes, ...outcome.vars }));
  const { line, kept, premium, declined, error, warnings } = outcome;
  return joinRecord([
    line,
    ...keep.map((name) => kept?.[name]),
    premium,
    ...values.map((name) => named.get(name)),
    declined,
    error,
    warnings?.join(' | '),
  ]);
}
