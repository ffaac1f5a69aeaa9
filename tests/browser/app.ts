import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { INPUT, until } from '../bundlers/project.ts';
import { launchBrowser } from '../support/browser.ts';

/** A page with a form, that shows Acme's premium and puts both raters' exports on `window`. */
export const APP = {
  'index.html': `<!doctype html><link rel="icon" href="data:,"><input id="note"><output id="premium"></output>
    <script type="module" src="./app.js"></script>`,
  'app.js': `
    import * as acme from './suppliers/acme.xml';
    import * as birch from './suppliers/birch.xml';
    const { rater } = acme;
    const show = () => { document.querySelector('#premium').textContent = rater(${JSON.stringify(INPUT)}).premium; };
    Object.assign(window, { acme, birch, updates: [] });
    acme.subscribe(() => { updates.push('acme'); show(); });
    birch.subscribe(() => updates.push('birch'));
    show();`,
};

/** Gives the function that opens a page for one test, in a browser that the suite shares. */
export function useBrowser() {
  let browser = null;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  return async (url) => {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    const logs = [];
    page.on('console', (message) => logs.push(message.text()));
    await page.goto(url);
    const overlay = page.locator('vite-error-overlay');
    return {
      page,
      logs,
      overlay,
      connected: () => until(() => expect(logs).toContain('[vite] connected.')),
      shows: (premium) => until(async () => expect(await page.textContent('#premium')).toBe(String(premium))),
      showsError: (part) => until(async () => expect(await overlay.locator('.window').textContent()).toContain(part)),
      showsNoError: () => overlay.waitFor({ state: 'detached' }),
    };
  };
}
