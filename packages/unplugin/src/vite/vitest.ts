import type { ResolvedConfig } from 'vite';
import { isOurs } from '../bundlers/rollup-modules.ts';

type DefineCacheKey = (keyOf: (module: { id: string }) => unknown) => void;

interface VitestContext {
  readonly defineCacheKeyGenerator?: DefineCacheKey;
  /** Its name before Vitest 5. */
  readonly experimental_defineCacheKeyGenerator?: DefineCacheKey;
}

/** Not by the environment variable, which a dev server that a test starts would have too. */
export function isVitest({ plugins }: ResolvedConfig): boolean {
  return plugins.some(({ name }) => /^vitest(:|$)/.test(name));
}

export const vitestHooks = {
  // Vitest's cache on disk goes by a module's own text, and would miss an edit to what a package imports.
  configureVitest(context: VitestContext): void {
    const define = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
    define?.(({ id }) => (isOurs(id) ? false : undefined));
  },
};
