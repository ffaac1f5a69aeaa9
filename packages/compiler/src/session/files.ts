import { EXTRAS, LIBRARY } from '@tame/stdlib';
import { BUILTIN } from '../source/source.ts';
import { getOrCreate } from '../util/collections.ts';
import { pathBelow, withoutExtension } from '../util/paths.ts';
import type { Host } from './host.ts';

/** One version of a file. While the content stays the same so does this object, which other caches hang on. */
export interface FileVersion {
  readonly file: string;
  readonly content: Uint8Array | string;
  /** Why a file that exists could not be read. */
  readonly failure?: string;
}

export const BUILTIN_FOLDER = `${BUILTIN}/rater/core`;
/** `/tame/*`: our own packages, which work beside any standard library. */
export const EXTRAS_FOLDER = `${BUILTIN}/tame`;

function readBuiltin(file: string): FileVersion | undefined {
  const stem = file.endsWith('.xml') ? withoutExtension(file) : '';
  const content =
    LIBRARY.get(pathBelow(BUILTIN_FOLDER, stem) ?? '') ?? EXTRAS.get(pathBelow(EXTRAS_FOLDER, stem) ?? '');
  return content === undefined ? undefined : { file, content };
}

/** What the host has said of each file, those that do not exist included. */
export class FileCache {
  readonly #host: Host;
  readonly #known = new Map<string, { version: FileVersion | undefined; isStale: boolean }>();
  readonly #builtins = new Map<string, FileVersion | undefined>();
  /** The known paths, by their lower case. On some disks they are one file, and elsewhere it costs only a read. */
  readonly #spellings = new Map<string, string[]>();
  /** The files asked for since this was last replaced. */
  used = new Set<string>();

  constructor(host: Host) {
    this.#host = host;
  }

  /** Answers without a promise where it can, as a rebuild asks for thousands of files that it already knows. */
  read(file: string): FileVersion | undefined | Promise<FileVersion | undefined> {
    if (file.startsWith(BUILTIN)) return getOrCreate(this.#builtins, file, readBuiltin);
    this.used.add(file);
    const known = this.#known.get(file);
    return known && !known.isStale ? known.version : this.#readAgain(file, known?.version);
  }

  markStale(file: string): void {
    for (const spelling of this.#spellings.get(file.toLowerCase()) ?? []) {
      const known = this.#known.get(spelling);
      if (known) known.isStale = true;
    }
  }

  /** Whether two paths with one content lead to one file. A host that cannot say is taken to ignore case. */
  async areOne(a: string, b: string): Promise<boolean> {
    if (!this.#host.realPath) return a.toLowerCase() === b.toLowerCase();
    return (await this.#host.realPath(a)) === (await this.#host.realPath(b));
  }

  async #readAgain(file: string, previous: FileVersion | undefined): Promise<FileVersion | undefined> {
    let version: FileVersion | undefined;
    try {
      const content = await this.#host.readFile(file);
      if (content !== undefined) version = previous && isSame(previous, content) ? previous : { file, content };
    } catch (error) {
      version = { file, content: '', failure: (error as NodeJS.ErrnoException).code ?? String(error) };
    }
    if (!this.#known.has(file)) getOrCreate(this.#spellings, file.toLowerCase(), () => []).push(file);
    this.#known.set(file, { version, isStale: version?.failure !== undefined });
    return version;
  }
}

export function isSame({ content, failure }: FileVersion, other: Uint8Array | string): boolean {
  if (failure !== undefined || typeof content === 'string' || typeof other === 'string')
    return !failure && content === other;
  return content.length === other.length && content.every((byte, i) => byte === other[i]);
}
