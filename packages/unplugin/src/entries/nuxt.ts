// A Nuxt module. Nuxt bundles pages with Vite and server routes with Nitro's Rollup, so each needs a plugin.
import { resolve } from 'node:path';
import { unplugin } from '../index.ts';
import type { Options } from '../options.ts';

interface Plugins {
  plugins?: unknown;
}

/** What we use of Nuxt, so that this needs none of its packages. */
interface Nuxt {
  readonly options: { readonly rootDir: string; readonly tame?: Options; readonly vite: Plugins };
  hook(name: 'nitro:config', listener: (config: { rollupConfig?: Plugins }) => void): void;
  hook(
    name: 'prepare:types',
    listener: (types: { references: object[]; tsConfig: { compilerOptions?: object } }) => void,
  ): void;
}

function tame(inline: Options | undefined, host: unknown): void {
  const nuxt = host as Nuxt;
  const { rootDir } = nuxt.options;
  const given = { ...nuxt.options.tame, ...inline };
  // The bundlers' roots differ, so paths start at Nuxt's.
  const xmle = typeof given.xmle === 'string' ? resolve(rootDir, given.xmle) : given.xmle;
  const options = { ...given, root: resolve(rootDir, given.root ?? '.'), xmle };
  const add = (config: Plugins, plugin: object): void => {
    config.plugins = [config.plugins ?? [], plugin].flat();
  };

  add(nuxt.options.vite, unplugin.vite(options));
  nuxt.hook('nitro:config', (config) => {
    config.rollupConfig ??= {};
    add(config.rollupConfig, unplugin.rollup(options));
  });
  nuxt.hook('prepare:types', ({ references, tsConfig }) => {
    references.push({ types: 'unplugin-tame/client' });
    tsConfig.compilerOptions = { allowArbitraryExtensions: true, ...tsConfig.compilerOptions };
  });
}

tame.getMeta = () => Promise.resolve({ name: 'unplugin-tame', configKey: 'tame' });

export type { Options };
export default tame;
