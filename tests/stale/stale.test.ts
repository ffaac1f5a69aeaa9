// Every bundler and mode against every kind of change, each compared with a fresh build.
import { rmSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../browser/app.ts';
import { bundle, run } from '../bundlers/bundlers.ts';
import { startDevServer } from '../bundlers/dev-server.ts';
import { constant, createProject, until } from '../bundlers/project.ts';
import { skipBrowser } from '../support/browser.ts';
import { pkg } from '../support/raters.ts';
import { BROWSER_MODES, diskCache, MODES } from './modes.ts';
import { CHANGES, createStaleProject, freshOutcome, premiumIn } from './project.ts';

const TIMEOUT = 240_000;

/** A rater whose premium is the fee under the root. */
const STATES = {
  'main.js': `export { default } from './main.xml';`,
  'main.xml': pkg('<yield><c:value-of name="FEE" /></yield>', { imports: ['/fee'] }),
  'ny/fee.xml': constant('FEE', 100),
  'tx/fee.xml': constant('FEE', 200),
};

async function followsEveryChange(start, open) {
  const project = createStaleProject();
  const outcome = await start(project, open);
  let last;
  for (const [name, change] of Object.entries({ 'the start': () => {}, ...CHANGES })) {
    change(project);
    const fresh = await freshOutcome(project);
    expect(fresh, name).not.toBe(last);
    await until(async () => expect(await outcome(), `after ${name}`).toBe(fresh));
    last = fresh;
  }
}

test.each(Object.entries(MODES))('%s', (_, start) => followsEveryChange(start), TIMEOUT);

describe.skipIf(skipBrowser)('in a page', () => {
  const open = useBrowser();
  test.each(Object.entries(BROWSER_MODES))('%s', (_, start) => followsEveryChange(start, open), TIMEOUT);
});

test('the dev server sees a root that is a link move', async () => {
  const project = createProject(STATES);
  symlinkSync('ny', project.path('current'));
  const { server } = await startDevServer(project, {}, { root: 'current' });
  const gives = (fee) =>
    until(async () => expect((await server.ssrLoadModule('/main.js')).default({}).premium).toBe(fee));
  await gives(100);
  rmSync(project.path('current'));
  symlinkSync('tx', project.path('current'));
  await gives(200);
});

test.each(['webpack', 'rspack'])('the cache on disk of %s hides no change of options', async (bundler) => {
  const project = createProject(STATES);
  for (const [root, fee] of Object.entries({ ny: 100, tx: 200 })) {
    await bundle(bundler, project.root, { tame: { root }, config: diskCache(bundler)(project) });
    expect(await premiumIn(project.read('dist/main.js'))).toBe(fee);
  }
  await bundle(bundler, project.root, { tame: { root: 'tx', checks: 'warn' }, config: diskCache(bundler)(project) });
  expect(run(project, (main) => main.default({}).warnings)).toEqual([]);
});
