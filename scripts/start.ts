// `npm start`: builds the playground's raters with three bundlers, and rates one risk with each build.
import { rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual, styleText } from 'node:util';
import { findPaths } from '@tame/node';
import * as esbuild from 'esbuild';
import * as rollup from 'rollup';
import * as vite from 'vite';
import { FIRST_EXAMPLE } from '../playground/src/examples.ts';

const ROOT = path.resolve(import.meta.dirname, '../playground');
const SUPPLIERS = ['alder', 'birch'];
const ENTRIES = Object.fromEntries(SUPPLIERS.map((name) => [name, path.join(ROOT, `suppliers/${name}.xml`)]));

/** The plugin as it is published. Its name is computed so that this file type-checks before dist/ is built. */
async function tame<Plugin>(bundler: string): Promise<Plugin> {
  const entry: { default(options: { root: string }): Plugin } = await import(`unplugin-tame/${bundler}`);
  return entry.default({ root: ROOT });
}

const BUNDLERS: Record<string, (folder: string) => Promise<unknown>> = {
  async Vite(outDir) {
    const plugins = [await tame<vite.Plugin>('vite')];
    const lib: vite.LibraryOptions = { entry: ENTRIES, formats: ['es'] };
    return vite.build({ root: ROOT, configFile: false, logLevel: 'warn', plugins, build: { outDir, lib } });
  },
  async Rollup(dir) {
    const bundle = await rollup.rollup({ input: ENTRIES, plugins: [await tame<rollup.Plugin>('rollup')] });
    await bundle.write({ dir });
    return bundle.close();
  },
  async esbuild(outdir) {
    const plugins = [await tame<esbuild.Plugin>('esbuild')];
    return esbuild.build({ entryPoints: ENTRIES, bundle: true, format: 'esm', plugins, outdir });
  },
};

async function quoteWith(file: string): Promise<{ premium: number }> {
  const rater: { quote(data: object): { premium: number; __perf: unknown } } = await import(pathToFileURL(file).href);
  const { __perf, ...quote } = rater.quote(FIRST_EXAMPLE);
  return quote;
}

function describeFiles(folder: string): string[] {
  return findPaths(folder, '**').map((name) => {
    const file = path.join(folder, name);
    return `${(statSync(file).size / 1000).toFixed(1).padStart(7)} kB  ${path.relative('.', file)}`;
  });
}

const styled = (style: 'bold' | 'dim', text: string): string => (process.stdout.isTTY ? styleText(style, text) : text);
const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' }).format;

console.log('Quoting a store and its depot with the two suppliers in playground/suppliers\n');

const results: unknown[] = [];
for (const [bundler, build] of Object.entries(BUNDLERS)) {
  const folder = path.join(ROOT, 'dist', bundler.toLowerCase());
  rmSync(folder, { recursive: true, force: true });
  await build(folder);
  const quotes = await Promise.all(SUPPLIERS.map((name) => quoteWith(path.join(folder, `${name}.js`))));
  results.push(quotes);
  const premiums = quotes.map(({ premium }, i) => `${SUPPLIERS[i]} ${dollars(premium)}`);
  console.log(styled('bold', `${bundler.padEnd(12)}${premiums.join('   ')}`));
  console.log(styled('dim', `${describeFiles(folder).join('\n')}\n`));
}

if (results.every((quotes) => isDeepStrictEqual(quotes, results[0]))) {
  console.log('The three builds agree. To try the raters in a page, run: npm run dev');
} else {
  console.error('The builds disagree.');
  process.exitCode = 1;
}
