import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Metafile } from 'esbuild';

export interface Licence {
  readonly name: string;
  readonly version: string;
  readonly text: string;
}

/** The licence of each library that a bundle holds code of. Whoever gets the copy must get these too. */
export function licencesIn({ outputs }: Metafile): Licence[] {
  const files = Object.values(outputs).flatMap(({ inputs }) => Object.keys(inputs));
  const libraries = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  return [...libraries].sort().map((library) => {
    const read = (file: string): string => readFileSync(path.join(library, file), 'utf8');
    const licence = readdirSync(library).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${library} is bundled, but has no licence file to ship with it.`);
    const { name, version } = JSON.parse(read('package.json'));
    return { name, version, text: read(licence).trim() };
  });
}

/** The text of a file of notices, to ship beside a bundle. */
export function noticesOf(metafile: Metafile): string {
  const notices = licencesIn(metafile).map(({ name, version, text }) => `==== ${name} ${version} ====\n\n${text}\n`);
  return ['The files in this folder hold copies of these libraries.\n', ...notices].join('\n');
}
