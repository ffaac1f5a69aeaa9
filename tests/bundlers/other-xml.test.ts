import { build } from 'esbuild';
import { rollup } from 'rollup';
import { expect, test } from 'vitest';
import { bundle, esbuildOptions, rollupOptions, run } from './bundlers.ts';
import { createProject, INPUT, PREMIUM } from './project.ts';

// It mentions the namespace, but is not in it.
const FEED = '<feed xmlns="urn:other"><link href="http://www.lovullo.com/rater" /></feed>';
const exclude = ['suppliers/b*.xml'];

function projectWithOtherXml(query) {
  return createProject({
    'feed.xml': FEED,
    'main.js': `
      export { default as rater } from './suppliers/acme.xml';
      export { default as feed } from './feed.xml';
      export { default as raw } from './suppliers/acme.xml${query}';
      export { default as excluded } from './suppliers/birch.xml';`,
  });
}

function expectLeftAlone(project) {
  expect(run(project, (main, input) => ({ ...main, rater: main.rater(input).premium }), INPUT)).toEqual({
    rater: PREMIUM,
    feed: FEED,
    raw: project.read('suppliers/acme.xml'),
    excluded: project.read('suppliers/birch.xml'),
  });
}

test('esbuild keeps its own loader for other XML', async () => {
  const project = projectWithOtherXml('?raw');
  await build({ ...(await esbuildOptions(project.root, { tame: { exclude } })), loader: { '.xml': 'text' } });
  expectLeftAlone(project);
});

test.each(['webpack', 'rspack'])('%s keeps its own rule for other XML', async (bundler) => {
  const project = projectWithOtherXml('?raw');
  const config = { module: { rules: [{ test: /\.xml$/, type: 'asset/source' }] } };
  await bundle(bundler, project.root, { tame: { exclude }, config });
  expectLeftAlone(project);
});

test('Rollup passes other XML to the next plugin', async () => {
  const project = projectWithOtherXml('?raw');
  const { output, input, plugins } = await rollupOptions(project.root, { tame: { include: /acme/ } });
  const text = {
    name: 'text',
    resolveId: (id) => (id.endsWith('?raw') ? project.path(id) : null),
    load(id) {
      const name = id.slice(project.root.length).replace('?raw', '');
      return name.endsWith('.xml') ? `export default ${JSON.stringify(project.read(name))}` : null;
    },
  };
  await (await rollup({ input, plugins: [...plugins, text] })).write(output);
  expectLeftAlone(project);
});

test('Vite answers ?raw and ?url itself', async () => {
  const project = createProject({
    'main.js': `
      export { default as raw } from './suppliers/acme.xml?raw';
      export { default as url } from './suppliers/acme.xml?url';`,
  });
  await bundle('vite', project.root);
  const { raw, url } = run(project, (main) => ({ ...main }));
  expect(raw).toBe(project.read('suppliers/acme.xml'));
  expect(url).toMatch(/^data:\w+\/xml/);
});

test('a package after a long comment is recognised', async () => {
  const project = createProject();
  project.edit('suppliers/acme.xml', '<package', `<!-- <feed> ${'licence '.repeat(9000)}-->\n$&`);
  await bundle('esbuild', project.root);
  expect(run(project, (main, input) => main.rater(input).premium, INPUT)).toBe(PREMIUM);
});

test('a package in UTF-16 is recognised', async () => {
  const project = createProject();
  project.write('suppliers/acme.xml', Buffer.from(`\uFEFF${project.read('suppliers/acme.xml')}`, 'utf16le'));
  await bundle('rollup', project.root);
  expect(run(project, (main, input) => main.rater(input).premium, INPUT)).toBe(PREMIUM);
});

test('a package with a broken root element is still reported as one', async () => {
  const project = createProject();
  project.edit('suppliers/acme.xml', 'title="Acme"', 'title=Acme');
  await expect(bundle('rollup', project.root)).rejects.toThrow('suppliers/acme.xml:5:');
});
