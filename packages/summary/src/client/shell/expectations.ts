import { runCase } from '@tame/progtest';
import { type Child, h } from '../dom.ts';
import { formatExactly } from '../format.ts';
import { live } from '../live.ts';
import { currentRating, givenInputs, type LoadedCase, loadedCase, loadQuote } from '../quote/quote.ts';
import { linkIfDefined } from '../views/tests.ts';

/** What the test case in the form expects, beside what the form now gives. */
export function expectations(): HTMLElement {
  return live(h('div', { class: 'expectations' }), () => {
    const testCase = loadedCase();
    if (!testCase) return undefined;
    const click = (): void => loadQuote(givenInputs());
    const close = h(
      'button',
      { type: 'button', class: 'remove', 'aria-label': 'Stop comparing with the test', click },
      '×',
    );
    return [h('div', { class: 'titled' }, h('strong', {}, testCase.description), close), comparison(testCase)];
  });
}

function comparison(testCase: LoadedCase): Child {
  const { result, refusal } = currentRating();
  if (!result) return undefined;
  // The quote is rated already. Only the runner's way of comparing is wanted.
  const rated = Object.assign(() => result, { params: {} });
  const { failures } = runCase(rated, { ...testCase, data: {}, file: '', line: 0 });
  const rows = Object.entries(testCase.expect).map(([name, expected]) => {
    const hasFailed = failures.some(({ field }) => field === name);
    const actual = Object.hasOwn(result.vars, name) ? result.vars[name] : undefined;
    return h(
      'tr',
      { class: hasFailed ? 'failed' : 'passed' },
      h('td', {}, linkIfDefined(name)),
      h('td', { class: 'numeric' }, formatExactly(expected)),
      h('td', { class: 'numeric' }, formatExactly(actual), hasFailed ? ' ✗' : ' ✓'),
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
