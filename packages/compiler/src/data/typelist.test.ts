import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { read } from './testing/read.ts';

const hash = (label: string): number => createHash('sha256').update(label).digest().readUInt32BE();

test.each([
  [' Dry cleaner\t\r\n', 'DRY_CLEANER', 'Dry cleaner'],
  ['# note\n\nDeli - take-away', 'DELI_TAKEAWAY', 'Deli - take-away'],
  ['7 day store !', '7_DAY_STORE_', '7 day store !'],
  ['Straße &amp; café', 'STRAE_AMP_CAF', 'Straße &amp; café'],
  ['a\\b\\\\', 'AB', 'ab\\'],
  ['\\#1', '1', '#1'],
  ['one\\\n two\\\n#3\\', 'ONE_TWO3', 'one two#3'],
])('%j is the item %s', (text, name, label) => {
  const { values, problems } = read('myKind.typelist', text);
  expect(values).toEqual({ MYKIND_NONE: 0, [`MYKIND_${name}`]: hash(label) });
  expect(problems).toEqual([]);
});

test('a backslash before trailing space joins no lines', () => {
  expect(read('t.typelist', 'Deli\\ \nBar').values).toEqual({ T_NONE: 0, T_DELI: hash('Deli'), T_BAR: hash('Bar') });
});

test.each(['Hotel\nHO-TEL', 'Inn\nNone'])('%j has a name twice', (text) => {
  expect(read('t.typelist', text).problems).toEqual(['duplicate-item 2']);
});

test('two labels may not share a value', () => {
  const seen = new Map<number, string>();
  let label = '';
  for (let n = 0; !seen.has(hash(`L${n}`)); label = `L${++n}`) seen.set(hash(`L${n}`), `L${n}`);
  expect(read('t.typelist', `${seen.get(hash(label))}\n${label}`).problems).toEqual(['duplicate-item 2']);
});
