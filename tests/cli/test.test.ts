import { Writable } from 'node:stream';
import { expect, test } from 'vitest';
import { pkg } from '../support/raters.ts';
import { ACME, project } from './support.ts';

const PASSES = '- data: &small { area: [5] }\n  expect: { premBuilding: 10 }';
const FAILS = `- description: Metal
  data:
    <<: *small
    roof: [ROOF_METAL]
  expect:
    isBuilt: [1]
    premBuilding: 16
`;

test("prints the reference's report, with the place of each failure", async () => {
  const { tame } = project({ 'test/acme/B.yml': PASSES, 'test/acme/a/metal.yml': FAILS, 'test/acme/notes.txt': '{' });
  const { status, stdout } = await tame('test suppliers/acme.xml');
  expect(stdout).toBe(`.F

[#2] Metal
  premBuilding:
    expected: 16
    result:   15
    at test/acme/a/metal.yml:7

2 tests, 1 failed (3 assertions, 1 failures)
`);
  expect(status).toBe(1);
  const { json } = await tame('test --json');
  expect(json.programs[0].cases[1].failures).toEqual([
    { field: 'premBuilding', expected: 16, result: 15, file: 'test/acme/a/metal.yml', line: 7 },
  ]);
});

test('a failure counts even if no one reads the report', async () => {
  const stdout = new Writable({
    write: (_chunk, _encoding, done) => done(Object.assign(new Error(), { code: 'EPIPE' })),
  });
  const { tame } = project({ 'test/acme/all.yml': `${PASSES}\n${FAILS}` });
  expect(await tame('test', { stdout })).toMatchObject({ status: 1, stderr: '' });
});

test('counts every 50 cases, from a file in any encoding', async () => {
  const { tame } = project({ 'many.yml': Buffer.from(`\uFEFF${'- data: {}\r\n'.repeat(51)}`, 'utf16le') });
  const { status, stdout } = await tame('test suppliers/acme.xml many.yml');
  expect([status, stdout.split('\n', 2)]).toEqual([0, [`${'.'.repeat(50)}  50/51`, '.']]);
});

test('tests every program, and goes on after one fails', async () => {
  const { tame } = project({
    'a-broken.xml': pkg('<nope />', { attributes: 'program="true"' }),
    'suppliers/untested.xml': ACME,
    'test/a-broken/one.yml': '',
    'test/acme/one.yml': PASSES,
  });
  const { status, stdout, stderr } = await tame('test');
  expect(stdout).toContain('suppliers/acme.xml\n==================\n.\n');
  expect(stderr).toContain('suppliers/untested.xml: there are no .yml files in test/untested/');
  expect(status).toBe(1);
});

test('warns of the tests of a package that is no program, unless they are those of a program', async () => {
  const { tame } = project({
    'common/fees.xml': pkg(''),
    'common/acme.xml': pkg(''),
    'test/fees/one.yml': PASSES,
    'test/acme/one.yml': PASSES,
  });
  const { status, stderr } = await tame('test');
  expect(stderr).toContain('common/fees.xml: this is no program, so the tests in test/fees/ are not run');
  expect(stderr).not.toContain('common/acme.xml');
  expect(status).toBe(0);
});

test('runs no case if a file has an error, and fails if there is no file', async () => {
  const { tame } = project({ 'bad.yml': `${PASSES}\n- data:\n    roof: [ROOF_STRAW]` });
  expect(await tame('test suppliers/acme.xml bad.yml')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: 'error: bad.yml:4: unknown constant: ROOF_STRAW\n',
  });
  expect((await tame('test suppliers/acme.xml')).status).toBe(1);
  expect((await tame('test')).status).toBe(1);
});

test('warns of whatever makes a test check less than it seems to', async () => {
  const { tame } = project({
    'test/acme/all.yml': '- data: { area: [5] }\n  expects: { premBuilding: 99 }',
    'test/acme/more.yaml': FAILS,
    'empty.yml': '# soon',
  });
  const { status, stderr } = await tame('test');
  expect(stderr).toContain('test/acme/all.yml:2: `expects` is ignored');
  expect(stderr).toContain('test/acme/more.yaml: this file is not run');
  expect(status).toBe(0);
  expect((await tame('test suppliers/acme.xml empty.yml')).stderr).toBe('warning: empty.yml:1: there are no cases\n');
});

test.each([
  ['expect: { built: 1 }', '`yields`'],
  ['expect: { premBuildng: 1 }', 'misspelt'],
  ['data: { area: [5000] }', '`allow_failures: true`'],
])('helps with `%s`', async (entry, help) => {
  const { stdout } = await project({ 'test/acme/all.yml': `- ${entry}` }).tame('test');
  expect(/^ {4}help: .*/m.exec(stdout)?.[0]).toContain(help);
});

test("data may give an enum's words, and a failure shows its tolerance", async () => {
  const run = (roof) =>
    project({
      'test/acme/a.yml': `- data: { area: [5], roof: [${roof}] }\n  expect: { premium: 20 }\n  tolerance: 0.5`,
    }).tame('test');
  expect((await run('Tile')).status).toBe(0);
  expect((await run('metal')).stdout).toContain('expected: 20 ± 0.5\n    result:   25');
  expect((await run('Tiel')).stderr).toContain('a.yml:1: unknown constant: Tiel');
});
