// A file is one package however its path is spelt.
import { symlinkSync } from 'node:fs';
import { compile, createSession } from 'unplugin-tame/compiler';
import { expect, test } from 'vitest';
import { constant, createProject } from '../bundlers/project.ts';
import { loadModule, pkg } from '../support/raters.ts';

const importing = (imports, name = 'FEE') => pkg(`<yield><c:value-of name="${name}" /></yield>`, { imports });
const ignoringCase = (files) => ({ readFile: (file) => files[file.toLowerCase()] });

async function premiumOf({ code, diagnostics }) {
  expect(diagnostics.filter(({ code }) => code !== 'style')).toEqual([]);
  return (await loadModule(code)).default({}).premium;
}

test('on a disk that ignores case, two spellings are one package, which follows an edit', async () => {
  const files = { '/p/fees.xml': constant('FEE', 10), '/p/a.xml': importing(['Fees', 'FEES']) };
  const session = createSession({ root: '/p', host: ignoringCase(files) });
  expect(await premiumOf(await session.compile('a.xml'))).toBe(10);
  files['/p/fees.xml'] = constant('FEE', 20);
  session.invalidate('/p/fees.xml');
  expect(await premiumOf(await session.compile('a.xml'))).toBe(20);
});

test("the case of a drive's letter changes nothing", async () => {
  const host = ignoringCase({ 'c:/p/fees.xml': constant('FEE', 10), 'c:/p/a.xml': importing(['fees', '/fees']) });
  const [upper, lower] = await Promise.all(['C:\\p', 'c:\\p'].map((root) => compile('C:\\p\\a.xml', { root, host })));
  expect(await premiumOf(lower)).toBe(10);
  expect(lower.xmle).toBe(upper.xmle);
});

test('links to a file and to its folder lead to one package, but a copy is another', async () => {
  const project = createProject({
    'fees/fee.xml': constant('FEE', 10),
    'copy/fee.xml': constant('FEE', 10),
    'a.xml': importing(['fees/fee', 'linked/fee', 'fee']),
    'b.xml': importing(['fees/fee', 'copy/fee']),
  });
  symlinkSync('fees', project.path('linked'));
  symlinkSync('fees/fee.xml', project.path('fee.xml'));
  expect(await premiumOf(await compile('a.xml', { root: project.root }))).toBe(10);
  expect((await compile('b.xml', { root: project.root })).diagnostics).toMatchObject([{ code: 'duplicate-name' }]);
});

test('a linked file that imports its neighbours is a package in each folder', async () => {
  const project = createProject({
    'ny/all.xml': pkg('<import package="rates" export="true" />'),
    'ny/rates.xml': constant('NY', 1),
    'tx/rates.xml': constant('TX', 2),
    'a.xml': importing(['ny/all', 'tx/all'], 'TX'),
  });
  symlinkSync('../ny/all.xml', project.path('tx/all.xml'));
  expect(await premiumOf(await compile('a.xml', { root: project.root }))).toBe(2);
});
