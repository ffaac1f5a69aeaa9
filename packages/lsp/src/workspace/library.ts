// The standard library, as an editor needs it: all of it analysed, and in files that can be opened.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { NAMESPACE } from '@tame/compiler';
import { withSlashes, writeIfChanged } from '@tame/node';
import { EXTRAS, LIBRARY } from '@tame/stdlib';
import { once } from '@tame/util';

const SOURCES = new Map([
  ...[...LIBRARY].map(([name, text]) => [`rater/core/${name}`, text] as const),
  ...[...EXTRAS].map(([name, text]) => [`tame/${name}`, text] as const),
]);

/** A package that is on no disk. It imports the whole library, so that names can be offered before their import. */
export const CATALOGUE = {
  path: '.library-catalogue.xml',
  text: `<package xmlns="${NAMESPACE.rater}">${[...SOURCES.keys()].map((name) => `<import package="/${name}" />`).join('')}</package>`,
};

/** A folder for this process alone. */
export const scratchFolder = once((): string => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'unplugin-tame-'));
  process.once('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
});

/** Writes the built-in library where an editor will still find it after a restart, and gives that folder. */
export const copyLibrary = once(async (): Promise<string> => {
  const version = createHash('sha256')
    .update([...SOURCES].join())
    .digest('hex');
  const copyInto = async (parent: string): Promise<string> => {
    const folder = path.join(parent, 'unplugin-tame', `library-${version.slice(0, 12)}`);
    for (const [name, text] of SOURCES) await writeIfChanged(path.join(folder, `${name}.xml`), text, 0o444);
    return withSlashes(folder);
  };
  try {
    return await copyInto(process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'));
  } catch {
    return copyInto(scratchFolder());
  }
});
