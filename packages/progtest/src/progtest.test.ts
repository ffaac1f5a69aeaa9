import { expect, test } from 'vitest';
import { parseTests, runCase } from './index.ts';

const parse = (...texts) =>
  parseTests(
    texts.map((text, i) => ({ path: `${i}.yml`, text })),
    { TILE: 2, LIST: [1, 2] },
  );
const read = (value) => parse(`- data:\n    x: ${value}`).cases[0].data.x;

test.each([
  ['010', 8],
  ['1_000', 1000],
  ['1:30', 90],
  ['09', '09'],
  ['TRUE', true],
  ['~', null],
  ['""', ''],
  ['2017-12-05', new Date(Date.UTC(2017, 11, 5))],
  ['02/30/2017', new Date(2017, 2, 2).getTime() / 1000],
  [
    '[[TILE, 1], LIST]',
    [
      [2, 1],
      [1, 2],
    ],
  ],
])('reads %s', (written, value) => {
  expect(read(written)).toEqual(value);
});

test.each([
  ['- data:\n    x: yes', 2, 'unknown constant: yes'],
  ['- data:\n    x: constructor', 2, 'unknown constant'],
  ['- data:\n    x: 1/5/2017', 2, 'MM/DD/YYYY'],
  ['- data: {}\n  expect:\n    x: 13/45/2017', 3, 'impossible date: 13/45/2017'],
  ['- data:\n    x: { valueOf: 1 }', 2, 'mapping'],
  ['- data:\n    x: &loop [*loop]', 2, 'nested'],
  ['- data: {}\n-\n- data: {}', 2, 'a case must be'],
  ['- description: x\n  data: 5', 2, '`data` must be'],
  ['- data:\n    x: 1\n    x: 2', 3, 'duplicated'],
  ['- data:\n\tx: 1\n\ty: 2', 2, 'tabs'],
  [`- ${'['.repeat(100_000)}`, 1, 'invalid YAML'],
])('locates mistake %#', (text, line, message) => {
  expect(parse('- data: {}', text).errors).toEqual([
    { file: '1.yml', line, message: expect.stringContaining(message) },
  ]);
});

test('a file must be a list, or empty', () => {
  expect(parse('data: {}').errors).toMatchObject([{ line: 1, message: expect.stringContaining('a list') }]);
  expect(parse('', '# nothing')).toMatchObject({
    cases: [],
    errors: [],
    warnings: [{ file: '0.yml' }, { file: '1.yml' }],
  });
  expect(parse('---\n- data: {}', '\uFEFF---\r\n- data: {}').cases.map(({ file, line }) => [file, line])).toEqual([
    ['0.yml', 2],
    ['1.yml', 2],
  ]);
});

test.each([
  ['true', true],
  ['"TRUE"', true],
  ['yes', false],
  ['1', true],
  ['0', false],
])('allow_failures: %s', (written, value) => {
  expect(parse(`- allow_failures: ${written}`).cases[0].allowFailures).toBe(value);
});

const rater = Object.assign(
  (input, canTerminate) => {
    if (input.x === 9 && canTerminate) throw new Error('Declined');
    return { vars: { one: 1, pair: [1, 2] } };
  },
  { params: { x: {} } },
);

test('compares without conversion, and blames an anchored expectation where it is written', () => {
  const { cases } = parse(
    '- expect: &shared\n    pair: [1, 2]\n    one: "1"',
    '- expect: *shared\n- expect: { pair: [1], toString: 1 }',
  );
  expect(runCase(rater, cases[1])).toEqual({
    assertions: 2,
    failures: [{ field: 'one', expected: '1', result: 1, file: '0.yml', line: 3 }],
  });
  expect(runCase(rater, cases[2]).failures.map(({ result }) => result)).toEqual([[1, 2], undefined]);
});

test('a case that cannot be rated is one failure', () => {
  const { cases } = parse(
    '- data: { x: 9 }\n  expect: { one: 1, pair: 2 }\n- data: { y: 1, __proto__: 1 }\n- data: { x: 9 }\n  allow_failures: true',
  );
  expect(cases.map((each) => runCase(rater, each))).toEqual([
    { assertions: 2, failures: [{ field: 'error', expected: '', result: 'Declined', file: '0.yml', line: 1 }] },
    {
      assertions: 0,
      failures: [{ field: 'error', expected: '', result: 'Unknown params: y, __proto__', file: '0.yml', line: 3 }],
    },
    { assertions: 0, failures: [] },
  ]);
});
