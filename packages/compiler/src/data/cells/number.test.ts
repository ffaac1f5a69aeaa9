import { expect, test } from 'vitest';
import { markShownBy } from './marks.ts';
import { readNumber } from './number.ts';

const read = (text, mark = '.') => readNumber(text, { mark, isSettled: true, delimiter: ',' });

test.each([
  ['12', 12],
  ['-.5', -0.5],
  ['2.5E-2', 0.025],
  ['0005', 5],
  ['$1,200', 1200],
  ['-$5', -5],
  ['$ -5', -5],
  ['−5', -5],
  ['(5)', -5],
  ['($1,200.50)', -1200.5],
  ['$ (7)', -7],
  ['12.5%', 0.125],
  ['1.1 %', 0.011],
  ['(0.7%)', -0.007],
  ["CHF 1'200.5", 1200.5],
  ['₹1,00,000', 100_000],
  ['1\u202f200', 1200],
  ['2026-07-01', Date.UTC(2026, 6, 1) / 1000],
])('%s is %d', (text, value) => {
  expect(read(text)).toBe(value);
});

test('with a decimal comma, points group', () => {
  expect(['1.200,5 €', '1.250', '12,5%', '1.5'].map((text) => read(text, ','))).toEqual([
    1200.5,
    1250,
    0.125,
    'ambiguous',
  ]);
});

test.each([
  '',
  '.',
  '$',
  '(5',
  '5)',
  '(-5)',
  '--5',
  '5-',
  '$5%',
  '$5€',
  '50¢',
  '1 2',
  '1.2.3',
  '25-29',
  '65+',
  '1/2',
  '1e999',
  '2026-02-30',
  '7309F',
])('%j is no number', (text) => {
  expect(read(text)).toBeUndefined();
});

test.each([
  ['0.125', '.'],
  ['1,000,000', '.'],
  ['$1,200', '.'],
  ['1.250.000', ','],
  ['1,5 to 2,5', ','],
  ['1,250', undefined],
  ['1.250', undefined],
  ['1, 4', undefined],
  ['rule 4.2', undefined],
  ['1.7.2026', undefined],
])('%s shows the mark %s', (text, mark) => {
  expect(markShownBy(text)).toBe(mark);
});
