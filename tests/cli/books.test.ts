import { describe, expect, test } from 'vitest';
import { pkg } from '../support/raters.ts';
import { project } from './support.ts';

const RATER = pkg(`<param name="amount" type="float" default="0" desc="Amount" />
<param name="factor" type="float" default="1" desc="Factor" />
<param name="floors" type="float" set="matrix" default="0" desc="Floors" />
<const name="STANDARD" value="7" desc="The usual amount" />
<yield><c:sum>
  <c:product><c:value-of name="amount" /><c:value-of name="factor" /></c:product>
  <c:product><c:const value="0" desc="None" /><c:value-of name="STANDARD" /><c:length-of><c:value-of name="floors" /></c:length-of></c:product>
</c:sum></yield>`);

/** A text is a file, and a list is the pieces in which standard input arrives. */
async function run(book, flags = '') {
  const isFile = typeof book === 'string';
  const { tame } = project({ 'main.xml': RATER, ...(isFile && { book }) }, {});
  const stdin = isFile ? [] : book.map((piece) => Buffer.from(piece));
  const { status, stderr, lines } = await tame(`run main.xml ${isFile ? 'book' : '-'} ${flags}`, { stdin });
  return { status, stderr, lines, outcomes: lines.map(({ premium, error }) => premium ?? error) };
}

const twoWays = expect.stringContaining('--decimal');
const total = expect.stringContaining('is a total');

describe('a book has one decimal mark', () => {
  test.each([
    ['amount\tfactor\n125.000\t1,5\n1.250.000\t1,25', [187_500, 1_562_500]],
    ['amount;factor\n125,000;2\n4;1.25', [250_000, 5]],
    ['amount,factor\n"1,250",2\n4,"1,25"', [twoWays, twoWays]],
    ['amount;factor\n1,250;1.5\n4;1,25', [twoWays, 5]],
    ['amount;rule\n1,250;4.2', [1.25]],
    ['amount;other\n1.250;4,2', [1250]],
    ['amount,factor\n(5),$2\n1970-01-02,1', [-10, 86_400]],
  ])('%j', async (book, outcomes) => {
    expect((await run(book)).outcomes).toEqual(outcomes);
  });

  test('which the end of a long file may show', async () => {
    const { outcomes } = await run(`amount\tnote\n1.250\t\n${`0\t${'x'.repeat(1000)}\n`.repeat(200)}0,5\t\n`);
    expect([outcomes[0], outcomes.at(-1)]).toEqual([1250, 0.5]);
  });

  test('and a pipe that shows another too late is told so', async () => {
    const { outcomes, stderr } = await run(['amount\tfactor\n1.250\t2\n', '0,5\t2\n']);
    expect(outcomes).toEqual([2.5, expect.stringContaining('line 2 was read with a point')]);
    expect(stderr).toContain('`1.250` is read as 1.25');
  });

  test.each([
    ['amount,factor\n"125,000",2\n"1,500",1', false],
    ['amount,factor\n100,"1,125"', true],
    ['amount;factor\n1,5;2.5', true],
    ['amount;rule\n1,250;4.2', true],
  ])('%j draws a warning: %s', async (book, warns) => {
    expect(/two ways|decimal marks/.test((await run(book)).stderr)).toBe(warns);
  });
});

describe('a total is no quote', () => {
  test.each([
    ['North Total,300', total],
    ['Total (2 policies),299', total],
    ['All policies,300', total],
    ['Summe,300', total],
    ['合計,300', total],
    ['Average,150', 150],
    [',300', total],
    [',250', 250],
    ['C,300', 300],
    ['Total Wine,70', 70],
  ])('%s', async (row, outcome) => {
    expect((await run(`name,amount\nA,100\nB,200\n${row}`)).outcomes).toEqual([100, 200, outcome]);
  });

  test('nor are the statistics below it', async () => {
    expect((await run('name,amount\nA,1\nB,2\nTotal,3\nAverage,1.5\nCount,2')).outcomes).toEqual([
      1,
      2,
      total,
      total,
      total,
    ]);
  });

  test('at any level', async () => {
    const { outcomes } = await run('name,amount\nA,1\nB,2\n,3\nC,10\nD,20\n,30\n,33');
    expect(outcomes).toEqual([1, 2, total, 10, 20, total, total]);
  });

  test('even in a book without labels', async () => {
    expect((await run('factor,amount\n1,1000\n1,2500\n1,700\n,4200')).outcomes.at(-1)).toEqual(total);
  });

  test('but a row that only adds up like one is rated, with a warning', async () => {
    const { outcomes, stderr } = await run('name,amount\nA,10\nB,25\nC,5\nNorth,40');
    expect([outcomes.at(-1), stderr]).toEqual([40, expect.stringMatching(/:5: .*may be a total/)]);
  });
});

test.each([
  ',Amount,\nname,amount,factor',
  'Factor,Factor,\nname,amount,factor',
  'Factor,3\nMade in May\nname,amount,factor',
  'Amount\nMade in May\n\nname,amount,factor',
  'name,amount,Adjustments\n,,factor',
])('the header is found under %j', async (top) => {
  expect((await run(`${top}\nA,5,2\n`, '--keep name')).lines).toMatchObject([{ kept: { name: 'A' }, premium: 10 }]);
});

test('kept ids keep their digits', async () => {
  const { lines } = await run(
    '{"id":20260000000000001,"n":"1 \\" 20260000000000001","k":5,"amount":0.30000000000000004}',
    '--keep id,n,k',
  );
  expect(lines[0].kept).toEqual({ id: '20260000000000001', n: '1 " 20260000000000001', k: 5 });
});

test.each(['amount\nSTANDARD', '{"amount":"STANDARD"}'])('%j names a constant', async (book) => {
  expect(await run(book)).toMatchObject({ outcomes: [7], stderr: '' });
});

test.each(['amount,floors\n1970-01-02,[[1970-01-03]]', '{"amount":"1970-01-02"}'])('%j has a date', async (book) => {
  expect(await run(book)).toMatchObject({ outcomes: [86_400], stderr: '' });
});

test('indexes cannot make huge lists', async () => {
  expect(await run('floors[0][0],floors[1][999999]\n1,1')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('book:1: the indexes of `floors` skip'),
  });
});

test('a very long cell is refused', async () => {
  const cells = [`${'1'.repeat(1e6)}x`, `${'1 '.repeat(1e6)}x`, `[${'\\""'.repeat(1e5)}`];
  const { outcomes } = await run(`amount,floors\n${cells.map((cell) => `"${cell}",\n,"${cell}"\n`).join('')}`);
  expect(outcomes).toEqual(Array(6).fill(expect.stringMatching(/is neither|is not a list/)));
});

test.each([
  'area,roof\n1,metal\n"[1,1]","[Tile, ROOF_METAL]"\n',
  '{"area":[1],"roof":["metal"]}\n{"area":[1,1],"roof":["Tile","ROOF_METAL"]}\n',
])('%j has words for items', async (stdin) => {
  const { lines } = await project().tame('run suppliers/acme.xml -', { stdin });
  expect(lines).toEqual([13, 15].map((premium) => ({ line: expect.any(Number), premium })));
});

test('a word that names no item is an error that names the enum', async () => {
  const { json } = await project().tame('run suppliers/acme.xml -', { stdin: 'area,roof\n1,Slate\n' });
  expect(json.error).toMatch(/`Slate` must be .* an item of roofType \(Tile; Metal/);
});
