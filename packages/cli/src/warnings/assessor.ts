import { inputOf } from '../books/input.ts';
import { type BookOptions, type Quote, QuoteError } from '../books/quote.ts';
import type { RaterModule } from '../modules.ts';
import { type Input, type Rater, type Rating, rate, type Warning } from '../raters.ts';
import { isBadInput, withAllFaults } from './faults.ts';

export interface Assessment {
  /** None if the quote cannot be read. */
  readonly input?: Input;
  readonly rating: Rating;
  readonly warnings: readonly Warning[];
  /** The params without a default that this quote is the first to give. */
  readonly given: readonly string[];
}

/** The standard library's switches are meant to be left out. */
const SWITCH = /^assert_ignore_/;

export const paramsWithoutDefault = ({ params }: Rater): string[] =>
  Object.keys(params).filter((name) => params[name]?.required && !SWITCH.test(name));

/** Reads, rates and checks the quotes of a book with one rater. */
export class Assessor {
  readonly #module: RaterModule;
  readonly #options: BookOptions;
  readonly #other: Rater | undefined;
  #neverGiven: readonly string[];

  /** `other` is the second rater of a comparison. */
  constructor(module: RaterModule, options: BookOptions, other?: Rater) {
    this.#module = module;
    this.#options = options;
    this.#other = other;
    this.#neverGiven = paramsWithoutDefault(module.rater);
  }

  assess(quote: Quote, canTerminate = true): Assessment {
    const { rater } = this.#module;
    const input = inputOf(quote, this.#module, this.#options);
    if (input instanceof QuoteError)
      return { rating: { kind: 'failed', message: input.message }, warnings: [], given: [] };

    const given = this.#neverGiven.filter((name) => Object.hasOwn(input, name) && (input[name] ?? '') !== '');
    if (given.length > 0) {
      const isGiven = new Set(given);
      this.#neverGiven = this.#neverGiven.filter((name) => !isGiven.has(name));
    }
    const rating = rate(rater, input, canTerminate);
    return { input, rating, warnings: this.#warningsOf(rating, input), given };
  }

  #warningsOf(rating: Rating, input: Input): readonly Warning[] {
    const found =
      rating.kind === 'rated' ? rating.result.warnings : rating.kind === 'failed' ? rating.warnings : undefined;
    // The rater's own checks have passed the input, which saves asking the schema.
    if (found && !found.some(isBadInput)) return found;
    return withAllFaults(found ?? [], this.#module, input, this.#options, this.#other);
  }
}
