import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { expect, test } from 'vitest';
import { pkg } from '../support/raters.ts';
import { project, sink } from './support.ts';

const COMMANDS = [
  'check',
  'build',
  'run',
  'test',
  'explain',
  'diff',
  'compile',
  'link',
  'standalone',
  'summary',
  'dot',
];

test.each(COMMANDS)('%s has help with an example', async (command) => {
  const { status, stdout } = await project().tame(`${command} --help`);
  expect(status).toBe(0);
  expect(stdout).toContain(`Examples:\n  tame ${command}`);
});

test.each([
  '',
  'chek',
  'run suppliers/acme.xml',
  'check --nope',
  'build suppliers/acme.xml --emit pdf',
  'diff a b c --top many',
  'diff a b',
  'diff a b c --merge d',
  'diff a b c --csv --json',
  'diff --top 3 --merge a',
  'run a b --jobs 0',
  'link suppliers/acme.xmlo out.xmle stray',
  'link suppliers/acme.xml suppliers/acme.xml',
  'test cases.yml',
])('`tame %s` is a usage error', async (line) => {
  const { status, stdout, stderr } = await project().tame(line);
  expect([status, stdout]).toEqual([64, '']);
  expect(stderr).not.toBe('');
});

test.each([
  ['check suppliers/acme', 'did you mean suppliers/acme.xml?'],
  ['check suppliers', 'is a folder'],
  ['check --root nowhere', 'is not a folder'],
  ['check --core common', 'no base.xml'],
  ['run suppliers/acme.xml none.json', 'cannot read none.json: there is no such file'],
  ['run suppliers/acme.xml - --values premBuildng', 'did you mean `premBuilding`?'],
  ['run suppliers/acme.xml - --mapped', 'input map'],
  ['run suppliers/roofs.csv -', 'suppliers/roofs.csv is a table, not a rater'],
  ['explain suppliers/roofs.csv -', 'is a table, not a rater'],
  ['test suppliers/roofs.csv', 'is a table, not a rater'],
  ['diff suppliers/roofs.csv suppliers/acme.xml -', 'is a table, not a rater'],
  ['diff suppliers/acme.xml suppliers/roofs.csv -', 'is a table, not a rater'],
  ['build suppliers/acme.xml --out-dir common/risk.xml', 'cannot write'],
])('`tame %s` says what is wrong', async (line, message) => {
  const { status, stderr } = await project().tame(line);
  expect(status).toBe(1);
  expect(stderr).toContain(message);
});

test('a table stands for the rater if one of its values is named', async () => {
  const { json } = await project().tame('run suppliers/roofs.csv - --values ROOFS_RATE_TABLE', { stdin: '{}' });
  expect(json.vars.ROOFS_RATE_TABLE).toHaveLength(2);
});

test('--root may stand on either side of the command', async () => {
  const { tame, root } = project();
  const cwd = path.join(root, 'suppliers');
  expect((await tame('--root .. check acme.xml', { cwd })).status).toBe(0);
  expect((await tame('check suppliers/acme.xml --root ..', { cwd })).status).toBe(0);
  expect((await tame('check acme.xml', { cwd })).status).toBe(1);
});

test('colour and progress are for a terminal only', async () => {
  const { tame } = project({ 'bad.xml': pkg('<nope />') });
  const onTerminal = (env) =>
    tame('check bad.xml', { stdout: sink({ isTTY: true }), stderr: sink({ isTTY: true }), env });
  const piped = await tame('check bad.xml');
  expect(piped.stdout + piped.stderr).not.toContain('\x1b');
  expect((await onTerminal({})).stderr).toMatch(/Checking bad.xml.*\[1;31merror/s);
  const plain = await onTerminal({ NO_COLOR: '1' });
  expect(plain.stdout + plain.stderr).not.toMatch(/\[[\d;]+m/);
});

test('the binary keeps logs out of its results, and ends quietly when its reader leaves', async () => {
  const logs = pkg('<yield><c:debug-to-console><c:const value="7" desc="Seven" /></c:debug-to-console></yield>');
  const { root } = project({ 'logs.xml': logs, 'book.ndjson': '{}\n'.repeat(200_000) });
  const bin = path.join(import.meta.dirname, '../../packages/cli/src/bin.ts');
  const child = spawn(process.execPath, ['--import', 'tsx', bin, 'run', '--root', root, 'logs.xml', 'book.ndjson']);
  let stderr = '';
  child.stderr.on('data', (chunk) => {
    stderr += chunk;
  });
  const [first] = await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await once(child, 'close')).toEqual([0, null]);
  expect(String(first)).toMatch(/^{"line":1,"premium":7}\n/);
  expect(stderr).toMatch(/^warning: .*\(style\).*\n[7\n]+$/);
});
