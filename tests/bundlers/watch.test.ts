import { describe, expect, onTestFinished, test } from 'vitest';
import { loadModule } from '../support/raters.ts';
import { esbuildOptions, rolldownOptions, rollupOptions, viteConfig, webpackCompiler } from './bundlers.ts';
import { constant, createProject, INPUT, PREMIUM, until } from './project.ts';

function follow(watcher, report) {
  watcher.on('event', ({ code, error, result }) => {
    if (code === 'ERROR' || code === 'BUNDLE_END') report(error?.message ?? '');
    result?.close();
  });
  return () => watcher.close();
}

async function watchWebpackLike(name, root, report) {
  const compiler = await webpackCompiler(name, root, { config: { cache: true } });
  const watching = compiler.watch({}, (error, stats) =>
    report(error?.message ?? stats.toJson({ all: false, errors: true }).errors[0]?.message ?? ''),
  );
  return () => new Promise((resolve) => watching.close(resolve));
}

/** Each starts watching, calls `report` with the error of every build or `''`, and gives the function that stops it. */
const WATCHERS = {
  async vite(root, report) {
    const config = await viteConfig(root, {});
    config.build.watch = {};
    return follow(await (await import('vite')).build(config), report);
  },
  rollup: async (root, report) => follow((await import('rollup')).watch(await rollupOptions(root, {})), report),
  rolldown: async (root, report) => follow((await import('rolldown')).watch(await rolldownOptions(root, {})), report),
  async esbuild(root, report) {
    const options = await esbuildOptions(root, {});
    options.plugins.push({
      name: 'report',
      setup: (build) => build.onEnd(({ errors }) => report(errors[0]?.text ?? '')),
    });
    const context = await (await import('esbuild')).context(options);
    await context.watch();
    return () => context.dispose();
  },
  webpack: (root, report) => watchWebpackLike('webpack', root, report),
  rspack: (root, report) => watchWebpackLike('rspack', root, report),
};

describe.each(Object.keys(WATCHERS))('%s --watch', (bundler) => {
  async function watch(project) {
    let outcome: string | undefined;
    onTestFinished(
      await WATCHERS[bundler](project.root, (error) => {
        outcome = error;
      }),
    );
    return {
      fails: (part) => until(() => expect(outcome).toContain(part)),
      gives: (premium) =>
        until(async () => {
          expect(outcome).toBe('');
          expect((await loadModule(project.read('dist/main.js'))).default(INPUT).premium).toBe(premium);
        }),
    };
  }

  test('rebuilds after each edit, and recovers from errors', async () => {
    const project = createProject({ '../shared/tax.xml': constant('TAX', 0) });
    project.addToAcme('../../shared/tax', 'TAX');
    const { gives, fails } = await watch(project);
    await gives(PREMIUM);

    project.edit('tables/zones.csv', '\n1,2\n', '\n1,3\n');
    await gives(PREMIUM + 100);
    project.editAtomically('../shared/tax.xml', '"0"', '"1000"');
    await gives(PREMIUM + 1100);
    project.edit('common/building.xml', 'name="area"', 'name="aera"');
    await fails('aera');
    project.edit('common/building.xml', 'name="aera"', 'name="zone"');
    await gives(1035);
    project.remove('../shared/tax.xml');
    await fails('shared/tax');
    project.write('../shared/tax.xml', constant('TAX', 2468));
    await gives(2503);
    project.edit('../shared/tax.xml', '2468', '2469');
    await gives(2504);
    await until(() => expect(project.read('dist/suppliers/acme.xmle')).toContain('2469'));
  });

  test('recovers when the first build lacked an import and its folder', async () => {
    const project = createProject();
    project.addToAcme('/new/folder/tax', 'TAX');
    const { gives, fails } = await watch(project);
    await fails('new/folder/tax');
    project.write('new/folder/tax.xml', constant('TAX', 1000));
    await gives(PREMIUM + 1000);
  });
});
