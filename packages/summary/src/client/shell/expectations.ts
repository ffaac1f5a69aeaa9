import { compare } from '@tame/progtest';
import { type Child, h } from '../dom.ts';
import { formatExactly } from '../format.ts';
import { live } from '../live.ts';
import { currentRating, givenInputs, type LoadedCase, loadedCase, loadQuote } from '../quote/quote.ts';
import { rater } from '../quote/rater.ts';
import { formatExpected, linkIfDefined } from '../views/tests.ts';
import { button } from './controls.ts';

/** What the test case in the form expects, beside what the form now gives. */
export function expectations(): HTMLElement {
  return live(h('div', { class: 'expectations' }), () => {
    const testCase = loadedCase();
    if (!testCase) return undefined;
    const close = button('remove', '×', 'Stop comparing with the test', () => loadQuote(givenInputs()));
    return [h('div', { class: 'titled' }, h('strong', {}, testCase.description), close), comparison(testCase)];
  });
}

function comparison(testCase: LoadedCase): Child {
  const { result, refusal } = currentRating();
  if (!result) return undefined;
  const rows = compare(rater, result, testCase).map((entry) => {
    const { field, holds } = entry;
    return h(
      'tr',
      { class: holds ? 'passed' : 'failed' },
      h('td', {}, linkIfDefined(field)),
      h('td', { class: 'numeric' }, formatExpected(entry)),
      h('td', { class: 'numeric' }, formatExactly(entry.result), holds ? ' ✓' : ' ✗'),
    );
  });
  const titles = ['Name', 'Expected', 'Actual'].map((title, i) =>
    h('th', { scope: 'col', class: i > 0 && 'numeric' }, title),
  );
  return [
    refusal &&
      !testCase.allowFailures &&
      h('p', { class: 'problem' }, `The case fails, as it is declined: ${refusal.message}`),
    h('div', { class: 'scrolls' }, h('table', {}, h('thead', {}, h('tr', {}, titles)), h('tbody', {}, rows))),
  ];
}
