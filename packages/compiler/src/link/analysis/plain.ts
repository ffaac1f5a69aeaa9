// Most large tables have only plain numbers for keys, and nothing wrong. These tell so at little cost.
import type { RuleKey, Rules } from './rules.ts';

/** Whether the keys are plain numbers, and no two rows have the same. False may only mean that it is not sure. */
export function hasDistinctRows({ height, keys }: Rules): boolean {
  if (keys.some(({ bands }) => bands)) return false;
  const hashes = new Float64Array(height);
  for (const { cells } of keys) mixInto(hashes, cells);
  return risesStrictly(hashes) || risesStrictly(hashes.sort());
}

/** Equal rows give equal sums. The factor is irrational enough that others almost never do. */
function mixInto(hashes: Float64Array, cells: Float64Array): void {
  for (let row = 0; row < hashes.length; row++)
    hashes[row] = (hashes[row] as number) * 1009.7182818284 + (cells[row] as number);
}

function risesStrictly(numbers: Float64Array): boolean {
  for (let i = 1; i < numbers.length; i++) if (!((numbers[i] as number) > (numbers[i - 1] as number))) return false;
  return true;
}

/** Whether the keys are plain numbers, and each combination of their values has a row. */
export function hasEveryCombination(keys: readonly RuleKey[], height: number): boolean {
  const lists = keys.map(({ values }) => new Map([...new Set(values)].map((value, i) => [value, i])));
  const combinations = lists.reduce((product, { size }) => product * size, 1);
  if (combinations > height || keys.some(({ bands }) => bands)) return false;
  const numbers = new Float64Array(height);
  for (const [i, { cells }] of keys.entries()) addDigit(numbers, cells, lists[i] as Map<number, number>);
  return countDistinct(numbers, combinations) === combinations;
}

/** Numbers each row's combination. That of a row with a cell that is no item becomes NaN. */
function addDigit(numbers: Float64Array, cells: Float64Array, positions: ReadonlyMap<number, number>): void {
  let digit = 0;
  for (let row = 0; row < numbers.length; row++) {
    if (row === 0 || cells[row] !== cells[row - 1]) digit = positions.get(cells[row] as number) ?? Number.NaN;
    numbers[row] = (numbers[row] as number) * positions.size + digit;
  }
}

function countDistinct(numbers: Float64Array, limit: number): number {
  const isSeen = new Uint8Array(limit);
  let count = 0;
  for (let row = 0; row < numbers.length; row++) {
    const number = numbers[row] as number;
    if (number < limit && isSeen[number] === 0) {
      isSeen[number] = 1;
      count++;
    }
  }
  return count;
}
