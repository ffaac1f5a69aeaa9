// Every bundler and mode against every kind of change, each compared with a fresh build.
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../browser/app.ts';
import { bundle, run } from '../bundlers/bundlers.ts';
import { constant, createProject, until } from '../bundlers/project.ts';
import { skipBrowser } from '../support/browser.ts';
import { BROWSER_MODES, diskCache, MODES } from './modes.ts';
import { CHANGES, createStaleProject, freshOutcome, premiumIn } from './project.ts';

const TIMEOUT = 240_000;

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

test.each(['webpack', 'rspack'])('the cache on disk of %s hides no change of options', async (bundler) => {
  const project = createProject({ 'main.js': `export { default } from './main.xml';` });
  project.write(
    'main.xml',
    `<package xmlns="http://www.lovullo.com/rater" xmlns:c="http://www.lovullo.com/calc">
    <import package="/fee" /><rate yields="___yield"><c:value-of name="FEE" /></rate></package>`,
  );
  const fees = { ny: 100, tx: 200 };
  for (const [root, fee] of Object.entries(fees)) project.write(`${root}/fee.xml`, constant('FEE', fee));
  for (const [root, fee] of Object.entries(fees)) {
    await bundle(bundler, project.root, { tame: { root }, config: diskCache(bundler)(project) });
    expect(await premiumIn(project.read('dist/main.js'))).toBe(fee);
  }
  await bundle(bundler, project.root, { tame: { root: 'tx', checks: 'warn' }, config: diskCache(bundler)(project) });
  expect(run(project, (main) => main.default({}).warnings)).toEqual([]);
});
