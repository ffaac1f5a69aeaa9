import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createServer } from 'vite';
import { launchBrowser, skipBrowser } from '../../tests/support/browser.ts';
import { median } from './probes/clock.ts';
import { editOf } from './probes/edit.ts';
import type { Workload } from './workloads.ts';

const SAVES = 8;
/** Lets the work that follows an update end, as it would between a person's saves. */
const PAUSE_MILLISECONDS = 1000;

/** The median milliseconds from saving the workload's edit to the new premium in a page. There are none without Chromium. */
export async function measureHotReload({ root, entry, quotes }: Workload): Promise<number | undefined> {
  if (skipBrowser) return undefined;
  const [quote] = JSON.parse(readFileSync(quotes, 'utf8'));
  const script = `import rater, { subscribe } from './${entry}';
const show = () => { document.title = rater(${JSON.stringify(quote)}).premium; };
show();
subscribe(show);`;
  writeFileSync(path.join(root, 'main.js'), script);
  writeFileSync(path.join(root, 'index.html'), '<!doctype html><script type="module" src="./main.js"></script>');

  const { default: tame } = await import(pathToFileURL('dist/vite.js').href);
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [tame()],
    server: { host: '127.0.0.1' },
  });
  const browser = await launchBrowser();
  try {
    await server.listen();
    const page = await browser.newPage();
    await page.goto(String(server.resolvedUrls?.local[0]));
    const titleOtherThan = async (old: string): Promise<string> => {
      await page.waitForFunction((title) => document.title !== title, old, { polling: 2 });
      return page.title();
    };

    let premium = await titleOtherThan('');
    const edit = editOf(root);
    const times: number[] = [];
    for (let save = 0; save < SAVES; save++) {
      await page.waitForTimeout(PAUSE_MILLISECONDS);
      const start = performance.now();
      edit.toggle();
      premium = await titleOtherThan(premium);
      times.push(performance.now() - start);
    }
    return median(times);
  } finally {
    await browser.close();
    await server.close();
  }
}
