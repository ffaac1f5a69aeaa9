import { expect, test } from 'vitest';
import { read } from '../testing/read.ts';

const csvm = (lines: string) => read('t.csvm', lines.replaceAll('|', '\n'));

test.each([
  ['# note||  # indented|a, b|10, 1|9, 2|9, 1|9, 1', '9,1 9,1 9,2 10,1'],
  ['!DRAFT NOSORT|a,b|2;1, 08--09', '2,8 2,9 1,8 1,9'],
  [':lo=1|:all-of=$lo--2; $top|:top=7|a|$all-of|:top=8|$all-of', '1 1 2 2 7 8'],
  [':tiers=1, 0.5;2,0.75|a,b,c|50, $tiers', '50,1,0.5 50,2,0.75'],
  [':x=4|:y=$x;$x|a|$y', '4 4'],
  ['!NOSORT|a|1/1/2020;2020/1/2;1/1/69;1/1/68;1/1/1', '1577836800 1577923200 -31536000 3092601600 -62135596800'],
  ['a,b|1.0,1|01,1|1,1', '1,1 1,1 1,1'],
])('%s gives %s', (lines, rows) => {
  const table = csvm(lines);
  expect([table.rows?.join(' '), table.problems]).toEqual([rows, []]);
});

test.each([
  ['a|6--3', '6', ['backward-range 2']],
  ['a,b|1--3, 5;', '1,0 1,5 2,0 2,5 3,0 3,5', ['empty-cell 2']],
  ['a|2|1e3|+5', '5 1000 2', ['sorts-out-of-place 3', 'sorts-out-of-place 4']],
  ['!NOSORT|a|2|1e3', '2 1000', []],
  ['a|1, 9|1, 10', '1,10 1,9', ['extra-cells 2', 'extra-cells 3']],
  ['a,b|,|1--2,-025', '1,-25 2,-25', ['blank-row 2', 'compat-numeral 3']],
])('%s gives %s, with warnings', (lines, rows, problems) => {
  const table = csvm(lines);
  expect([table.rows?.join(' '), table.problems]).toEqual([rows, problems]);
});

test('seq flags are worked out after sorting', () => {
  expect(csvm('a,b|2,1|1,2').seq).toEqual([1, 0]);
});

test.each([
  ['a|!NOSORT', 'misplaced-directive 2', '!NOSORT'],
  ['!A|!B|a', 'misplaced-directive 2', '!B'],
  [':a1=2|a', 'bad-variable 1', ':a1=2'],
  ['a,b|1, $x|:x=1', 'unknown-variable 2', '$x'],
  [':x=|a|$x', 'empty-variable 3', '$x'],
  [':x=1;$y|:y=$x|a|$x', 'variable-cycle 4', '$x'],
  ['a|-1--3', 'bad-range 2', '-1--3'],
  ['a|1--2--3', 'bad-range 2', '1--2--3'],
  ['a|9007199254740993--9007199254740995', 'bad-range 2', '9007199254740993--9007199254740995'],
  [':x=1.5|a|$x--3', 'bad-range 3', '$x--3'],
  ['a|2/29/1900', 'bad-date 2', '2/29/1900'],
  ['a|13/1/2020', 'bad-date 2', '13/1/2020'],
  ['a,b|1--100, 2 # note', 'bad-cell 2', '2 # note'],
  ['a|"1"', 'bad-cell 2', '"1"'],
  ['a,b|1--100', 'short-row 2', '1--100'],
  [',,|a', 'no-header 1', ',,'],
])('%s is refused', (lines, problem, mark) => {
  expect(csvm(lines)).toMatchObject({ problems: [problem], marks: [mark] });
});
