import fs from 'node:fs';
import path from 'node:path';
import { decodeData } from '@tame/compiler';
import type { TestFile } from './case.ts';

/** Where the tests of `DIR/NAME.xml` are kept: `test/NAME` under the root. */
export function testFolderOf(entry: string, root: string): string {
  return path.join(root, 'test', path.basename(entry).replace(/(\.strip)?\.\w+$/, ''));
}

/** The `.yml` files under a folder, through links. They are in byte order, which decides where anchors are seen. */
export function findTestFiles(folder: string): string[] {
  return filesUnder(folder, '.yml', []).sort((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
}

/** The files under a folder that look like tests, but that the reference would not run. */
export function findIgnoredFiles(folder: string): string[] {
  return filesUnder(folder, '.yaml', []).sort();
}

export const IGNORED_FILE = 'this file is not run: the names of test files end in .yml';

function filesUnder(folder: string, extension: string, above: readonly string[]): string[] {
  if (!statOf(folder)?.isDirectory()) return [];
  const real = fs.realpathSync(folder);
  if (above.includes(real)) return [];
  return fs.readdirSync(folder).flatMap((name) => {
    const file = path.join(folder, name);
    return name.endsWith(extension) && statOf(file)?.isFile() ? [file] : filesUnder(file, extension, [...above, real]);
  });
}

/** Nothing for a link that leads nowhere, or to itself. */
function statOf(file: string): fs.Stats | undefined {
  return fs.existsSync(file) ? fs.statSync(file) : undefined;
}

/** `name` is how failures will refer to it. */
export function readTestFile(file: string, name: string): TestFile {
  return { path: name, text: decodeData(fs.readFileSync(file)) };
}
