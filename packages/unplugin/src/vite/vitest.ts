import { isOurs } from '../bundlers/rollup-modules.ts';

type DefineCacheKey = (keyOf: (module: { id: string }) => unknown) => void;

interface VitestContext {
  readonly defineCacheKeyGenerator?: DefineCacheKey;
  /** Its name before Vitest 5. */
  readonly experimental_defineCacheKeyGenerator?: DefineCacheKey;
}

export const vitestHooks = {
  // Vitest's cache on disk goes by a module's own text, and would miss an edit to what a package imports.
  configureVitest(context: VitestContext): void {
    const define = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
    define?.(({ id }) => (isOurs(id) ? false : undefined));
  },
};
