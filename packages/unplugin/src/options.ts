/** Globs, which start at the root, or regular expressions. */
export type FilterPattern = string | RegExp | readonly (string | RegExp)[] | null;

export interface Options {
  /** What `/` means in an import. Package names start here. By default the bundler's root. */
  root?: string;
  /** The folder of the standard library, or `'builtin'`. By default `<root>/rater/core` if that exists. */
  core?: string;
  /** `'package'` links all that the imported file defines; `'program'` only the reference's roots and the yield. */
  roots?: 'package' | 'program';
  /** Warn wherever we correct a miscompilation of the reference. On by default if `<root>/rater/core` exists. */
  compat?: boolean;
  /**
   * Whether a rater reports a premium that rests on a silent 0: in the result's `warnings`, or by throwing. By default
   * it does not, but in Vite's dev server it logs them.
   */
  checks?: 'off' | 'warn' | 'error';
  /** What to do with the warnings of a code, or with all others (`'*'`). */
  warnings?: Record<string, 'off' | 'warn' | 'error'>;
  /**
   * Emit `<package name>.xmle` beside the bundle, or into this folder, which starts at the bundler's root. It holds
   * what the bundle links. On by default.
   */
  xmle?: boolean | string;
  /** Write `NAME.d.xml.ts` beside each imported package. On by default. */
  dts?: boolean;
  /** The imported files to compile. By default all that are TAME. */
  include?: FilterPattern;
  /** The imported files to leave to the bundler. */
  exclude?: FilterPattern;
}
