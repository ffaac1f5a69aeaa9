import type { Quote } from '../books/quote.ts';
import { attempt } from '../errors.ts';
import type { RaterModule } from '../modules.ts';
import { type Result, valueIn } from '../raters.ts';
import type { Assessment } from '../warnings/assessor.ts';
import type { Sides } from './comparison.ts';

/** One `--by`: a field of the book, or a class or a value that one of the raters works out. */
export interface Grouping {
  readonly name: string;
  readonly source: 'kept' | 'classes' | 'vars';
  readonly side?: 'old' | 'new';
}

/** A name that both raters have is read from the new one. A param is read from the book, as it is written there. */
export function groupingOf(name: string, [old, now]: Sides, keep: readonly string[]): Grouping {
  if (keep.includes(name)) return { name, source: 'kept' };
  for (const side of ['new', 'old'] as const) {
    const { rater } = side === 'new' ? now : old;
    if (Object.hasOwn(rater.params, name)) break;
    if (Object.hasOwn(rater.classify?.classmap ?? {}, name)) return { name, source: 'classes', side };
    if (Object.hasOwn(attempt(() => rater({}, false).vars) ?? {}, name)) return { name, source: 'vars', side };
  }
  return { name, source: 'kept' };
}

/** As text, so that `1` is one segment in a CSV shard and in a JSON one. */
export function segmentOf(
  { name, source }: Grouping,
  { kept }: Quote,
  [{ rater }, { input, rating }]: readonly [RaterModule, Assessment],
): string {
  const read = (result: Result): unknown =>
    source === 'classes' ? result.classes[name] : valueIn(result, name, rater);
  // A declined quote has values too, if rating goes on to the end.
  const result = rating.kind === 'rated' ? () => rating.result : () => rater(input ?? {}, false);
  const value = source === 'kept' ? kept?.[name] : input && attempt(() => read(result()));
  return value === undefined || value === null ? '' : typeof value === 'object' ? JSON.stringify(value) : String(value);
}
