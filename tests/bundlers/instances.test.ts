import { cpSync } from 'node:fs';
import tame from 'unplugin-tame/vite';
import { describe, expect, test } from 'vitest';
import { BUNDLERS, bundle, outputOf, run } from './bundlers.ts';
import { startDevServer } from './dev-server.ts';
import { createProject, INPUT, PREMIUM, until } from './project.ts';

/** The fixture, with a copy of itself in `tx/` that has another table. */
function twoRoots() {
  const project = createProject();
  for (const folder of ['common', 'map', 'suppliers', 'tables'])
    cpSync(project.path(folder), project.path(`tx/${folder}`), { recursive: true });
  project.edit('tx/tables/zones.csv', '\n1,2\n', '\n1,3\n');
  project.write(
    'main.js',
    `export { default as ny } from './suppliers/acme.xml'; export { default as tx } from './tx/suppliers/acme.xml';`,
  );
  return project;
}

const premiums = ({ ny, tx }, input) => [ny(input).premium, tx(input).premium];

describe.each(BUNDLERS)('%s', (bundler) => {
  test('a package belongs to the nearest root, and has an executable of its own', async () => {
    const project = twoRoots();
    const roots = [project.root, project.path('tx')];
    for (const order of [roots, roots.toReversed()]) {
      await bundle(bundler, project.root, { tame: order.map((root) => ({ root, include: '**/*.xml' })) });
      expect(run(project, premiums, INPUT)).toEqual([PREMIUM, PREMIUM + 100]);
      const executables = Object.keys(outputOf(project)).filter((name) => name.endsWith('.xmle'));
      expect(executables).toEqual(['suppliers/acme.xmle', 'tx/suppliers/acme.xmle']);
    }
  });

  test('each instance has its own options', async () => {
    const project = twoRoots();
    await bundle(bundler, project.root, { tame: [{ xmle: false }, { root: project.path('tx'), dts: false }] });
    expect(Object.keys(outputOf(project))).toEqual(['main.js', 'suppliers/acme.xmle']);
    expect([project.has('suppliers/acme.d.xml.ts'), project.has('tx/suppliers/acme.d.xml.ts')]).toEqual([true, false]);
  });
});

test('the dev server follows and lists the raters of every instance', async () => {
  const project = twoRoots();
  const { server, url } = await startDevServer(project, { plugins: [tame(), tame({ root: 'tx' })] });
  const gives = (expected) =>
    until(async () => expect(premiums(await server.ssrLoadModule('/main.js'), INPUT)).toEqual(expected));
  await gives([PREMIUM, PREMIUM + 100]);
  project.edit('tx/common/risk.xml', 'value="25"', 'value="26"');
  await gives([PREMIUM, PREMIUM + 101]);
  expect(await (await fetch(`${url}__tame/`)).text()).toMatch(/>suppliers\/acme<.*>tx\/suppliers\/acme</s);
});
