import { expect, test } from 'vitest';
import { pkg } from '../support/raters.ts';
import { copy, DIFF } from './compared.ts';
import { ACME, project } from './support.ts';

const LOST_ROW = { 'suppliers/roofs.csv': 'roof,factor\n1,2\n' };
const BOOK = 'id,area,roof\na,5,1\nb,5,2\nc,6,2\nd,5,9\n';
const NO_ROW = expect.stringMatching(
  /^no-row: the table `roofs` has no row where roof.* 2.* \(suppliers\/acme.xml:6\)$/,
);

test('run has the warnings in each line, and counts them at the end', async () => {
  const { status, lines, stderr } = await project(LOST_ROW).tame('run suppliers/acme.xml - --keep id', { stdin: BOOK });
  expect(status).toBe(0);
  expect(lines.slice(0, 3).map(({ premium, warnings }) => [premium, warnings])).toEqual([
    [20, undefined],
    [10, [NO_ROW]],
    [10, [NO_ROW]],
  ]);
  expect(stderr.match(/<stdin>:\d: no-row/g)).toEqual(['<stdin>:3: no-row']);
  expect(stderr).toContain(`3 quotes with warnings:
  3  no-row     suppliers/acme.xml:6
  1  bad-input  common/risk.xml:6
4 quotes: 4 rated`);
});

test('--csv shows which premiums come from coerced input, and a declined quote has its faults too', async () => {
  const stdin = '{"credit":1}\n{"credit":"125,000"}\n{"credit":"x","area":[5000]}\n';
  const { stdout } = await project().tame('run suppliers/acme.xml - --csv', { stdin });
  expect(stdout.split('\n')).toEqual([
    'line,premium,declined,error,warnings',
    '1,11,,,',
    '2,10,,,bad-input: credit must be a number (common/risk.xml:7)',
    '3,,Too large to insure,,bad-input: credit must be a number (common/risk.xml:7)',
    '',
  ]);
});

test('--checks error refuses the quote, and --checks off leaves only the faults of the input', async () => {
  const run = (level) => project(LOST_ROW).tame(`run suppliers/acme.xml - --checks ${level}`, { stdin: BOOK });
  const strict = await run('error');
  expect([strict.status, strict.lines[0].premium, strict.lines[1]]).toEqual([1, 20, { line: 3, error: NO_ROW }]);
  expect((await run('off')).lines.map(({ warnings }) => warnings?.length)).toEqual([
    undefined,
    undefined,
    undefined,
    1,
  ]);
});

const RATER = pkg(`<param name="base" type="float" desc="Base" /><param name="load" type="float" desc="Load" />
<param name="claims" type="float" desc="Claims" />
<yield><c:sum><c:value-of name="base" /><c:value-of name="load" /></c:sum></yield>`);

test.each(['run r.xml', 'diff r.xml r.xml'])(
  '`%s` names the params that a book never gives, or gives in vain',
  async (line) => {
    const { tame } = project({ 'r.xml': RATER });
    for (const stdin of ['base,load,claims\n1,,2\n3,,4\n', '{"claims":1}\n{"base":1,"load":null}\n']) {
      const { stderr } = await tame(`${line} -`, { stdin });
      expect(stderr).toContain('no quote gives `load`, which has no default');
      expect(stderr).toMatch(/claims.* is declared, but unused/);
    }
    expect((await tame(`${line} -`, { stdin: '{"base":1}\n{"load":0}\n' })).stderr).not.toContain('no quote gives');
  },
);

test('explain tells a column for an unused param from one for no param', async () => {
  const { stderr } = await project({ 'r.xml': RATER }).tame('explain r.xml -', { stdin: 'base,claims,id\n1,2,a\n' });
  expect(stderr).toContain('`claims` is ignored, as that param is declared, but unused');
  expect(stderr).toContain('`id` is ignored, as it is not a param');
});

test('diff says in its first line how many quotes have a new warning, even if the lines have moved', async () => {
  const { tame } = project(
    copy('next', { ...LOST_ROW, 'suppliers/acme.xml': ACME.replace('<classify', '\n\n<classify') }),
  );
  const { stdout } = await tame(`${DIFF} - --keep id`, { stdin: BOOK });
  expect(stdout.split('\n')[0]).toMatch(/2 with a new warning$/);
  expect(stdout).toMatch(/New warnings\n {2}line 3, id b\n +no-row/);
  const { json } = await tame(`${DIFF} - --json`, { stdin: BOOK });
  expect(json.warnings[0]).toEqual({ code: 'no-row', file: 'suppliers/acme.xml', line: 8, count: 3 });
});

test('a module is built without checks unless asked, and then has no new warning against its source', async () => {
  const { tame } = project(LOST_ROW);
  const warningsOf = async () => (await tame('run dist/suppliers/acme.js -', { stdin: BOOK })).lines[1].warnings;
  await tame('build suppliers/acme.xml');
  expect(await warningsOf()).toBeUndefined();
  const { json } = await tame('diff dist/suppliers/acme.js suppliers/acme.xml - --json', { stdin: BOOK });
  expect(json.newlyWarned.count).toBe(0);

  await tame('build suppliers/acme.xml --checks warn --out-dir checked');
  expect((await tame('run checked/suppliers/acme.js -', { stdin: BOOK })).lines[1].warnings).toEqual([NO_ROW]);
});

test('test shows the warnings of a case, which fail it only under --checks error', async () => {
  const cases = (premium) => `- data: { area: [5], roof: [2] }\n  expect: { premium: ${premium} }\n`;
  const { tame } = project({ ...LOST_ROW, 'test/acme/a.yml': cases(10), 'wrong.yml': cases(25) });
  expect(await tame('test')).toMatchObject({ status: 0, stderr: expect.stringContaining('test/acme/a.yml:1: no-row') });
  expect((await tame('test --json')).json.programs[0].cases[0].warnings).toEqual([NO_ROW]);
  expect((await tame('test --checks error')).status).toBe(1);
  expect((await tame('test suppliers/acme.xml wrong.yml')).stdout).toMatch(/warning: no-row.*\n {2}premium:/);
});

test('build gives a Summary Page its checks, unless --checks says otherwise', async () => {
  const { tame, read } = project(LOST_ROW);
  const hasChecks = async (flags) => {
    await tame(`build suppliers/acme.xml --emit html,js${flags}`);
    return ['html', 'js'].map((extension) => read(`dist/suppliers/acme.${extension}`).includes('so the query gives 0'));
  };
  expect(await hasChecks('')).toEqual([true, false]);
  expect(await hasChecks(' --checks off')).toEqual([false, false]);
});

test('check --fail-on-warning', async () => {
  const statusOf = async (files, line) => (await project(files).tame(line)).status;
  expect(await statusOf({}, 'check --fail-on-warning')).toBe(0);
  expect(await statusOf(LOST_ROW, 'check')).toBe(0);
  expect(await statusOf(LOST_ROW, 'check --fail-on-warning --json')).toBe(1);
});

test('a standalone module without an input map draws a warning', async () => {
  const map = `<program-map xmlns="http://www.lovullo.com/rater/map" xmlns:lv="http://www.lovullo.com/rater" src="form">
<lv:import package="/common/risk" /><pass name="credit" /></program-map>`;
  const form = '<program xmlns="http://www.lovullo.com"><question id="credit" /></program>';
  const mapped = ACME.replace('<import package="roofs" />', '$&<import package="/map" />');
  const { tame } = project({ 'map.xml': map, 'form.xml': form, 'suppliers/mapped.xml': mapped });
  const stderr = expect.stringContaining('default export ignores its data');
  expect(await tame('build suppliers/acme.xml --emit cjs')).toMatchObject({ status: 0, stderr });
  expect(await tame('build suppliers/mapped.xml --emit cjs')).toMatchObject({ status: 0, stderr: '' });
});

test('a quote in error keeps the warning that tells its cause', async () => {
  const main = pkg(
    `<param name="zone" type="integer" desc="Zone" />
<yield><t:lookup table="zones" field="rate"><t:key field="zone" name="zone" /></t:lookup></yield>`,
    { imports: ['/tame/lookup', 'zones'] },
  );
  const { json } = await project({ 'main.xml': main, 'zones.csv': 'zone,rate\n1,2' }, {}).tame('run main.xml -', {
    stdin: '{}',
  });
  expect(json).toMatchObject({
    error: expect.stringContaining('no row for zone = 0'),
    warnings: [expect.stringContaining('missing-input: `zone`')],
  });
});
