import { PassThrough, Writable } from 'node:stream';
import { describe, expect, test, vi } from 'vitest';
import { pkg } from '../support/raters.ts';
import { project, sink } from './support.ts';

const run = (stdin, flags = '', files = {}) => project(files).tame(`run suppliers/acme.xml - ${flags}`, { stdin });
const premiums = ({ lines }) => lines.map((line) => line.premium ?? line.declined ?? line.error);
const byteByByte = (bytes) => [...bytes].map((byte) => Buffer.of(byte));

describe('JSON', () => {
  test('a declined or malformed quote has its line, and stops nothing', async () => {
    const { status, lines, stderr } = await run(
      '{"area":[5]}\n\n{"area":[5000]}\n{"area":[5\n{"area":"\n\n{"area":[1]},"x":2}\n{"area":[6]}',
    );
    expect(lines).toEqual([
      { line: 1, premium: 20 },
      { line: 3, declined: 'Too large to insure', classification: 'too-large' },
      { line: 4, error: expect.stringContaining('invalid JSON') },
      { line: 5, error: expect.stringContaining('invalid JSON') },
      { line: 7, error: expect.stringContaining('invalid JSON') },
      { line: 8, premium: 22 },
    ]);
    expect(stderr).toContain('error: <stdin>:4: invalid JSON');
    expect(status).toBe(1);
  });

  test.each([
    ['one indented object', JSON.stringify({ area: [1, 2], roof: [1, 1] }, null, 2), [16]],
    ['a list on one line', '[{"area":[1],"note":"]},\\""},{"area":[2]}]', [12, 14]],
    ['an indented list', JSON.stringify([{ area: [1] }, { area: [2] }], null, 2), [12, 14]],
    [
      'indented lines after one that is cut short',
      '{"area":[1\n {}\n {}\n{"area":[1]}',
      [expect.stringContaining('runs to line 3'), 12],
    ],
    ['a list that is cut short', '[{"area":[1]},', [12, expect.stringContaining('without its `]`')]],
    ['a list of numbers', '[1]', ['a quote must be a JSON object']],
  ])('%s', async (_name, text, expected) => {
    expect(premiums(await run(text))).toEqual(expected);
    expect(premiums(await run(byteByByte(Buffer.from(text))))).toEqual(expected);
  });

  test('a declined quote is a result, not a failure', async () => {
    expect((await run('{"area":[5000]}')).status).toBe(0);
    expect((await run('{"area":[5000]}', '--no-terminate')).json.premium).toBe(10010);
  });

  test('warns of what the schema faults, in each result but once on the terminal', async () => {
    const { status, lines, stderr } = await run('{"aera":[5]}\n{"aera":[6],"roof":[9]}\n');
    expect(lines.map(({ warnings }) => warnings.length)).toEqual([1, 2]);
    expect(stderr.match(/aera is not a param of this rater; did you mean `area`\?/g)).toHaveLength(1);
    expect(status).toBe(0);
  });

  test('gives the values asked for, even those that nothing uses', async () => {
    expect(
      (await run('{"id":"a","area":[5],"credit":2}', '--keep id --values premArea,built,doubleCredit,premium')).json,
    ).toEqual({
      line: 1,
      kept: { id: 'a' },
      premium: 22,
      vars: { premArea: [10], doubleCredit: 4 },
      classes: { built: true },
    });
    expect((await run('{"area":[5]}', '--all')).json).toMatchObject({
      vars: { isBuilt: [1] },
      classes: { built: true },
    });
  });

  test('`__proto__` pollutes nothing', async () => {
    const { json } = await run('{"__proto__":{"credit":5}}', '--keep __proto__');
    expect(json.premium).toBe(10);
    await run('__proto__,__proto__[0],credit\n1,2,3\n');
    expect({}.credit ?? {}[0]).toBeUndefined();
  });
});

describe('CSV', () => {
  const CLEAN = 'id,area,credit\nJosé,5,1.5\nB,"[1, 2]",\n';
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  test.each([
    ['plain', Buffer.from(CLEAN)],
    ['a byte order mark and CRLF', Buffer.from(`\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`)],
    ['CR alone', Buffer.from(CLEAN.replaceAll('\n', '\r'))],
    ['Windows-1252', Buffer.from(CLEAN, 'latin1')],
    ['UTF-16 with tabs', utf16('\uFEFFid\tarea\tcredit\r\nJosé\t5\t1.5\r\nB\t[1, 2]\t\r\n')],
    ['UTF-16 big-endian, unmarked', utf16(CLEAN).swap16()],
    ['semicolons and decimal commas', Buffer.from('sep=;\nid;area;credit\nJosé;5;1,5\nB;[1, 2];\n')],
    [
      'titles and blank rows',
      Buffer.from('Book of 2024,,\n,,\n\n Id , AREA ,"Credit",\n\nJosé, 5 ,$1.50,\n,,\nB,"[1, 2]",,'),
    ],
    [
      'a column for each element',
      Buffer.from('id,area[0],area[1],credit\nJosé,5,,1.5\nid,area[0],area[1],credit\nB,1,2,\n'),
    ],
  ])('%s', async (_name, bytes) => {
    for (const pieces of [[bytes], byteByByte(bytes)]) {
      const { status, lines } = await run(pieces, '--keep id --values area,credit');
      expect(lines.map(({ kept, vars }) => [kept.id, vars.area, vars.credit])).toEqual([
        ['José', [5], 1.5],
        ['B', [1, 2], 0],
      ]);
      expect(status).toBe(0);
    }
  });

  test('takes the names of constants', async () => {
    expect(premiums(await run('area,roof\n1,ROOF_METAL\n"[1,1]","[ROOF_TILE, ROOF_METAL]"\n'))).toEqual([13, 15]);
  });

  test.each([
    [',', '"1,250"', '', 1260],
    [',', '"1,250.5"', '', 1260.5],
    [',', '"1,5"', '', /two ways/],
    [',', '"1,5"', '--decimal ,', 11.5],
    [',', '"1.250,5"', '', /two ways/],
    [';', '1,250', '', 11.25],
    [';', '1.250,5', '', 1260.5],
    [';', '1.5', '', 11.5],
    [';', '1.250', '', /two ways/],
    [';', '1.250', '--decimal .', 11.25],
    [';', '1.250', '--decimal ,', 1260],
    [';', '1 250', '', 1260],
    ['\t', '1.250', '', 11.25],
    ['\t', '1,250', '', /two ways/],
    [',', '−2', '', 8],
    [',', 'TRUE', '', 11],
    [',', '5%', '', /without `%`/],
    [',', '#N/A', '', /credit: `#N\/A` is neither/],
    [',', '0x10', '', /neither/],
    [',', '1e999', '', /neither/],
    [',', '[1]', '', /must be a number/],
    [',', '1,250', '', /3 cells, but the header has 2/],
  ])('between %j, the cell %s %s gives %s', async (delimiter, cell, flags, expected) => {
    const [outcome] = premiums(await run(`area${delimiter}credit\n0${delimiter}${cell}\n`, flags));
    expect(outcome).toEqual(typeof expected === 'number' ? expected : expect.stringMatching(expected));
  });

  test('a bad row costs no other', async () => {
    const { lines } = await run('id,area\n"two\nlines",1\n"open,2\nc,"150,800"\nd\ne,3\nTotal,6\nA note,\n');
    expect(lines.map(({ line, premium, error }) => [line, premium ?? error])).toEqual([
      [2, 12],
      [4, expect.stringContaining('not closed')],
      [5, expect.stringContaining('one number or several')],
      [6, expect.stringContaining('1 cell')],
      [7, 16],
      [8, expect.stringContaining('a total')],
      [9, expect.stringContaining('no value')],
    ]);
  });

  test.each([
    ['a,b\n1,2\n', 'header row that names params'],
    ['area,Area\n1,2\n', '<stdin>:1: the column `Area`'],
    ['area[1],area[2]\n1,2\n', 'count from 0'],
    ['PK\x03\x04', 'save the quotes as CSV'],
  ])('refuses the book %j', async (text, message) => {
    expect(await run(text)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
  });

  test('warns of a column that it does not read', async () => {
    expect((await run('area,credits\n1,2\n')).stderr).toContain(
      '`credits` is ignored, as it is not a param of this rater; did you mean `credit`?',
    );
  });

  test('--csv writes text as text', async () => {
    const { stdout } = await run('id,area\n"=1+1,""x""",5\n\x1b[2J,5000\n', '--csv --keep id --values premArea');
    expect(stdout).toBe(
      `line,id,premium,premArea,declined,error,warnings\n2,"'=1+1,""x""",20,[10],,,\n3,\uFFFD[2J,,,Too large to insure,,\n`,
    );
  });
});

test('--mapped goes through both maps', async () => {
  const map = (root, body, more = '') =>
    `<${root} xmlns="http://www.lovullo.com/rater/map" xmlns:lv="http://www.lovullo.com/rater" ${more}><lv:import package="/common/risk" />${body}</${root}>`;
  const { tame } = project({
    'in.xml': map('program-map', '<map to="credit" from="discount" />', 'src="form"'),
    'form.xml': '<program xmlns="http://www.lovullo.com"><question id="discount" /></program>',
    'out.xml': map('return-map', '<map to="twice" from="doubleCredit" />'),
    'main.xml': pkg('<yield><c:value-of name="credit" /></yield>', { imports: ['/common/risk', 'in', 'out'] }),
  });
  for (const stdin of ['{"discount":"1200"}', 'discount\n"1,200"\n'])
    expect((await tame('run main.xml - --mapped', { stdin })).json).toMatchObject({
      premium: 1200,
      returned: { twice: 2400 },
    });
});

test('answers each quote before the next arrives', async () => {
  const stdin = new PassThrough();
  const stdout = sink();
  const running = project().tame('run suppliers/acme.xml -', { stdout, openStdin: () => stdin });
  stdin.write('{}\n');
  await vi.waitFor(() => expect(stdout.text).toBe('{"line":1,"premium":10}\n'), { timeout: 30_000 });
  stdin.end();
  expect((await running).status).toBe(0);
});

test('reads no further ahead than its reader lets it, and stops when that leaves', async () => {
  let [given, taken, lead] = [0, 0, 0];
  function* endless() {
    for (; ; given++) yield Buffer.from('{}\n');
  }
  const stdout = new Writable({
    write(_chunk, _encoding, done) {
      lead = Math.max(lead, given - taken);
      setImmediate(done, ++taken === 500 ? Object.assign(new Error(), { code: 'EPIPE' }) : undefined);
    },
  });
  const { status, stderr } = await project().tame('run suppliers/acme.xml -', { stdin: endless(), stdout });
  expect([status, stderr]).toEqual([0, '']);
  expect(lead).toBeLessThan(100);
});

test('a package without a yield draws a warning', async () => {
  const { lines, stderr } = await project({ 'idle.xml': pkg('') }).tame('run idle.xml -', { stdin: '{}' });
  expect(lines).toEqual([{ line: 1, premium: 0 }]);
  expect(stderr).toContain('there is no `yield`');
});

test.each(['run suppliers/acme.xml -', 'explain suppliers/acme.xml -', 'diff suppliers/acme.xml suppliers/acme.xml -'])(
  '`%s` says that a cell was read as 0',
  async (line) => {
    const { tame } = project({ 'suppliers/roofs.csv': 'roof,factor\n1,2\n2,\n' });
    const { status, stderr } = await tame(line, { stdin: '{}' });
    expect(stderr.match(/warning\[empty-cell\].*\n.*suppliers\/roofs.csv:3/g)).toHaveLength(1);
    expect(status).toBe(0);
  },
);

test.each([
  ['hidden-file', { 'suppliers/roofs.xlsx': 'newer' }],
  ['empty-table', { 'suppliers/roofs.csv': 'roof,rate\n' }],
])('shows the warning %s in full, whether or not an error follows', async (code, files) => {
  const { stderr } = await project(files).tame('run suppliers/acme.xml -', { stdin: '{}' });
  expect(stderr).toContain(`warning[${code}]`);
});

test('a mistake inside a JSON quote is reported with its own line', async () => {
  const { stderr } = await project().tame('run suppliers/acme.xml -', {
    stdin: '\n{\n  "credit": 1\n  "area": [5]\n}',
  });
  expect(stderr).toMatch(/<stdin>:2: invalid JSON on line 4: Expected/);
});

test('warns once of a field to keep that JSON quotes lack', async () => {
  const stdin = '{"policy":1}\n{"policy":2}\n';
  const { stderr } = await project().tame('run suppliers/acme.xml - --keep polcy', { stdin });
  expect(stderr.match(/no `polcy` to keep; did you mean `policy`/g)).toHaveLength(1);
});

test.each(['@acme/rates/fees', '#rates/fees'])('rates a package that imports %s', async (specifier) => {
  const { tame } = project({
    'package.json': '{ "imports": { "#rates/*": "@acme/rates/*" } }',
    'node_modules/@acme/rates/package.json': '{ "name": "@acme/rates", "exports": { "./*": "./src/*" } }',
    'node_modules/@acme/rates/src/fees.xml': pkg('<const name="GL_FEE" value="12" desc="Fee" />'),
    'main.xml': pkg('<yield><c:value-of name="GL_FEE" /></yield>', { imports: [specifier] }),
  });
  expect((await tame('run main.xml -', { stdin: '{}' })).json.premium).toBe(12);
});

test('a quote that is nested too deeply stops no other', async () => {
  const stdin = `{"id":1}\n{"id":${'['.repeat(20_000)}${']'.repeat(20_000)}}\n{"id":3}\n`;
  const { status, lines } = await project().tame('run suppliers/acme.xml - --keep id', { stdin });
  expect(status).toBe(1);
  expect(lines.map(({ premium, error }) => premium ?? error)).toEqual([10, expect.stringContaining('100 levels'), 10]);
});
