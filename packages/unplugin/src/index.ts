import { createUnplugin, type UnpluginInstance } from 'unplugin';
import { setUpEsbuild } from './bundlers/esbuild.ts';
import { rolldownHooks, rollupHooks } from './bundlers/rollup.ts';
import { applyToWebpack, type WebpackCompiler } from './bundlers/webpack.ts';
import { PLUGIN_NAME } from './core/messages.ts';
import type { Options } from './options.ts';
import { viteHooks } from './vite/hooks.ts';

export type { Options };

// unplugin's portable hooks cannot resolve, show a frame or emit a file in every bundler. So each adapter uses its
// bundler's own hooks, and they share `core/`.
export const unplugin: UnpluginInstance<Options | undefined, false> = createUnplugin((options = {}) => ({
  name: PLUGIN_NAME,
  vite: viteHooks(options, () => unplugin.vite(options)),
  rollup: rollupHooks(options),
  rolldown: rolldownHooks(options),
  esbuild: { setup: (build) => setUpEsbuild(build, options) },
  webpack: (compiler) => applyToWebpack(compiler, options),
  // Rspack has webpack's interface under types of its own.
  rspack: (compiler) => applyToWebpack(compiler as unknown as WebpackCompiler, options),
}));

export default unplugin;
