import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser, skipBrowser } from '../support/browser.ts';
import { applyBlock, blocksOf } from './blocks.ts';

const REPOSITORY = path.join(import.meta.dirname, '../..');

test.skipIf(skipBrowser)('the page that the tutorial ends with quotes, declines and follows its table', async () => {
  const files = { 'package.json': '{ "type": "module" }' };
  for (const block of blocksOf(readFileSync(path.join(REPOSITORY, 'docs/tutorial.md'), 'utf8')))
    applyBlock(files, block);

  const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'tame-tutorial-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), text);
  }
  mkdirSync(path.join(root, 'node_modules'));
  symlinkSync(REPOSITORY, path.join(root, 'node_modules/unplugin-tame'), 'junction');

  const server = await createServer({ root, logLevel: 'silent', server: { port: 0 } });
  onTestFinished(() => server.close());
  await server.listen();
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const shows = (text) => expect.poll(() => page.locator('output').textContent(), { timeout: 30_000 }).toBe(text);

  await page.goto(server.resolvedUrls.local[0]);
  await shows('Premium: $1000.00');
  await page.getByLabel('Value').fill('');
  await shows('Enter the value of the shop');
  await page.getByLabel('Value').fill('600000');
  await shows('Declined: A shop worth over $500,000 needs an alarm');
  await page.getByLabel('Alarm').check();
  await shows('Premium: $1850.00');
  writeFileSync(path.join(root, 'fire-rate.csv'), files['fire-rate.csv'].replace('0.3%', '0.4%'));
  await shows('Premium: $2450.00');
});
