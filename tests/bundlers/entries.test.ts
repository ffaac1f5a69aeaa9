// Every entry in every bundler.
import { expect, test } from 'vitest';
import { loadModule } from '../support/raters.ts';
import { BUNDLERS, bundle } from './bundlers.ts';
import { createProject, INPUT, PREMIUM } from './project.ts';

const FAMILIES = [['vite', 'rollup', 'rolldown'], ['webpack', 'rspack'], ['esbuild']];
const pairs = BUNDLERS.flatMap((bundler) =>
  BUNDLERS.filter((entry) => entry !== bundler).map((entry) => [entry, bundler]),
);

test.each(pairs)('the entry for %s works in %s, or says which to use', async (entry, bundler) => {
  const project = createProject();
  const building = bundle(bundler, project.root, { entry, tame: { root: project.root } });
  if (FAMILIES.some((family) => family.includes(entry) && family.includes(bundler))) {
    await building;
    expect((await loadModule(project.read('dist/main.js'))).default(INPUT).premium).toBe(PREMIUM);
  } else await expect(building).rejects.toThrow(`import the plugin from 'unplugin-tame/${bundler}'`);
});
