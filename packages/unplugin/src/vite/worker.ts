import type { Plugin } from 'vite';
import type { RollupAdapter } from '../bundlers/rollup-adapter.ts';
import { FILTER, isOurs } from '../bundlers/rollup-modules.ts';
import { PLUGIN_NAME } from '../core/messages.ts';

/** The plugin of a worker's bundle. It works through the page's adapter, which does the watching and the emitting. */
export function workerPlugin(adapter: RollupAdapter | undefined): Plugin {
  return {
    name: `${PLUGIN_NAME}:worker`,
    enforce: 'pre',
    resolveId: {
      filter: FILTER,
      handler(specifier, importer) {
        return isOurs(specifier) ? adapter?.resolveId(this, specifier, importer) : undefined;
      },
    },
    load: {
      filter: FILTER,
      handler(id) {
        return adapter?.load(this, id, { needsMap: Boolean(this.environment?.config.build.sourcemap) });
      },
    },
    generateBundle(_, bundle) {
      const entry = Object.values(bundle).find((file) => file.type === 'chunk' && file.isEntry);
      if (entry?.type === 'chunk') adapter?.noteWorker(entry.facadeModuleId ?? entry.name, bundle);
    },
  };
}
