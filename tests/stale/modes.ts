// Every way to run a rater that outlives a change. Each starts on a project, and gives the function that tells the
// premium that its user would get now.
import { spawn } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { runInNewContext } from 'node:vm';
import { expect, onTestFinished } from 'vitest';
import {
  bundle,
  esbuildOptions,
  outputOf,
  pluginsOf,
  rolldownOptions,
  rollupOptions,
  viteConfig,
  webpackCompiler,
} from '../bundlers/bundlers.ts';
import { startDevServer } from '../bundlers/dev-server.ts';
import { INPUT, REPOSITORY, until } from '../bundlers/project.ts';
import { FAILED, freshBuild, premiumIn } from './project.ts';

const RATE = `rater(${JSON.stringify(INPUT)}).premium`;
const IMPORT = `import rater, { subscribe } from './suppliers/acme.xml';`;
const WORKER = `${IMPORT} postMessage(${RATE});`;
const START_WORKER = `new Worker(new URL('./worker.js', import.meta.url), { type: 'module' })`;
const SHOW = `const show = (premium) => { document.querySelector('#premium').textContent = premium; };`;
const PAGE =
  '<!doctype html><link rel="icon" href="data:,"><output id="premium"></output><script type="module" src="./app.js"></script>';

/** An executable that is emitted must be as fresh as the bundle. */
async function inOutput(project) {
  const xmle = 'dist/suppliers/acme.xmle';
  if (project.has(xmle)) expect(project.read(xmle) === (await freshBuild(project)).xmle, 'a fresh .xmle').toBe(true);
  return premiumIn(project.read('dist/main.js'));
}

/** `start` calls back after each build with whether it failed, and gives the function that stops it. */
const watching =
  (start, read = inOutput) =>
  async (project) => {
    let hasFailed = false;
    const report = (failure) => {
      hasFailed = Boolean(failure);
    };
    onTestFinished(await start(project, report));
    return () => (hasFailed ? FAILED : read(project));
  };

function follow(watcher, report) {
  watcher.on('event', ({ code, result }) => {
    if (code === 'ERROR' || code === 'BUNDLE_END') report(code === 'ERROR');
    result?.close();
  });
  return () => watcher.close();
}

const watchWebpack = (name, config) => async (project, report) => {
  const compiler = await webpackCompiler(name, project.root, { config: config(project) });
  const watcher = compiler.watch({}, (error, stats) => report(error ?? stats.hasErrors()));
  return () => new Promise((resolve) => watcher.close(resolve));
};

export const diskCache = (name) => (project) => ({
  cache:
    name === 'webpack'
      ? { type: 'filesystem', cacheDirectory: project.path('.cache') }
      : { type: 'persistent', storage: { type: 'filesystem', directory: project.path('.cache') } },
});

/** A build on each request, which may use what the last one left. */
const rebuilding = (prepare) => async (project) => {
  const build = await prepare(project);
  return () =>
    build().then(
      () => inOutput(project),
      () => FAILED,
    );
};

const ssr = (config) => async (project) => {
  project.write('entry.js', `${IMPORT} export const premium = ${RATE};`);
  const { server } = await startDevServer(project, config);
  return () =>
    server.ssrLoadModule('/entry.js').then(
      ({ premium }) => premium,
      () => FAILED,
    );
};

export const MODES = {
  'vite build --watch': watching(async ({ root }, report) => {
    const config = await viteConfig(root, {});
    config.build.watch = {};
    return follow(await (await import('vite')).build(config), report);
  }),
  'vite build --watch, in a worker': watching(
    async (project, report) => {
      project.write('worker.js', WORKER);
      project.write('main.js', START_WORKER);
      const config = await viteConfig(project.root, {});
      config.build.watch = {};
      return follow(await (await import('vite')).build(config), report);
    },
    (project) => {
      const name = readdirSync(project.path('dist/assets')).find((name) => project.read('dist/main.js').includes(name));
      return new Promise((postMessage) => runInNewContext(project.read(`dist/assets/${name}`), { postMessage }));
    },
  ),
  'rollup --watch': watching(async ({ root }, report) =>
    follow((await import('rollup')).watch(await rollupOptions(root, {})), report),
  ),
  'rolldown --watch': watching(async ({ root }, report) =>
    follow((await import('rolldown')).watch(await rolldownOptions(root, {})), report),
  ),
  'esbuild --watch': watching(async ({ root }, report) => {
    const options = await esbuildOptions(root, {});
    options.plugins.push({ name: 'report', setup: (build) => build.onEnd(({ errors }) => report(errors.length)) });
    const context = await (await import('esbuild')).context(options);
    await context.watch();
    return () => context.dispose();
  }),
  'webpack --watch': watching(watchWebpack('webpack', () => ({ cache: true }))),
  'rspack --watch': watching(watchWebpack('rspack', () => ({ cache: true }))),
  'tame build --watch': watching(
    (project, report) => {
      const args = [`${REPOSITORY}/dist/tame.js`, 'build', 'suppliers/acme.xml', '--watch', '--json'];
      const child = spawn(process.execPath, args, { cwd: project.root });
      child.stdout.on('data', (data) => report(!String(data).includes('"files"')));
      return () => void child.kill();
    },
    (project) => premiumIn(project.read('dist/suppliers/acme.js')),
  ),

  'webpack, with a cache on disk': rebuilding(
    (project) => () => bundle('webpack', project.root, { config: diskCache('webpack')(project) }),
  ),
  'rspack, with a cache on disk': rebuilding(
    (project) => () => bundle('rspack', project.root, { config: diskCache('rspack')(project) }),
  ),
  'the loader, with a cache on disk': rebuilding((project) => {
    const module = { rules: [{ test: /\.xml$/, loader: `${REPOSITORY}/dist/loader.js` }] };
    return () => bundle('webpack', project.root, { config: { ...diskCache('webpack')(project), module, plugins: [] } });
  }),
  "Rollup, with the last build's cache": rebuilding(async ({ root }) => {
    const { output, ...input } = await rollupOptions(root, {});
    return async () => {
      const build = await (await import('rollup')).rollup(input);
      input.cache = build.cache;
      await build.write(output);
    };
  }),
  "esbuild's rebuild()": rebuilding(async ({ root }) => {
    const context = await (await import('esbuild')).context(await esbuildOptions(root, {}));
    onTestFinished(() => context.dispose());
    return () => context.rebuild();
  }),
  "Jest's transformer": async (project) => {
    const transformer = (await import('unplugin-tame/jest')).default.createTransformer();
    const args = [
      '',
      project.path('suppliers/acme.xml'),
      { config: { rootDir: project.root }, supportsStaticESM: true },
    ];
    const cache = {};
    return async () => {
      try {
        const key = transformer.getCacheKey(...args);
        cache[key] ??= transformer.process(...args).code;
        return premiumIn(cache[key]);
      } catch {
        return FAILED;
      }
    };
  },
  "Vite's SSR, with preserveSymlinks": ssr({ resolve: { preserveSymlinks: true } }),
};

/** A page whose app is `script`, in Vite's dev server. */
const inVite =
  (script, config = async () => ({})) =>
  async (project, open) => {
    project.write('index.html', PAGE);
    project.write('worker.js', WORKER);
    project.write('app.js', SHOW + script);
    const { page, overlay } = await open((await startDevServer(project, await config(project))).url);
    return async () => ((await overlay.count()) > 0 ? FAILED : Number(await page.textContent('#premium')));
  };

/** A page that polls for hot updates, from a server of the output folder. */
const hotWebpack = (name, script) => async (project, open) => {
  const poll = `setInterval(() => import.meta.webpackHot.status() === 'idle' && import.meta.webpackHot.check(true), 50);`;
  project.write('main.js', `import './app.js'; import.meta.webpackHot.accept('./app.js'); ${poll}`);
  project.write('app.js', SHOW + script);
  const { HotModuleReplacementPlugin } = (await (name === 'webpack' ? import('webpack') : import('@rspack/core')))
    .default;
  // Only whole builds are served.
  let served = {};
  const publish = (compiler) =>
    compiler.hooks.done.tap('publish', () => {
      served = outputOf(project);
    });
  const plugins = [...(await pluginsOf(name)), new HotModuleReplacementPlugin(), publish];
  const output = { path: project.path('dist'), filename: 'app.js', publicPath: '/' };
  const start = watchWebpack(name, () => ({
    mode: 'development',
    experiments: {},
    output,
    plugins,
    optimization: { emitOnErrors: false },
  }));
  const outcome = await watching(start, async () => Number(await page.textContent('#premium')))(project);
  const server = createServer(({ url }, response) => {
    const text = url === '/' ? PAGE : served[url.slice(1)];
    response.writeHead(text ? 200 : 404, { 'Content-Type': url === '/' ? 'text/html' : 'text/javascript' }).end(text);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await until(() => expect(served).toHaveProperty(['app.js']));
  const { page } = await open(`http://127.0.0.1:${server.address().port}/`);
  return outcome;
};

const PLAIN = `${IMPORT} show(${RATE});`;
/** It shows a premium only the first time that it runs in a tab, so neither a reload nor a second run would do. */
const SUBSCRIBER = `${IMPORT}
  if (sessionStorage.hasRun) show(-1);
  else { show(${RATE}); subscribe(() => show(${RATE})); }
  sessionStorage.hasRun = true;`;
const bundledDev = async () => ({ experimental: { bundledDev: true } });

export const BROWSER_MODES = {
  "Vite's dev server, a plain page": inVite(PLAIN),
  "Vite's dev server, a worker": inVite(`${START_WORKER}.onmessage = ({ data }) => show(data);`),
  "Vite's dev server, by Rollup's entry": inVite(SUBSCRIBER, async ({ root }) => ({
    plugins: [(await import('unplugin-tame/rollup')).default({ root })],
  })),
  "Vite's bundled dev mode, a plain page": inVite(PLAIN, bundledDev),
  "Vite's bundled dev mode, a subscriber": inVite(SUBSCRIBER, bundledDev),
  "webpack's hot replacement, a subscriber": hotWebpack('webpack', SUBSCRIBER),
  "webpack's hot replacement, an importer": hotWebpack('webpack', PLAIN),
  "Rspack's hot replacement, a subscriber": hotWebpack('rspack', SUBSCRIBER),
  "Rspack's hot replacement, an importer": hotWebpack('rspack', PLAIN),
};
