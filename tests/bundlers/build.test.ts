import { statSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BUNDLERS, bundle, outputOf, premiumOf, run } from './bundlers.ts';
import { constant, createProject, INPUT, PREMIUM } from './project.ts';

const scriptsOf = (project) =>
  Object.entries(outputOf(project)).flatMap(([name, text]) => (/\.m?js$/.test(name) ? text : []));

describe.each(BUNDLERS)('%s', (bundler) => {
  test('builds a rater that runs, with its executable and its types', async () => {
    const project = createProject();
    expect(await bundle(bundler, project.root)).toEqual([]);

    const use = ({ rater, quote, params, consts, schema, subscribe }, input) => ({
      premium: rater(input).premium,
      quoted: quote({ floor: 10 }).premium,
      depth: params.roof.depth,
      thatch: consts.ROOF_THATCH,
      issues: schema['~standard'].validate({ aera: 1 }).issues.length,
      unsubscribe: typeof subscribe(() => {}),
    });
    const expected = { premium: PREMIUM, quoted: 45, depth: 1, thatch: 2, issues: 1, unsubscribe: 'function' };
    expect(run(project, use, INPUT)).toEqual(expected);
    expect(Object.keys(outputOf(project))).toEqual(['main.js', 'suppliers/acme.xmle']);
    expect(project.read('dist/suppliers/acme.xmle')).toContain('premBuilding');
    expect(project.read('dist/main.js')).not.toMatch(/import\.meta|createLive|tame-body|debugLog/);
    expect(project.read('suppliers/acme.d.xml.ts')).toContain('/** Floor area */');
  });

  test('rewrites the types only when they change', async () => {
    const project = createProject();
    const stamp = async () => {
      await bundle(bundler, project.root);
      const { ino, mtimeMs } = statSync(project.path('suppliers/acme.d.xml.ts'));
      return [ino, mtimeMs];
    };
    const first = await stamp();
    project.edit('common/risk.xml', 'value="25"', 'value="26"');
    expect(await stamp()).toEqual(first);
    project.edit('common/risk.xml', 'Floor area', 'Area of all floors');
    expect(await stamp()).not.toEqual(first);
  });

  test('answers each query, and types the whole package all the same', async () => {
    const plain = createProject();
    await bundle(bundler, plain.root);
    const project = createProject({
      'main.js': `
        export { default as only } from './suppliers/acme.xml?only=premBuilding,thatched';
        export { default as debug } from './suppliers/acme.xml?debug&only=premium&tame';
        export { default as xmle } from './suppliers/acme.xml?xmle';
        export { default as summary } from './suppliers/acme.xml?summary';`,
    });
    expect(await bundle(bundler, project.root)).toEqual([]);

    const use = ({ only, debug, xmle, summary }, input) => ({ only: only(input), debug: debug(input), xmle, summary });
    const { only, debug, xmle, summary } = run(project, use, INPUT);
    expect(only.vars.premBuilding).toBe(200);
    expect(only.classes.thatched).toBe(true);
    expect(only.vars).not.toHaveProperty('premSurcharge');
    expect(debug.premium).toBe(PREMIUM);
    expect(Object.values(debug.debug).flat()).toContain(200);
    expect(summary).toMatch(/^<!doctype html>.*Acme/s);
    expect(xmle).toBe(plain.read('dist/suppliers/acme.xmle'));
    expect(project.read('suppliers/acme.d.xml.ts')).toBe(plain.read('suppliers/acme.d.xml.ts'));
  });

  test('reports every error with its file, line and frame', async () => {
    const project = createProject();
    project.edit('common/building.xml', 'name="area"', 'name="arrea"');
    project.edit('suppliers/acme.xml', 'name="FEE"', 'name="FEES"');
    const { message } = await bundle(bundler, project.root).catch((error) => error);
    for (const part of [
      'unknown-name',
      'common/building.xml:12:',
      '<c:value-of name="arrea" />',
      'did you mean `area`',
    ])
      expect(message).toContain(part);
    expect(message).toContain('suppliers/acme.xml:21:');
    expect(project.has('dist/suppliers/acme.xmle')).toBe(false);
  });

  test('warns once of a package that two raters share, as the options say', async () => {
    const main = `export { default } from './suppliers/acme.xml'; export { rater } from './suppliers/birch.xml';`;
    const project = createProject({ 'main.js': main });
    project.edit('tables/zones.csv', '40,41', '40,1/2');
    const warnings = await bundle(bundler, project.root);
    expect(warnings).toEqual([expect.stringMatching(/fraction-cell.*tables\/zones\.csv:41:.*40,1\/2/s)]);
    expect(await bundle(bundler, project.root, { tame: { warnings: { '*': 'off' } } })).toEqual([]);
    const strict = { tame: { warnings: { 'fraction-cell': 'error' } } };
    await expect(bundle(bundler, project.root, strict)).rejects.toThrow('fraction-cell');
  });

  test('follows the options', async () => {
    const project = createProject({
      'main.js': `export { default } from './rating/main.xml';`,
      'rating/library/extra.xml': constant('EXTRA', 3),
      'rating/main.xml': `<package xmlns="http://www.lovullo.com/rater" xmlns:c="http://www.lovullo.com/calc">
        <import package="/rater/core/extra" />
        <rate yields="unused"><c:value-of name="EXTRA" /></rate>
        <rate yields="___yield"><c:value-of name="EXTRA" /></rate>
      </package>`,
    });
    const tame = { root: project.path('rating'), core: 'library', roots: 'program', xmle: false, dts: false };
    await bundle(bundler, project.root, { tame });
    const result = run(project, (main) => main.default({}));
    expect(result.premium).toBe(3);
    expect(result.vars).not.toHaveProperty('unused');
    expect(Object.keys(outputOf(project))).toEqual(['main.js']);
    expect(project.has('rating/main.d.xml.ts')).toBe(false);
  });

  test('finds packages by alias and in npm packages, and gives the same bytes wherever they are', async () => {
    const build = async (folder) => {
      const files = {
        'main.js': `export { default } from './suppliers/acme.xml';
          export { consts } from './node_modules/@acme/rates/src/gl.xml';
          export { consts as outside } from '../shared/tax.xml';`,
        'node_modules/@acme/rates/package.json': '{ "name": "@acme/rates", "exports": { "./*": "./src/*" } }',
        'node_modules/@acme/rates/src/gl.xml': constant('GL', 1000),
        '../shared/tax.xml': constant('TAX', 10_000),
      };
      const project = createProject(files, folder);
      project.addToAcme('@acme/rates/gl', 'GL');
      project.addToAcme('@shared/tax', 'TAX');
      await bundle(bundler, project.root, { sourcemap: true, alias: { '@shared': project.path('../shared') } });
      return project;
    };
    const project = await build('app');
    expect(run(project, premiumOf, INPUT)).toBe(PREMIUM + 11_000);
    expect(project.read('dist/suppliers/acme.xmle')).toContain('@acme/rates/src/gl');
    expect(Object.keys(outputOf(project))).toEqual(
      expect.arrayContaining(['@acme/rates/src/gl.xmle', '_/shared/tax.xmle']),
    );
    expect(project.has('node_modules/@acme/rates/src/gl.d.xml.ts')).toBe(false);
    expect(JSON.stringify(outputOf(project))).not.toContain(dirname(project.root));
    expect(outputOf(await build('much/deeper/app'))).toEqual(outputOf(project));
  });

  test('names packages from a root that is a symbolic link', async () => {
    const project = createProject();
    symlinkSync(project.root, project.path('../link'), 'junction');
    await bundle(bundler, project.path('../link'));
    expect(run(project, premiumOf, INPUT)).toBe(PREMIUM);
    expect(project.has('dist/suppliers/acme.xmle')).toBe(true);
  });

  test('maps a stack trace to the line of the definition', async () => {
    const project = createProject();
    await bundle(bundler, project.root, { sourcemap: true });
    const stackOf = (main) => {
      try {
        main.default({ area: 9000 });
      } catch (error) {
        return error.stack;
      }
    };
    expect(run(project, stackOf)).toContain('suppliers/acme.xml:11:');
    const { sources, sourcesContent } = JSON.parse(project.read('dist/main.js.map'));
    const building = sources.findIndex((source) => source.endsWith('/common/building.xml'));
    expect(sourcesContent[building]).toBe(project.read('common/building.xml'));
  });

  test('carries a shared table once', async () => {
    const project = createProject({
      'main.js': `export { default } from './suppliers/acme.xml'; export { rater } from './suppliers/birch.xml';`,
    });
    // The second column of zones.csv, as it is packed.
    const data = `@${'?'.repeat(39)}`;
    await bundle(bundler, project.root);
    expect(project.read('dist/main.js').split(data)).toHaveLength(2);
    expect(run(project, (main, input) => [main.default(input).premium, main.rater(input).premium], INPUT)).toEqual([
      PREMIUM,
      200,
    ]);
  });

  test('splits at a dynamic import', async () => {
    const project = createProject({ 'main.js': `export const load = () => import('./suppliers/acme.xml');` });
    await bundle(bundler, project.root);
    expect(project.read('dist/main.js')).not.toContain('premBuilding');
    expect(scriptsOf(project).join()).toContain('premBuilding');
    expect(run(project, async ({ load }, input) => (await load()).default(input).premium, INPUT)).toBe(PREMIUM);
  });

  test('leaves out a rater that is imported and not used', async () => {
    const project = createProject({ 'main.js': `import './suppliers/acme.xml'; export default 1;` });
    await bundle(bundler, project.root);
    expect(project.read('dist/main.js').length).toBeLessThan(1500);
  });
});
