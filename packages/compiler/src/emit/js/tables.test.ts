import { unpackColumn } from '@tame/runtime';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Grid } from '../../nir/grid.ts';
import { packTable } from './tables.ts';

const LARGEST = 2 ** 51 - 1;

function expectUnchanged(cells: number[]) {
  const column = Array.from({ length: 64 }, (_, i) => cells[i % cells.length] as number);
  const [packed] = JSON.parse(JSON.stringify(packTable(new Grid(column.map((cell) => [cell])))));
  // A table has no negative zero.
  expect([...unpackColumn(packed)]).toEqual(column.map((cell) => cell + 0));
  expect(JSON.stringify(packed)).not.toMatch(/[<>&]/);
}

test.each([
  ['one value', [7]],
  ['ranges at the edge of a width', [0, 63]],
  ['ranges just past it', [0, 64]],
  ['the widest range', [LARGEST, -LARGEST]],
  ['the widest steps', [...Array(30).fill(LARGEST), ...Array(30).fill(-LARGEST), LARGEST]],
  ['fractions that no scale makes whole', [1 / 3, 1e-300, 1e300]],
])('a column keeps %s', (_, cells) => expectUnchanged(cells));

test('any column unpacks to the same bits', () => {
  const scaled = fc
    .tuple(fc.integer({ min: 0, max: 52 }), fc.integer({ min: 0, max: 9 }), fc.boolean())
    .chain(([bits, places, isSorted]) =>
      fc
        .array(fc.integer({ min: -(2 ** bits), max: 2 ** bits }), { minLength: 1, maxLength: 64, size: 'max' })
        .map((wholes) => (isSorted ? wholes.toSorted((a, b) => a - b) : wholes).map((whole) => whole / 10 ** places)),
    );
  const any = fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 1 });
  fc.assert(fc.property(fc.oneof(scaled, scaled, any), expectUnchanged), { seed: 1, numRuns: 500 });
});
