// Bundles the private workspaces into dist/, with their declarations and the files that are published as they are.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix } from 'node:path';
import { findPaths, pathFrom, writeIfChanged } from '@tame/node';
import { build } from 'esbuild';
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

/** TypeScript has no API to call, so `tsc` writes the declarations of every source to a scratch folder. */
function declarations(): Files {
  const scratch = fs.mkdtempSync('node_modules/.tame-types-');
  try {
    const project = {
      extends: '../../tsconfig.json',
      compilerOptions: {
        noEmit: false,
        noCheck: true,
        declaration: true,
        emitDeclarationOnly: true,
        rootDir: '../../packages',
        outDir: '.',
      },
      include: ['../../packages/*/src'],
    };
    fs.writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify(project));
    const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
    execFileSync(process.execPath, [tsc, '--project', scratch], { stdio: 'inherit' });
    return reachableDeclarations(Object.values(EXPORTS), scratch);
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

/** The declarations that the entries lead to, with imports that still work outside this repository. */
function reachableDeclarations(entries: string[], folder: string): Files {
  const files: Files = new Map();
  const sources = new Set(entries);
  for (const source of sources) {
    const name = source.replace(/\.ts$/, '.d.ts');
    const here = posix.dirname(source);
    const text = read(join(folder, name)).replace(
      /(?<=(?:from |import ?\(?)["'])(?:@tame\/([\w-]+)|\.[^"']*\.ts)(?=["'])/g,
      (specifier, workspace?: string) => {
        const target = workspace ? `${workspace}/src/index.ts` : posix.join(here, specifier);
        sources.add(target);
        return posix
          .relative(here, target)
          .replace(/^(?!\.)/, './')
          .replace(/\.ts$/, '.js');
      },
    );
    files.set(`types/${name}`, text);
  }
  return files;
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

await publish(new Map([...(await bundle()), ...declarations(), ...copies()]));
