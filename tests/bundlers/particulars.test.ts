// What only one bundler has.
import { mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build, context } from 'esbuild';
import { rolldown } from 'rolldown';
import { rollup } from 'rollup';
import tame from 'unplugin-tame/vite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { bundle, esbuildOptions, outputOf, premiumOf, rolldownOptions, rollupOptions, run } from './bundlers.ts';
import { constant, createProject, INPUT, PREMIUM } from './project.ts';

describe('esbuild', () => {
  test('writes the executable beside an outfile', async () => {
    const project = createProject();
    await build({
      ...(await esbuildOptions(project.root, {})),
      outdir: undefined,
      splitting: false,
      outfile: 'dist/app.js',
    });
    expect(Object.keys(outputOf(project))).toEqual(['app.js', 'suppliers/acme.xmle']);
  });

  test('returns the executable with write: false', async () => {
    const project = createProject();
    const { outputFiles } = await build({ ...(await esbuildOptions(project.root, {})), write: false });
    expect(outputFiles.map(({ path }) => path)).toEqual(['dist/main.js', 'dist/suppliers/acme.xmle'].map(project.path));
    expect(outputFiles[1].text).toContain('premBuilding');
    expect(new TextDecoder().decode(outputFiles[1].contents)).toBe(outputFiles[1].text);
    expect(project.has('dist')).toBe(false);
  });

  test('compiles a package as an entry point, without bundling', async () => {
    const project = createProject();
    const options = await esbuildOptions(project.root, {});
    await build({ ...options, entryPoints: { main: 'suppliers/acme.xml' }, bundle: false, splitting: false });
    expect(run(project, premiumOf, INPUT)).toBe(PREMIUM);
  });

  test('compiles in an npm package although packages are external', async () => {
    const project = createProject({ 'node_modules/rates/gl.xml': constant('GL', 1000) });
    project.addToAcme('rates/gl', 'GL');
    await build({ ...(await esbuildOptions(project.root, {})), packages: 'external' });
    expect(run(project, premiumOf, INPUT)).toBe(PREMIUM + 1000);
  });

  test('sees an edit on rebuild()', async () => {
    const project = createProject();
    const builder = await context(await esbuildOptions(project.root, {}));
    onTestFinished(() => builder.dispose());
    await builder.rebuild();
    project.edit('common/risk.xml', 'value="25"', 'value="26"');
    await builder.rebuild();
    expect(run(project, premiumOf, INPUT)).toBe(PREMIUM + 1);
  });

  test('names sources in a map whatever characters their paths have', async () => {
    const project = createProject();
    project.write('fees #2/100%.xml', project.read('common/building.xml').replace('"risk"', '"/common/risk"'));
    project.edit('suppliers/acme.xml', '/common/building', '/fees #2/100%');
    await bundle('esbuild', project.root, { sourcemap: true });
    const { sources } = JSON.parse(project.read('dist/main.js.map'));
    expect(sources.map((source) => source.replace(/%(20|23|25)/g, decodeURIComponent))).toContain(
      '../fees #2/100%.xml',
    );
  });

  test('locates an error in bytes', async () => {
    const project = createProject();
    project.edit('common/building.xml', '<c:value-of name="area"', '<c:value-of label="é" name="aera"');
    const { errors } = await build(await esbuildOptions(project.root, {})).catch((failure) => failure);
    const location = { file: 'common/building.xml', line: 12, column: 35, length: 4 };
    expect(errors).toMatchObject([
      { text: '`aera` is not defined [unknown-name]', pluginName: 'unplugin-tame', location },
    ]);
  });
});

describe('Rollup', () => {
  test('gives an error the place of the mistake', async () => {
    const project = createProject();
    project.edit('common/building.xml', 'name="area"', 'name="aera"');
    const file = project.path('common/building.xml');
    await expect(rollup(await rollupOptions(project.root, {}))).rejects.toMatchObject({
      plugin: 'unplugin-tame',
      pluginCode: 'unknown-name',
      loc: { file, line: 12, column: 24 },
      frame: expect.stringContaining('^^^^'),
    });
  });

  test('keeps tables in a library that makes every bare import external', async () => {
    const project = createProject();
    const { output, ...input } = await rollupOptions(project.root, {});
    await (await rollup({ ...input, external: /^[^./]/ })).write({ ...output, preserveModules: true });
    expect(run(project, premiumOf, INPUT)).toBe(PREMIUM);
  });

  test('sees an edit when a plugin and a cache are used again', async () => {
    const project = createProject();
    const { output, ...input } = await rollupOptions(project.root, {});
    const { cache } = await rollup(input);
    project.edit('tables/zones.csv', '\n1,2\n', '\n1,3\n');
    await (await rollup({ ...input, cache })).write(output);
    expect(run(project, premiumOf, INPUT)).toBe(PREMIUM + 100);
    expect(project.has('dist/suppliers/acme.xmle')).toBe(true);
  });
});

describe('webpack', () => {
  test('builds from its cache on disk, and sees an edit', async () => {
    const project = createProject();
    const config = { cache: { type: 'filesystem', cacheDirectory: project.path('.cache') } };
    await bundle('webpack', project.root, { config });
    const first = outputOf(project);
    project.remove('dist');
    await bundle('webpack', project.root, { config });
    expect(outputOf(project)).toEqual(first);
    project.edit('common/risk.xml', 'value="25"', 'value="26"');
    await bundle('webpack', project.root, { config });
    expect(run(project, premiumOf, INPUT)).toBe(PREMIUM + 1);
  });

  test('can be required from a CommonJS configuration', () => {
    expect(createRequire(import.meta.url)('unplugin-tame/webpack')()).toHaveProperty('apply');
  });
});

test.each([
  ['Rollup', rollup, rollupOptions],
  ['Rolldown', rolldown, rolldownOptions],
])('a table moves no other file under the preserveModules of %s', async (_, bundler, optionsOf) => {
  const project = createProject({ 'suppliers/index.js': `export { default } from './acme.xml';` });
  const { output, ...input } = await optionsOf(project.root, {});
  await (await bundler({ ...input, input: project.path('suppliers/index.js') })).write({
    ...output,
    preserveModules: true,
  });
  expect(run(project, premiumOf, INPUT, 'dist/index.js')).toBe(PREMIUM);
  expect(Object.keys(outputOf(project)).filter((name) => /(^|\/)\./.test(name))).toEqual([]);
});

test.each(['webpack', 'rspack'])("%s's loader for all XML is not run on a package", async (bundler) => {
  const project = createProject({ 'text.cjs': 'module.exports = (text) => "export default " + JSON.stringify(text);' });
  const module = { rules: [{ test: /\.xml$/, use: project.path('text.cjs') }] };
  await bundle(bundler, project.root, { config: { module } });
  expect(run(project, premiumOf, INPUT)).toBe(PREMIUM);
});

test("Vitest's hook for cache keys is called by its new name where it has one", () => {
  const context = { defineCacheKeyGenerator: vi.fn(), experimental_defineCacheKeyGenerator: vi.fn() };
  tame().configureVitest(context);
  expect(context.experimental_defineCacheKeyGenerator).not.toHaveBeenCalled();
  const [[keyOf]] = context.defineCacheKeyGenerator.mock.calls;
  expect([keyOf({ id: '/a.xml' }), keyOf({ id: '/a.js' })]).toEqual([false, undefined]);
});

test('types that cannot be written are a warning', async () => {
  const project = createProject();
  mkdirSync(project.path('suppliers/acme.d.xml.ts'));
  expect(await bundle('rollup', project.root)).toEqual([expect.stringContaining('types-not-written')]);
});

test('a name that ?only does not find is an error', async () => {
  const project = createProject({ 'main.js': `export { default } from './suppliers/acme.xml?only=premBuildng';` });
  await expect(bundle('rollup', project.root)).rejects.toThrow('did you mean `premBuilding`');
});

test('the root export has a plugin for each bundler', async () => {
  const { default: unplugin } = await import('unplugin-tame');
  const project = createProject();
  await build({ ...(await esbuildOptions(project.root, {})), plugins: [unplugin.esbuild()] });
  expect(run(project, premiumOf, INPUT)).toBe(PREMIUM);
});
