import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** A module with the text of each package of the standard library, by its path without the extension. */
export function librarySources(folder: string): string {
  const entries = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.xml'))
    .map((file) => [
      file.slice(0, -'.xml'.length).replaceAll(path.sep, '/'),
      readFileSync(path.join(folder, file), 'utf8'),
    ])
    .sort();
  return `export const LIBRARY: ReadonlyMap<string, string> = new Map(${JSON.stringify(entries, null, 1)});\n`;
}
