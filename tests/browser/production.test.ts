import tame from 'unplugin-tame/vite';
import { build, preview } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { outputOf } from '../bundlers/bundlers.ts';
import { startDevServer } from '../bundlers/dev-server.ts';
import { createProject, INPUT, PREMIUM } from '../bundlers/project.ts';
import { skipBrowser } from '../support/browser.ts';
import { APP, useBrowser } from './app.ts';

const IN_WORKER = {
  ...APP,
  'app.js': `
    const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }) => { document.querySelector('#premium').textContent = data.vars.premBuilding; };`,
  'worker.js': `import rater from './suppliers/acme.xml'; postMessage(rater(${JSON.stringify(INPUT)}));`,
};

async function serveBuild({ root }) {
  const config = { root, configFile: false, logLevel: 'silent', plugins: [tame()] };
  await build(config);
  const headers = { 'Content-Security-Policy': "default-src 'none'; script-src 'self'; img-src data:" };
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0, headers } });
  onTestFinished(() => server.close());
  return server.resolvedUrls.local[0];
}

describe.skipIf(skipBrowser)('a rater in a browser', () => {
  const open = useBrowser();

  test('runs under a strict Content-Security-Policy', async () => {
    const { shows, logs } = await open(await serveBuild(createProject(APP)));
    await shows(PREMIUM);
    expect(logs).toEqual([]);
  });

  test('runs in a worker of a build', async () => {
    const project = createProject(IN_WORKER);
    await (await open(await serveBuild(project))).shows(200);
    expect(outputOf(project)).toHaveProperty(['suppliers/acme.xmle']);
  });

  test('runs in a worker of the dev server', async () => {
    await (await open((await startDevServer(createProject(IN_WORKER))).url)).shows(200);
  });
});
