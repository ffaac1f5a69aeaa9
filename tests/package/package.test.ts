import { execFile } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { premiumOf, run } from '../bundlers/bundlers.ts';
import { createProject, INPUT, PREMIUM, REPOSITORY, scratchFolder } from '../bundlers/project.ts';

const INSTALL_TIMEOUT = 600_000;
const manifest = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'));

async function exec(cwd, command, ...args) {
  // What `npm test` sets would point an inner npm back at this repository.
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_config_(local_)?prefix$|^VITEST/.test(name));
  const options = { cwd, env: Object.fromEntries(inherited), shell: process.platform === 'win32' };
  const { stdout } = await promisify(execFile)(command, args, options).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout;
}

const tool = (name) => join(REPOSITORY, 'node_modules/.bin', name);

/** `dist/` is already built, and other tests are using it. */
async function pack() {
  const folder = scratchFolder();
  await exec(REPOSITORY, 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

/** A repository of the working tree as it is, so that nothing need be committed first. */
async function gitUrl() {
  const folder = scratchFolder();
  const listed = await exec(REPOSITORY, 'git', 'ls-files', '-z', '-co', '--exclude-standard', '--', ':!tests');
  for (const name of listed.split('\0').filter((name) => name && existsSync(join(REPOSITORY, name))))
    cpSync(join(REPOSITORY, name), join(folder, name));
  const git = (...args) => exec(folder, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args);
  await git('init', '--quiet');
  await git('add', '.');
  await git('commit', '--quiet', '--no-gpg-sign', '--message', 'Snapshot');
  return `git+${pathToFileURL(folder)}`;
}

test('the package passes publint and attw', async () => {
  const tarball = await pack();
  await exec(REPOSITORY, tool('publint'), 'run', tarball, '--strict');
  // The schema is no module.
  await exec(REPOSITORY, tool('attw'), tarball, '--profile', 'esm-only', '--exclude-entrypoints', 'tame.xsd');
});

test('nothing that is built imports a private workspace', () => {
  const dist = join(REPOSITORY, 'dist');
  for (const name of readdirSync(dist, { recursive: true }).filter((name) => /\.[jt]s$/.test(name)))
    expect(readFileSync(join(dist, name), 'utf8'), name).not.toMatch(/(from |import ?\(?)["']@tame\//);
});

describe('the libraries that run', () => {
  const dist = join(REPOSITORY, 'dist');
  const scripts = readdirSync(dist).filter((name) => name.endsWith('.js'));
  const code = scripts.map((name) => readFileSync(join(dist, name), 'utf8')).join('\n');
  const declared = Object.keys(manifest.dependencies);
  // esbuild heads the code of each file with its path.
  const copied = new Set(code.match(/(?<=^\/\/ .*node_modules\/)(@[^/]+\/)?[^/]+/gm));

  test.each(declared)('%s is declared, so it is loaded and not copied', (name) => {
    expect(new RegExp(`(from |\\()"${name}(/[^"]*)?"`).test(code)).toBe(true);
    expect(copied).not.toContain(name);
  });

  test('each one that is copied has its licence in the notices', () => {
    const notices = readFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), 'utf8');
    expect(copied).toContain('sax');
    expect(new Set(notices.match(/(?<=^==== )\S+/gm))).toEqual(copied);
    for (const name of copied) {
      const folder = join(REPOSITORY, 'node_modules', name);
      const licence = readdirSync(folder).find((file) => file.startsWith('LICENSE'));
      expect(notices).toContain(readFileSync(join(folder, licence), 'utf8').trim());
    }
  });

  test('sax is pinned, since the parser relies on its internals', () => {
    expect(manifest.devDependencies.sax).toMatch(/^[\d.]+$/);
  });
});

test('the README names the versions of Node that `engines` allows', () => {
  const sentence = /You need Node.*?\.\s/s.exec(readFileSync(join(REPOSITORY, 'README.md'), 'utf8'))[0];
  expect(sentence.match(/\d+\.\d+/g)).toEqual(manifest.engines.node.match(/\d+\.\d+/g));
});

test("the compiler's declarations are whole", async () => {
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', types: [] };
  const project = createProject({
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['app.ts'] }),
    'app.ts': `
      import { compile } from 'unplugin-tame/compiler';
      // @ts-expect-error
      await compile('main.xml', { roots: 'all' });`,
  });
  project.link('unplugin-tame');
  await exec(project.root, tool('tsc'));
});

test.each([
  ['npm pack', pack],
  ['a git URL', gitUrl],
])(
  'installed from %s, it bundles a rater',
  async (_, source) => {
    const entries = Object.keys(manifest.exports).filter((name) => !/\.(json|xsd)$|vitest/.test(name));
    const project = createProject({
      'build.js': `
        import { build } from 'esbuild';
        import tame from 'unplugin-tame/esbuild';
        // No entry may need a bundler that is not installed.
        for (const entry of ${JSON.stringify(entries)}) await import('unplugin-tame' + entry.slice(1));
        await build({ entryPoints: ['main.js'], outdir: 'dist', bundle: true, format: 'esm', plugins: [tame()] });`,
    });
    const esbuild = `esbuild@${manifest.devDependencies.esbuild}`;
    await exec(project.root, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', await source(), esbuild);

    await exec(project.root, process.execPath, 'build.js');
    expect(run(project, premiumOf, INPUT)).toBe(PREMIUM);
    expect(project.has('dist/suppliers/acme.xmle')).toBe(true);
    expect(project.has('node_modules/unplugin-tame/dist/schema/tame.xsd')).toBe(true);
    expect(await exec(project.root, project.path('node_modules/.bin/tame'), '--help')).toContain('check');

    // The compiler runs on its own copy of sax, whose licence comes with it.
    expect(project.has('node_modules/sax')).toBe(false);
    expect(project.has('node_modules/unplugin-tame/dist/THIRD-PARTY-NOTICES.txt')).toBe(true);
    const bin = (name, line) => exec(project.root, project.path(`node_modules/.bin/${name}`), ...line.split(' '));
    await bin('tamec', '--emit xmlo -o suppliers/acme.xmli suppliers/acme.xml');
    await bin('tameld', '-o suppliers/acme.xmle suppliers/acme.xmlo');
    expect(project.has('suppliers/acme.xmle')).toBe(true);
  },
  INSTALL_TIMEOUT,
);
