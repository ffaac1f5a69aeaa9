import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { useBrowser } from '../browser/app.ts';
import { SECRET, until, useProject } from './project.ts';

const open = useBrowser();
const VITE_DEV = 'vite --host 127.0.0.1 --port $PORT --strictPort';
const VITE_PREVIEW = 'vite preview --host 127.0.0.1 --port $PORT --strictPort';

const textOf = async (page, selector = 'button') => (await page.locator(selector).first().textContent()).trim();
const shows = (page, premium, selector) =>
  until(async () => expect(await textOf(page, selector)).toBe(String(premium)));
const answers = (url, premium) =>
  until(async () => expect(await (await fetch(`${url}api/quote`)).text()).toBe(String(premium)));

/** Each page shows the premium on a button, and a click doubles the area. It works once the page is hydrated. */
function doubles(page) {
  return until(async () => {
    await page.locator('button').first().click();
    expect(await textOf(page)).toBe('300');
  });
}

async function rates(url) {
  await doubles((await open(url)).page);
}

/**
 * Changes a rate until the page shows it, and then changes it back. A page misses the edits made before it has
 * subscribed to updates, and nothing tells when that is. One that reloads has to subscribe again, so the change back is
 * repeated too.
 */
async function untilListening(project, file, read) {
  const table = project.read(file);
  const before = await read();
  let rate = 10;
  const save = (text, check) => {
    project.write(file, text);
    return vi.waitFor(async () => check(await read()), { timeout: 10_000, interval: 200 });
  };
  await until(() => save(table.replace(/^1,.*/m, `1,${rate++}`), (shown) => expect(shown).not.toBe(before)));
  await until(() => save(table, (shown) => expect(shown).toBe(before)));
}

/** A page that reloaded would show 250. */
async function followsAnEdit(project, url) {
  const { page } = await open(url);
  await shows(page, 150);
  await untilListening(project, 'raters/rates.csv', () => textOf(page));
  await doubles(page);
  project.edit('raters/rates.csv', '1.5', '2.5');
  await shows(page, 500);
}

/** Nothing would work out this page's premium again, so its component has to be replaced. */
async function followsAnEditOutsideEffects(project, url) {
  const { page } = await open(url);
  await shows(page, 250, 'output');
  await untilListening(project, 'raters/rates.csv', () => textOf(page, 'output'));
}

async function serverFollowsAnEdit(project, url) {
  await answers(url, 150);
  project.edit('private/rates.csv', '1.5', '3.5');
  await answers(url, 350);
}

describe('React', () => {
  const project = useProject('react');

  test('a fresh checkout builds, but not with a misspelt param', async () => {
    const app = project.read('src/App.tsx');
    project.edit('src/App.tsx', 'zone', 'zoen');
    await expect(project.run('npm run build')).rejects.toThrow("'zoen' does not exist");
    project.write('src/App.tsx', app);
    await project.run('npm run build');
    await rates(await project.serve(VITE_PREVIEW));
  });

  test('an edit shows, and state is kept', async () => {
    await followsAnEdit(project, await project.serve(VITE_DEV));
  });
});

describe('Next.js', () => {
  const project = useProject('next');

  test.each(['turbopack', 'webpack'])('a build with %s rates, and publishes no rate of the server', async (bundler) => {
    project.write('next.config.js', project.read(bundler === 'webpack' ? 'next.config.webpack.js' : 'next.config.js'));
    await project.run(`next build --${bundler}`);
    expect(project.leaks('.next/static')).toEqual([]);
    const url = await project.serve('next start --hostname 127.0.0.1');
    await rates(url);
    await answers(url, 150);
  });

  test("Turbopack's cache on disk hides no upgrade of ours", async () => {
    const loader = 'node_modules/unplugin-tame/dist/loader.js';
    const installed = project.read(loader);
    onTestFinished(() => project.write(loader, installed));
    project.edit('next.config.js', 'turbopack:', 'experimental: { turbopackFileSystemCacheForBuild: true }, $&');
    await project.run('next build');
    project.edit(loader, 'done(null, code,', 'done(null, "export default () => ({ premium: 777 })",');
    await project.run('next build');
    await answers(await project.serve('next start --hostname 127.0.0.1'), 777);
  });

  test('an edit shows in pages and routes, and so does a file that was missing', async () => {
    const url = await project.serve('next dev --hostname 127.0.0.1');
    await serverFollowsAnEdit(project, url);
    await followsAnEdit(project, url);
    project.write('private/rates.csvm', 'zone,rate\n1,4.5\n');
    await answers(url, 450);
  });
});

describe('SvelteKit', () => {
  const project = useProject('sveltekit');

  test('a build rates, and publishes no rate of the server', async () => {
    await project.run('vite build');
    expect(project.leaks('build/client')).toEqual([]);
    const url = await project.serve('node build');
    await rates(url);
    await answers(url, 150);
  });

  test('an edit shows in pages and routes', async () => {
    const url = await project.serve(VITE_DEV);
    await serverFollowsAnEdit(project, url);
    await followsAnEdit(project, url);
    expect(await (await fetch(url)).text()).toMatch(/>250</);
    await followsAnEditOutsideEffects(project, `${url}once`);
  });
});

describe('Nuxt', () => {
  const project = useProject('nuxt');

  test('a build rates, and publishes no rate of the server', async () => {
    project.edit('nuxt.config.js', 'telemetry', `tame: { xmle: 'filed' }, $&`);
    await project.run('nuxt build');
    expect(project.read('filed/private/acme.xmle')).toContain('RATES_RATE_TABLE');
    expect(project.leaks('.output/public')).toEqual([]);
    const url = await project.serve('node .output/server/index.mjs');
    await rates(url);
    await answers(url, 150);
  });

  test('an edit shows in pages and routes', async () => {
    const url = await project.serve('nuxt dev --host 127.0.0.1 --port $PORT');
    await followsAnEdit(project, url);
    await until(async () => expect(await (await fetch(url)).text()).toMatch(/>250</));
    await followsAnEditOutsideEffects(project, `${url}?once`);
    await serverFollowsAnEdit(project, url);
  });
});

describe('Astro', () => {
  const project = useProject('astro');

  test.each(['vite', 'rollup'])(
    'a rater that runs at build time leaves only its result, by the %s entry',
    async (entry) => {
      project.edit('astro.config.js', 'unplugin-tame/vite', `unplugin-tame/${entry}`);
      await project.run('astro build');
      expect(project.read('dist/index.html')).toContain('<output>150</output>');
      expect(project.leaks('dist')).toEqual([]);
    },
  );

  test('an edit reloads the page', async () => {
    const { page } = await open(await project.serve('astro dev --host 127.0.0.1 --port $PORT'));
    await shows(page, 150, 'output');
    await untilListening(project, 'private/rates.csv', () => textOf(page, 'output'));
  });
});

describe.each([6, 7])('Vite %i', (version) => {
  const project = useProject(`vite-${version}`, 'vite-app');

  test('it builds, and its dev server follows an edit', async () => {
    await project.run('vite build');
    expect(project.read('dist/raters/acme.xmle')).toContain('RATES_RATE_TABLE');
    await rates(await project.serve(VITE_PREVIEW));
    await followsAnEdit(project, await project.serve(VITE_DEV));
  });

  test("build --watch follows a worker's rater", async () => {
    project.write('worker.js', `import rater from './raters/acme.xml'; postMessage(rater({}));`);
    project.write('main.js', `new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });`);
    const watcher = project.start('vite build --watch');
    await until(() => expect(watcher.output).toContain('built in'));
    project.edit('raters/rates.csv', '7.7731', SECRET);
    await until(() => expect(project.leaks('dist/assets')).toHaveLength(1));
  });
});

describe('Vite 5', () => {
  const project = useProject('vite-5', 'vite-app');

  test("it is told that it is too old, and still builds by Rollup's entry", async () => {
    await expect(project.run('vite build')).rejects.toThrow('needs Vite 6 or later');
    project.edit('vite.config.js', 'unplugin-tame/vite', 'unplugin-tame/rollup');
    await expect(project.run('vite --host 127.0.0.1')).rejects.toThrow('needs Vite 6 or later');
    await project.run('vite build');
    expect(project.read('dist/raters/acme.xmle')).toContain('RATES_RATE_TABLE');
  });
});
