import { model } from '../catalogue.ts';
import { type Child, h } from '../dom.ts';
import { formatPremium } from '../format.ts';
import { live } from '../live.ts';
import { currentRating, givenInputs, isBlank } from '../quote/quote.ts';
import { counted } from '../words.ts';
import { isNumeral } from './cells.ts';

/** The premium, or why there is none. It is always in view. */
export function status(): HTMLElement {
  return h(
    'a',
    { class: 'status', href: '#/results' },
    live(h('output', { id: 'outcome' }), outcome),
    live(h('span', { class: 'warned' }), warningCount),
  );
}

/** Defaults alone seldom make a risk that can be written, and that is no news about the rater. */
function awaitsQuote(): boolean {
  const { result, refusal, failure } = currentRating();
  return isBlank() && Boolean(refusal || (result && failure));
}

function warningCount(): Child {
  const count = currentRating().result?.warnings?.length ?? 0;
  return count > 0 && !awaitsQuote() && counted(count, 'warning');
}

function outcome(): Child {
  const { result, refusal, failure } = currentRating();
  const problem = (title: string, message: string | undefined): Child => [
    h('b', { class: 'failed' }, title),
    ' ',
    h('span', { title: message }, message),
  ];
  const unread = Object.values(givenInputs())
    .flat(2)
    .find((cell) => typeof cell === 'string' && !isNumeral(cell));
  if (unread !== undefined) return problem('Check the quote', `“${unread}” is not a number`);
  if (awaitsQuote()) return h('span', {}, 'Fill in the quote to see its premium');
  if (refusal) return problem('Declined', refusal.message);
  if (!result || failure) return problem(result ? 'No premium' : 'Failed', failure);
  if (model.premium === undefined) return h('span', {}, 'Results');
  return [h('span', {}, 'Premium'), ' ', h('b', {}, formatPremium(result.premium))];
}
