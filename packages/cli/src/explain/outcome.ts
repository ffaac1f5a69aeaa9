import { printable } from '@tame/compiler';
import type { Warning as Found, Trace } from '@tame/runtime';
import { messageOf } from '../errors.ts';
import type { Paint } from '../io/terminal.ts';
import { type Input, placeText, type Rater, type Result, type Warning } from '../raters.ts';
import { counted } from '../words.ts';

export type TracedResult = Omit<Result, 'warnings'> & { readonly trace: Trace; readonly warnings?: readonly Found[] };

export type Outcome = { premium: number } | { declined: string; classification: string } | { error: string };

/** A quote that is declined, or that a check refuses, has values too. Gives a message if rating broke off. */
export function rateTraced(rater: Rater, input: Input): { outcome: Outcome; result: TracedResult } | string {
  try {
    try {
      const result = rater(input) as TracedResult;
      return { outcome: { premium: result.premium }, result };
    } catch (thrown) {
      const { classification, result } = thrown as { classification?: string; result?: TracedResult };
      if (result) return { outcome: { error: messageOf(thrown) }, result };
      if (classification === undefined) throw thrown;
      return { outcome: { declined: messageOf(thrown), classification }, result: rater(input, false) as TracedResult };
    }
  } catch (thrown) {
    return messageOf(thrown);
  }
}

export function headingOf(outcome: Outcome, warnings: readonly Warning[], paint: Paint): string {
  const verdict =
    'premium' in outcome
      ? `Premium: ${outcome.premium.toFixed(2)}`
      : 'declined' in outcome
        ? `Declined: ${outcome.declined}`
        : `No premium: ${outcome.error}`;
  const lines = warnings.map(
    ({ code, message, ...place }) =>
      `  ${paint('red', `⚠ ${code}`)}: ${printable(message)}  ${paint('dim', printable(placeText(place)))}\n`,
  );
  const lead =
    warnings.length > 0 ? `${paint('bold', `${counted(warnings.length, 'warning')}:`)}\n${lines.join('')}\n` : '';
  return `${lead}${paint('bold', printable(verdict))}\n\n`;
}
