// No rate reaches an output folder unless the bundle there holds it too.
import { build, createBuilder } from 'vite';
import { describe, expect, test } from 'vitest';
import { BUNDLERS, bundle, outputOf, viteConfig } from './bundlers.ts';
import { createProject } from './project.ts';

const importing = (...queries) =>
  queries.map((query, i) => `export { rater as r${i} } from './suppliers/acme.xml${query}';`).join('');
const TABLE = 'ZONES_RATE_TABLE';

describe.each(BUNDLERS)('%s', (bundler) => {
  test('the executable holds what the imports link, together', async () => {
    const project = createProject({ 'main.js': importing('?only=thatched', '?only=premSurcharge') });
    await bundle(bundler, project.root);
    expect(project.read('dist/suppliers/acme.xmle')).toMatch(/thatched.*premSurcharge/);
    expect(Object.values(outputOf(project)).join()).not.toContain(TABLE);

    project.write('main.js', importing('?only=thatched', ''));
    await bundle(bundler, project.root);
    expect(project.read('dist/suppliers/acme.xmle')).toContain(TABLE);
  });

  test('a rater that is shaken out leaves no executable', async () => {
    const project = createProject({ 'main.js': `import rater from './suppliers/acme.xml'; export default 1;` });
    await bundle(bundler, project.root);
    expect(Object.keys(outputOf(project))).toEqual(['main.js']);
  });

  test('`xmle` takes a folder', async () => {
    const project = createProject();
    await bundle(bundler, project.root, { tame: { xmle: project.path('filed') } });
    expect(Object.keys(outputOf(project))).toEqual(['main.js']);
    expect(project.read('filed/suppliers/acme.xmle')).toContain(TABLE);
  });
});

describe('Vite', () => {
  /** As frameworks do, it builds the server first, and keeps that build's assets. */
  async function buildApp(project, tame) {
    const environments = {
      ssr: { build: { outDir: 'server', emitAssets: true, rolldownOptions: { input: project.path('server.js') } } },
    };
    const builder = await createBuilder({ ...(await viteConfig(project.root, { tame })), environments, builder: {} });
    for (const name of ['ssr', 'client']) await builder.build(builder.environments[name]);
  }
  const APP = { 'main.js': importing('?only=thatched'), 'server.js': importing('') };

  test("a server's bundle has no executable beside it", async () => {
    const project = createProject(APP);
    await buildApp(project, {});
    expect(project.has('server/suppliers/acme.xmle')).toBe(false);
    expect(Object.values(outputOf(project)).join()).not.toContain(TABLE);
  });

  test("a folder gets what the server's and the browser's bundles link together", async () => {
    const project = createProject(APP);
    await buildApp(project, { xmle: 'filed' });
    expect(project.read('filed/suppliers/acme.xmle')).toContain(TABLE);
  });

  test("a worker's rater and the page's share one executable", async () => {
    const project = createProject({
      'main.js': `${importing('?only=thatched')} new Worker(new URL('./worker.js', import.meta.url));`,
      'worker.js': `import rater from './suppliers/acme.xml?only=premBuilding'; postMessage(rater({}));`,
    });
    await build(await viteConfig(project.root, {}));
    expect(project.read('dist/suppliers/acme.xmle')).toMatch(/^(?=.*thatched)(?=.*premBuilding)(?!.*premSurcharge)/);
  });
});
