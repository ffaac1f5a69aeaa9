import tame from 'unplugin-tame/vite';
import { createLogger, createServer, mergeConfig } from 'vite';
import { expect, onTestFinished } from 'vitest';
import { until } from './project.ts';

/** Vite's dev server on a free port, closed after the test. `logs` has its warnings and errors. */
export async function startDevServer(project, config = {}, options = {}) {
  const logs = [];
  const record = (message) => logs.push(message);
  const customLogger = { ...createLogger('silent'), warn: record, warnOnce: record, error: record };
  const defaults = {
    root: project.root,
    configFile: false,
    customLogger,
    plugins: [tame(options)],
    server: { host: '127.0.0.1', port: 0 },
  };
  const server = await createServer(mergeConfig(defaults, config));
  onTestFinished(() => server.close());
  await server.listen();
  await untilWatching(server, project);
  return { server, logs, url: server.resolvedUrls.local[0] };
}

/** A watcher misses whatever happens before it has found a file. */
export function untilWatching({ watcher }, project) {
  return until(() => {
    for (const folder of ['common', 'map', 'suppliers', 'tables'])
      expect(watcher.getWatched()[project.path(folder)]?.length).toBeGreaterThan(0);
  });
}
