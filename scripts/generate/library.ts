import { readFileSync } from 'node:fs';
import path from 'node:path';
import { findPaths } from '@tame/node';

/** Declares `name`: the text of each package in a folder, by its path without the extension. */
export function librarySources(name: string, folder: string): string {
  const entries = findPaths(folder, '**/*.xml')
    .map((file) => [file.slice(0, -'.xml'.length), readFileSync(path.join(folder, file), 'utf8')])
    .sort();
  return `export const ${name}: ReadonlyMap<string, string> = new Map(${JSON.stringify(entries, null, 1)});\n`;
}
