import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { startDevServer } from '../bundlers/dev-server.ts';
import { constant, createProject, INPUT, PREMIUM, until } from '../bundlers/project.ts';
import { skipBrowser } from '../support/browser.ts';
import { APP, useBrowser } from './app.ts';

describe.skipIf(skipBrowser)('hot reload', () => {
  const open = useBrowser();

  /** The app, running, with something typed into its form. */
  async function start(project, premium = PREMIUM, config = {}) {
    const { url, logs } = await startDevServer(project, config);
    const app = await open(url);
    await app.shows(premium);
    await app.connected();
    await app.page.fill('#note', 'typed');
    const keptState = async () => expect(await app.page.inputValue('#note')).toBe('typed');
    return { ...app, url, serverLogs: logs, keptState };
  }

  test('follows the entry, a deep package, a template, a table and a map, without a page load', async () => {
    const project = createProject(APP);
    const { page, shows, keptState, serverLogs } = await start(project);

    project.edit('common/risk.xml', 'value="25"', 'value="26"');
    await shows(233);
    project.edit('common/surcharge.xml', 'value="7"', 'value="17"');
    await shows(243);
    project.edit('tables/zones.csv', '\n1,2\n', '\n1,3\n');
    await shows(343);
    project.edit('suppliers/acme.xml', 'name="FEE"', 'name="area"');
    await shows(417);
    project.edit('map/input.xml', '</program-map>', '<map to="zone" from="site" />$&');
    await page.waitForFunction(() => acme.quote({ floor: 10, site: 9 }).premium === 110);
    await keptState();
    expect(serverLogs).toEqual([]);
  });

  test('whatever the app holds follows, and stays plain data', async () => {
    const project = createProject(APP);
    const { page, shows } = await start(project);
    await page.evaluate(() => {
      const { rater, consts, params, schema } = acme;
      const { classify } = rater;
      window.held = { rater, consts, params, classify, area: params.area, validate: schema['~standard'].validate };
      window.stoppedCalls = 0;
      acme.subscribe(() => stoppedCalls++)();
    });
    const added = '<param name="age" type="integer" default="0" desc="Age" /><const name="FEE" value="30"';
    const risk = project.read('common/risk.xml').replace('<const name="FEE" value="25"', added);
    project.write(
      'common/risk.xml',
      risk.replace('"float" default="0"', '"float" default="5"').replace('value="ROOF_THATCH"', 'value="ROOF_TILE"'),
    );
    project.addToAcme('/rater/core/when', 'age');
    await shows(230);

    await page.waitForFunction(() => 'age' in held.params);
    const seen = await page.evaluate(() => ({
      fee: structuredClone(held.consts).FEE,
      sameConsts: held.rater.consts === held.consts,
      defaultArea: held.area.default,
      thatched: held.classify({ roof: [1] }).thatched,
      issues: held.validate({ age: 1 }).issues,
      stoppedCalls,
    }));
    expect(seen).toEqual({
      fee: 30,
      sameConsts: true,
      defaultArea: 5,
      thatched: true,
      issues: undefined,
      stoppedCalls: 0,
    });
  });

  test('touches only the raters that use the file, and sends no table again', async () => {
    const project = createProject(APP);
    const { page, shows } = await start(project);
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    project.editAtomically('common/surcharge.xml', 'value="7"', 'value="8"');
    await shows(PREMIUM + 1);
    expect(await page.evaluate(() => updates)).toEqual(['acme']);
    expect(requests).toEqual([expect.stringContaining('acme.xml')]);
  });

  test('shows an error at its line while the last good rater works, until it is fixed', async () => {
    const project = createProject(APP);
    const { page, overlay, shows, showsError, showsNoError, keptState, serverLogs } = await start(project);

    project.edit('common/building.xml', 'name="area"', 'name="arrea"');
    await showsError('`arrea` is not defined');
    expect(await overlay.locator('.file').textContent()).toBe(`${project.path('common/building.xml')}:12:25`);
    expect(await overlay.locator('.frame').textContent()).toContain('did you mean `area`');
    expect(await page.evaluate((input) => acme.rater(input).premium, INPUT)).toBe(PREMIUM);
    expect(serverLogs.join()).toContain('common/building.xml:12:25');

    project.edit('common/building.xml', 'name="arrea"', 'name="zone"');
    await shows(34);
    await showsNoError();
    await keptState();
  });

  test('keeps the overlay while another rater is broken', async () => {
    const project = createProject(APP);
    const { shows, showsError, showsNoError, keptState } = await start(project);
    project.edit('suppliers/birch.xml', 'premBuilding', 'nothing');
    await showsError('`nothing`');
    project.edit('common/surcharge.xml', 'value="7"', 'value="8"');
    await shows(PREMIUM + 1);
    await showsError('`nothing`');
    project.edit('suppliers/birch.xml', 'nothing', 'premBuilding');
    await showsNoError();
    await keptState();
  });

  test('recovers when the first load failed', async () => {
    const project = createProject(APP);
    project.addToAcme('/new/tax', 'TAX');
    const { shows, showsError, showsNoError } = await open((await startDevServer(project)).url);
    await showsError('/new/tax');
    project.write('new/tax.xml', constant('TAX', 1000));
    await shows(PREMIUM + 1000);
    await showsNoError();
  });

  test('reloads only the page that was opened during an error', async () => {
    const project = createProject(APP);
    const first = await start(project);
    project.edit('suppliers/acme.xml', 'name="FEE"', 'name="FEES"');
    await first.showsError('FEES');
    const second = await open(first.url);
    await second.connected();
    await second.showsError('FEES');
    await second.page.keyboard.press('Escape');

    project.edit('suppliers/acme.xml', 'name="FEES"', 'name="area"');
    await first.shows(307);
    await second.shows(307);
    await first.keptState();
  });

  test('follows files that are created, shadowed, renamed, emptied and deleted', async () => {
    const project = createProject(APP);
    const { shows, showsError, showsNoError, keptState } = await start(project);

    project.addToAcme('/common/tax', 'TAX');
    await showsError('/common/tax');
    project.write('common/tax.xml', constant('TAX', 1000));
    await shows(1232);
    project.rename('common/tax.xml', 'common/levy.xml');
    await showsError('/common/tax');
    project.edit('suppliers/acme.xml', '/common/tax', '/common/levy');
    await showsNoError();
    project.write('tables/zones.csvm', 'zone,rate\n1,5\n');
    await shows(1532);
    project.remove('tables/zones.csvm');
    await shows(1232);

    const acme = project.read('suppliers/acme.xml');
    project.write('suppliers/acme.xml', '');
    await showsError('acme.xml:1:');
    project.remove('suppliers/acme.xml');
    await showsError('missing-');
    project.write('suppliers/acme.xml', acme.replace('name="FEE"', 'name="area"'));
    await shows(1307);
    await showsNoError();
    await keptState();
  });

  test('forgets a rater that the app no longer imports', async () => {
    const project = createProject(APP);
    const { page, overlay, shows, showsError, logs } = await start(project);
    project.rename('suppliers/birch.xml', 'suppliers/cedar.xml');
    await showsError('birch.xml');
    logs.length = 0;
    project.edit('app.js', 'birch.xml', 'cedar.xml');
    await page.waitForFunction(() => window.birch?.rater.supplier === 'cedar');
    await until(() => expect(logs).toContain('[vite] connected.'));
    for (const fee of [26, 27]) {
      project.edit('common/risk.xml', `value="${fee - 1}"`, `value="${fee}"`);
      await shows(207 + fee);
      expect(await overlay.count()).toBe(0);
    }
  });

  test('follows a file outside the root, found by an alias', async () => {
    const project = createProject({ ...APP, '../shared/tax.xml': constant('TAX', 0) });
    project.addToAcme('@shared/tax', 'TAX');
    const config = { resolve: { alias: { '@shared': project.path('../shared') } } };
    const { shows, showsError, keptState } = await start(project, PREMIUM, config);

    project.edit('../shared/tax.xml', '"0"', '"1000"');
    await shows(1232);
    project.editAtomically('../shared/tax.xml', '"1000"', '"2000"');
    await shows(2232);
    project.remove('../shared');
    await showsError('@shared/tax');
    project.write('../shared/tax.xml', constant('TAX', 3000));
    await shows(3232);
    project.edit('../shared/tax.xml', '"3000"', '"4000"');
    await shows(4232);
    await keptState();
  });

  test('ends on the last of a burst of saves', async () => {
    const project = createProject(APP);
    const { shows, showsNoError, keptState } = await start(project);
    const risk = project.read('common/risk.xml');
    for (let fee = 1; fee <= 30; fee++) {
      project.write('common/risk.xml', '');
      await new Promise((resolve) => setTimeout(resolve, fee % 7));
      project.write('common/risk.xml', risk.replace('value="25"', `value="${fee}000"`));
    }
    await shows(30_207);
    await showsNoError();
    await keptState();
  });

  test('follows a rater with a query, under a base and a linked root', async () => {
    const project = createProject(APP);
    project.edit('app.js', 'acme.xml', 'acme.xml?only=premium,thatched&debug');
    symlinkSync(project.root, project.path('../link'), 'junction');
    const { shows, keptState } = await start(project, PREMIUM, { base: '/base/', root: project.path('../link') });
    project.edit('common/risk.xml', 'value="25"', 'value="26"');
    await shows(PREMIUM + 1);
    await keptState();
  });

  test('follows a rater that a pre-bundled dependency imports', async () => {
    const project = createProject({
      ...APP,
      'node_modules/quoter/package.json': '{ "name": "quoter", "type": "module", "main": "index.js" }',
      'node_modules/quoter/index.js': `export { rater, subscribe } from './rater.xml';`,
    });
    project.write('node_modules/quoter/rater.xml', project.read('suppliers/acme.xml'));
    project.edit('app.js', './suppliers/acme.xml', 'quoter');
    const { page, shows, keptState } = await start(project);
    expect(project.has('node_modules/.vite/deps/quoter.js')).toBe(true);

    project.edit('common/risk.xml', 'value="25"', 'value="26"');
    await shows(PREMIUM + 1);
    await keptState();
    await page.reload();
    await shows(PREMIUM + 1);
  });
});
