import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { loadModule, pkg } from '../support/raters.ts';
import { ACME, project, RISK, SAMPLE, sink } from './support.ts';

test('writes every format under the name of the package', async () => {
  const { tame, list, read, root } = project();
  const { status, json } = await tame(
    'build suppliers/acme.xml --out-dir out --emit js,cjs,dts,xmle --emit xmlo,xmli,dot,html --json',
  );
  expect(status).toBe(0);
  expect(list('out/suppliers')).toEqual(
    ['cjs', 'd.ts', 'dot', 'html', 'js', 'xmle', 'xmli', 'xmlo'].map((end) => `acme.${end}`),
  );
  expect(json.files).toHaveLength(8);
  expect((await loadModule(read('out/suppliers/acme.js'))).rater({ area: [5] }).premium).toBe(20);
  expect(createRequire(import.meta.url)(path.join(root, 'out/suppliers/acme.cjs')).rater({ area: [5] }).premium).toBe(
    20,
  );
});

test('writes nothing if any entry fails', async () => {
  const { tame, list, read } = project({ 'bad.xml': pkg('<nope />'), 'dist/suppliers/acme.js': 'old' });
  const { status, json } = await tame('build suppliers/acme.xml bad.xml --json');
  expect([status, json.diagnostics.length]).toEqual([1, 1]);
  expect(list('dist')).toEqual(['suppliers', 'suppliers/acme.js']);
  expect(read('dist/suppliers/acme.js')).toBe('old');
});

test('leaves earlier outputs as they were if one cannot be written', async () => {
  const { tame, list, read } = project({ 'dist/suppliers/acme.js': 'old', 'dist/suppliers/acme.dot/x': '' });
  expect((await tame('build suppliers/acme.xml --emit js,dot')).stderr).toContain('it is a folder');
  expect(list('dist/suppliers')).toEqual(['acme.dot', 'acme.dot/x', 'acme.js']);
  expect(read('dist/suppliers/acme.js')).toBe('old');
});

test('an entry outside the root is written inside the output folder', async () => {
  const { tame } = project();
  expect((await tame('build common/risk.xml --root suppliers --json')).json.files).toEqual(['dist/common/risk.js']);
});

test("follows the reference's Make rules", async () => {
  const { tame, read } = project({ 'book.json': '{"area":[5]}' });
  for (const line of [
    'compile suppliers/roofs.xmli suppliers/roofs.xmlo',
    '-v compile suppliers/acme.xmli suppliers/acme.xmlo calcc-debug=no path=a=b',
    'link suppliers/acme.xmlo suppliers/acme.xmle',
    'standalone suppliers/acme.xmle suppliers/acme.js',
    'summary suppliers/acme.xmle suppliers/acme.html',
    'dot suppliers/acme.xmlo suppliers/acme.dot',
    'dot suppliers/acme.xmle suppliers/acme.dote',
    '--kill',
  ])
    expect(await tame(line), line).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(read('suppliers/acme.xmle')).toContain('<l:dep>');
  expect(read('suppliers/acme.dot')).toContain('digraph "suppliers/acme"');
  expect(read('suppliers/acme.dote')).toContain('digraph "/suppliers/acme"');
  expect((await tame('run suppliers/acme.js book.json')).json.premium).toBe(20);
  expect((await tame('link gone.xmlo gone.xmle')).stderr).toContain('there is no gone.xml');
});

test('a package that cannot be linked alone still compiles', async () => {
  const needy = pkg(`<extern name="limit" type="param" dtype="integer" dim="0" />
<classify as="over" terminate="true" desc="Over"><match on="limit" /></classify>`);
  const { tame, read } = project({ 'needy.xml': needy, 'bad.xml': pkg('<nope />') });
  expect((await tame('link needy.xmlo needy.xmle')).stderr).toContain('unresolved-extern');
  expect((await tame('compile needy.xmli needy.xmlo')).status).toBe(0);
  expect(read('needy.xmlo')).toMatch(/name="limit" type="param"[^>]* extern="true"/);
  expect((await tame('compile bad.xmli bad.xmlo')).status).toBe(1);
});

test.each(['summary suppliers/acme.xml common/risk.xml', 'dot suppliers/acme.xml suppliers/roofs.csv'])(
  '`%s` replaces no source',
  async (line) => {
    const { tame, read } = project();
    const output = line.split(' ')[2];
    expect((await tame(line)).status).toBe(64);
    expect(read(output)).toBe(SAMPLE[output]);
  },
);

test('an output of `-` is standard output', async () => {
  const { tame, list } = project();
  expect((await tame('dot suppliers/acme.xml -')).stdout).toContain('digraph "/suppliers/acme"');
  expect(list('.')).not.toContain('-');
});

test('an input of any name is not its own output', async () => {
  const { tame, read } = project({ 'acme.tame': SAMPLE['common/risk.xml'] });
  expect((await tame('dot acme.tame acme.tame')).status).toBe(64);
  expect(read('acme.tame')).toBe(SAMPLE['common/risk.xml']);
});

test('patterns are expanded without a shell, and pass over other XML', async () => {
  const { tame } = project({ 'suppliers/pom.xml': '<project />', 'node_modules/a/b.xml': RISK });
  expect((await tame('build **/*.xml --json')).json.files).toEqual(['dist/common/risk.js', 'dist/suppliers/acme.js']);
  expect(await tame('build none/*.xml')).toMatchObject({ status: 1, stderr: 'error: no package matches none/*.xml\n' });
});

test('--watch builds after each edit, outlives errors, and finds new matches', async () => {
  const { tame, write, read } = project();
  const [stop, stderr] = [new AbortController(), sink()];
  const watching = tame('build suppliers/*.xml --watch', { stderr, signal: stop.signal });
  const has = (file, text) => vi.waitFor(() => expect(read(file)).toContain(text), 30_000);
  try {
    await has('dist/suppliers/acme.js', 'FEE');
    write('common/risk.xml', RISK.replace('"FEE"', '"FEES"'));
    await vi.waitFor(() => expect(stderr.text).toContain('Stopped by 1 error'), 30_000);
    write('common/risk.xml', RISK.replace('value="10"', 'value="4321"'));
    await has('dist/suppliers/acme.js', '4321');
    write('suppliers/birch.xml', ACME);
    await has('dist/suppliers/birch.js', '4321');
  } finally {
    stop.abort();
  }
  expect((await watching).status).toBe(0);
});

test('types are written for the programs and for what scripts import', async () => {
  const { tame, write, read } = project();
  expect((await tame('types')).stdout).toBe('suppliers/acme.d.xml.ts\n');
  expect(read('suppliers/acme.d.xml.ts')).toContain('Floor area');
  write('src/app.tsx', `import { consts } from '@common/risk.xml';`);
  expect((await tame('types')).stdout).toBe('common/risk.d.xml.ts\nsuppliers/acme.d.xml.ts\n');
  expect((await tame('types common/risk.xml')).stdout).toBe('common/risk.d.xml.ts\n');
  expect((await tame('types suppliers/roofs.csv')).stderr).toContain('has no types');
});
