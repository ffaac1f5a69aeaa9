import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { tamec, tameld } from '@tame/cli';
import { describe, expect, test } from 'vitest';
import { readXml } from '../../packages/compiler/src/xir/parse.ts';
import { pkg } from '../support/raters.ts';
import { ACME, project, sink, TAME } from './support.ts';

function toolchain(files) {
  const made = project(files);
  const runner =
    (main) =>
    async (line, env = {}) => {
      const [stdout, stderr] = [sink(), sink()];
      const status = await main(line.split(' ').filter(Boolean), { cwd: made.root, env, stdout, stderr });
      return { status, stdout: stdout.text, stderr: stderr.text };
    };
  return { ...made, tamec: runner(tamec), tameld: runner(tameld) };
}

const QUIET = { status: 0, stdout: '', stderr: '' };

describe('tamec', () => {
  test.each(['xmlo', 'xmlo-experimental'])('--emit %s makes an .xmli before the imports exist', async (emit) => {
    const early = pkg('<rate yields="late"><c:value-of name="made" /></rate>', { imports: ['not-yet-generated'] });
    const { tamec, read } = toolchain({ 'early.xml': early });
    expect(await tamec(`--emit ${emit} -o early.xmli early.xml`)).toEqual(QUIET);
    expect(read('early.xmli')).toBe(early);
  });

  test('writes the object file of `tame compile` by default', async () => {
    const { tamec, tame, read } = toolchain();
    expect(await tamec('--emit=xmlo suppliers/acme.xml')).toEqual(QUIET);
    expect(read('suppliers/acme.xmlo')).toBe((await tame('compile suppliers/acme.xml -')).stdout);
  });

  test('shows a mistake on standard output, and writes nothing', async () => {
    const { tamec, list } = toolchain({ 'bad/one.xml': pkg('<nope />') });
    expect(await tamec('--emit xmlo -o bad/one.xmli bad/one.xml')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('bad/one.xml:2'),
      stderr: '',
    });
    expect(list('bad')).toEqual(['one.xml']);
  });

  test('checks a table, and not the package that Make generated from it', async () => {
    const { tamec } = toolchain({ 'suppliers/roofs.xml': '<half' });
    expect(await tamec('--emit xmlo -o suppliers/roofs.xmli suppliers/roofs.xml')).toEqual(QUIET);
  });
});

test('the cells of a table are judged by the step that reads them', async () => {
  const { tame } = toolchain({ 'suppliers/roofs.csv': 'roof,factor\n1-3,$5\n' });
  expect(await tame('compile suppliers/roofs.xmli roofs.xmlo')).toMatchObject(QUIET);
  expect((await tame('compile suppliers/acme.xmli acme.xmlo')).stderr).toContain('error[bad-cell]');
});

describe('tameld', () => {
  test('links as `tame link` does', async () => {
    const { tameld, tame, read } = toolchain();
    expect(await tameld('--output acme.xmle suppliers/acme.xmlo')).toEqual(QUIET);
    expect(read('acme.xmle')).toBe((await tame('link suppliers/acme.xmlo -')).stdout);
  });

  test('shows what it cannot link on standard output', async () => {
    const { tameld } = toolchain({ 'suppliers/acme.xml': ACME.replace('"FEE"', '"FEES"') });
    expect(await tameld('-o a.xmle suppliers/acme.xmlo')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('`FEES`'),
      stderr: '',
    });
  });

  test('--emit graphml has an edge from each symbol to those that it uses', async () => {
    const { tameld, read } = toolchain();
    expect(await tameld('--emit graphml -o a.graphml suppliers/acme.xmlo')).toEqual(QUIET);
    const graph = read('a.graphml');
    expect(readXml({ file: '', path: '', content: graph }, { report: expect.unreachable }).root.name).toBe('graphml');
    const nodes = graph.matchAll(/<node id="(\w+)"><data key="label">(.*?)<\/data><data key="kind">(\w+)/g);
    const names = new Map([...nodes].map(([, id, label, kind]) => [id, `${kind} ${label}`]));
    const edges = [...graph.matchAll(/source="(\w+)" target="(\w+)"/g)].map(([, ...ends]) =>
      ends.map((id) => names.get(id)),
    );
    expect(edges.flat()).not.toContain(undefined);
    expect(edges).toContainEqual(['rate ___yield', 'const FEE']);
    expect(edges).toContainEqual(['class :class:built', 'param area']);
    expect(edges).toContainEqual(['param roof', 'type roofType']);
  });
});

test.each([
  ['tamec', 'suppliers/acme.xml'],
  ['tamec', '--emit xmle suppliers/acme.xml'],
  ['tamec', '--emit xmlo'],
  ['tamec', '--emit xmlo suppliers/acme.xml common/risk.xml'],
  ['tamec', '--emit xmlo -o common/risk.xml suppliers/acme.xml'],
  ['tameld', 'suppliers/acme.xmlo'],
  ['tameld', '-o - suppliers/acme.xmlo'],
  ['tameld', '--emit dot -o a.dot suppliers/acme.xmlo'],
])('`%s %s` is a wrong command line', async (program, line) => {
  expect(await toolchain()[program](line)).toEqual({ status: 64, stdout: '', stderr: expect.stringMatching(/^error/) });
});

describe('a setting that would change the rater', () => {
  const REFUSED = { status: 64, stderr: expect.stringContaining('is not supported') };

  test.each(['legacy-classify=true', 'legacy-classify=false', '__relroot=../', '__srcpkg=other'])(
    '%s is refused as an argument',
    async (setting) => {
      const { tame, list } = toolchain();
      expect(await tame(`standalone suppliers/acme.xmle common/a.js calcc-debug=no ${setting}`)).toMatchObject(REFUSED);
      expect(list('common')).toEqual(['risk.xml']);
    },
  );

  test('is refused in TAME_PARAMS, by every program', async () => {
    const { tame, tamec, tameld } = toolchain();
    const env = { TAME_PARAMS: "calcc-debug=no 'legacy-classify=1'" };
    expect(await tame('compile suppliers/acme.xmli a.xmlo', { env })).toMatchObject(REFUSED);
    expect(await tamec('--emit xmlo -o a.xmli suppliers/acme.xml', env)).toMatchObject(REFUSED);
    expect(await tameld('-o a.xmle suppliers/acme.xmlo', env)).toMatchObject(REFUSED);
  });

  test('leaves the harmless ones accepted', async () => {
    const settings = 'calcc-debug=no map-noterminate=yes prohibit-validation=true legacy-classify=';
    const env = { TAME_PARAMS: settings, TAME_VERBOSE: '1' };
    expect(await toolchain().tame(`link suppliers/acme.xmlo a.xmle ${settings}`, { env })).toMatchObject(QUIET);
  });
});

const MAKEFILE = `
.SECONDARY:
suppliers/acme.xmlo: common/risk.xmlo suppliers/roofs.xmlo
%.xml: %.csv ; echo '<!-- This file was generated -->' > $@
%.xmli: %.xml ; "$(BIN)/tamec.js" --emit xmlo -o $@ $<
%.xmlo: %.xmli ; "$(BIN)/tame.js" compile $< $@
%.xmle: %.xmlo ; "$(BIN)/tameld.js" -o $@ $<
%.js: %.xmle ; "$(BIN)/tame.js" standalone $< $@
`;

test.skipIf(spawnSync('make', ['--version']).error)(
  'Make builds a rater, and again after a table is edited',
  async () => {
    const { root, tame, write, list } = toolchain({ Makefile: MAKEFILE, 'quote.json': '{"area":[100],"roof":[1]}' });
    const make = (flag) =>
      spawnSync('make', [flag, `BIN=${path.dirname(TAME)}`, 'suppliers/acme.js'], { cwd: root, encoding: 'utf8' });
    const premium = async () => (await tame('run suppliers/acme.js quote.json')).json.premium;
    const edit = (table) => {
      // A coarse clock could give the edit the time of the build.
      for (const name of list('.')) fs.utimesSync(path.join(root, name), 1e9, 1e9);
      write('suppliers/roofs.csv', table);
    };

    expect(make('-j2')).toMatchObject({ status: 0, stderr: '' });
    expect(await premium()).toBe(210);
    edit('roof,factor\n1,5\n2,3\n');
    expect(make('--question').status).toBe(1);
    expect(make('-j2')).toMatchObject({ status: 0, stderr: '' });
    expect(await premium()).toBe(510);
    expect(make('--question').status).toBe(0);
  },
  120_000,
);
