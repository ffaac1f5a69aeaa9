import { expect, test } from 'vitest';
import { rank } from './ranking.ts';

const ENTRIES = [
  { title: 'fee', text: 'not part of the premium' },
  { title: 'minprem', text: 'least amount' },
  { title: 'prem_helper', text: '', isHelper: true },
  { title: 'premwind', text: 'wind amount' },
  { title: 'prem', text: '' },
];

const titles = (query) => rank(ENTRIES, query).map(({ title }) => title);

test('names come before descriptions, and helpers last', () => {
  expect(titles(' Prem ')).toEqual(['prem', 'premwind', 'minprem', 'fee', 'prem_helper']);
});

test('every word must be found, in any order', () => {
  expect(titles('amount min')).toEqual(['minprem']);
  expect(titles('helper')).toEqual([]);
});
