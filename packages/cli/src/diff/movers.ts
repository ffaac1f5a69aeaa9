import { inputOf } from '../books/input.ts';
import type { BookOptions, Quote } from '../books/quote.ts';
import { attempt } from '../errors.ts';
import type { Input } from '../raters.ts';
import type { Sides } from './comparison.ts';
import type { MovedValue } from './summary.ts';

/**
 * The values that differ for a quote that both sides rate. They are in order of evaluation, so that causes come before
 * their effects. Names that the compiler made up are left out.
 */
export function movedValues(quote: Quote, sides: Sides, options: BookOptions): MovedValue[] {
  const [before = {}, after = {}] = sides.map((side) =>
    attempt(() => side.rater(inputOf(quote, side, options) as Input).vars),
  );
  return Object.entries(after).flatMap(([name, value]) => {
    const isMadeUp = name.startsWith('_') && !name.startsWith('__is');
    if (isMadeUp || /_pu[0-9a-f]{8}_/.test(name) || !Object.hasOwn(before, name)) return [];
    return JSON.stringify(before[name]) === JSON.stringify(value) ? [] : [{ name, old: before[name], new: value }];
  });
}
