import type { Plugin as RolldownPlugin } from 'rolldown';
import type { Plugin as RollupPlugin } from 'rollup';
import { createUnplugin, type UnpluginInstance } from 'unplugin';
import type { Compiler as WebpackCompiler } from 'webpack';
import { setUpEsbuild } from './bundlers/esbuild.ts';
import { rollupHooks } from './bundlers/rollup.ts';
import { applyToWebpack } from './bundlers/webpack.ts';
import { PLUGIN_NAME } from './core/messages.ts';
import type { Options } from './options.ts';

export type { Options };

// unplugin's portable hooks cannot resolve, show a frame or emit a file in every bundler. So each adapter uses its
// bundler's own hooks, and they share `core/`.
export const unplugin: UnpluginInstance<Options | undefined, false> = createUnplugin((options = {}) => ({
  name: PLUGIN_NAME,
  vite: rollupHooks(options, 'vite'),
  // The three declare the same hooks under types of their own.
  rollup: rollupHooks(options, 'rollup') as Partial<RollupPlugin>,
  rolldown: rollupHooks(options, 'rollup') as Partial<RolldownPlugin>,
  esbuild: { setup: (build) => setUpEsbuild(build, options) },
  webpack: (compiler) => applyToWebpack(compiler, options),
  // Rspack has webpack's interface under types of its own.
  rspack: (compiler) => applyToWebpack(compiler as unknown as WebpackCompiler, options),
}));

export default unplugin;
