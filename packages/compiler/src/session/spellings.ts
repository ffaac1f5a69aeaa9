import { getOrCreate } from '../util/collections.ts';
import { directoryOf } from '../util/paths.ts';
import { type FileCache, type FileVersion, isSame } from './files.ts';

/** A file is one package however its path is spelt: in another case, or through a link. The first spelling stands. */
export class Spellings {
  readonly #files: FileCache;
  /** A table is named after its file, so a link of another name is another package. */
  readonly #byName = new Map<string, FileVersion[]>();

  constructor(files: FileCache) {
    this.#files = files;
  }

  /** `importsNeighbours` tells whether a file that was met earlier means something else in another folder. */
  async first(version: FileVersion, importsNeighbours: (file: string) => boolean): Promise<FileVersion> {
    const { file, content } = version;
    const namesakes = getOrCreate(this.#byName, file.slice(file.lastIndexOf('/')).toLowerCase(), () => []);
    if (namesakes.includes(version)) return version;
    for (const other of namesakes) {
      if (!isSame(other, content) || !(await this.#files.areOne(file, other.file))) continue;
      if (!importsNeighbours(other.file) || (await this.#files.areOne(directoryOf(file), directoryOf(other.file))))
        return other;
    }
    namesakes.push(version);
    return version;
  }
}
