// Each bundler behind one signature: it bundles `main.js` into `dist/`, as ES modules.
import { execFileSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

const loggedText = ({ message, frame }) => stripVTControlCharacters(`${message}\n${frame ?? ''}`);

/** `tame` is the options of one instance of the plugin, or a list of them. */
export async function pluginsOf(entry, tame, defaults = {}) {
  const specifier = `unplugin-tame/${entry}`;
  const { default: plugin } = await import(/* @vite-ignore */ specifier);
  return [tame].flat().map((options) => plugin({ ...defaults, ...options }));
}

export async function viteConfig(root, { entry, tame, sourcemap, alias }) {
  const plugins = await pluginsOf(entry ?? 'vite', tame);
  const lib = { entry: 'main.js', formats: ['es'], fileName: () => 'main.js' };
  const build = { sourcemap, lib, rolldownOptions: { cwd: root } };
  return { root, configFile: false, logLevel: 'silent', plugins, resolve: { alias }, build };
}

async function withVite(root, settings) {
  const config = await viteConfig(root, settings);
  const warnings = [];
  // Vite prints no frame for a warning.
  config.build.rolldownOptions.onwarn = ({ plugin, message }) => plugin && warnings.push(loggedText({ message }));
  await (await import('vite')).build(config);
  return warnings;
}

/** Rollup has no root of its own, and no aliases. */
export async function rollupOptions(root, { entry, tame, sourcemap, alias = {} }) {
  const plugins = await pluginsOf(entry ?? 'rollup', tame, { root });
  const aliases = {
    name: 'alias',
    resolveId(id, importer) {
      const key = Object.keys(alias).find((key) => id.startsWith(`${key}/`));
      return key && this.resolve(id.replace(key, alias[key]), importer);
    },
  };
  const output = { dir: join(root, 'dist'), sourcemap };
  return { input: join(root, 'main.js'), plugins: [aliases, ...plugins], output };
}

export async function rolldownOptions(root, { entry, tame, sourcemap, alias }) {
  const plugins = await pluginsOf(entry ?? 'rolldown', tame);
  const output = { dir: join(root, 'dist'), sourcemap };
  return { cwd: root, input: 'main.js', plugins, resolve: { alias }, output };
}

async function withRollupLike(rollup, { output, ...input }) {
  const warnings = [];
  const bundle = await rollup({ ...input, onwarn: (log) => log.plugin && warnings.push(loggedText(log)) });
  await bundle.write(output);
  await bundle.close();
  return warnings;
}

export async function esbuildOptions(root, { entry, tame, sourcemap, alias }) {
  const plugins = await pluginsOf(entry ?? 'esbuild', tame);
  return {
    absWorkingDir: root,
    entryPoints: ['main.js'],
    outdir: 'dist',
    bundle: true,
    splitting: true,
    format: 'esm',
    logLevel: 'silent',
    plugins,
    sourcemap,
    alias,
  };
}

async function withEsbuild(root, settings) {
  const { build, formatMessages } = await import('esbuild');
  const { errors, warnings } = await build(await esbuildOptions(root, settings)).catch((failure) => failure);
  if (errors.length > 0) throw new Error((await formatMessages(errors, { kind: 'error' })).join(''));
  return formatMessages(warnings, { kind: 'warning' });
}

export async function webpackCompiler(name, root, { entry, tame, sourcemap, alias, config }) {
  const { default: webpack } = await (name === 'webpack' ? import('webpack') : import('@rspack/core'));
  const plugins = await pluginsOf(entry ?? name, tame);
  return webpack({
    mode: 'production',
    context: root,
    entry: './main.js',
    devtool: sourcemap ? 'source-map' : false,
    experiments: { outputModule: true },
    output: {
      path: join(root, 'dist'),
      filename: 'main.js',
      chunkFilename: '[id].js',
      module: true,
      library: { type: 'module' },
    },
    optimization: { minimize: false },
    performance: false,
    resolve: { alias },
    plugins,
    ...config,
  });
}

async function withWebpackLike(name, root, settings) {
  const compiler = await webpackCompiler(name, root, settings);
  const stats = await new Promise((resolve, reject) =>
    compiler.run((error, stats) => (error ? reject(error) : resolve(stats))),
  );
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
  await new Promise((resolve) => compiler.close(resolve));
  if (errors.length > 0) throw new Error(errors.map(loggedText).join('\n'));
  return warnings.map(loggedText);
}

const RUNNERS = {
  vite: withVite,
  rollup: async (root, settings) =>
    withRollupLike((await import('rollup')).rollup, await rollupOptions(root, settings)),
  rolldown: async (root, settings) =>
    withRollupLike((await import('rolldown')).rolldown, await rolldownOptions(root, settings)),
  esbuild: withEsbuild,
  webpack: (root, settings) => withWebpackLike('webpack', root, settings),
  rspack: (root, settings) => withWebpackLike('rspack', root, settings),
};

export const BUNDLERS = Object.keys(RUNNERS);

/** Gives the warnings, or throws the errors, as the bundler would print them. */
export function bundle(name, root, settings = {}) {
  return RUNNERS[name](root, settings).catch((error) => {
    throw new Error(loggedText(error));
  });
}

/** What the bundler wrote, by path from `dist/`. */
export function outputOf(project) {
  const names = readdirSync(project.path('dist'), { recursive: true }).sort();
  const files = names.filter((name) => statSync(project.path(`dist/${name}`)).isFile());
  return Object.fromEntries(files.map((name) => [name, project.read(`dist/${name}`)]));
}

/** Calls `use` with the bundle's exports in a new Node process, where code cannot be made from strings. */
export function run(project, use, argument = null, file = 'dist/main.js') {
  const call = `await (${use})(await import('./${file}'), ${JSON.stringify(argument)})`;
  const flags = ['--enable-source-maps', '--disallow-code-generation-from-strings', '--input-type=module'];
  const options = { cwd: project.root, encoding: 'utf8', stdio: 'pipe' };
  return JSON.parse(execFileSync(process.execPath, [...flags, '-e', `console.log(JSON.stringify(${call}))`], options));
}

export const premiumOf = (main, input) => main.default(input).premium;
