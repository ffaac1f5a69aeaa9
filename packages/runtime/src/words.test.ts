import { expect, test } from 'vitest';
import { enumOf, valueOfText, valuesNamed, wordFor } from './words.ts';

const grades = enumOf([
  [1, 'GRADE_AA_PLUS', 'AA+'],
  [2, 'GRADE_AA', 'AA'],
  [3, 'GRADE_AA_MINUS', 'AA-'],
  [4, 'GRADE_LOW', 'aa'],
  [5, 'GRADE_1', 'Best in class'],
]);

test.each([
  ['AA+', [1]],
  ['aa-', [3]],
  ['GRADE_AA', [2]],
  ['aa', [4]],
  ['Aa', [2, 4]],
  ['aa plus', [1]],
  [' best_in  CLASS', [5]],
  ['constructor', []],
  ['', []],
])('%j names %j', (word, values) => {
  expect(valuesNamed(grades, word)).toEqual(values);
});

test('booleans take yes and no', () => {
  const truth = enumOf([
    [1, 'TRUE', 'True'],
    [0, 'FALSE', 'False'],
  ]);
  expect(['Yes', 'y', 'true', 'NO', 'n'].flatMap((word) => valuesNamed(truth, word))).toEqual([1, 1, 1, 0, 0]);
});

test("a column's cell comes before another item's description", () => {
  const codes = enumOf([
    [7, 'CODE_A', 'B', 'A'],
    [8, 'CODE_B', 'B', 'B'],
  ]);
  expect([valuesNamed(codes, 'B'), valuesNamed(codes, 'b'), wordFor(codes, 7)]).toEqual([[8], [8], 'A']);
});

test('input text is a value first, then a word, and nothing if it is ambiguous', () => {
  expect(['1', 'low', 'Aa', '9', ''].map((text) => valueOfText(grades, text))).toEqual([
    1,
    4,
    undefined,
    undefined,
    undefined,
  ]);
});
