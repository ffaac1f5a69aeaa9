// Times a Summary Page in Chromium: tsx packages/summary/measure.ts ROOT ENTRY QUOTE.json
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { viewOfProgram } from '@tame/compiler';
import { launchBrowser } from '../../tests/support/browser.ts';
import { renderSummary } from './src/index.ts';
import { buildPageData } from './src/model/build.ts';
import { linked } from './src/testing/programs.ts';

const SAMPLES = 40;
const LOADS = 5;

// What runs in the page is given as text, since tsx adds calls to helpers of its own to a function.
const PAINTED = 'new Promise((done) => requestAnimationFrame(() => setTimeout(done)))';
const timed = (action: string): string =>
  `(async () => { await ${PAINTED}; const start = performance.now(); ${action}; await ${PAINTED}; return performance.now() - start })()`;
const going = (address: string): string =>
  `location.hash = ${JSON.stringify(address)}; await new Promise((done) => addEventListener('hashchange', done))`;
const typing = (selector: string, text: string): string =>
  `Object.assign(document.querySelector('${selector}'), { value: '${text}' }).dispatchEvent(new Event('input'))`;
const RATED = `await new Promise((done) => new MutationObserver(done).observe(outcome, { childList: true }))`;

function sample<T>(items: readonly T[]): T[] {
  return items.filter((_, i) => i % Math.ceil(items.length / SAMPLES) === 0);
}

function report(what: string, times: number[]): void {
  const sorted = times.toSorted((a, b) => a - b).map(Math.round);
  console.log(`${what}: median ${sorted[sorted.length >> 1]} ms, worst ${sorted.at(-1)} ms`);
}

const [root = '.', entry = '', quote = ''] = process.argv.slice(2);
const program = await linked(entry, { root });
const start = performance.now();
const html = renderSummary(program);
console.log(`render: ${Math.round(performance.now() - start)} ms, ${(html.length / 1e6).toFixed(1)} MB`);
const { definitions, packages } = buildPageData(viewOfProgram(program));

const folder = mkdtempSync(join(tmpdir(), 'tame-summary-'));
const file = join(folder, 'summary.html');
writeFileSync(file, html);
const browser = await launchBrowser();
try {
  const viewport = { width: 1440, height: 1000 };
  const loads: number[] = [];
  let page = await browser.newPage({ viewport });
  while (loads.length < LOADS) {
    await page.close();
    page = await browser.newPage({ viewport });
    await page.goto(pathToFileURL(file).href);
    loads.push(await page.evaluate(`${PAINTED}.then(() => performance.now())`));
  }
  report('load', loads);
  await page.setInputFiles('#form input[type=file]', quote);

  const measure = async (what: string, actions: string[]): Promise<void> => {
    const times: number[] = [];
    for (const action of actions) times.push(await page.evaluate(timed(action)));
    report(what, times);
  };
  const addresses = sample(definitions).map(({ kind, name }) => `#/${kind === 'class' ? 'class' : 'name'}/${name}`);
  const keystrokes = Array.from({ length: SAMPLES }, (_, i) => `${typing('.controls input', String(i))}; ${RATED}`);
  const queries = ['p', 'pr', 'pre', 'prem', 'prem w'].map((text) => typing('.search input', text));
  await measure(
    'open a package',
    sample(packages).map(({ name }) => going(`#/package/${name}`)),
  );
  await measure('open a definition', addresses.map(going));
  await measure('keystroke in the form, to new values', keystrokes);
  await measure('keystroke in the search', queries);
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
