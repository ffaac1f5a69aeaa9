// The option `checks` in each place where the plugin runs. Zone 99 has no row.
import { describe, expect, test } from 'vitest';
import { bundle, run } from '../bundlers/bundlers.ts';
import { startDevServer } from '../bundlers/dev-server.ts';
import { createProject, INPUT, PREMIUM, until } from '../bundlers/project.ts';
import { skipBrowser } from '../support/browser.ts';
import { APP, useBrowser } from './app.ts';

const MISS = { ...INPUT, zone: 99 };
const WARNING = { code: 'no-row', file: 'common/building.xml', line: 13 };

test('a build has checks only if it asks for them, and then its types have `warnings`', async () => {
  const project = createProject();
  const rate = async (tame) => {
    await bundle('esbuild', project.root, { tame });
    return run(project, (main, input) => main.default(input), MISS);
  };
  expect(await rate({})).not.toHaveProperty('warnings');
  expect(project.read('dist/main.js')).not.toContain('no-row');
  expect((await rate({ checks: 'warn' })).warnings).toMatchObject([WARNING]);
  expect(project.read('suppliers/acme.d.xml.ts')).toContain('warnings: Warning[]');
  expect((await rate({ checks: 'error', warnings: { 'no-row': 'off' } })).warnings).toEqual([]);
  await expect(rate({ checks: 'error' })).rejects.toThrow('common/building.xml:13');
});

describe.skipIf(skipBrowser)('the dev server', () => {
  const open = useBrowser();

  /** Rates the miss twice, and gives the result and what we logged. */
  async function rateInPage(config, options) {
    const { page, shows, logs } = await open((await startDevServer(createProject(APP), config, options)).url);
    await shows(PREMIUM);
    const result = await page.evaluate((input) => {
      acme.rater(input);
      const result = acme.rater(input);
      console.log('rated');
      return result;
    }, MISS);
    await until(() => expect(logs).toContain('rated'));
    return { result, logged: logs.filter((text) => text.includes('[tame]')) };
  }

  test.each([
    ['by default', {}],
    ['in bundled mode', { experimental: { bundledDev: true } }],
  ])('logs each place once %s, and results keep their shape', async (_, config) => {
    const { result, logged } = await rateInPage(config, {});
    expect(Object.keys(result).sort()).toEqual(['classes', 'premium', 'vars']);
    expect(logged).toEqual([expect.stringMatching(/common\/building\.xml:13: .*no-row/)]);
  });

  test('follows the option', async () => {
    expect(await rateInPage({}, { checks: 'warn' })).toMatchObject({ result: { warnings: [WARNING] }, logged: [] });
    expect((await rateInPage({}, { checks: 'off' })).logged).toEqual([]);
  });
});
