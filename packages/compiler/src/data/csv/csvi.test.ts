import { expect, test } from 'vitest';
import { read } from '../testing/read.ts';
import { toSixDigits } from './csvi.ts';

const csvi = (rows: string) => read('t.csvi', `key,amount\n${rows.replaceAll(' ', '\n')}`);

test.each([
  ['5,1', '5,1 5,1', []],
  ['0,1 10,1.2345678 40,2', '0,1 10,1.2345678 20,1.48971 30,1.74486 40,2', []],
  ['0,1 10,2 15,9 20,3', '0,1 10,2 20,3', ['dropped-row 4']],
  ['0,1 10,2 35,4', '0,1 10,2 20,3 30,4 40,5', ['off-step-row 4']],
  ['50,1 40,2 10,5', '50,1 40,2 30,3', ['off-step-row 4']],
  ['1,1 1,2 1,3', '1,1 1,2 1,3', []],
])('%s is filled in as %s', (written, filled, problems) => {
  const { rows, problems: found } = csvi(written);
  expect([rows?.join(' '), found]).toEqual([filled, problems]);
});

test('seq flags follow the rows that are left', () => {
  expect(csvi('0,1 10,2 15,0 30,4').seq).toEqual([1, 1]);
});

test.each([
  ['1,1 1,2 2,3', 'zero-step 4'],
  ['0,1 x,2 5,3', 'bad-cell 3'],
  ['0,1 1,1e999 5,3', 'infinite-gap 4'],
])('%s is refused', (written, problem) => {
  expect(csvi(written).problems).toEqual([problem]);
});

test.each([
  [1234567, 1234567],
  [1489711.33, 1489710],
  [100000.5, 100000],
  [100001.5, 100002],
  [-100000.5, -100000],
  [1.015625, 1.01562],
  [0.0009765625, 0.000976562],
  [1234565.5, 1234570],
  // Just above the tie in binary.
  [1.000005, 1.00001],
])('%d is emitted as %d', (value, emitted) => {
  expect(toSixDigits(value)).toBe(emitted);
});
