// node bundle.js BUNDLER ENTRY [OPTIONS] writes dist/main.js.
import { resolve } from 'node:path';

const [name, entry, options = '{}'] = process.argv.slice(2);
const { default: tame } = await import(`unplugin-tame/${name}`);
const plugins = [tame(JSON.parse(options))];

async function likeRollup(bundler) {
  const bundle = await bundler({ input: entry, plugins });
  await bundle.write({ dir: 'dist', entryFileNames: 'main.js' });
}

function likeWebpack(bundler) {
  const output = { path: resolve('dist'), filename: 'main.js' };
  bundler({ mode: 'none', entry: resolve(entry), output, plugins }, (error, stats) => {
    if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
  });
}

const lib = { entry, formats: ['es'], fileName: () => 'main.js' };
await {
  vite: async () => (await import('vite')).build({ plugins, logLevel: 'warn', build: { lib } }),
  rollup: async () => likeRollup((await import('rollup')).rollup),
  rolldown: async () => likeRollup((await import('rolldown')).rolldown),
  esbuild: async () =>
    (await import('esbuild')).build({ entryPoints: { main: entry }, bundle: true, outdir: 'dist', plugins }),
  webpack: async () => likeWebpack((await import('webpack')).default),
  rspack: async () => likeWebpack((await import('@rspack/core')).default),
}[name]();
