import { describe, expect, test } from 'vitest';
import { startDevServer } from '../bundlers/dev-server.ts';
import { createProject, until } from '../bundlers/project.ts';
import { skipBrowser } from '../support/browser.ts';
import { useBrowser } from './app.ts';

describe.skipIf(skipBrowser)('/__tame/', () => {
  const open = useBrowser();

  test('lists the programs and the imported packages as they come', async () => {
    const project = createProject();
    const { url, server } = await startDevServer(project, { base: '/base/' });
    const { page } = await open(`${url}__tame`);
    const lists = (...names) => until(async () => expect(await page.locator('li a').allTextContents()).toEqual(names));

    await lists('suppliers/acme', 'suppliers/birch');
    await server.ssrLoadModule('/common/building.xml');
    await lists('common/building', 'suppliers/acme', 'suppliers/birch');
    project.rename('suppliers/birch.xml', 'suppliers/<b> & ü.xml');
    await lists('common/building', 'suppliers/<b> & ü', 'suppliers/acme');
    await page.click('text=<b>');
    await until(async () => expect(await page.title()).toContain('Birch'));
  });

  test('a Summary Page follows edits, and shows the diagnostics after an error', async () => {
    const project = createProject();
    const { page } = await open(`${(await startDevServer(project)).url}__tame/suppliers/acme`);
    const holds = (part) => until(async () => expect(await page.content()).toContain(part));

    expect(await page.title()).toContain('Acme');
    project.edit('common/risk.xml', 'Floor area', 'Area of all floors');
    await holds('Area of all floors');
    project.edit('common/building.xml', 'name="area"', 'name="arrea"');
    await holds('common/building.xml:12:25');
    expect(await page.textContent('pre')).toContain('<c:value-of name="arrea" />');
    project.edit('common/building.xml', 'name="arrea"', 'name="area"');
    await holds('Area of all floors');
  });
});
