import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { COMPARED, copy, DIFF } from './compared.ts';
import { ACME, project, RISK, TAME } from './support.ts';

const BOOK = 'id,area,roof\ntile,45,1\nmetal,30,2\nlarge,330,2\nhuge,800,1\nvast,9000,1\n';
const CHANGED = { ...COMPARED, 'book.csv': BOOK };

test('reports totals, a histogram, the movers and the changed decisions', async () => {
  const { status, stdout } = await project(CHANGED).tame(
    'diff suppliers/acme.xml next/suppliers/acme.xml book.csv --keep id',
  );
  expect(status).toBe(0);
  expect(stdout).toMatchInlineSnapshot(`
    "5 quotes: 3 rated by both, 1 declined by both, 1 newly declined, 0 newly accepted
    Total premium of those rated by both: 1,200.00 -> 1,380.00 (+180.00, +15.00%)
    2 premiums changed.

    Change in premium
      no change       1 ████████████████████
      up   0 to 2%    0
      up   2 to 5%    0
      up   5 to 10%   0
      up   10 to 25%  2 ████████████████████████████████████████

    Largest movers
      line 4, id large: 1,000.00 -> 1,165.00 (+165.00, +16.50%)
          premArea: [990] -> [1155]
          premBuilding: 990 -> 1155
      line 3, id metal: 100.00 -> 115.00 (+15.00, +15.00%)
          premArea: [90] -> [105]
          premBuilding: 90 -> 105

    Newly declined: 1,610.00 of premium
      line 5, id huge (1,610.00): Too large to insure
    "
  `);
});

test('--json has the same, and --fail-on-change fails', async () => {
  const { status, json } = await project(CHANGED).tame(
    'diff next/suppliers/acme.xml suppliers/acme.xml book.csv --json --top 1 --fail-on-change',
  );
  expect(json).toMatchObject({
    quotes: 5,
    rated: { count: 3, changed: 2, old: 1380, new: 1200, change: -180 },
    movers: [
      { line: 4, change: -165, values: [{ name: 'premArea', old: [1155], new: [990] }, { name: 'premBuilding' }] },
    ],
    newlyAccepted: { count: 1, premium: 1610, quotes: [{ line: 5, reason: 'Too large to insure' }] },
    stillDeclined: { count: 1, forAnotherReason: 0 },
  });
  expect(json.histogram.filter(({ count }) => count)).toEqual([
    { from: -10, to: -25, count: 2 },
    { from: 0, to: 0, count: 1 },
  ]);
  expect(status).toBe(1);
});

test('a copy of the project imports its own packages, and reads constants by its own values', async () => {
  const risk = RISK.replace('"FEE" value="10"', '"FEE" value="11"').replace(
    '"ROOF_METAL" value="2"',
    '"ROOF_METAL" value="7"',
  );
  const { tame } = project(copy('next', { 'common/risk.xml': risk, 'suppliers/roofs.csv': 'roof,factor\n1,2\n7,3\n' }));
  const { json } = await tame('diff suppliers/acme.xml next/suppliers/acme.xml - --json', {
    stdin: 'area,roof\n1,ROOF_METAL\n',
  });
  expect(json.rated).toMatchObject({ old: 13, new: 14 });
});

test('a side outside the root may not borrow from it unasked', async () => {
  const { tame } = project({ ...copy('now', {}), 'book.csv': BOOK, 'suppliers/former.xml': ACME });
  const line = 'diff suppliers/former.xml now/suppliers/acme.xml book.csv --root now';
  expect((await tame(line)).stderr).toContain('--old-root');
  expect((await tame(`${line} --old-root . --fail-on-change`)).status).toBe(0);
});

test('built modules equal their source, whatever the package.json beside them says', async () => {
  const { tame } = project({ 'book.csv': BOOK, 'package.json': '{"type":"module"}' });
  await tame('build suppliers/acme.xml --emit js');
  await tame('standalone suppliers/acme.xml acme.js');
  for (const built of ['acme.js', 'dist/suppliers/acme.js']) {
    const { status, stdout } = await tame(`diff ${built} suppliers/acme.xml book.csv --fail-on-change`);
    expect([status, stdout]).toEqual([0, expect.stringContaining('No premium and no decision changed.')]);
  }
});

// In a process of its own, since Vitest loads a file by other rules than Node's.
test.each([
  ['commonjs', 'dist/suppliers/acme.js'],
  [undefined, 'dist/suppliers/acme.js'],
  ['module', 'entry.js'],
])('where the type in package.json is %s, the ES module %s loads without a warning', async (type, built) => {
  const { tame, root } = project({
    'package.json': JSON.stringify({ type }),
    'entry.js': "export * from './dist/suppliers/acme.js';",
  });
  await tame('build suppliers/acme.xml');
  const options = { cwd: root, input: '{"area":[5]}', encoding: 'utf8' };
  const { stdout, stderr } = spawnSync(process.execPath, [TAME, 'run', built, '-'], options);
  expect([stdout, stderr]).toEqual(['{"line":1,"premium":20}\n', '']);
});

test('a quote that a side cannot rate is an error, and no part of the totals', async () => {
  const sloppy = `rater = function (input) { if (input.area[0] > 5) null.x; return { premium: input.area[0] > 1 ? NaN : 12, vars: {} } };
rater.params = { area: { depth: 1 } }; rater.consts = {}; module.exports = { rater: rater };`;
  const { tame } = project({ 'old.js': sloppy, 'other.js': 'exports.x = 1' });
  const { status, json, stderr } = await tame('diff old.js suppliers/acme.xml - --json', { stdin: 'area\n1\n2\n9\n' });
  expect([status, json.errors, json.rated.count]).toEqual([1, 2, 1]);
  expect(stderr).toContain('<stdin>:3: the premium comes out as NaN (old rater)');
  expect((await tame('diff other.js old.js -')).stderr).toContain('not a built rater');
});

test('--by gives the change by a field, a class or a value', async () => {
  const { tame } = project(CHANGED);
  const { json } = await tame(`${DIFF} book.csv --by roof,too-large --by doubleCredit --json`);
  const figures = ({ value, quotes, rated, newlyDeclined }) =>
    [value, quotes, rated.change, newlyDeclined.premium].join();
  expect(json.segments.map(({ by, values }) => [by, ...values.map(figures)])).toEqual([
    ['roof', '1,3,0,1610', '2,2,180,0'],
    ['too-large', 'false,3,180,0', 'true,2,0,1610'],
    ['doubleCredit', '0,5,180,1610'],
  ]);
  expect((await tame(`${DIFF} book.csv --by roof`)).stdout).toContain(`By roof
     quotes       old       new   change        %  newly declined  newly accepted
  1       3    100.00    100.00     0.00    0.00%               1               0
  2       2  1,100.00  1,280.00  +180.00  +16.36%               0               0`);
  expect((await tame(`${DIFF} book.csv --by rooof`)).stderr).toContain('did you mean `roof`');
});

test('--csv gives the old and the new of each quote, and the headline beside it', async () => {
  const { stdout, stderr } = await project(COMPARED).tame(`${DIFF} - --keep id --by built --csv`, {
    stdin: 'id,area,roof\n=a,30,2\nb,800,1\nc,n/a,1\n',
  });
  expect(stdout.split('\n')).toEqual([
    'line,id,built,old,new,change,percent,old_declined,new_declined,error,warnings',
    "2,'=a,true,100,115,15,15,,,,",
    '3,b,true,1610,,,,,Too large to insure,,',
    expect.stringMatching(/^4,c,,,,,,,,"?area: .*,$/),
    '',
  ]);
  expect(stderr).toContain('3 quotes: 1 rated by both');
});

test('--html is one page, in which the text of a book stays text', async () => {
  const stdin = 'id,area,roof\n<script>alert(1)</script>,30,2\n';
  const { stdout } = await project(COMPARED).tame(`${DIFF} - --by id --html`, { stdin });
  expect(stdout.match(/(?<=<h2>).*?(?=<)/g)).toEqual(['How far premiums move', 'By id', 'Largest movers']);
  expect(stdout).toContain('&#60;script&#62;alert(1)');
  expect(stdout).not.toMatch(/<script|<link|src=/);
});

test('--top may name every mover of a long book, the largest first and equal ones in order', async () => {
  const stdin = `area,roof\n${Array.from({ length: 20_000 }, (_, i) => `${1 + ((i * 7919) % 499)},2\n`).join('')}`;
  const { movers } = (await project(COMPARED).tame(`${DIFF} - --top 100000 --json`, { stdin })).json;
  expect(movers).toHaveLength(20_000);
  expect(
    movers.every((mover, i) => i === 0 || (movers[i - 1].change - mover.change || mover.line - movers[i - 1].line) > 0),
  ).toBe(true);
});
