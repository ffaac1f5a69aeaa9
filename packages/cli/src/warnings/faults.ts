import { getOrCreate, memoize } from '@tame/util';
import type { BookOptions } from '../books/quote.ts';
import type { RaterModule } from '../modules.ts';
import type { Input, Rater, Warning } from '../raters.ts';
import { didYouMean } from '../words.ts';

const BAD_INPUT = 'bad-input';

export const isBadInput = ({ code }: Warning): boolean => code === BAD_INPUT;

/** A rater names one fault of each param, if it checks at all and does not decline. This puts all in their place. */
export function withAllFaults(
  found: readonly Warning[],
  module: RaterModule,
  input: Input,
  { mapped }: BookOptions,
  other?: Rater,
): Warning[] {
  // An input map gives text, which is meant to be coerced.
  const faults = mapped ? [] : faultsOf(module, input, other);
  return [...faults, ...found.filter((warning) => !isBadInput(warning))];
}

/** All that the rater would coerce or ignore in silence. A key that the `other` rater reads is there for that one. */
function faultsOf({ rater, schema, source }: RaterModule, input: Input, other?: Rater): Warning[] {
  const issues = schema?.['~standard'].validate(input).issues ?? [];
  return issues.flatMap(({ message, path: [name] = [] }): Warning[] => {
    const place = source.declared.get(String(name));
    if (typeof name !== 'string' || Object.hasOwn(rater.params, name)) return [{ code: BAD_INPUT, message, ...place }];
    if (other && Object.hasOwn(other.params, name)) return [];
    return [
      {
        code: BAD_INPUT,
        message: place ? `${name} is declared, but unused` : message + hintFor(name, rater),
        ...place,
      },
    ];
  });
}

/** A book repeats its misspellings in every quote, but could also bring new ones without end. */
const MOST_HINTS = 10_000;

const hintsOf = memoize((_: Rater) => new Map<string, string>());

function hintFor(name: string, rater: Rater): string {
  const hints = hintsOf(rater);
  if (hints.size > MOST_HINTS) hints.clear();
  return getOrCreate(hints, name, () => didYouMean(name, Object.keys(rater.params)));
}
