import fs from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { pkg } from '../support/raters.ts';
import { ACME, project, RISK, SAMPLE, sink } from './support.ts';

const program = (body, imports) => pkg(body, { imports, attributes: 'program="true"' });
const BROKEN = program('<yield><c:value-of name="nope" /></yield>');

test('finds the programs, and passes over all else', async () => {
  const { tame } = project({
    'ui/package.xml': '<?xml version="1.0"?><!-- <x> --><lv:rater xmlns:lv="http://www.lovullo.com/rater" />',
    'ui/program.xml': '<program xmlns="http://www.lovullo.com" />',
    'map/c1/acme.xml': '<c1-map xmlns="http://www.lovullo.com/rater/map/c1" program="true" />',
    'pom.xml': '<package program="true" />',
    'junk.xml': '<<<\0',
    'node_modules/other/main.xml': BROKEN,
    '.cache/main.xml': BROKEN,
  });
  const { status, json } = await tame('check --json');
  expect(json).toEqual({ entries: ['suppliers/acme.xml', 'ui/package.xml'], diagnostics: [] });
  expect(status).toBe(0);
});

test('checks every package where none is a program, and fails where there are none', async () => {
  const found = await project({ 'a.xml': pkg('<nope />') }, {}).tame('check');
  expect([found.status, found.stderr]).toEqual([1, expect.stringContaining('a.xml:2:2')]);
  const empty = await project({}, {}).tame('check');
  expect([empty.status, empty.stderr]).toEqual([1, expect.stringContaining('no TAME package')]);
});

test('reports a mistake in a shared package once, and a program that is not well-formed', async () => {
  const { tame } = project({
    'common/risk.xml': RISK.replace('name="credit" />', 'name="credt" />'),
    'suppliers/other.xml': ACME,
    'suppliers/torn.xml': ACME.slice(0, 400),
  });
  const { status, stdout, stderr } = await tame('check');
  expect(status).toBe(1);
  expect(stderr.match(/error\[unknown-name]/g)).toHaveLength(1);
  expect(stderr).toContain('suppliers/torn.xml');
  expect(stdout).toContain('2 errors');
});

test('--compat warns where the reference miscompiles', async () => {
  const { tame } = project({ 'octal.xml': pkg('<yield><c:const value="010" desc="Ten" /></yield>') });
  expect((await tame('check octal.xml --json')).json.diagnostics).toEqual([]);
  const { status, json } = await tame('check octal.xml --json --compat');
  expect([status, json.diagnostics]).toEqual([0, [expect.objectContaining({ compat: true })]]);
});

test('--watch sees edits, new folders and new programs', async () => {
  const { tame, write, root } = project();
  const stdout = sink();
  const stop = new AbortController();
  const watching = tame('check --watch --json', { stdout, signal: stop.signal });
  const until = (entries, codes) =>
    vi.waitFor(
      () => {
        const latest = JSON.parse(stdout.text.trimEnd().split('\n').at(-1));
        expect([latest.entries.length, latest.diagnostics.map(({ code }) => code)]).toEqual([entries, codes]);
      },
      { timeout: 30_000 },
    );
  try {
    await until(1, []);
    write('common/risk.xml', RISK.replace('"FEE"', '"FEES"'));
    await until(1, ['unknown-name']);
    write('common/risk.xml', RISK);
    await until(1, []);
    write('new/main.xml', program('', ['/later/deep/table']));
    await until(2, [expect.any(String)]);
    write('later/deep/table.csv', 'a,b\n1,2\n3,4\n');
    await until(2, []);
    fs.renameSync(path.join(root, 'later'), path.join(root, 'moved'));
    await until(2, [expect.any(String)]);
  } finally {
    stop.abort();
  }
  expect((await watching).status).toBe(0);
});

test('names the folder that should be the root, and blames no name for it', async () => {
  const files = Object.fromEntries(Object.entries(SAMPLE).map(([name, text]) => [`old/${name}`, text]));
  const { json } = await project(files, {}).tame('check --json');
  expect(json.diagnostics).toMatchObject([{ code: 'missing-package', help: expect.stringContaining('below `old`') }]);
});
