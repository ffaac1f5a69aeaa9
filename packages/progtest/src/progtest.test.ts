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
  ['- data: {}\n  tolerance: -1', 2, '`tolerance` must be'],
  ['- data: {}\n  tolerance: { x: 1% }', 2, '`tolerance` must be'],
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

test('an anchor serves later files, however they start, end or are indented', () => {
  const files = [
    '',
    '- data: &d { x: 1 }\n...',
    '---\n- data: *d',
    '# Note\n  - data: *d',
    '[{ data: *d }]',
    '- data: *d',
    '  expect: *d',
  ];
  const { cases, errors } = parse(...files);
  expect(errors).toEqual([]);
  expect(cases.map(({ file, line, data }) => `${file}:${line} ${data.x}`)).toEqual([
    '1.yml:1 1',
    '2.yml:2 1',
    '3.yml:2 1',
    '4.yml:1 1',
    '5.yml:1 1',
  ]);
  expect(cases[4].expect).toEqual({ x: 1 });
});

test('warns of a number that is not read as it looks', () => {
  const { warnings } = parse(
    '- data:\n    zip: &z 02134 # 010\n    same: [007, 0, 0.5, "010", 09, *z]\n    more: [-010, 1:30]',
  );
  expect(warnings.map(({ line, message }) => `${line}: ${message}`)).toEqual([
    '2: `02134` is read as 1116, as a leading zero means octal: write 2134',
    '4: `-010` is read as -8, as a leading zero means octal: write -10',
    '4: `1:30` is read as 90, in base 60',
  ]);
});

test('reads a date in quotes as a table does, and warns of one without', () => {
  const { cases, warnings } = parse('- data:\n    start: "1970-01-02"\n    end: 1970-01-03');
  expect([cases[0].data.start, Number(cases[0].data.end)]).toEqual([86_400, 172_800_000]);
  expect(warnings).toMatchObject([{ line: 3, message: expect.stringContaining('write "1970-01-03" in quotes') }]);
});

const listOf = (count, item) => `[${Array.from({ length: count }, (_, i) => item.replace('N', i))}]`;
const ALIASES = `- notes: [&a ${listOf(300, '1')}, &b ${listOf(300, '*a')}, &c ${listOf(300, '*b')}]\n`;

test('refuses aliases that stand for too much, in one entry or in all', () => {
  expect(parse(`${ALIASES}  expect:\n    x: [*c, *c]`).errors).toEqual([
    { file: '0.yml', line: 3, message: 'this stands for more than 1,000,000 values' },
  ]);
  expect(parse(ALIASES, listOf(5000, '{ data: { x: *b } }')).errors).toEqual([
    { file: '1.yml', line: 1, message: 'the test files stand for more than 20,000,000 values' },
  ]);
});

test('a thousand cases may merge one large quote', () => {
  const { cases, errors } = parse(
    `- data: &d {${listOf(50, 'xN: 1').slice(1, -1)}}\n${'- data: { <<: *d }\n'.repeat(1000)}`,
  );
  expect([errors, cases.length]).toEqual([[], 1001]);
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

const thirds = Object.assign(
  () => ({ premium: 333.33, vars: { ___yield: 333.33333333, each: [1.004, 2], isBig: 1 } }),
  {
    params: {},
    classify: { classmap: { big: 'isBig' } },
  },
);

test.each([
  ['expect: { premium: 333.33 }', []],
  ['expect: { premium: 333.34 }', ['premium']],
  ['expect: { premium: 333.34, ___yield: 333.33, each: [1, 2] }, tolerance: 0.01', []],
  ['expect: { premium: 333.3401, each: [1], ___yield: "333.33" }, tolerance: 0.01', ['premium', 'each', '___yield']],
  ['expect: { premium: .inf }, tolerance: 1', ['premium']],
  ['expect: { premium: 333, isBig: 0 }, tolerance: 1', ['isBig']],
  ['expect: { premium: 333, ___yield: 333 }, tolerance: { premium: 0.5 }', ['___yield']],
])('%s fails in %j', (written, fields) => {
  expect(runCase(thirds, parse(`- { ${written} }`).cases[0]).failures.map(({ field }) => field)).toEqual(fields);
});

test('`premium` is a value of that name if the rater has one, and is advised for a rounded yield', () => {
  const [own, rounded] = parse('- expect: { premium: 7 }\n- expect: { ___yield: 333.33 }').cases;
  const named = Object.assign(() => ({ premium: 9, vars: { premium: 7 } }), { params: {} });
  expect(runCase(named, own).failures).toEqual([]);
  expect(runCase(thirds, rounded).failures[0].help).toContain('expect `premium`');
});
