import tame from 'unplugin-tame/vite';
import { createLogger, createServer, mergeConfig } from 'vite';
import { onTestFinished } from 'vitest';

/** Vite's dev server on a free port, closed after the test. `logs` has its warnings and errors. */
export async function startDevServer(project, config = {}, options = {}) {
  const logs = [];
  const record = (message) => logs.push(message);
  const customLogger = { ...createLogger('silent'), warn: record, warnOnce: record, error: record };
  const defaults = {
    root: project.root,
    configFile: false,
    customLogger,
    plugins: config.plugins ? [] : [tame(options)],
    server: { host: '127.0.0.1', port: 0 },
  };
  const server = await createServer(mergeConfig(defaults, config));
  onTestFinished(() => server.close());
  await server.listen();
  return { server, logs, url: server.resolvedUrls.local[0] };
}
