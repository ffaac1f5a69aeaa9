// Each folder of `projects/` is installed as a user would have it: its lockfile, and then the packed package.
// Set FRAMEWORKS_DIR to keep the installations between runs.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { findPaths } from '@tame/node';
import { afterAll, beforeAll, beforeEach, expect, inject, onTestFailed, onTestFinished, vi } from 'vitest';

const QUIET = {
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  DO_NOT_TRACK: '1',
  NO_COLOR: '1',
};
/** What npm and Vitest set for this repository would mislead the tools of another project. */
const OURS =
  /^(npm_config_(local_)?prefix$|npm_package_|VITE|NODE_ENV$|NODE_PATH$|TEST$|MODE$|DEV$|PROD$|SSR$|BASE_URL$)/;

/** The rate of zone 2 in `private/`, which only servers import. */
export const SECRET = '8.6421';

export function until(check) {
  return vi.waitFor(check, { timeout: 90_000, interval: 200 });
}

/** Every test starts on a fresh copy of the project's files, with the rater in both `raters/` and `private/`. */
export function useProject(name, ...shared) {
  const kept = process.env.FRAMEWORKS_DIR;
  const root = join(kept ?? fs.realpathSync(tmpdir()), kept ? name : `tame-${name}-${process.pid}`);
  const path = (file) => join(root, file);
  const project = {
    path,
    read: (file) => fs.readFileSync(path(file), 'utf8'),
    write: (file, text) => fs.writeFileSync(path(file), text),
    edit(file, from, to) {
      expect(project.read(file)).toContain(from);
      project.write(file, project.read(file).replace(from, to));
    },
    /** The files of a folder that hold anything of the private rater. */
    leaks: (folder) =>
      findPaths(path(folder), '**', { hidden: true }).filter(
        (file) => file.includes('private') || /8\.?6421/.test(project.read(`${folder}/${file}`)),
      ),
    start: (line, env) => start(root, line, env),
    /** Gives what the command printed, or throws it. */
    async run(line, env) {
      const command = spawnIn(root, line, env);
      const [status] = await command.closed;
      if (status !== 0) throw new Error(`${line} ended with ${status}\n${command.output}`);
      return command.output;
    },
    /** Starts a server on the port in `$PORT`, and gives its address once it answers. */
    async serve(line) {
      const port = await freePort();
      const url = `http://127.0.0.1:${port}/`;
      // Next.js would ask the registry for its latest version.
      project.start(line, { PORT: port, HOST: '127.0.0.1', npm_config_registry: url });
      await until(async () => expect((await fetch(url, { signal: AbortSignal.timeout(60_000) })).status).toBe(200));
      return url;
    },
  };

  const reset = () => {
    fs.mkdirSync(root, { recursive: true });
    for (const file of fs.readdirSync(root))
      if (file !== 'node_modules') fs.rmSync(path(file), { recursive: true, force: true, maxRetries: 5 });
    const copy = (from, to) => fs.cpSync(join(import.meta.dirname, from), path(to), { recursive: true });
    for (const folder of [`projects/${name}`, ...shared]) copy(folder, '.');
    for (const folder of ['raters', 'private']) copy('raters', folder);
    project.edit('private/rates.csv', '7.7731', SECRET);
  };
  beforeAll(async () => {
    reset();
    const npm = (line) => {
      const install = () =>
        project.run(`npm ${line} --include=dev --prefer-offline --ignore-scripts --no-audit --no-fund`);
      return install().catch(install);
    };
    if (!fs.existsSync(path('node_modules'))) await npm('ci');
    fs.rmSync(path('node_modules/unplugin-tame'), { recursive: true, force: true });
    await npm(`install --no-save "${inject('tarball')}"`);
  });
  beforeEach(reset);
  afterAll(() => kept || fs.rmSync(root, { recursive: true, force: true, maxRetries: 5 }));
  return project;
}

function spawnIn(cwd, line, extra = {}) {
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name)));
  const PATH = join(cwd, 'node_modules/.bin') + delimiter + process.env.PATH;
  const env = { ...inherited, ...QUIET, PATH, ...extra };
  // In a group of its own, so that its children can be stopped with it.
  const child = spawn(line, { cwd, env, shell: true, detached: true });
  const command = { pid: child.pid, output: '', closed: once(child, 'close') };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (data) => {
      command.output += stripVTControlCharacters(String(data));
    });
  }
  return command;
}

/** Runs a command until the test ends. */
function start(cwd, line, env) {
  const command = spawnIn(cwd, line, env);
  onTestFailed(() => console.error(`$ ${line}\n${command.output}`));
  onTestFinished(async () => {
    try {
      process.kill(-command.pid, 'SIGKILL');
    } catch {
      // It has ended by itself.
    }
    await Promise.race([command.closed, new Promise((resolve) => setTimeout(resolve, 5000))]);
  });
  return command;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
