import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { attribute } from '../../xir/element.ts';
import { read } from '../testing/read.ts';

const csv = (content: string | Uint8Array) => read('t.csv', content);

describe('the package', () => {
  test('has the matrix, and two constants for each named column', () => {
    const { rows, values, nodes, problems } = read('tables/base-rate.csv', 'zone,,Min-é fee\n3,1,5\n2,1,6');
    expect(rows).toEqual([
      [3, 1, 5],
      [2, 1, 6],
    ]);
    expect(values).toEqual({
      BASE_RATE_RATE_TABLE_ZONE: 0,
      BASE_RATE_RATE_TABLE_ZONE_IS_SEQ: 0,
      'BASE_RATE_RATE_TABLE_MIN_é FEE': 2,
      'BASE_RATE_RATE_TABLE_MIN_é FEE_IS_SEQ': 1,
    });
    expect(nodes.flatMap((node) => attribute(node, 'package') ?? [])).toEqual(['/rater/core/base']);
    expect(problems).toEqual([]);
  });

  test('keeps its names after errors', () => {
    expect(Object.keys(csv('a,b\nx,y').values)).toHaveLength(4);
  });

  test.each(['min-fee,MIN_FEE', 'a,a_is_seq'])('refuses the header %s once', (header) => {
    expect(csv(`${header}\n1,2`).problems).toEqual(['duplicate-column 1']);
  });

  test('needs a header, but no rows', () => {
    expect(csv(' \n,,\n').problems).toEqual(['no-header 1']);
    expect(csv('a,b\n')).toMatchObject({ rows: [], seq: [0, 0], problems: ['empty-table 1'] });
    expect(csv('1,2\n3,4')).toMatchObject({ rows: [[3, 4]], problems: ['numeric-header 1'] });
  });
});

describe('cells', () => {
  test('every decimal is the nearest double', () => {
    const decimal = fc.stringMatching(/^[+-]?([0-9]{1,12}(\.[0-9]{0,12})?|\.[0-9]{1,20})([eE][+-]?[0-9]{1,2})?$/);
    fc.assert(
      fc.property(fc.array(decimal, { minLength: 1 }), (cells) => {
        expect(csv(`a\n${cells.join('\n')}`).rows).toEqual(cells.map((cell) => [Number(cell)]));
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test.each([
    'refer',
    '12%',
    '$5',
    '(5)',
    '1-3',
    '7/1/2021',
    '0x10',
    '1e',
    '.',
    '-',
    '1 000',
    '1k',
    'Infinity',
    '0/0',
    '"1"2',
    '1.2.3',
  ])('%s is an error at the cell', (cell) => {
    expect(csv(`a,b\n1,2\n3, ${cell} \n`)).toMatchObject({ problems: ['bad-cell 3'], marks: [cell] });
  });

  test.each([
    ['1,1/4', [[1, 0.25]], ['fraction-cell 2']],
    ['1,', [[1, 0]], ['empty-cell 2']],
    ['1,2,3,,', [[1, 2, 3]], ['extra-cells 2']],
    ['1,2,,', [[1, 2]], []],
    [
      '1,2;3,4',
      [
        [1, 2],
        [3, 4],
      ],
      ['semicolon-in-row 2'],
    ],
    ['\n,\n1,2\n\n', [[1, 2]], ['blank-row 2']],
    ['-010,010', [[-10, 10]], ['compat-numeral 2']],
    ['-07,-018', [[-7, -18]], []],
    ['1,5/010', [[1, 0.5]], ['fraction-cell 2', 'compat-numeral 2']],
  ])('%j is read', (body, rows, problems) => {
    expect(csv(`a,b\n${body}`)).toMatchObject({ rows, problems });
  });

  test.each([
    ['a,b\n1', 'short-row 2'],
    ['a,b\n1,2;3', 'short-row 2'],
    ['a,b\n1,"2\n3,4', 'unclosed-quote 2'],
    ['"a\nb",c\n1,x', 'bad-cell 3'],
    ['a,b\n1,"1,5"', 'ambiguous-number 2'],
    ['a,b\n1,"0,125"', 'ambiguous-number 2'],
    ['a,b\n1,"1234,567"', 'ambiguous-number 2'],
    ['a;b\n1;1.000', 'ambiguous-number 2'],
    ['a\tb\n1\t1,000', 'ambiguous-number 2'],
    ['a|b\n1|2', 'bad-delimiter 1'],
    ['a;b, net\n1;2,5', 'bad-delimiter 1'],
    ['sep=1\na1b', 'bad-delimiter 1'],
    ['a\0,\0b\0', 'not-text 1'],
    ['PK\x03\x04', 'not-text 1'],
  ])('%j is refused', (text, problem) => {
    expect(csv(text).problems).toContain(problem);
  });

  test.each([
    ['a,b\n1,"1,000"\n2,"1,125"', [1000, 1125], ['ambiguous-number 3']],
    ['a,b\n0.5,"1,000"\n2,"1,125"', [1000, 1125], []],
    ['a,b\n1,500\n2,"1,000"', [500, 1000], []],
    ['a\tb\n1\t950\n2\t1.250', [950, 1.25], ['ambiguous-number 3']],
    ['a\tb\n1\t0.950\n2\t1.250', [0.95, 1.25], []],
    ['a;b\n1;950\n2;1,250', [950, 1.25], ['ambiguous-number 3']],
    ['a;b\n1;1,000\n2;1,250', [1, 1.25], []],
  ])('%j keeps its numbers, and warns if they are in doubt', (text, column, problems) => {
    const table = csv(text);
    expect([table.rows.map((row) => row[1]), table.problems]).toEqual([column, problems]);
  });

  test('fractions that give one key are said to collide', () => {
    expect(csv('a,b\n25/50,1\n50/100,2').messages[1]).toContain('`50/100` and `25/50` collide');
  });

  test('a repeated mistake is shown 20 times, and then counted', () => {
    const { problems, messages } = csv(`a\n${'x\n'.repeat(1500)}`);
    expect(problems).toHaveLength(21);
    expect(messages.at(-1)).toContain('1,480 more');
  });
});

test.each([
  ['0\n0\n9\n10', 1],
  ['-1\n2', 0],
  ['2\n1\n3', 0],
  ['0.9\n1/2', 1],
  ['1/2\n0.9', 0],
  ['1/2\n05', 0],
  ['\n-5', 1],
  ['0\n', 0],
  ['"9,000"\n"10,000"', 1],
])('the seq flag of the column %j is %i', (cells, flag) => {
  expect(csv(`k,a\n${cells.replace(/^/gm, '1,')}`).seq).toEqual([1, flag]);
});

test('seq flags go by lines as written, not by the rows that a semicolon makes', () => {
  expect(csv('a,b\n1,1\n5,2;0,0').seq).toEqual([1, 1]);
});

test.each([
  '\uFEFFlimit,rate\r\n1000,1.5\r\n2000,-0.25\r\n',
  'limit,rate\r1000,1.5\r2000,-0.25',
  '" limit ","rate"\n"1,000.00", " 1.5"\n"2,000",\xa0-.25 ',
  'limit;rate\n1000;1,5\n2000;-0,25\n;\n',
  'Rates, 2024;\n\nlimit;rate;\n1000;"1,5";\n2000;-2,5E-1;',
  'limit\trate\t\n1000\t1.5\t\n2000\t-0.25\t\n\t\t\n',
  'sep=|\nlimit|rate\n1000|1.5\n2000|-0.25',
  '"sep=;";\nlimit;rate\n1000;1,5\n2000;-0,25',
  '"Rates, ""new""\nfor 2024",\n"Main" programme\n,\nlimit,rate,,\n1000,1.5,,\n2000,-0.25',
  'limit,\trate\n1000,\t1.5\n2000,\t-0.25',
])('%j is the table of its plain form', (saved) => {
  const { rows, values } = csv('limit,rate\n1000,1.5\n2000,-0.25');
  expect(csv(saved)).toMatchObject({ rows, values, problems: [] });
});
