import { once } from '../util/collections.ts';

type MaybePromise<T> = T | Promise<T>;

/** Where the compiler gets its files. Paths are absolute and have `/` as their separator. */
export interface Host {
  /** The content of a file, or `undefined` if there is no such file. */
  readFile(file: string): MaybePromise<Uint8Array | string | undefined>;
  /** The names in a folder, with a `/` after those of folders. It only serves the help of diagnostics. */
  readDirectory?(directory: string): MaybePromise<readonly string[]>;
  /** Finds an import that TAME's own rules do not, as a bundler would. */
  resolve?(specifier: string, importer: string): MaybePromise<string | undefined>;
  /** Where a path leads, through links and in the disk's own case. It makes one package of a file with two paths. */
  realPath?(path: string): MaybePromise<string>;
}

// Asked for at run time, not imported, so that the compiler also loads in a browser.
const nodeFileSystem = once((): typeof import('node:fs') => {
  const fs = globalThis.process?.getBuiltinModule?.('node:fs');
  if (!fs) throw new Error('There is no file system here. Give the compiler a `host`.');
  return fs;
});

const ABSENT = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'];

export function readFromDisk(file: string): Uint8Array | undefined {
  const fs = nodeFileSystem();
  try {
    // Most files that an import might mean do not exist, and asking is far cheaper than failing.
    return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(file) : undefined;
  } catch (error) {
    if (ABSENT.includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}

/** It finds installed packages as Node does. */
export const fileSystemHost: Required<Host> = {
  readFile: readFromDisk,
  readDirectory(directory) {
    try {
      const entries = nodeFileSystem().readdirSync(directory, { withFileTypes: true });
      return entries.map((entry) => (entry.isDirectory() ? `${entry.name}/` : entry.name));
    } catch {
      return [];
    }
  },
  realPath(path) {
    try {
      return nodeFileSystem().realpathSync.native(path);
    } catch {
      return path;
    }
  },
  resolve(specifier, importer) {
    // Paths are for TAME's own rules, in which `/` is the project's root.
    if (/^[./]/.test(specifier)) return undefined;
    try {
      return process.getBuiltinModule('node:module').createRequire(importer).resolve(specifier);
    } catch {
      return undefined;
    }
  },
};

export function currentDirectory(): string {
  return globalThis.process?.cwd?.() ?? '/';
}
