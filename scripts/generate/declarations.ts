import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix } from 'node:path';

/**
 * The declarations of some sources below packages/, by their path in dist/. TypeScript has no API to call, so `tsc`
 * writes those of every source to a scratch folder.
 */
export function declarations(entries: string[]): Map<string, string> {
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
    return reachableDeclarations(entries, scratch);
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

/** The declarations that the entries lead to, with imports that still work outside this repository. */
function reachableDeclarations(entries: string[], folder: string): Map<string, string> {
  const files = new Map<string, string>();
  const sources = new Set(entries);
  for (const source of sources) {
    const name = source.replace(/\.ts$/, '.d.ts');
    const here = posix.dirname(source);
    const text = fs
      .readFileSync(join(folder, name), 'utf8')
      .replace(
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
