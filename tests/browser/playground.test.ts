import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { build, createServer, preview, type ViteDevServer } from 'vite';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { launchBrowser, skipBrowser } from '../support/browser.ts';

const REPOSITORY = path.join(import.meta.dirname, '../..');
const ALDER = 'Alder Mutual';
const BIRCH = 'Birch Specialty';

/** A copy of the playground that tests may edit, with its dependencies linked in. */
function copyPlayground() {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'tame-playground-')));
  const filter = (file) => !['dist', 'node_modules'].includes(path.basename(file)) && !file.endsWith('tsconfig.json');
  cpSync(path.join(REPOSITORY, 'playground'), root, { recursive: true, filter });
  writeFileSync(path.join(root, 'package.json'), '{ "type": "module" }');
  mkdirSync(path.join(root, 'node_modules'));
  symlinkSync(REPOSITORY, path.join(root, 'node_modules/unplugin-tame'), 'junction');
  symlinkSync(path.join(REPOSITORY, 'node_modules/vite'), path.join(root, 'node_modules/vite'), 'junction');
  return root;
}

describe.skipIf(skipBrowser)('the playground', () => {
  let root: string;
  let browser: Browser;
  let server: ViteDevServer;
  let page: Page;
  let errors: string[];

  const eventually = (read) => expect.poll(read, { timeout: 30_000 });
  const card = (supplier) => page.getByRole('article', { name: supplier });
  const location = (number) => page.getByRole('group', { name: `Location ${number}` });
  const prices = () => page.locator('.price strong').allTextContents();
  const reasons = (supplier) => card(supplier).getByRole('listitem').allTextContents();
  const click = (name) => page.getByRole('button', { name }).click();

  function edit(name, from, to) {
    const file = path.join(root, name);
    const text = readFileSync(file, 'utf8');
    expect(text).toContain(from);
    writeFileSync(file, text.replace(from, to));
  }

  beforeAll(async () => {
    browser = await launchBrowser();
  });

  afterAll(() => browser?.close());

  beforeEach(async () => {
    root = copyPlayground();
    server = await createServer({ root, logLevel: 'silent', server: { port: 0 } });
    await server.listen();
    errors = [];
    page = await browser.newPage();
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(server.resolvedUrls.local[0]);
    await card(ALDER).waitFor();
  });

  afterEach(async () => {
    await page?.close();
    await server?.close();
    rmSync(root, { recursive: true, force: true });
    expect(errors).toEqual([]);
  });

  test('shows both offers, with a breakdown and a referral', async () => {
    expect(await prices()).toEqual(['$7,488', '$8,446']);
    expect(await card(ALDER).getByText('Lowest').isVisible()).toBe(true);
    expect((await card(ALDER).getByRole('cell').allTextContents()).join(' ')).toBe(
      '$3,723 $1,183 $2,268 $1,063 −$824 $75 $7,488',
    );
    expect(await reasons(BIRCH)).toEqual(['Location 1: A building over 50 years old needs an inspection']);

    await click('Rented office');
    expect(await prices()).toEqual(['$825', '$650']);
    expect(await card(ALDER).getByRole('row', { name: 'Raised to the minimum' }).isVisible()).toBe(true);
  });

  test('gives every reason for a decline', async () => {
    await click('Beach café');
    expect(await prices()).toEqual(['No quote', '$4,699']);
    await page.getByLabel('Claims in 5 years').fill('5');
    expect(await reasons(ALDER)).toEqual([
      'More than four claims in five years',
      'Location 1: Wood frame buildings are not written on the coast',
      'Location 1: A restaurant must have sprinklers',
    ]);
    expect(await reasons(BIRCH)).toEqual(['More than four claims in five years']);
  });

  test('adds and removes locations, down to one', async () => {
    await click('Add a location');
    expect(await location(3).locator(':focus').getAttribute('name')).toBe('occupancy');
    expect(await prices()).toEqual(['$8,806', '$9,971']);

    await click('Remove location 1');
    await click('Remove location 1');
    expect(await location(1).getByLabel('Building limit').inputValue()).toBe('500,000');
    expect(await prices()).toEqual(['$1,393', '$1,675']);
    expect(await page.getByRole('button', { name: 'Remove' }).count()).toBe(0);
  });

  test('never rates an answer that is not a number within bounds', async () => {
    const field = location(2).getByLabel('Contents limit');
    for (const text of ['', 'lots', '-5000', '4500.5', '1e6', '999', '25000001']) {
      await field.fill(text);
      expect(await prices()).toEqual(['No quote', 'No quote']);
      const message = page.locator(`#${await field.getAttribute('aria-describedby')}`);
      expect(await message.textContent()).toBe('Enter a whole number from 1,000 to 25,000,000.');
    }
    await field.fill(' $450000 ');
    await field.blur();
    expect(await field.inputValue()).toBe('450,000');
    expect(await field.getAttribute('aria-invalid')).toBeNull();
    expect(await prices()).toEqual(['$7,488', '$8,446']);
  });

  test('fits a narrow screen, with the premiums in view', async () => {
    await page.setViewportSize({ width: 320, height: 640 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    const digest = await page.getByText(`${ALDER} $7,488 · ${BIRCH} $8,446`).boundingBox();
    expect(digest.y).toBeLessThan(640);
  });

  test('follows saved tables and rules, and keeps the form', async () => {
    await click('Remove location 2');
    await location(1).getByLabel('Building limit').fill('1000000');
    expect(await prices()).toEqual(['$5,082', '$4,341']);

    edit('suppliers/alder/base-rate.csv', '0.48,0.35', '0.48,0.20');
    await eventually(prices).toEqual(['$2,933', '$4,341']);
    expect(await page.getByText('Rates reloaded').isVisible()).toBe(true);

    edit('common/tables/contents-factor.csv', 'store,1.35', 'store,1');
    await eventually(prices).toEqual(['$2,775', '$4,110']);

    edit('suppliers/birch.xml', '#3m', '#1m');
    await eventually(prices).toEqual(['$2,775', 'No quote']);

    edit('suppliers/alder/base-rate.csv', '0.48,0.20', '0.48,N/A');
    await eventually(() => reasons(ALDER)).toEqual([expect.stringContaining('must not yield a value of 0')]);
    expect(await location(2).count()).toBe(0);
  });

  test('links to the Summary Page', async () => {
    const href = await page.getByRole('link', { name: 'Summary Page' }).getAttribute('href');
    await page.goto(new URL(href, page.url()).href);
    await page.getByText('suppliers/alder').first().waitFor();
    expect(await card(ALDER).count()).toBe(0);
  });

  test('works as a production build, without the hints', async () => {
    // Vitest sets NODE_ENV, from which Vite would conclude that this is a development build.
    await build({ root, logLevel: 'silent', define: { 'import.meta.env.DEV': 'false' } });
    const built = await preview({ root, logLevel: 'silent', preview: { port: 0 } });
    try {
      await page.goto(built.resolvedUrls.local[0]);
      await eventually(prices).toEqual(['$7,488', '$8,446']);
      expect(await page.locator('[data-dev]:visible').count()).toBe(0);
    } finally {
      await built.close();
    }
  });
});
