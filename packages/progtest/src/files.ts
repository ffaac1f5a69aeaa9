import fs from 'node:fs';
import path from 'node:path';
import { decodeData } from '@tame/compiler/cells';
import { findPaths } from '@tame/node';
import type { TestFile } from './case.ts';

/** Where the tests of `DIR/NAME.xml` are kept: `test/NAME` under the root. */
export function testFolderOf(entry: string, root: string): string {
  return path.join(root, 'test', path.basename(entry).replace(/(\.strip)?\.\w+$/, ''));
}

/** The `.yml` files under a folder, through links. They are in byte order, which decides where anchors are seen. */
export function findTestFiles(folder: string): string[] {
  return filesUnder(folder, '**/*.yml');
}

/** The files under a folder that look like tests, but that the reference would not run. */
export function findIgnoredFiles(folder: string): string[] {
  return filesUnder(folder, '**/*.yaml');
}

export const IGNORED_FILE = 'this file is not run: the names of test files end in .yml';

function filesUnder(folder: string, pattern: string): string[] {
  return findPaths(folder, pattern, { hidden: true, throughLinks: true }).map((name) => path.join(folder, name));
}

/** `name` is how failures will refer to it. */
export function readTestFile(file: string, name: string): TestFile {
  return { path: name, text: decodeData(fs.readFileSync(file)) };
}
