import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** Declares `name`: the text of each package in a folder, by its path without the extension. */
export function librarySources(name: string, folder: string): string {
  const entries = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.xml'))
    .map((file) => [
      file.slice(0, -'.xml'.length).replaceAll(path.sep, '/'),
      readFileSync(path.join(folder, file), 'utf8'),
    ])
    .sort();
  return `export const ${name}: ReadonlyMap<string, string> = new Map(${JSON.stringify(entries, null, 1)});\n`;
}
