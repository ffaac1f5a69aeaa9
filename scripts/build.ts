// Bundles the private workspaces into dist/, with their declarations and the files that are published as they are.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { findPaths, pathFrom, writeIfChanged } from '@tame/node';
import { build } from 'esbuild';
import { declarations } from './generate/declarations.ts';
import { noticesOf } from './generate/licences.ts';
import { schemas } from './generate/schemas.ts';

/** Contents, by their path in dist/. */
type Files = Map<string, string>;

const ENTRIES = ['vite', 'rollup', 'esbuild', 'rolldown', 'webpack', 'rspack', 'register', 'loader', 'nuxt', 'jest'];

/** What users import: a name in dist/, and its source below packages/. */
const EXPORTS: Record<string, string> = {
  index: 'unplugin/src/index.ts',
  ...Object.fromEntries(ENTRIES.map((name) => [name, `unplugin/src/entries/${name}.ts`])),
  compiler: 'compiler/src/public.ts',
  vitest: 'progtest/src/vitest.ts',
};

/** What is loaded by its path, and needs no types. */
const PROGRAMS: Record<string, string> = {
  tame: 'cli/src/bin.ts',
  tamec: 'cli/src/toolchain/tamec.ts',
  tameld: 'cli/src/toolchain/tameld.ts',
  'book-worker': 'cli/src/jobs/worker.ts',
  'case-worker': 'lsp/src/features/cases/worker.ts',
  'webpack-bridge': 'unplugin/src/bundlers/webpack-bridge.ts',
  'node-hooks': 'unplugin/src/node/hooks.ts',
  'compile-process': 'unplugin/src/node/compile-process.ts',
};

const read = (file: string): string => fs.readFileSync(file, 'utf8');

async function bundle(): Promise<Files> {
  const { dependencies, peerDependencies } = JSON.parse(read('package.json'));
  const entries = Object.entries({ ...EXPORTS, ...PROGRAMS });
  const { outputFiles, metafile } = await build({
    entryPoints: entries.map(([name, source]) => ({ out: name, in: `packages/${source}` })),
    outdir: 'dist',
    write: false,
    metafile: true,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    // Any other library is copied in. The compiler's own, such as sax, are development dependencies for that reason:
    // loading them as packages takes a tenth of a large project's cold build.
    external: Object.keys({ ...dependencies, ...peerDependencies }),
    // Its build for Node loads worker threads, which we do not use.
    alias: { fflate: 'fflate/browser' },
  });
  // Chunks first, so that no entry is ever on disk before what it imports.
  const isEntry = (name: string): number => Number(entries.some(([entry]) => name === `${entry}.js`));
  const files = outputFiles.map(({ path, text }) => [pathFrom('dist', path), text] as const);
  return new Map(files.sort(([a], [b]) => isEntry(a) - isEntry(b))).set('THIRD-PARTY-NOTICES.txt', noticesOf(metafile));
}

function copies(): Files {
  return new Map([
    ['client.d.ts', read('packages/unplugin/client.d.ts')],
    // So that `import 'unplugin-tame/client'` brings the types in as well as a reference to them does.
    ['client.js', 'export {};\n'],
    ['tame-dask.py', read('packages/cli/tame-dask.py')],
    ...[...schemas()].map(([name, text]) => [`schema/${name}`, text] as const),
  ]);
}

/** Replaces dist/ a file at a time, so that a running test or dev server never finds it missing or half written. */
async function publish(files: Files): Promise<void> {
  for (const [name, text] of files)
    await writeIfChanged(join('dist', name), text, text.startsWith('#!') ? 0o755 : 0o644);
  for (const name of findPaths('dist', '**/*.{js,ts,xsd}')) if (!files.has(name)) fs.rmSync(join('dist', name));
}

await publish(new Map([...(await bundle()), ...declarations(Object.values(EXPORTS)), ...copies()]));
