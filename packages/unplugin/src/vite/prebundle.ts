import { isAbsolute } from 'node:path';
import { roleOfFile } from '@tame/compiler';
import { withSlashes } from '@tame/node';
import type { Plugin as EsbuildPlugin } from 'esbuild';
import type { DepOptimizationOptions, Rolldown } from 'vite';
import { PLUGIN_NAME } from '../core/messages.ts';
import { splitId, XML_ID } from '../core/request.ts';

const name = `${PLUGIN_NAME}:prebundle`;

/**
 * Where a pre-bundled dependency imports a package, the import is left in, for the dev server to answer. A rater in the
 * bundle would be cached for good, whatever became of the options and of the project's own files that it imports.
 */
export function keepRatersOutOfPrebundle(hasRolldown: boolean): DepOptimizationOptions {
  return hasRolldown ? { rolldownOptions: { plugins: [forRolldown] } } : { esbuildOptions: { plugins: [forEsbuild] } };
}

function externalId(file: string | undefined, query: string): string | undefined {
  return file && isAbsolute(file) && roleOfFile(file) !== 'other' ? withSlashes(file) + query : undefined;
}

const forRolldown: Rolldown.Plugin = {
  name,
  resolveId: {
    filter: { id: XML_ID },
    async handler(specifier, importer) {
      const [path, query] = splitId(specifier);
      const id = externalId((await this.resolve(path, importer))?.id, query);
      return id && { id, external: 'absolute' };
    },
  },
};

/** Before Vite 8. */
const forEsbuild: EsbuildPlugin = {
  name,
  setup(build) {
    build.onResolve({ filter: XML_ID }, async ({ path: specifier, importer, resolveDir, kind, pluginData }) => {
      if (pluginData === name) return undefined;
      const [path, query] = splitId(specifier);
      const id = externalId((await build.resolve(path, { importer, resolveDir, kind, pluginData: name })).path, query);
      return id ? { path: id, external: true } : undefined;
    });
  },
};
